// The top bar: which ward, whether it is watched, and the menu. It never scrolls away.

import { isAdmin, isPatient, isStaff, request, session } from '../lib/api.js';
import { h, setText, show, showWhenChanged } from '../lib/dom.js';
import { ask, button } from '../lib/forms.js';
import { icon, priorityShape } from '../lib/icons.js';
import { clockWithSeconds, now } from '../lib/time.js';
import { count, ROLES } from '../lib/words.js';
import { askForNewPassword } from './lock.js';
import { play } from './sound.js';

let knownWards = [];

/** Suggestions for a field that takes a ward, so that nobody lands on a misspelt one. */
export const wardSuggestions = () => h('datalist', { id: 'wards' }, knownWards.map((value) => h('option', { value })));

export const chosenWard = () => (isPatient() ? '' : localStorage.getItem('ward') ?? '');

function wardChoice(wards, onChange) {
  const chosen = chosenWard();
  const choose = (event) => {
    localStorage.setItem('ward', event.target.value);
    onChange();
  };
  return h('select', { 'aria-label': 'Ward', disabled: session.locked, onchange: choose },
    [...new Set(['', ...wards, chosen])].map((ward) =>
      h('option', { value: ward, selected: ward === chosen }, ward || 'All wards')));
}

function links() {
  const link = (page, label) => h('a', { href: `#/${page}` }, label);
  return !session.locked && isStaff() && [
    link('', 'Ward'), link('alarms', 'Alarm log'), link('devices', 'Devices'),
    isAdmin() && [link('accounts', 'Accounts'), link('webhooks', 'Webhooks'), link('audit', 'Audit trail')],
  ];
}

const logOut = () => request('DELETE', '/api/session').then(() => location.reload());

function askToLogOut() {
  ask('Log out?', h('p', 'This screen will show and sound no alarms until someone logs in.'), 'Log out', logOut);
}

function menuItems() {
  const { name, role } = session.account;
  const attended = !session.locked && role !== 'wall';
  return [
    !session.locked && h('p', h('strong', name), h('span.muted', ROLES[role])),
    links(),
    !isPatient() && button('Test the sound', () => play('high')),
    attended && button('Change password', askForNewPassword),
    attended && button('Lock', () => request('POST', '/api/session/lock')),
    !session.locked && button('Log out', isPatient() ? logOut : askToLogOut),
  ];
}

function status(health, waiting) {
  if (waiting.length) {
    const { priority } = waiting[0];
    return button([priorityShape(priority), `${waiting.length} to answer`], () => scrollTo(0, 0), `pill.solid.${priority}`);
  }
  return health === 'ok'
    ? h('span.pill.good', icon('check'), 'Monitoring')
    : h('span.pill', icon('absent'), 'Not live');
}

export function topBar(element, onWardChange) {
  const wardBox = h('div.ward-choice');
  const statusBox = h('div.status');
  const time = h('time');
  const items = h('nav', { onclick: () => menu.removeAttribute('open') });
  const menu = h('details.menu', h('summary', { 'aria-label': 'Menu' }, icon('menu')), items);
  addEventListener('click', (event) => menu.contains(event.target) || menu.removeAttribute('open'));
  addEventListener('keydown', (event) => event.key === 'Escape' && menu.removeAttribute('open'));
  show(element,
    h('a.brand', { href: '#/' }, h('img', { src: '/assets/logo.svg', alt: 'Ward', width: 28, height: 28 }), h('span', 'Plumbline')),
    wardBox, statusBox, time, menu);

  return ({ wards, health, locked, alarms }) => {
    knownWards = wards;
    const waiting = alarms.filter((alarm) => alarm.needs_answer);
    showWhenChanged(wardBox, [wards, locked], () => !isPatient() && wardChoice(wards, onWardChange));
    showWhenChanged(statusBox, [health, waiting.length, waiting[0]?.priority], () => status(health, waiting));
    showWhenChanged(items, [locked, session.account], menuItems);
    setText(time, clockWithSeconds(now()));
    const news = waiting.length ? count(waiting.length, 'alarm') : health !== 'ok' && 'Not live';
    document.title = news ? `${news} · Plumbline` : 'Plumbline';
  };
}
