// EMG: each muscle's effort and fatigue, and the movement under way. Shown once there is any.

import { card, h, setText, show, table } from '../lib/dom.js';
import { number } from '../lib/words.js';

function movementWords(movement) {
  if (!movement) return '';
  if (movement.movement === 'unknown') return 'Movement not recognised';
  return `${movement.movement.replaceAll('/', ' · ')} (${Math.round(100 * movement.confidence)}% confidence)`;
}

function effortRow(effort) {
  const { channel, effort_percent: percent, asymmetry_percent: asymmetry } = effort;
  return [
    channel,
    h('span.row', h('progress', { max: 100, value: percent, 'aria-label': 'Effort' }), `${number(percent, 0)}%`),
    `${number(effort.rms_mv, 3)} mV`,
    `${number(effort.median_frequency_hz, 0)} Hz`,
    `${number(effort.fatigue_percent, 0)}%`,
    asymmetry == null ? '–' : `${number(Math.abs(asymmetry), 0)}% more ${asymmetry < 0 ? 'left' : 'right'}`,
  ];
}

export function musclesCard() {
  const movement = h('strong.movement');
  const body = h('div');
  const element = card('Muscles', movement, body, h('p.muted.small',
    'Effort is against the person’s own reference. Fatigue is the fall in median frequency since they started.'));
  element.hidden = true;
  const update = ({ person: { detail } }) => {
    const efforts = detail?.efforts ?? [];
    if (efforts.length || detail?.movement) element.hidden = false;
    setText(movement, movementWords(detail?.movement));
    show(body, table(['Muscle', 'Effort', 'RMS', 'Median frequency', 'Fatigue', 'Asymmetry'],
      efforts.map(effortRow), 'No live EMG.'));
  };
  return { element, update };
}
