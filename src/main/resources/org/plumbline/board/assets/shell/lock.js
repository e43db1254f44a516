// The idle lock, from the browser's side. The board enforces it; this reports who is here.

import { loadSession, request, session } from '../lib/api.js';
import { ask, field, toast } from '../lib/forms.js';

const LOCK_AFTER_MS = 10 * 60_000;
const REPORT_EVERY_MS = 20_000;

let activeAt = Date.now();
let reportedAt = 0;

export function watchForActivity() {
  const active = () => {
    activeAt = Date.now();
    if (!session.locked && activeAt - reportedAt > REPORT_EVERY_MS) {
      reportedAt = activeAt;
      request('POST', '/api/session/touch').catch(() => {});
    }
  };
  for (const type of ['pointerdown', 'keydown', 'wheel']) addEventListener(type, active, { passive: true });
}

/** For a screen that is cut off, which the board cannot tell to lock. */
export const idleTooLong = () => session.account.role !== 'wall' && Date.now() - activeAt > LOCK_AFTER_MS;

/** Anyone with an account may unlock. The page is not reloaded, which would turn its sound off. */
export function askToUnlock() {
  ask('Unlock', [
    field('Username', 'username', '', { required: true, autocapitalize: 'none', autocomplete: 'username' }),
    field('Password', 'password', '', { type: 'password', required: true, autocomplete: 'current-password' }),
  ], 'Unlock', (credentials) => request('POST', '/login', credentials).then(loadSession));
}

export function askForNewPassword() {
  ask(`Password for ${session.account.username}`, [
    !session.by_link &&
      field('Present password', 'current', '', { type: 'password', required: true, autocomplete: 'current-password' }),
    field('New password, 10 characters or more', 'password', '',
      { type: 'password', required: true, minlength: 10, autocomplete: 'new-password' }),
  ], 'Save', async (passwords) => {
    await request('PUT', '/api/session/password', passwords);
    session.by_link = false;
    toast('Password saved.');
  });
}
