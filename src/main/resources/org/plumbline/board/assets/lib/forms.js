// Dialogs, fields and buttons that talk to the board.

import { h } from './dom.js';

let toastTimer;

export function toast(message) {
  const element = document.getElementById('toast');
  element.textContent = message;
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => element.replaceChildren(), 8000);
}

/** A button whose action may fail. It is disabled meanwhile, and a failure is shown. */
export function button(label, action, kind = 'plain') {
  const element = h(`button.${kind}`, { type: 'button' }, label);
  element.addEventListener('click', async (event) => {
    // The second half of a double click must not land on whatever has slid under the pointer.
    if (event.detail > 1) return;
    element.disabled = true;
    try {
      await action();
    } catch (error) {
      toast(error.message);
    }
    element.disabled = false;
  });
  return element;
}

export function field(label, name, value, attributes = {}) {
  return h('label', label, h('input', { name, value, autocomplete: 'off', ...attributes }));
}

export function numberField(label, name, value, min, max, required = true) {
  return field(label, name, value, { type: 'number', step: 'any', min, max, required });
}

export function checkbox(label, name, checked) {
  return h('label.check', h('input', { type: 'checkbox', name, checked }), label);
}

/** `options` is a list of `[value, label]`. */
export function choice(label, name, options, chosen) {
  return h('label', label, h('select', { name },
    options.map(([value, text]) => h('option', { value, selected: value === chosen }, text))));
}

function valuesOf(form) {
  const read = (input) => {
    if (input.type === 'checkbox') return input.checked;
    if (input.type === 'number') return input.value === '' ? null : input.valueAsNumber;
    return input.value;
  };
  return Object.fromEntries([...form.elements].filter((e) => e.name).map((e) => [e.name, read(e)]));
}

/** Calls `action` with the form's values, and shows a failure in its `.problem`. */
export function onSubmit(form, action) {
  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    const problem = form.querySelector('.problem');
    const submit = form.querySelector('button:not([type=button])');
    submit.disabled = true;
    try {
      await action(valuesOf(form));
      problem.textContent = '';
    } catch (error) {
      problem.textContent = error.message;
    }
    submit.disabled = false;
  });
  return form;
}

function open(title, content) {
  const dialog = h('dialog', { 'aria-label': title, onclose: () => dialog.remove() }, h('h2', title), content);
  document.body.append(dialog);
  dialog.showModal();
}

const dismiss = (label) => h('button', { type: 'button', onclick: (e) => e.target.closest('dialog').close() }, label);

export function ask(title, fields, submitLabel, action) {
  const form = h('form.stack', fields, h('p.problem', { role: 'alert' }),
    h('div.row.end', dismiss('Cancel'), h('button.primary', submitLabel)));
  open(title, onSubmit(form, async (values) => {
    await action(values);
    form.closest('dialog')?.close();
  }));
}

export function tell(title, ...content) {
  open(title, h('div.stack', content, h('div.row.end', dismiss('Close'))));
}

export function tellSecret(title, explanation, secret) {
  tell(title, h('p', explanation), h('code.secret', secret), h('p.muted', 'Copy it now: it is not shown again.'));
}

export function closeDialogs() {
  document.querySelectorAll('dialog').forEach((dialog) => dialog.close());
}
