// Line drawings on a 24-unit grid. Each stands beside words, so it is hidden from screen readers.

import { svg } from './dom.js';

const head = (x, y) => `M${x - 1.4} ${y}a1.4 1.4 0 1 0 2.8 0a1.4 1.4 0 1 0 -2.8 0`;
const RING = 'M3 12a9 9 0 1 0 18 0a9 9 0 1 0 -18 0';
const SPEAKER = 'M3 9.5h4l5-4.5v14l-5-4.5H3z';

const LINES = {
  standing: `${head(12, 3.6)}M12 8v7M9.5 22l2.5-7 2.5 7M8 14l1-5.5h6l1 5.5`,
  sitting: `${head(10, 4)}M10 8.5v6.5h6v7M10 10.5l5 1.5M5.5 10v8.5h6.5M6.5 18.5v3.5`,
  lying: `${head(3.5, 14)}M8 15.5h6l4-3.5 4 4.5M14 15.5h3M2 20h20`,
  walking: `${head(13.5, 3.6)}M12.5 8l-1.5 6.5 3.5 3 1 4.5M11 14.5l-1.5 4-3 3M7 13l1.5-3.5 4-1.5 2.5 4 3 1`,
  moving: `${head(14, 4.5)}M12 8.5l-4.5 5.5 5 2-1.5 6M12 8.5l3 4.5M20.5 21V10M18.5 12l2-2 2 2M18.5 19l2 2 2-2`,
  unclear: `${RING}M9.5 9.5a2.5 2.5 0 1 1 3.5 2.3c-.7.4-1 1-1 1.7M12 17v.1`,
  absent: `${RING}M5.7 18.3L18.3 5.7`,
  check: `${RING}M8 12.5l3 3 5-6.5`,
  pause: 'M9 6v12M15 6v12',
  lock: 'M5.5 11h13v9.5h-13zM8.5 11V7.5a3.5 3.5 0 0 1 7 0V11',
  sound: `${SPEAKER}M15.5 9a4 4 0 0 1 0 6M18.5 6.5a8 8 0 0 1 0 11`,
  muted: `${SPEAKER}M16 9.5l5 5M21 9.5l-5 5`,
  menu: 'M4 7h16M4 12h16M4 17h16',
};

// A priority is told by its outline as well as its colour: [outline, mark].
const PRIORITY_SHAPES = {
  high: ['M7.7 1.5h8.6l6.2 6.2v8.6l-6.2 6.2H7.7l-6.2-6.2V7.7z', 'M9.5 7v6M9.5 17v.1M14.5 7v6M14.5 17v.1'],
  medium: ['M12 1.5L23.5 22H.5z', 'M12 9.5v5M12 18.5v.1'],
  low: ['M1.5 12a10.5 10.5 0 1 0 21 0a10.5 10.5 0 1 0 -21 0', 'M12 11.5v5.5M12 7.5v.1'],
  technical: ['M2.5 2.5h19v19h-19z', 'M8.5 8.5l7 7M15.5 8.5l-7 7'],
};

const frame = (className, ...paths) =>
  svg('svg', { class: className, viewBox: '0 0 24 24', 'aria-hidden': 'true' }, paths);

export const icon = (name) => frame('icon', svg('path', { d: LINES[name] }));

export function priorityShape(priority) {
  const [outline, mark] = PRIORITY_SHAPES[priority];
  return frame('icon shape', svg('path', { class: 'outline', d: outline }), svg('path', { class: 'mark', d: mark }));
}

const RISK_BARS = { unknown: 0, low: 1, medium: 2, high: 3 };

export function riskBars(level) {
  const bar = (i) => svg('path', { class: i < RISK_BARS[level] ? 'on' : 'off', d: `M${5 + 7 * i} 19v-${4 + 5 * i}` });
  return frame('icon bars', [0, 1, 2].map(bar));
}
