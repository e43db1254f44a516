// What the routes' constants are called on a ward.

import { duration } from './time.js';

export const ALERTS = {
  fall: 'Fall',
  instability: 'Unsteady',
  excessive_sway: 'Swaying',
  rising: 'Getting up',
  near_fall: 'Stumble',
  deterioration: 'Balance worse',
  signal_lost: 'Signal lost',
  bad_signal: 'Check sensor',
};

export const PRIORITIES = { high: 'High', medium: 'Medium', low: 'Low', technical: 'Technical' };

export const VERDICTS = { real: 'Real', false_alarm: 'False alarm', unsure: 'No verdict' };

export const SWAY = { stab: 'Stable', dap: 'Sway front–back', dml: 'Sway sideways', inst: 'Unstable' };

export const RISKS = { unknown: 'Risk not known', low: 'Low risk', medium: 'Medium risk', high: 'High risk' };

export const ROLES = { clinician: 'Clinician', admin: 'Admin', patient: 'Patient', wall: 'Wall display' };

/** Each activity's name, and the family that gives it a figure and a colour. */
export const ACTIVITIES = {
  unknown: ['Activity unclear', 'unclear'],
  standing: ['Standing', 'standing'],
  sitting: ['Sitting', 'sitting'],
  lying: ['Lying', 'lying'],
  walking: ['Walking', 'walking'],
  stairs_up: ['Going upstairs', 'walking'],
  stairs_down: ['Going downstairs', 'walking'],
  ramp_up: ['Going up a ramp', 'walking'],
  ramp_down: ['Going down a ramp', 'walking'],
  sit_to_stand: ['Standing up', 'moving'],
  stand_to_sit: ['Sitting down', 'moving'],
  sit_to_lie: ['Lying down', 'moving'],
  lie_to_sit: ['Sitting up', 'moving'],
  stand_to_lie: ['Lying down', 'moving'],
  lie_to_stand: ['Getting up', 'moving'],
};

const OFF_THE_CLOCK_MS = 8000;

const NOT_LIVE = {
  bad_signal: ['Bad signal', 'Check the sensor'],
  not_current: ['Not live', 'Check sensor’s clock'],
  silent: ['No signal', 'Sensor is silent'],
  none: ['No data', 'No sensor is sending'],
  unknown: ['Not monitored', 'See the warning above'],
};

/** What a tile says of its person: a figure, a headline and a second line. */
export function state(tile) {
  if (tile.feed !== 'live') {
    const [headline, detail] = NOT_LIVE[tile.feed];
    return { figure: 'absent', headline, detail };
  }
  const [headline, figure] = ACTIVITIES[tile.activity];
  return { figure, headline, detail: SWAY[tile.sway_class] ?? '' };
}

export function age(tile) {
  if (tile.age_ms == null) return '';
  // Data from the future has no age.
  if (tile.feed === 'not_current' && tile.age_ms < OFF_THE_CLOCK_MS) return 'Clock is ahead';
  return tile.feed === 'live' ? `Live · ${duration(tile.age_ms)}` : `${duration(tile.age_ms)} old`;
}

/** Where to go: the bed, or the id of someone who has none. */
export function place({ bed, subject }) {
  if (!bed) return subject;
  return /^\d/.test(bed) ? `Bed ${bed}` : bed;
}

export const number = (value, digits = 1) => (Number.isFinite(value) ? value.toFixed(digits) : '–');

export const count = (n, one, many = `${one}s`) => `${n} ${n === 1 ? one : many}`;
