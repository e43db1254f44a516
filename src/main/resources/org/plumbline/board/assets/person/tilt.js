// Tilt over time, and its four extremes.

import { lineChart } from '../lib/chart.js';
import { card, figures, h, show } from '../lib/dom.js';
import { number } from '../lib/words.js';

const SECONDS_SHOWN = 30;

/** Columns of seconds from `zeroMs`, AP and ML, with a gap wherever a second is missing. */
function columns(seconds, zeroMs) {
  const rows = [];
  let expectedMs = seconds[0]?.time_ms;
  for (const { time_ms: timeMs, ap_deg: ap, ml_deg: ml } of seconds) {
    if (timeMs - expectedMs > 500 || !ap.length) rows.push([(expectedMs - zeroMs) / 1000, null, null]);
    ap.forEach((_, i) => rows.push([(timeMs - zeroMs) / 1000 + i / ap.length, ap[i], ml[i]]));
    expectedMs = timeMs + 1000;
  }
  return [0, 1, 2].map((column) => rows.map((row) => row[column]));
}

export function tiltChart(height) {
  const chart = lineChart({
    label: 'Degrees',
    series: [{ label: 'Forward (AP)', colour: 'ap' }, { label: 'Right (ML)', colour: 'ml', dashed: true }],
    formatX: (x) => `${x} s`,
    rangeY: (min, max) => {
      const reach = 5 * Math.ceil(Math.max(1, -min, max) / 5);
      return [-reach, reach];
    },
    height,
  });
  return { element: chart.element, draw: (seconds, zeroMs, fromS, toS) => chart.draw(columns(seconds, zeroMs), fromS, toS) };
}

export function tiltCard() {
  const chart = tiltChart(230);
  const extremes = h('div');
  const update = ({ person: { seconds } }) => {
    chart.draw(seconds, (seconds.at(-1)?.time_ms ?? 0) + 1000, -SECONDS_SHOWN, 0);
    const furthest = (label, axis, sign) => {
      const degrees = seconds.flatMap((second) => second[axis]).map((value) => sign * value);
      return [label, degrees.length ? `${number(Math.max(0, ...degrees))}°` : '–'];
    };
    show(extremes, figures([
      furthest('Most forward', 'ap_deg', 1), furthest('Most back', 'ap_deg', -1),
      furthest('Most left', 'ml_deg', -1), furthest('Most right', 'ml_deg', 1),
    ]));
  };
  return { element: card(`Tilt, last ${SECONDS_SHOWN} s`, null, chart.element, extremes), update };
}
