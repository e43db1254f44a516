import { get, path, request } from '../lib/api.js';
import { card, h, show } from '../lib/dom.js';
import { onSubmit, toast } from '../lib/forms.js';
import { dayAndTime } from '../lib/time.js';

export function notesCard(subject) {
  const url = path`/api/subjects/${subject}/notes`;
  const list = h('ul.notes');
  const draw = (notes) => show(list, notes.map((note) =>
    h('li', h('p', note.text), h('p.muted.small', `${note.author} · ${dayAndTime(note.time_ms)}`))));
  const form = h('form.stack',
    h('textarea', { name: 'text', rows: 2, maxlength: 4000, required: true, 'aria-label': 'New note' }),
    h('p.problem', { role: 'alert' }),
    h('div.row.end', h('button', 'Add note')));
  onSubmit(form, async (note) => {
    draw(await request('POST', url, note));
    form.reset();
  });
  get(url).then(draw, (error) => toast(error.message));
  return { element: card('Notes', null, form, list) };
}
