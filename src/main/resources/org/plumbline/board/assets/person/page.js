// One person's page.

import { get, isStaff, path, request } from '../lib/api.js';
import { card, h, setText, show, showWhenChanged } from '../lib/dom.js';
import { ask, button, choice } from '../lib/forms.js';
import { icon } from '../lib/icons.js';
import { clock } from '../lib/time.js';
import { age, place, state } from '../lib/words.js';
import { alarmLog } from '../ward/log.js';
import { riskLabel } from '../ward/tile.js';
import { detailsCard } from './details.js';
import { historyCard } from './history.js';
import { musclesCard } from './muscles.js';
import { notesCard } from './notes.js';
import { swayCard } from './sway.js';
import { tiltCard } from './tilt.js';
import { trialsCard } from './trials.js';

function askToPause(subject) {
  ask('Pause alarms', [
    h('p', 'A fall still raises an alarm. The pause ends by itself.'),
    choice('For', 'minutes', [5, 15, 30, 60, 120].map((minutes) => [minutes, `${minutes} minutes`]), 15),
    choice('Why', 'reason', ['Therapy', 'Washing', 'Off the ward', 'Other'].map((why) => [why, why])),
  ], 'Pause', ({ minutes, reason }) =>
    request('PUT', path`/api/subjects/${subject}/pause`, { minutes: Number(minutes), reason }));
}

function pauseControl(subject, pause) {
  if (!pause) return isStaff() && button([icon('pause'), 'Pause alarms'], () => askToPause(subject));
  return [
    h('span.badge.paused', icon('pause'), `Paused to ${clock(pause.until_ms)}${pause.reason && ` · ${pause.reason}`}`),
    isStaff() && button('Resume', () => request('DELETE', path`/api/subjects/${subject}/pause`)),
  ];
}

function heading(subject) {
  const title = h('div.title');
  const doing = h('span.pill');
  const dataAge = h('span.muted');
  const pausing = h('div.row');
  const update = ({ person: { tile, pause } }) => {
    const { figure, headline, detail } = state(tile);
    const where = tile.admitted ? [tile.bed && place(tile), tile.ward] : ['Not admitted'];
    showWhenChanged(title, [tile.name, where], () =>
      [h('h1', tile.name || subject), h('p.muted', where.filter(Boolean).join(' · '))]);
    showWhenChanged(doing, [headline, detail], () => [icon(figure), [headline, detail].filter(Boolean).join(' · ')]);
    showWhenChanged(pausing, pause, () => pauseControl(subject, pause));
    setText(dataAge, age(tile));
  };
  const back = isStaff() && h('a.button.quiet', { href: '#/' }, '← Ward');
  return { element: h('div.page-head', back, title, doing, dataAge, pausing), update };
}

function riskCard() {
  const body = h('div.stack');
  const update = ({ person: { tile, risk_reasons: reasons } }) => showWhenChanged(body, [tile.risk, reasons], () => [
    riskLabel(tile.risk),
    h('ul', reasons.map((reason) => h('li', reason))),
    h('p.muted.small', 'A screening aid. It is not the probability of a fall.'),
  ]);
  return { element: card('Fall risk', null, body), update };
}

export function personPage(subject) {
  const element = h('div.person');
  let parts = [];
  let latest;
  let closed = false;
  const update = (screen) => {
    latest = screen;
    if (screen.person?.tile.subject === subject) parts.forEach((part) => part.update?.(screen));
  };

  function lay(record) {
    if (closed) return;
    const top = heading(subject);
    const live = [swayCard(), tiltCard(), riskCard()];
    const wide = [musclesCard(), historyCard(subject), trialsCard(subject)];
    const side = [alarmLog('Alarms', subject), isStaff() && notesCard(subject), detailsCard(record)].filter(Boolean);
    const elements = (list) => list.map((part) => part.element);
    parts = [top, ...live, ...wide, ...side];
    show(element, top.element, h('div.live-cards', elements(live)), elements(wide), h('div.side-cards', elements(side)));
    if (latest) update(latest);
  }

  get(path`/api/subjects/${subject}`).then(lay, (error) => show(element, h('p.problem', error.message)));
  const close = () => {
    closed = true;
    parts.forEach((part) => part.close?.());
  };
  return { element, subject, update, close };
}
