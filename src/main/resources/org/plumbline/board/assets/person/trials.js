// Running a timed stance: set it up, count down, record, and wait for the result.

import { get, isStaff, path, request } from '../lib/api.js';
import { card, h, setText, show, showWhenChanged } from '../lib/dom.js';
import { ask, button, choice, numberField } from '../lib/forms.js';
import { now } from '../lib/time.js';
import { comparison } from './comparison.js';

const CONDITIONS = {
  Feet: ['feet normal', 'feet together', 'tandem', 'left leg', 'right leg'],
  Eyes: ['eyes open', 'eyes closed'],
  Surface: ['firm', 'foam'],
  Support: ['', 'support on', 'support off'],
};

function askToStart(url) {
  ask('Balance trial', [
    h('div.columns',
      Object.entries(CONDITIONS).map(([part, options]) => choice(part, part, options.map((o) => [o, o || 'none']))),
      numberField('Length (s)', 'seconds', 30, 5, 300),
      numberField('Count-down (s)', 'countDown', 5, 1, 30)),
    h('p.muted', 'Stay within reach. Alarms stay on during a trial unless you pause them.'),
  ], 'Start', (values) => request('POST', url, {
    condition: Object.keys(CONDITIONS).map((part) => values[part]).filter(Boolean).join(', '),
    seconds: values.seconds,
    count_down_seconds: values.countDown,
  }));
}

function progressOf(run) {
  const elapsed = (now() - run.start_ms) / 1000;
  if (elapsed < 0) return { words: `Get ready: ${Math.ceil(-elapsed)}`, share: 0 };
  if (elapsed < run.seconds) return { words: `Stand still: ${Math.ceil(run.seconds - elapsed)} s`, share: elapsed / run.seconds };
  return { words: 'Done. Waiting for the result', share: 1 };
}

export function trialsCard(subject) {
  const url = path`/api/subjects/${subject}/trials`;
  const actions = h('div.row');
  const words = h('strong', { role: 'timer' });
  const bar = h('progress', { max: 1, 'aria-label': 'Trial' });
  const condition = h('span.muted');
  const running = h('div.running', { hidden: true }, words, bar, condition);
  const problem = h('p.problem', { role: 'status' });
  const results = h('div');
  let run = null;

  async function load(awaitedId) {
    try {
      const { trials, titles } = await get(url);
      const missing = awaitedId && !trials.some((trial) => trial.trial_id === awaitedId);
      setText(problem, missing ? 'The trial ended with no result: it was cancelled, or its signal did not arrive.' : '');
      show(results, comparison(trials, titles));
    } catch (error) {
      setText(problem, error.message);
    }
  }

  function tick() {
    running.hidden = !run;
    if (!run) return;
    const progress = progressOf(run);
    setText(words, progress.words);
    setText(condition, run.condition);
    bar.value = progress.share;
  }

  function update({ person: { trial } }) {
    if (run && run.trial_id !== trial?.trial_id) load(run.trial_id);
    run = trial;
    tick();
    showWhenChanged(actions, Boolean(run), () => [
      h('a.button.quiet', { href: `${url}.csv`, download: true }, 'Export CSV'),
      isStaff() && (run
        ? button('Cancel trial', () => request('DELETE', `${url}/running`))
        : button('Start a trial', () => askToStart(url), 'primary')),
    ]);
  }

  load();
  const timer = setInterval(tick, 200);
  return { element: card('Balance trials', actions, running, problem, results), update, close: () => clearInterval(timer) };
}
