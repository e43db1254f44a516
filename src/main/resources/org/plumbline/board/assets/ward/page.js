// The ward: one line that says how much is being watched, then a tile a bed.

import { get, isStaff, path, session } from '../lib/api.js';
import { h, keyedList, setText, showWhenChanged, table } from '../lib/dom.js';
import { button, tell } from '../lib/forms.js';
import { icon } from '../lib/icons.js';
import { count } from '../lib/words.js';
import { askToAdmit } from '../person/details.js';
import { chosenWard } from '../shell/bar.js';
import { tileView } from './tile.js';

const DENSITIES = ['roomy', 'compact', 'dense'];

/** Tiles shrink as beds are added. Nobody scrolls a wall, so there they shrink until all fit. */
function fit(grid, beds) {
  const first = beds > 80 ? 2 : Number(beds > 32);
  for (const density of DENSITIES.slice(first)) {
    grid.dataset.density = density;
    if (session.account.role !== 'wall' || grid.getBoundingClientRect().bottom <= innerHeight) return;
  }
}

/** "No alarms" is said only while there is a working monitor and someone for it to watch. */
function summary({ health, alarms, tiles, more_beds: moreBeds }) {
  if (health !== 'ok') return { headline: 'No live view', detail: count(tiles.length + moreBeds, 'bed') };
  const live = tiles.filter((tile) => tile.feed === 'live').length;
  const paused = tiles.filter((tile) => tile.paused_until_ms != null).length;
  const detail = [
    `${live} of ${count(tiles.length, 'bed')} live`,
    paused && `${paused} paused`,
    moreBeds && `${moreBeds} more not shown: choose a ward`,
  ].filter(Boolean).join(' · ');
  if (alarms.some((alarm) => alarm.needs_answer || alarm.end_ms == null)) return { headline: 'Beds', detail };
  if (!live) return { headline: 'Nobody is being monitored', detail };
  return { headline: 'No alarms', detail, calm: live === tiles.length && !paused };
}

async function showDischarged() {
  const people = await get('/api/discharged');
  const link = ({ subject, name }) => h('a', { href: path`#/person/${subject}` }, name);
  tell('Discharged', table(['Name', 'Id'], people.map((person) => [link(person), person.subject]), 'Nobody yet.'));
}

export function wardPage() {
  const headline = h('h1');
  const detail = h('p.muted');
  const grid = h('div.tiles');
  const showTiles = keyedList(grid, (tile) => tile.subject, tileView);
  const actions = isStaff() && !session.locked &&
    h('div.row', button('Discharged', showDischarged, 'quiet'), button('Admit', () => askToAdmit(chosenWard())));
  let fitted;

  function update(screen) {
    const said = summary(screen);
    showWhenChanged(headline, [said.headline, said.calm], () => [said.calm && icon('check'), said.headline]);
    setText(detail, said.detail);
    // Reversed, so that each person's most urgent alarm is the one left in the map.
    const alarmsBySubject = new Map(screen.alarms.map((alarm) => [alarm.subject, alarm]).reverse());
    showTiles(screen.tiles, alarmsBySubject, !chosenWard() && screen.wards.length > 1);
    const room = [screen.tiles.length, grid.offsetTop, innerWidth, innerHeight].join();
    if (room !== fitted) fit(grid, screen.tiles.length);
    fitted = room;
  }
  return { element: h('div.ward', h('div.page-head', headline, detail, actions), grid), update, isWard: true };
}
