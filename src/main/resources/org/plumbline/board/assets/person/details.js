// What is on record about a person: admitting, moving and discharging, limits and devices.

import { askAboutDevice } from '../admin/devices.js';
import { get, isStaff, path, request } from '../lib/api.js';
import { card, h, show } from '../lib/dom.js';
import { ask, button, checkbox, field, numberField } from '../lib/forms.js';
import { wardSuggestions } from '../shell/bar.js';

// [label, least, most], as the board checks them.
const LIMITS = {
  envelope_deg: ['Stable within (°)', 1, 30],
  unstable_deg: ['Unstable beyond (°)', 1, 45],
  forward_deg: ['Lean forward (°)', 1, 60],
  back_deg: ['Lean back (°)', 1, 60],
  side_deg: ['Lean sideways (°)', 1, 60],
  hard_deg: ['Hard limit (°)', 1, 60],
  excessive_seconds: ['Sway alarms after (s)', 5, 600],
};

function personFields(person, name) {
  return [
    field('Name', 'name', name, { required: true, maxlength: 100 }),
    h('div.columns',
      field('Ward', 'ward', person.ward, { maxlength: 40, list: 'wards' }),
      wardSuggestions(),
      field('Bed', 'bed', person.bed, { maxlength: 20 }),
      numberField('Height (cm)', 'height_cm', person.height_cm, 90, 250, false)),
    checkbox('Needs help to get up: alarm when they start to rise', 'needs_help', person.needs_help),
    checkbox('Uses a wheelchair: watch sway while seated', 'wheelchair', person.wheelchair),
  ];
}

export function askToAdmit(ward) {
  ask('Admit', personFields({ ward }, ''), 'Admit', async (form) => {
    const { person } = await request('POST', '/api/subjects', form);
    location.hash = path`#/person/${person.id}`;
  });
}

export function detailsCard(first) {
  const url = path`/api/subjects/${first.person.id}`;
  const actions = h('div.row');
  const body = h('div.stack');
  let record;
  const reload = async () => draw(await get(url));
  const save = async (changes) => {
    // Someone else may have changed the rest since this page was opened.
    const { person: { id, ...person }, name } = await get(url);
    draw(await request('PUT', url, { ...person, name: name || id, ...changes }));
  };

  const edit = () => ask('Details and bed', personFields(record.person, record.name), 'Save', save);
  const editLimits = () => ask('Limits', h('div.columns', Object.entries(LIMITS).map(([name, [label, least, most]]) =>
    numberField(label, name, record.person.limits[name], least, most))), 'Save', (limits) => save({ limits }));
  const discharge = () => ask(`Discharge ${record.name || record.person.id}?`,
    h('p', 'Monitoring stops and their devices become free. Their history, trials and notes are kept.'),
    'Discharge', () => request('DELETE', url).then(() => { location.hash = '#/'; }));
  const giveDevice = () => askAboutDevice({ subject: record.person.id }, reload);

  function admittedActions() {
    if (record.admitted) {
      return [button('Edit or move', edit), button('Limits', editLimits), button('Give a device', giveDevice),
        button('Discharge', discharge)];
    }
    return record.name
      ? button('Readmit', edit)
      : button('Give this device to someone', () => askAboutDevice({ id: record.person.id }, () => { location.hash = '#/'; }));
  }

  function draw(latest) {
    record = latest;
    const { person, devices } = record;
    const fact = (label, value) => h('div', h('dt', label), h('dd', value));
    show(actions, isStaff() && admittedActions());
    show(body, h('dl.facts',
      fact('Id', person.id),
      fact('Devices', devices.map((device) => `${device.id} (${device.placement})`).join(', ') || 'None'),
      fact('Height', person.height_cm ? `${person.height_cm} cm` : 'Not given'),
      fact('Needs help to get up', person.needs_help ? 'Yes' : 'No'),
      fact('Wheelchair', person.wheelchair ? 'Yes' : 'No'),
      Object.entries(LIMITS).map(([name, [label]]) => fact(label, person.limits[name]))));
  }

  draw(first);
  return { element: card('Details', null, body, actions) };
}
