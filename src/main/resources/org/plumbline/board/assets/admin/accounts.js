import { path, request } from '../lib/api.js';
import { h, table } from '../lib/dom.js';
import { ask, button, checkbox, choice, field, tellSecret } from '../lib/forms.js';
import { ROLES } from '../lib/words.js';
import { admittedPeople, listingPage } from './listing.js';

function showLink({ account, link }) {
  tellSecret(`Login link for ${account.username}`,
    'It logs in once, within 24 hours, and lets them choose a password. Open a wall display’s link on that screen.',
    location.origin + link);
}

async function accountFields({ name, role, subject }) {
  const people = new Map([['', 'Nobody'], ...(subject ? [[subject, subject]] : []), ...await admittedPeople()]);
  return [
    field('Name', 'name', name, { required: true, maxlength: 100 }),
    choice('Role', 'role', Object.entries(ROLES), role),
    choice('For a patient: whose data', 'subject', [...people], subject),
  ];
}

async function askToCreate(reload) {
  ask('New account', [
    field('Username', 'username', '', { required: true, maxlength: 64, autocapitalize: 'none' }),
    await accountFields({}),
  ], 'Create', (form) => request('POST', '/api/accounts', form).then(showLink).then(reload));
}

async function askToChange(account, reload) {
  ask(account.username, [await accountFields(account), checkbox('May log in', 'enabled', account.enabled)],
    'Save', (form) => request('PUT', path`/api/accounts/${account.id}`, form).then(reload));
}

function standing({ enabled, has_password: hasPassword }) {
  if (!enabled) return 'Disabled';
  return hasPassword ? 'Has a password' : 'By link only';
}

export function accountsPage() {
  return listingPage('Accounts', '/api/accounts',
    (reload) => button('New account', () => askToCreate(reload), 'primary'),
    (accounts, reload) => table(['Username', 'Name', 'Role', 'Login', ''], accounts.map((account) => [
      account.username, account.name, `${ROLES[account.role]} ${account.subject}`, standing(account),
      h('div.row.end',
        button('Change', () => askToChange(account, reload), 'quiet'),
        account.enabled && button('Login link', () => request('POST', path`/api/accounts/${account.id}/link`).then(showLink), 'quiet')),
    ])));
}
