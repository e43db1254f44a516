// A line chart that fits its box and takes its colours from the style sheet.

import uPlot from '/uplot/dist/uPlot.esm.js';
import { h } from './dom.js';

const colour = (name) => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);

/**
 * `series` is a list of `{label, colour, dashed, dots}`. `formatX` writes a value of x, `ticksX`
 * lists the steps allowed between its ticks, and `rangeY` turns the data's extremes into the axis's.
 */
export function lineChart({ label, series, formatX, ticksX, rangeY, height = 180 }) {
  const plotBox = h('div.plot', { role: 'img', 'aria-label': label });
  const key = h('div.key', h('span.muted', label), series.length > 1 &&
    series.map((s) => h(`span.swatch.line.${s.colour}`, s.label)));
  const axis = {
    stroke: () => colour('muted'),
    font: `12px ${colour('font')}`,
    grid: { stroke: () => colour('line'), width: 1 },
    ticks: { show: false },
  };
  let rangeX = [0, 1];
  const plot = new uPlot({
    width: 300,
    height,
    padding: [8, 20, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: { x: { time: false, range: () => rangeX }, y: { range: (_, min, max) => rangeY(min ?? 0, max ?? 0) } },
    axes: [
      { ...axis, size: 30, gap: 9, space: 64, incrs: ticksX, values: (_, ticks) => ticks.map((x) => formatX(x)) },
      { ...axis, size: 38 },
    ],
    series: [{}, ...series.map((s) => ({
      stroke: () => colour(s.colour),
      width: 2,
      dash: s.dashed ? [6 * devicePixelRatio, 3 * devicePixelRatio] : [],
      points: { show: Boolean(s.dots), size: 5, fill: () => colour(s.colour) },
    }))],
  }, [[], ...series.map(() => [])], plotBox);
  const watcher = new ResizeObserver(() => {
    if (!plotBox.isConnected) {
      watcher.disconnect();
      plot.destroy();
    } else if (plotBox.clientWidth) {
      plot.setSize({ width: plotBox.clientWidth, height });
    }
  });
  watcher.observe(plotBox);
  return {
    element: h('div.chart', key, plotBox),
    /** `columns` is x and then each series; null leaves a gap. */
    draw(columns, fromX, toX) {
      rangeX = [fromX, toX];
      plot.setData(columns);
    },
  };
}
