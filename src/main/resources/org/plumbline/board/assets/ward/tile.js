// One bed. Colour is kept for alarms, so a quiet ward is a quiet picture.

import { path } from '../lib/api.js';
import { h, setText, showWhenChanged, svg } from '../lib/dom.js';
import { icon, priorityShape, riskBars } from '../lib/icons.js';
import { clock } from '../lib/time.js';
import { age, ALERTS, place, RISKS, state } from '../lib/words.js';

/** Every trace spans this many tenths of a degree each way, so that beds can be compared. */
const TRACE_REACH = 80;

function tracePath(tenths) {
  const known = tenths.filter((value) => value != null);
  const centre = known.reduce((sum, value) => sum + value, 0) / known.length;
  return tenths.map((value, x) => {
    if (value == null) return '';
    const y = Math.round(Math.max(-TRACE_REACH, Math.min(TRACE_REACH, centre - value)));
    return `${tenths[x - 1] == null ? 'M' : 'L'}${x} ${y}`;
  }).join('');
}

function drawTrace(line, tenths) {
  const d = tracePath(tenths);
  if (line.getAttribute('d') !== d) line.setAttribute('d', d);
}

export const riskLabel = (level) => h(`span.risk.risk-${level}`, riskBars(level), h('span', RISKS[level]));

export function alarmBadge(alarm) {
  return h(`span.badge.${alarm.priority}${alarm.needs_answer ? '.solid' : ''}`,
    priorityShape(alarm.priority), h('span', ALERTS[alarm.type]));
}

function badge(tile, alarm) {
  const present = alarm && (alarm.needs_answer || alarm.end_ms == null);
  if (alarm?.needs_answer || (present && tile.paused_until_ms == null)) return alarmBadge(alarm);
  if (tile.paused_until_ms != null) {
    return h('span.badge.paused', { title: `Until ${clock(tile.paused_until_ms)}` }, icon('pause'), h('span', 'Paused'));
  }
  return alarm && h('span.past', `${ALERTS[alarm.type]} ${clock(alarm.time_ms)}`);
}

export function tileView({ subject }) {
  const head = h('div.head');
  const doing = h('div.doing');
  const ap = svg('path', { class: 'ap' });
  const ml = svg('path', { class: 'ml' });
  const risk = h('span');
  const dataAge = h('span.age');
  const viewBox = `0 ${-TRACE_REACH - 8} 59 ${2 * TRACE_REACH + 16}`;
  const element = h('a', { href: path`#/person/${subject}`, 'data-subject': subject }, head, doing,
    svg('svg', { class: 'trace', viewBox, preserveAspectRatio: 'none', 'aria-hidden': 'true' }, ml, ap),
    h('div.foot', risk, dataAge));

  function update(tile, alarmsBySubject, showWard) {
    const alarm = alarmsBySubject.get(subject);
    const { figure, headline, detail } = state(tile);
    const who = [tile.admitted ? tile.name : 'Unassigned', showWard && tile.ward].filter(Boolean).join(' · ');
    const calling = alarm?.needs_answer ? `calling ${alarm.priority}` : '';
    const className = `tile ${tile.feed === 'live' ? 'live' : 'unwatched'} ${calling}`;
    if (element.className !== className) element.className = className;
    showWhenChanged(head, [tile.bed, who, tile.paused_until_ms, alarm?.id, alarm?.needs_answer, alarm?.end_ms], () =>
      [h('strong.bed', place(tile)), badge(tile, alarm), h('span.name', who)]);
    showWhenChanged(doing, [headline, detail], () =>
      [icon(figure), h('strong', headline), detail && h(`span.sway-${tile.sway_class}`, detail)]);
    // The level trails an alarm by seconds, and must not reassure meanwhile.
    const outdated = tile.risk === 'low' && alarm?.priority === 'high';
    showWhenChanged(risk, [tile.risk, outdated], () => !outdated && riskLabel(tile.risk));
    setText(dataAge, age(tile));
    drawTrace(ap, tile.ap_tenths_deg);
    drawTrace(ml, tile.ml_tenths_deg);
  }
  return { element, update };
}
