// Follows the live feed. When it falls silent, the last screen is handed on again as cut off:
// its alarms stay, and nothing in it looks live.

import { loadSession, session } from '../lib/api.js';
import { setBoardTime } from '../lib/time.js';
import { idleTooLong } from './lock.js';

const CUT_OFF_AFTER_MS = 5000;
const RETRY_EVERY_MS = 4000;
const SHORTEST_RETRY_MS = 500;

let source;
let address;
let render;
let last = { wards: [], alarms: [], tiles: [], more_beds: 0, person: null, locked: false };
let heardAt = performance.now();
let triedAt = 0;

export function follow(filter, onScreen) {
  render = onScreen;
  const next = `/api/feed?${new URLSearchParams(filter)}`;
  if (next !== address) {
    address = next;
    connect();
  }
}

function connect() {
  source?.close();
  triedAt = performance.now();
  source = new EventSource(address);
  source.onmessage = (event) => {
    last = JSON.parse(event.data);
    setBoardTime(last.now_ms);
    render(last);
    // Only a screen that was drawn counts as heard.
    heardAt = performance.now();
  };
  // A feed ends when its session does: after a logout, or an unlock in this tab or another.
  source.onerror = () => {
    source.close();
    loadSession().then(() => performance.now() - triedAt > SHORTEST_RETRY_MS && connect(), () => {});
  };
}

function cutOff(silentMs) {
  const locked = session.locked || idleTooLong();
  const unnamed = (item) => (locked ? { ...item, name: '' } : item);
  const unknown = (tile) => ({
    ...unnamed(tile),
    feed: 'unknown',
    risk: 'unknown',
    sway_class: null,
    age_ms: tile.age_ms == null ? null : tile.age_ms + silentMs,
    ap_tenths_deg: [],
    ml_tenths_deg: [],
  });
  return {
    ...last,
    health: 'cut_off',
    locked,
    alarms: last.alarms.map((alarm) =>
      ({ ...unnamed(alarm), answer: alarm.answer && { ...alarm.answer, by: locked ? '' : alarm.answer.by } })),
    tiles: last.tiles.map(unknown),
    person: last.person && { ...last.person, tile: unknown(last.person.tile), seconds: [], detail: null, risk_reasons: [] },
  };
}

setInterval(() => {
  const silentMs = performance.now() - heardAt;
  if (!render || silentMs < CUT_OFF_AFTER_MS) return;
  if (performance.now() - triedAt > RETRY_EVERY_MS) connect();
  render(cutOff(silentMs));
}, 1000);
