import { request } from './lib/api.js';
import { onSubmit } from './lib/forms.js';
import { applyTheme } from './lib/theme.js';

applyTheme();

const form = onSubmit(document.querySelector('form'), async (credentials) => {
  await request('POST', '/login', credentials);
  location.replace('/');
});

if (new URLSearchParams(location.search).get('link') === 'spent') {
  form.querySelector('.problem').textContent = 'That link has been used, or is too old. Ask for a new one.';
}
