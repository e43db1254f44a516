// The activity timeline and the trends.

import { get, path } from '../lib/api.js';
import { lineChart } from '../lib/chart.js';
import { card, h, show, svg } from '../lib/dom.js';
import { clock, day, duration } from '../lib/time.js';
import { ACTIVITIES } from '../lib/words.js';

const RELOAD_EVERY_MS = 20_000;
const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

const multiples = (unit, ...counts) => counts.map((n) => n * unit);

// A trend starts at its first point, but is never narrower than leastMs.
const RANGES = {
  hour: { label: 'Last hour', stepMs: MINUTE, leastMs: 5 * MINUTE, format: clock, ticks: multiples(MINUTE, 1, 2, 5, 15, 30) },
  day: { label: 'Last day', stepMs: HOUR, leastMs: 5 * HOUR, format: clock, ticks: multiples(HOUR, 1, 2, 6, 12) },
  week: { label: 'Last week', stepMs: HOUR, leastMs: 3 * DAY, format: day, ticks: multiples(DAY, 1, 2, 3) },
  month: { label: 'Last month', stepMs: DAY, leastMs: 7 * DAY, format: day, ticks: multiples(DAY, 1, 2, 7, 14) },
};

const FAMILIES = {
  lying: 'Lying', sitting: 'Sitting', standing: 'Standing', walking: 'Walking', moving: 'Changing posture', unclear: 'Unclear',
};

const TRENDS = [
  ['Sway velocity, median (cm/s)', (s) => s.mean_velocity_cms_p50],
  ['Ellipse area, median (cm²)', (s) => s.ellipse_area_cm2_p50],
  ['Unstable, of time assessed (%)', (s) => (s.sway_s > 0 ? 100 * (s.inst_s ?? 0) / s.sway_s : null)],
];

const NO_TRENDS = {
  ok: 'No sway was assessed in this time.',
  none: 'There is no history: this board runs without InfluxDB. The timeline holds only what it has seen since it started.',
  unreachable: 'The history (InfluxDB) does not answer. Alarms do not depend on it.',
};

function timeline({ timeline: stretches, timeline_from_ms: earliestMs, to_ms: toMs }) {
  if (!stretches.length) return h('p.empty', 'No activity was recorded in this time.');
  const fromMs = Math.max(earliestMs, Math.min(stretches[0].start_ms, toMs - 4 * MINUTE));
  const percent = (ms) => `${100 * ms / (toMs - fromMs)}%`;
  const totals = {};
  const bars = stretches.map(({ start_ms: startMs, end_ms: endMs, activity }) => {
    const [name, family] = ACTIVITIES[activity];
    totals[family] = (totals[family] ?? 0) + endMs - startMs;
    return svg('rect', { class: family, x: percent(startMs - fromMs), width: percent(endMs - startMs), height: '100%' },
      svg('title', {}, `${name}, ${clock(startMs)}, ${duration(endMs - startMs)}`));
  });
  return h('div',
    h('div.key', Object.entries(FAMILIES).filter(([family]) => totals[family])
      .map(([family, name]) => h(`span.swatch.${family}`, `${name} ${duration(totals[family])}`)),
    h('span.swatch', 'No data')),
    svg('svg', { class: 'timeline', role: 'img', 'aria-label': 'Activity over time' }, bars),
    h('div.ticks', [0, 1, 2, 3, 4].map((i) => h('span', clock(fromMs + i * (toMs - fromMs) / 4)))));
}

function trend([label, valueOf], past, { stepMs, format, ticks, leastMs }) {
  const chart = lineChart({
    label,
    series: [{ colour: 'ap', dots: true }],
    formatX: format,
    ticksX: ticks,
    rangeY: (_, max) => [0, 1.2 * max || 1],
    height: 140,
  });
  const rows = past.summaries.flatMap((summary, i) => {
    const point = [summary.time_ms, valueOf(summary.statistics) ?? null];
    const afterGap = i > 0 && summary.time_ms - past.summaries[i - 1].time_ms > 1.5 * stepMs;
    return afterGap ? [[summary.time_ms - stepMs, null], point] : [point];
  });
  const fromMs = Math.min(rows[0][0], past.to_ms - leastMs);
  chart.draw([0, 1].map((column) => rows.map((row) => row[column])), fromMs, past.to_ms);
  return chart.element;
}

export function historyCard(subject) {
  const body = h('div.stack');
  const range = h('select', { 'aria-label': 'Time shown', onchange: load },
    Object.entries(RANGES).map(([value, { label }]) => h('option', { value }, label)));

  async function load() {
    const chosen = range.value;
    try {
      const past = await get(path`/api/subjects/${subject}/history?range=${chosen}`);
      if (chosen !== range.value) return;
      show(body, timeline(past), past.summaries.some(({ statistics }) => statistics.sway_s > 0)
        ? h('div.trends', TRENDS.map((each) => trend(each, past, RANGES[chosen])))
        : h('p.empty', NO_TRENDS[past.archive]));
    } catch (error) {
      show(body, h('p.problem', error.message));
    }
  }

  load();
  const timer = setInterval(load, RELOAD_EVERY_MS);
  return { element: card('Activity and trends', range, body), close: () => clearInterval(timer) };
}
