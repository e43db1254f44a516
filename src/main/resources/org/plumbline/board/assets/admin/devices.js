import { get, isAdmin, path, request } from '../lib/api.js';
import { h, table } from '../lib/dom.js';
import { ask, button, choice, field, tellSecret } from '../lib/forms.js';
import { admittedPeople, listingPage } from './listing.js';

const PLACEMENTS = [['waist', 'Waist'], ['chest', 'Chest'], ['shank', 'Shank']];
const AXES = [['', 'Not known'], ...['+x', '-x', '+y', '-y', '+z', '-z'].map((axis) => [axis, axis])];

/** Registers a device or hands it over. `device` holds whatever is known already. */
export async function askAboutDevice(device, onSaved) {
  const [people, known] = await Promise.all([admittedPeople(), get('/api/devices')]);
  const wearer = h('p.muted');
  // Picking a known device keeps how it is worn, and says whom it would be taken from.
  const picked = ({ target }) => {
    const found = known.find(({ id }) => id === target.value);
    for (const name of found ? ['placement', 'up', 'forward'] : []) target.form.elements[name].value = found[name];
    wearer.textContent = found?.subject ? `Worn now by ${new Map(people).get(found.subject) ?? found.subject}.` : '';
  };
  ask('Device', [
    field('Device id', 'id', device.id, { required: true, readonly: Boolean(device.id), list: 'free-devices', oninput: picked }),
    h('datalist', { id: 'free-devices' }, known.filter(({ subject }) => !subject).map(({ id }) => h('option', { value: id }))),
    wearer,
    choice('Worn by', 'subject', [['', 'Nobody'], ...people], device.subject),
    h('div.columns',
      choice('Worn on', 'placement', PLACEMENTS, device.placement),
      choice('Axis that points up', 'up', AXES, device.up),
      choice('Axis that points forward', 'forward', AXES, device.forward)),
    h('p.muted', 'History and baselines stay with the person, not the device.'),
  ], 'Save', ({ id, ...entry }) => request('PUT', path`/api/devices/${id}`, entry).then(onSaved));
}

function askForToken({ id }, reload) {
  ask(`New token for ${id}?`, h('p', 'Any token that it has now stops working.'), 'Make token', async () => {
    const { token } = await request('POST', path`/api/devices/${id}/token`);
    tellSecret(`Token for ${id}`, 'The device shows this to the gateway.', token);
    await reload();
  });
}

function askToRemove({ id }, reload) {
  ask(`Remove ${id}?`, h('p', 'Its token stops working. If it goes on sending to Kafka, it shows as unassigned.'),
    'Remove', () => request('DELETE', path`/api/devices/${id}`).then(reload));
}

export function devicesPage() {
  return listingPage('Devices', '/api/devices',
    (reload) => button('Register a device', () => askAboutDevice({}, reload), 'primary'),
    async (devices, reload) => {
      const people = new Map(await admittedPeople());
      return table(['Device', 'Worn by', 'On', 'Up', 'Forward', 'Gateway token', ''], devices.map((device) => [
        device.id,
        device.subject ? h('a', { href: path`#/person/${device.subject}` }, people.get(device.subject) ?? device.subject) : 'Nobody',
        device.placement, device.up || '–', device.forward || '–', device.has_token ? 'Yes' : 'None',
        h('div.row.end',
          button('Change', () => askAboutDevice(device, reload), 'quiet'),
          isAdmin() && [button('New token', () => askForToken(device, reload), 'quiet'),
            button('Remove', () => askToRemove(device, reload), 'quiet')]),
      ]), 'No device is registered.');
    });
}
