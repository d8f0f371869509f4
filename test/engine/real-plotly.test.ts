import { afterAll, expect, test } from 'vitest';
import { compareDrawings } from '../../src/drawing/compare.js';
import { EngineError, RealPlotly } from '../../src/engine/real-plotly.js';
import { bundleOf } from '../../src/engine/releases.js';
import { scratch } from '../support/cli.js';
import { useReleases } from '../support/real.js';

const real = useReleases();
const small = {
  data: [{ type: 'histogram', x: [1, 2, 2], xbins: { start: 0.5, end: 3, size: 1 } }],
};
const heights = (snapshot) => snapshot.drawing.traces[0].bars.map((bar) => bar.value);

test.each(['1.41.3', '1.58.5', '2.35.3', '3.7.0', '4.3.1'])(
  '%s draws in jsdom',
  async (version) => {
    expect(await real.get(version).version()).toBe(version);
    const [first] = await real.get(version).play(small);
    expect(heights(first)).toEqual([1, 2]);
  },
);

test('buttons toggle with args2, frames animate and the legend hides a trace', async () => {
  const button = { args: [{ x: [[1]] }, [0]], args2: [{ x: [[2, 2, 2]] }, [0]] };
  const figure = {
    data: [...small.data, { y: [1, 2] }],
    layout: { updatemenus: [{ active: -1, buttons: [button] }] },
    frames: [{ name: 'next', data: [{ x: [1, 1, 2] }] }],
  };
  const press = { method: 'press', args: ['layout.updatemenus[0].buttons[0]'] };
  const snapshots = await real
    .get('4')
    .play(figure, [
      press,
      press,
      { method: 'animate', args: [['next']] },
      { method: 'toggleLegend', args: [1] },
    ]);
  expect(snapshots.map(heights)).toEqual([[1, 2], [1], [3], [2, 1], [2, 1]]);
  expect(snapshots[4].drawing.legend.map((entry) => entry.hidden)).toEqual([false, true]);
});

test.each(['scatter3d', 'scattergl', 'scattergeo', 'histogram2d'])(
  '%s is drawn without WebGL, a canvas or a network',
  async (type) => {
    const trace = { type, x: [1, 2], y: [3, 4], z: [5, 6], lon: [1, 2], lat: [3, 4] };
    const [{ drawing }] = await real.get('4').play({ data: [trace] });
    expect(drawing.error).toBeUndefined();
    expect(drawing.traces.map((drawn) => drawn.type)).toEqual([type]);
  },
);

test('the shades that a large pie gets are the same drawing on 2 and 4, and a set colour is exact', async () => {
  const labels = Array.from({ length: 30 }, (_, at) => `slice ${at}`);
  const draw = async (release, colors) =>
    (await real.get(release).play({ data: [{ type: 'pie', labels, marker: { colors } }] }))[0]
      .drawing;
  expect(compareDrawings(await draw('2'), await draw('4'))).toEqual([]);
  expect(compareDrawings(await draw('2', ['#e77c7c']), await draw('4', ['#e77c7d']))).not.toEqual(
    [],
  );
});

test('a plot that throws before its subplots are set up is a drawing with an error', async () => {
  const data = [
    { type: 'box', y: [1, 2] },
    { type: 'scatter3d', x: [1], y: [1], z: [1] },
  ];
  const layout = { xaxis: { categoryorder: 'category descending' } };
  const [{ drawing }] = await real.get('4').play({ data, layout });
  expect(drawing.error).toMatch(/undefined/);
});

const limited = new RealPlotly('limited', bundleOf('4'), { seconds: 5, megabytes: 200 });
afterAll(() => limited.close());

test('a figure past the limits is an error, and the next figure is drawn', async () => {
  const xbins = { start: 0, end: 1e6, size: 1 };
  const huge = { data: Array(8).fill({ type: 'histogram', x: [0, 999_999], xbins }) };
  await expect(limited.play(huge)).rejects.toThrow(EngineError);
  expect(heights((await limited.play(small))[0])).toEqual([1, 2]);
});

test('a build that leaks gets a new worker before its memory runs out', async () => {
  const source = `const kept = [];
    window.Plotly = { newPlot() {}, PlotSchema: { get: () => ({ kept: kept.push(Array(2e6).fill(0.5)) }) } };`;
  const bundle = scratch({ 'leaky.js': source }).path('leaky.js');
  const leaky = new RealPlotly('leaky', bundle, { megabytes: 200 });
  const counts = [];
  while (counts.length < 16) counts.push((await leaky.schema()).kept);
  leaky.close();
  expect(counts.slice(0, 2)).toEqual([1, 2]);
  expect(counts.lastIndexOf(1)).toBeGreaterThan(0);
});

test('a file that is no bundle is named in the error', async () => {
  const broken = new RealPlotly('broken', 'LICENSE');
  await expect(broken.play(small)).rejects.toThrow(/LICENSE did not load as a plotly.js bundle/);
});

test('a limit on texts stops a crowded plot, and not the next one', async () => {
  const plotly = new RealPlotly('4', bundleOf('4'), { texts: 100 });
  const errorAt = async (dtick) =>
    (await plotly.paint({ data: [{ y: [0, 900] }], layout: { yaxis: { dtick } } }))[0].error;
  expect([await errorAt(1), await errorAt(15)]).toEqual(['too many labels to read', undefined]);
  plotly.close();
});

test('the same limit stops hundreds of minor ticks', async () => {
  const plotly = new RealPlotly('4', bundleOf('4'), { texts: 100 });
  const errorAt = async (dtick) => {
    const yaxis = { minor: { dtick, ticks: 'outside' } };
    return (await plotly.paint({ data: [{ y: [0, 900] }], layout: { yaxis } }))[0].error;
  };
  expect([await errorAt(1), await errorAt(15)]).toEqual(['too many labels to read', undefined]);
  plotly.close();
});

test('a frame that throws ends its animation with that error', async () => {
  const frames = [{ name: 'years', data: [{ x: [2000, 2001, 2002], xperiod: 2 }] }];
  const calls = [{ method: 'animate', args: [['years']] }];
  const [first, second] = await real.get('4').paint({ data: [{ y: [1, 3, 2] }], frames }, calls);
  expect(first.error).toBeUndefined();
  expect(second.error).toMatch(/Cannot read properties/);
});

test('the span of a colour bar is read alike when its labels are turned', async () => {
  const heatmap = { type: 'heatmap', z: [[1, 9]], colorbar: { tickangle: -90 } };
  const [{ traces }] = await real.get('4').paint({ data: [heatmap] });
  expect(traces[0].paint.colorbar.span).toEqual([expect.closeTo(1, 0), expect.closeTo(9, 0)]);
});
