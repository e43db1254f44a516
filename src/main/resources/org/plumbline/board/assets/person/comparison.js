// Trials side by side, drawn to one scale.

import { h, show } from '../lib/dom.js';
import { dayAndTime } from '../lib/time.js';
import { number } from '../lib/words.js';
import { centred, reachFor, stabilogram } from './stabilogram.js';

const COLUMNS = 3;

const MAIN_MEASURES = {
  mean_velocity_cms: 'Mean velocity (cm/s)',
  ellipse_area_cm2: 'Ellipse area (cm²)',
  mean_frequency_hz: 'Mean frequency (Hz)',
  duration_s: 'Length (s)',
};

const SOURCES = { imu_estimate: 'Estimated from tilt', cop: 'Force plate', displacement: 'Displacement' };

const pathOf = (trial) => centred(trial.ap_cm.map((ap, i) => [trial.ml_cm[i], ap]));

const alike = (a, b) => a.condition === b.condition && a.source === b.source;

/** The newest, then earlier ones like it, then any others. */
function firstChoice([newest, ...earlier]) {
  const like = earlier.filter((trial) => alike(trial, newest));
  return [newest, ...like, ...earlier.filter((trial) => !like.includes(trial))].slice(0, COLUMNS);
}

/** A value, and its change from the next column if that is an earlier trial of the same kind. */
function cell(name, trial, earlier) {
  const value = trial.descriptors[name];
  const before = earlier && alike(trial, earlier) && earlier.time_ms < trial.time_ms && earlier.descriptors[name];
  const change = before > 0 && name !== 'duration_s' ? Math.round(100 * (value / before - 1)) : NaN;
  return h('td', number(value, 2), Number.isFinite(change) && h('small.muted', ` ${change < 0 ? '−' : '+'}${Math.abs(change)}%`));
}

export function comparison(trials, titles) {
  if (!trials.length) return h('p.empty', 'No trials yet.');
  const chosen = firstChoice(trials);
  const body = h('tbody');
  const everything = h('input', { type: 'checkbox', onchange: draw });
  const picker = (column) => h('select', {
    'aria-label': `Trial in column ${column + 1}`,
    onchange: (event) => {
      chosen[column] = trials[event.target.selectedIndex];
      draw();
    },
  }, trials.map((trial) => h('option', { selected: trial === chosen[column] }, `${dayAndTime(trial.time_ms)} · ${trial.condition}`)));

  function draw() {
    const reachCm = reachFor(chosen.flatMap(pathOf));
    const others = everything.checked ? chosen.flatMap((trial) => Object.keys(trial.descriptors)) : [];
    const row = (label, cells) => h('tr', h('th', { scope: 'row' }, label), cells);
    show(body,
      row('Path', chosen.map((trial) => h('td', stabilogram(pathOf(trial), reachCm),
        h('p.small', trial.condition), h('p.muted.small', `${SOURCES[trial.source]}. ${trial.note}`)))),
      [...new Set([...Object.keys(MAIN_MEASURES), ...others])].map((name) =>
        row(MAIN_MEASURES[name] ?? titles[name] ?? name, chosen.map((trial, i) => cell(name, trial, chosen[i + 1])))));
  }

  draw();
  return [
    h('div.scroll', h('table.comparison', h('thead', h('tr', h('td'), chosen.map((_, i) => h('th', picker(i))))), body)),
    h('label.check', everything, 'Show every measure'),
  ];
}
