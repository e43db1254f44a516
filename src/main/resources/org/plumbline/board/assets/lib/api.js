// The board's routes, and who is logged in.

/** Filled in by `loadSession`: `account`, `csrf_token`, `by_link` and `locked`. */
export const session = {};

export const isAdmin = () => session.account.role === 'admin';
export const isStaff = () => isAdmin() || session.account.role === 'clinician';
export const isPatient = () => session.account.role === 'patient';

/** A template tag that keeps each id one path segment: path`/api/subjects/${id}`. */
export function path(parts, ...ids) {
  return String.raw(parts, ...ids.map(encodeURIComponent));
}

/** Resolves to the answer's JSON, or rejects with a sentence for the user. */
export async function request(method, url, body) {
  const response = await fetch(url, {
    method,
    headers: { 'Content-Type': 'application/json', 'X-CSRF-Token': session.csrf_token ?? '' },
    body: body && JSON.stringify(body),
    signal: AbortSignal.timeout(20_000),
  }).catch(() => {
    throw new Error('The board did not answer. Check whether this was done.');
  });
  if (response.status === 401 && url.startsWith('/api/')) location.reload();
  if (response.status === 204) return null;
  const answer = await response.json().catch(() => ({}));
  if (response.ok) return answer;
  const problem = answer.error ?? `the board answered ${response.status}`;
  throw new Error(`${problem[0].toUpperCase()}${problem.slice(1)}.`);
}

export const get = (url) => request('GET', url);

/** Once the page is up, only the feed changes `locked`. Another role needs another page. */
export async function loadSession() {
  const latest = await get('/api/session');
  if (session.account && session.account.role !== latest.account.role) location.reload();
  Object.assign(session, latest, { locked: session.locked ?? latest.locked });
}
