// Past alarms, for the ward or for one person, each with the signal around it.

import { get, isAdmin, isStaff, path, request } from '../lib/api.js';
import { lineChart } from '../lib/chart.js';
import { card, figures, h, show, table } from '../lib/dom.js';
import { button, closeDialogs, tell, toast } from '../lib/forms.js';
import { dayAndTime, duration } from '../lib/time.js';
import { ALERTS, number, place, VERDICTS } from '../lib/words.js';
import { tiltChart } from '../person/tilt.js';
import { acknowledge } from '../shell/alarms.js';
import { alarmBadge } from './tile.js';

const PAGE = 100;

const UNITS = { g: 'g', deg: '°', s: 's', cm: 'cm', hz: 'Hz', m: 'm' };

/** `impact_g` becomes "Impact (g)". */
function measureName(name) {
  const words = name.split('_');
  const unit = words.length > 1 && Object.hasOwn(UNITS, words.at(-1)) ? ` (${UNITS[words.pop()]})` : '';
  return words.join(' ').replace(/^./, (first) => first.toUpperCase()) + unit;
}

function answered({ answer }) {
  return answer ? `${answer.by} · ${VERDICTS[answer.verdict]}` : h('span.muted', 'Not acknowledged');
}

function signal(seconds, alarm) {
  if (!seconds.length) return h('p.empty', 'No signal was kept from that time.');
  const tilt = tiltChart(150);
  tilt.draw(seconds, alarm.time_ms, -25, 10);
  const jolts = lineChart({
    label: 'Hardest jolt in each second (g)',
    series: [{ colour: 'ink', dots: true }],
    formatX: (x) => `${x} s`,
    rangeY: (_, max) => [0, Math.max(2, Math.ceil(max))],
    height: 110,
  });
  jolts.draw([seconds.map((s) => (s.time_ms + 500 - alarm.time_ms) / 1000), seconds.map((s) => s.peak_g)], -25, 10);
  return [tilt.element, jolts.element, h('p.muted.small', 'The alarm was raised at 0 s.')];
}

async function showAlarm(id, onChange) {
  const { alarm, seconds } = await get(path`/api/alerts/${id}`);
  const act = (label, action) => button(label, () => action().then(closeDialogs).then(onChange));
  const { reason, values, limit } = alarm.evidence;
  tell(`${ALERTS[alarm.type]} · ${place(alarm)} · ${dayAndTime(alarm.time_ms)}`,
    h('p', reason),
    figures([...Object.entries(values).map(([name, value]) => [measureName(name), number(value, 2)]), ['Limit', number(limit, 2)]]),
    signal(seconds, alarm),
    h('p', answered(alarm), alarm.answer && ` · ${dayAndTime(alarm.answer.time_ms)}`),
    isStaff() && h('div.row',
      act('It was real', () => acknowledge(alarm, 'real')),
      act('False alarm', () => acknowledge(alarm, 'false_alarm')),
      isAdmin() && alarm.answer && alarm.end_ms == null && alarm.stage !== 'cleared' &&
        act('Clear as stuck', () => request('POST', path`/api/alerts/${id}/clear`))));
}

/** With a subject, only that person's. Its `update` reloads it when their alarms change. */
export function alarmLog(title, subject = '') {
  const body = h('div.log');
  let alarms = [];
  let seen;

  async function load(older = false) {
    const beforeMs = older ? alarms.at(-1).time_ms : '';
    const page = await get(path`/api/alerts?subject=${subject}&before_ms=${beforeMs}`);
    alarms = older ? [...alarms, ...page] : page;
    const rows = alarms.map((alarm) => [
      alarmBadge({ ...alarm, needs_answer: false }),
      ...(subject ? [] : [h('a', { href: path`#/person/${alarm.subject}` }, `${place(alarm)} ${alarm.name}`)]),
      dayAndTime(alarm.time_ms),
      alarm.end_ms == null ? 'Ongoing' : duration(alarm.end_ms - alarm.time_ms),
      answered(alarm),
      button('Details', () => showAlarm(alarm.id, load), 'quiet'),
    ]);
    show(body, table(['Alarm', ...(subject ? [] : ['Who']), 'Raised', 'Lasted', 'Answer', ''], rows, 'No alarms so far.'),
      page.length === PAGE && button('Older', () => load(true)));
  }

  function update(screen) {
    const state = JSON.stringify(screen.alarms.filter((alarm) => !subject || alarm.subject === subject)
      .map((alarm) => [alarm.id, alarm.end_ms, alarm.answer]));
    if (state !== seen && alarms.length <= PAGE) load().catch((error) => toast(error.message));
    seen = state;
  }
  return { element: card(title, null, body), update };
}

export const alarmLogPage = () => alarmLog('Alarm log');
