import { get, path } from '../lib/api.js';
import { h, show, table } from '../lib/dom.js';
import { button } from '../lib/forms.js';
import { clockWithSeconds, day } from '../lib/time.js';
import { listingPage } from './listing.js';

function entries(list) {
  const box = h('div.stack');
  const last = list.at(-1);
  const older = async () => show(box, entries([...list, ...await get(`/api/audit?before_id=${last.id}`)]));
  return show(box,
    table(['When', 'Who', 'Did', 'About', 'Detail'], list.map((entry) => [
      `${day(entry.time_ms)}, ${clockWithSeconds(entry.time_ms)}`,
      entry.actor,
      entry.action.replaceAll('_', ' '),
      entry.subject && h('a', { href: path`#/person/${entry.subject}` }, entry.subject),
      h('span.detail', entry.detail),
    ]), 'Nothing yet.'),
    last?.id > 1 && h('div.row', button('Older', older)));
}

export function auditPage() {
  return listingPage('Audit trail', '/api/audit',
    () => h('a.button', { href: '/api/audit.csv', download: true }, 'Export CSV'), entries);
}
