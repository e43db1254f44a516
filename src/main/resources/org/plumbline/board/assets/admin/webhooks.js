import { path, request } from '../lib/api.js';
import { h, table } from '../lib/dom.js';
import { ask, button, checkbox, field, tellSecret } from '../lib/forms.js';
import { clockWithSeconds } from '../lib/time.js';
import { PRIORITIES } from '../lib/words.js';
import { wardSuggestions } from '../shell/bar.js';
import { listingPage } from './listing.js';

const RELOAD_EVERY_MS = 10_000;

function askToAdd(reload) {
  ask('New webhook', [
    field('Address', 'url', '', { type: 'url', required: true, placeholder: 'https://' }),
    field('Only this ward (empty for all)', 'ward', '', { maxlength: 40, list: 'wards' }),
    wardSuggestions(),
    h('div.row', Object.entries(PRIORITIES).map(([priority, label]) => checkbox(label, priority, priority !== 'low'))),
  ], 'Add', async (form) => {
    const priorities = Object.keys(PRIORITIES).filter((priority) => form[priority]);
    const { secret } = await request('POST', '/api/webhooks', { url: form.url, ward: form.ward, priorities });
    tellSecret('Signing secret', 'The receiver checks each request’s signature with this.', secret);
    await reload();
  });
}

function askToRemove({ id, url }, reload) {
  ask('Remove this webhook?', h('p', `${url} gets no more alarms or heartbeats.`),
    'Remove', () => request('DELETE', path`/api/webhooks/${id}`).then(reload));
}

function outcome(last) {
  if (!last) return 'Not tried yet';
  const time = clockWithSeconds(last.time_ms);
  return last.problem ? h('span.problem', `Failed at ${time}: ${last.problem}`) : `Delivered at ${time}`;
}

export function webhooksPage() {
  const page = listingPage('Webhooks', '/api/webhooks',
    (reload) => button('New webhook', () => askToAdd(reload), 'primary'),
    (webhooks, reload) => table(['Address', 'Ward', 'Priorities', 'Last request', 'Waiting', ''], webhooks.map((webhook) => [
      webhook.url, webhook.ward || 'All', webhook.priorities.join(', '), outcome(webhook.last), webhook.waiting,
      button('Remove', () => askToRemove(webhook, reload), 'quiet'),
    ]), 'None. A webhook carries alarms to a pager or nurse-call system.'));
  const timer = setInterval(page.reload, RELOAD_EVERY_MS);
  return { element: page.element, close: () => clearInterval(timer) };
}
