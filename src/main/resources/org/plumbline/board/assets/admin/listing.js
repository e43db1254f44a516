// What the admin pages share: a table that is loaded again after each change.

import { get } from '../lib/api.js';
import { card, h, show } from '../lib/dom.js';

/** `actions(reload)` gives the card's buttons, and `draw(answer, reload)` its content. */
export function listingPage(title, url, actions, draw) {
  const body = h('div.stack');
  async function reload() {
    try {
      show(body, await draw(await get(url), reload));
    } catch (error) {
      show(body, h('p.problem', error.message));
    }
  }
  reload();
  return { element: card(title, actions(reload), body), reload };
}

/** Everyone admitted, as `[id, label]` for a list to choose from. */
export async function admittedPeople() {
  return (await get('/api/subjects'))
    .filter((tile) => tile.admitted)
    .map((tile) => [tile.subject, [tile.name || tile.subject, tile.ward, tile.bed].filter(Boolean).join(' · ')])
    .sort((a, b) => a[1].localeCompare(b[1]));
}
