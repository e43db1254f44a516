// The alarms that need someone, and those that someone has taken. They head every page.

import { isStaff, path, request, session } from '../lib/api.js';
import { h, keyedList, setText, show, showWhenChanged } from '../lib/dom.js';
import { button } from '../lib/forms.js';
import { priorityShape } from '../lib/icons.js';
import { clock, duration, now } from '../lib/time.js';
import { ALERTS, place, PRIORITIES, VERDICTS } from '../lib/words.js';
import { askToUnlock } from './lock.js';

/** Past this many, only open high alarms and unanswered medium ones are always in view. */
const USUALLY_SHOWN = 6;
const PRESSING_STAGES = { escalated: 'Escalated', reminding: 'Still going on' };

export const acknowledge = (alarm, verdict) =>
  request('POST', path`/api/alerts/${alarm.id}/acknowledge`, { verdict });

function look(alarm) {
  if (!alarm.needs_answer) return 'taken';
  return alarm.end_ms == null ? 'solid' : 'missed';
}

function flags(alarm) {
  const said = [look(alarm) === 'missed' && 'Ended unseen', PRESSING_STAGES[alarm.stage]];
  return alarm.needs_answer && said.filter(Boolean).map((words) => h('span.flag', words));
}

function answerLine({ by, time_ms: timeMs, verdict }) {
  return `Acknowledged${by ? ` by ${by}` : ''} at ${clock(timeMs)}${verdict === 'unsure' ? '' : ` · ${VERDICTS[verdict]}`}`;
}

function actions(alarm) {
  if (!isStaff()) return null;
  if (session.locked) return alarm.needs_answer && button('Unlock to answer', askToUnlock, 'answer');
  if (alarm.needs_answer) return button('Acknowledge', () => acknowledge(alarm, 'unsure'), 'answer');
  if (alarm.type === 'fall' && alarm.answer.verdict === 'real') {
    return button('Safe now', () => request('POST', path`/api/alerts/${alarm.id}/safe`));
  }
  return alarm.answer.verdict === 'unsure' && alarm.priority !== 'technical' && [
    button('It was real', () => acknowledge(alarm, 'real')),
    button('False alarm', () => acknowledge(alarm, 'false_alarm')),
  ];
}

function alarmCard({ id }) {
  const element = h('article', { 'data-alert': id });
  const words = h('div.words');
  const age = h('span');
  const buttons = h('div.actions');
  const mark = h('div.mark');
  show(element, mark, words, buttons);
  const update = (alarm, { inFull, showWard }) => {
    element.className = `alarm ${alarm.priority} ${look(alarm)} ${inFull(alarm) ? '' : 'brief'}`;
    setText(age, `${duration(now() - alarm.time_ms)} ago`);
    showWhenChanged(mark, alarm.priority, () => [priorityShape(alarm.priority), PRIORITIES[alarm.priority]]);
    showWhenChanged(buttons, [alarm.needs_answer, alarm.answer?.verdict, session.locked], () => actions(alarm));
    showWhenChanged(words, [alarm, showWard], () => [
      h('h2', h('a', { href: path`#/person/${alarm.subject}` }, `${ALERTS[alarm.type]} · ${place(alarm)}`),
        flags(alarm)),
      h('p.who', [alarm.name, showWard && alarm.ward].filter(Boolean).map((part) => `${part} · `), age),
      h('p.reason', alarm.evidence.reason),
      alarm.answer && h('p.answered', answerLine(alarm.answer)),
    ]);
  };
  return { element, update };
}

export function alarmList(element) {
  const list = h('div.alarm-list');
  const showCards = keyedList(list, (alarm) => alarm.id, alarmCard);
  const announcer = h('p.unseen', { 'aria-live': 'assertive' });
  let expanded = false;
  let alarms = [];
  let style;
  const more = h('button.more', { type: 'button', hidden: true, onclick: () => { expanded = !expanded; draw(); } });
  show(element, announcer, list, more);

  function draw() {
    const pressing = (alarm) => (alarm.priority === 'high'
      ? alarm.needs_answer || alarm.end_ms == null
      : alarm.priority === 'medium' && alarm.needs_answer);
    const inView = alarms.filter((alarm, i) => i < USUALLY_SHOWN || pressing(alarm));
    showCards(expanded ? alarms : inView, style);
    more.hidden = inView.length === alarms.length;
    setText(more, expanded ? 'Show fewer' : `Show ${alarms.length - inView.length} more`);
  }

  // Away from the ward, other people's alarms take less room, and only while they need an answer.
  return (screen, page) => {
    const inFull = (alarm) => page.isWard || alarm.subject === page.subject;
    style = { inFull, showWard: screen.wards.length > 1 };
    alarms = screen.alarms.filter((alarm) => alarm.needs_answer || (alarm.answer && inFull(alarm)));
    draw();
    const waiting = alarms.filter((alarm) => alarm.needs_answer).slice(0, 3);
    setText(announcer, waiting.map((alarm) => `${ALERTS[alarm.type]}, ${place(alarm)}.`).join(' '));
  };
}
