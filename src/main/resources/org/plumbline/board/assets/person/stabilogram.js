// A path seen from above, with the person facing up the page. Points are [right, forward] in cm.

import { svg } from '../lib/dom.js';

const REACHES_CM = [0.5, 1, 1.5, 2, 3, 5, 10, 15, 20, 30, 50, 100];
const RADIUS = 100;

/** √χ²(0.95, 2): the semi-axes of a 95% ellipse, in standard deviations. */
const ELLIPSE_SD = 2.4477;

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

export function centred(points, about = points) {
  const [x0, y0] = [0, 1].map((axis) => mean(about.map((point) => point[axis])));
  return points.map(([x, y]) => [x - x0, y - y0]);
}

/** A round distance from the centre that holds all these points. */
export function reachFor(points) {
  const furthest = Math.max(0, ...points.map(([x, y]) => Math.hypot(x, y)));
  return REACHES_CM.find((reach) => reach >= 1.25 * furthest) ?? REACHES_CM.at(-1);
}

function ellipse(points, scale) {
  const xx = mean(points.map(([x]) => x * x));
  const yy = mean(points.map(([, y]) => y * y));
  const xy = mean(points.map(([x, y]) => x * y));
  const spread = Math.hypot((xx - yy) / 2, xy);
  const semiAxis = (variance) => scale * ELLIPSE_SD * Math.sqrt(Math.max(0, variance));
  return svg('ellipse', {
    rx: semiAxis((xx + yy) / 2 + spread),
    ry: semiAxis((xx + yy) / 2 - spread),
    transform: `rotate(${-Math.atan2(2 * xy, xx - yy) * 90 / Math.PI})`,
  });
}

/** `points` are centred and get the ellipse; `earlier` ones are drawn faintly. */
export function stabilogram(points, reachCm, earlier = []) {
  const scale = RADIUS / reachCm;
  const drawn = ([x, y]) => [(x * scale).toFixed(1), (-y * scale).toFixed(1)];
  const line = (list, className) => svg('polyline', { class: className, points: list.map(drawn).join(' ') });
  const label = (x, y, text) => svg('text', { x, y }, text);
  const tip = points.length > 1 && drawn(points.at(-1));
  return svg('svg', { class: 'stabilogram', viewBox: '-125 -120 250 240', role: 'img', 'aria-label': 'Sway path from above' },
    svg('circle', { class: 'grid', r: RADIUS }),
    svg('circle', { class: 'grid', r: RADIUS / 2 }),
    svg('path', { class: 'grid', d: `M-${RADIUS} 0H${RADIUS}M0 -${RADIUS}V${RADIUS}` }),
    label(0, -107, 'Forward'), label(0, 115, 'Back'), label(-112, 4, 'L'), label(112, 4, 'R'),
    tip && [label(94, -80, `${reachCm} cm`), ellipse(points, scale), line(earlier, 'earlier'), line(points, 'path'),
      svg('circle', { class: 'tip', cx: tip[0], cy: tip[1], r: 3 })]);
}
