import { describe, expect, test } from 'vitest';
import { outOfWindow } from '../../src/engine/transfer.js';
import {
  above,
  ALL,
  filtered,
  groupby,
  grouped,
  inRelease,
  INSTANT,
  painted,
  plain,
  record,
  x,
  y,
} from './fixtures.js';

describe.each(['2', '3', '4'])('as on real 2.35.3, on plotly.js %s', (release) => {
  const open = inRelease(release);

  test('a plot can be named by its id, in either form of the arguments', async () => {
    const { browser, gd, Plotly } = await open();
    gd.id = 'plot';
    expect(await browser.call('newPlot', 'plot', [grouped()], {})).toBe(gd);
    expect(painted(gd)).toEqual(ALL);
    await browser.call('react', 'plot', { data: [filtered(4)], config: { editable: true } });
    await Plotly.restyle('plot', 'transforms[0].value', 3);
    expect(painted(gd)).toEqual({ f: [4, 5, 9] });
  });

  test('gd.data holds the input traces, and can be edited and handed back', async () => {
    const { gd, Plotly, call } = await open({ data: [grouped(), plain] });
    expect(outOfWindow(gd.data)).toEqual([grouped(), plain]);
    gd.data[0].transforms[1].value = 4;
    await Plotly.react(gd, gd.data, gd.layout);
    await call('deleteTraces', gd.data.length - 1);
    expect(painted(gd)).toEqual({ a: [5], c: [9] });
  });

  test("the app's own objects can be edited in place, even after a round trip", async () => {
    const { gd, Plotly, mutable } = await open();
    const [data, layout] = mutable([[filtered(4)], { datarevision: 1 }]) as any;
    await Plotly.newPlot(gd, data, layout);
    await Plotly.react(gd, gd.data, gd.layout);
    data[0].y[0] = 30;
    layout.datarevision++;
    await Plotly.react(gd, gd.data, gd.layout);
    expect(painted(gd)).toEqual({ f: [30, 5, 9] });
    data[0].transforms[0].value = 5;
    await Plotly.react(gd, data, layout);
    expect(painted(gd)).toEqual({ f: [30, 9] });
    delete data[0].transforms;
    await Plotly.redraw(gd);
    expect(painted(gd).f).toHaveLength(6);
  });

  test('the same objects given to react keep the zoom, the slider and the legend', async () => {
    const steps = [0, 3].map((value) => ({ args: ['transforms[1].value', value] }));
    const { browser, gd, Plotly } = await open();
    const figure = browser.own({
      data: [grouped()],
      layout: { sliders: [{ steps }] },
      config: { doubleClickDelay: 1 },
    });
    await Plotly.newPlot(gd, figure);
    await browser.call('relayout', gd, { 'xaxis.range': [0, 50] });
    await browser.clickSlider(gd, 0, 1);
    await browser.clickLegend(gd, 2);
    await Plotly.react(gd, figure.data, figure.layout);
    expect(painted(gd)).toEqual({ a: [4, 5] });
    expect([...gd._fullLayout.xaxis.range]).toEqual([0, 50]);
    expect(gd._fullLayout.sliders[0].active).toBe(1);
  });

  test('a plot gets its first transforms from restyle, addTraces, a button or a frame', async () => {
    const transforms = [above(4)];
    const ways = [
      ({ call }) => call('restyle', { transforms: [transforms] }),
      ({ call }) => call('addTraces', filtered(4)),
      ({ call }) => call('animate', { data: [{ transforms }] }, INSTANT),
      async ({ browser, gd, call }) => {
        await call('relayout', {
          updatemenus: [{ buttons: [{ args: ['transforms', [transforms]] }] }],
        });
        await browser.clickButton(gd, 0, 0);
      },
    ];
    for (const way of ways) {
      const opened = await open();
      const { gd, Plotly, mutable, browser } = opened;
      await Plotly.newPlot(gd, mutable([{ x, y, name: 'f' }]));
      await way({ ...opened, call: (method, ...args) => Plotly[method](gd, ...mutable(args)) });
      await browser.settle(gd);
      expect(painted(gd)).toEqual({ f: [5, 9] });
    }
  });

  test('menus combine, args2 switches back, and a menu follows its attribute', async () => {
    const menu = (...buttons) => ({ type: 'buttons', active: -1, buttons });
    const value = (least) => ({ args: [{ 'transforms[1].value': least }] });
    const toggle = {
      args: ['transforms[0].enabled', false],
      args2: ['transforms[0].enabled', true],
    };
    const updatemenus = [menu(value(1), value(4)), menu(toggle)];
    const { browser, gd, call } = await open({
      data: [grouped({ name: 'all' })],
      layout: { updatemenus },
    });
    await browser.clickButton(gd, 0, 1);
    await browser.clickButton(gd, 1, 0);
    expect(painted(gd)).toEqual({ all: [5, 9] });
    await browser.clickButton(gd, 1, 0);
    expect(painted(gd)).toEqual({ a: [5], c: [9] });
    await call('restyle', 'transforms[1].value', 1);
    expect(gd.layout.updatemenus[0].active).toBe(0);
  });

  test('play moves every group and the slider, and pause stops it', async () => {
    const frames = [1, 3, 4].map((value) => ({
      name: `${value}`,
      data: [{ 'transforms[1].value': value }],
    }));
    const button = (...args) => ({ method: 'animate', args });
    const slow = { ...INSTANT, frame: { duration: 60_000, redraw: false } };
    const buttons = [
      button(null, INSTANT),
      button(null, slow),
      button([null], { mode: 'immediate' }),
    ];
    const steps = frames.map(({ name }) => button([name], INSTANT));
    const layout = { updatemenus: [{ type: 'buttons', buttons }], sliders: [{ steps }] };
    const { browser, gd, call } = await open({
      data: [grouped({ y: [3, 7, 4, 1, 5, 9] })],
      layout,
      frames,
    });
    await browser.clickButton(gd, 0, 0);
    expect(painted(gd)).toEqual({ a: [5], b: [7], c: [9] });
    expect(gd._fullLayout.sliders[0].active).toBe(2);
    await browser.clickSlider(gd, 0, 1);
    expect(painted(gd)).toEqual({ a: [4, 5], b: [7], c: [9] });

    const playing = call('animate', null, slow).catch(() => 'interrupted');
    await expect.poll(() => painted(gd).a).toEqual([3, 4, 5]);
    gd._transitionData._timeToNext = 0;
    void call('animate', [null], { mode: 'immediate' });
    expect(await playing).toBe('interrupted');
    await browser.settle(gd);
    expect(painted(gd)).toEqual({ ...ALL, b: [7] });
  });

  test('frames can be added and deleted, and merge with their base frame', async () => {
    const { gd, call } = await open({ data: [plain, filtered()] });
    const frame = (name, transform, baseframe?) => ({
      name,
      baseframe,
      traces: [1],
      data: [{ transforms: [transform] }],
    });
    await call('addFrames', [
      frame('gone', {}),
      frame('base', { operation: '<' }),
      frame('top', { value: 4 }, 'base'),
    ]);
    await call('deleteFrames', [0]);
    await call('animate', ['top'], INSTANT);
    expect(painted(gd)).toEqual({ p: [7, 8], f: [3, 1, 1] });
  });

  test('legend events name the input trace and the group, and can be cancelled', async () => {
    const { browser, gd } = await open({ data: [grouped(), plain] });
    gd.removeAllListeners('plotly_legendclick');
    const [clicks, restyles] = [record(gd, 'plotly_legendclick'), record(gd, 'plotly_restyle')];
    await browser.clickLegend(gd, 1);
    await browser.clickLegend(gd, 3);
    expect(
      clicks.map(({ curveNumber, expandedIndex, group }) => [curveNumber, expandedIndex, group]),
    ).toEqual([
      [0, 1, 'b'],
      [1, 3, undefined],
    ]);
    expect(clicks[0].data).toBe(gd.data);
    expect(outOfWindow(restyles.map(([, traces]) => traces))).toEqual([[0], [1]]);
    gd.on('plotly_legendclick', () => false);
    await browser.clickLegend(gd, 0);
    expect(painted(gd)).toEqual({ a: ALL.a, c: ALL.c });
  });

  test('a double click isolates one group, and another brings the rest back', async () => {
    const { browser, gd } = await open({ data: [grouped(), plain] });
    await browser.clickLegend(gd, 1, 2);
    expect(painted(gd)).toEqual({ b: ALL.b });
    await browser.clickLegend(gd, 1, 2);
    expect(painted(gd)).toEqual({ ...ALL, p: [7, 8] });
  });

  test('hover events give the input trace and its rows', async () => {
    const aggregate = {
      type: 'aggregate',
      groups: groupby.groups,
      aggregations: [{ target: 'y', func: 'sum' }],
    };
    const data = [grouped(), { x, y, transforms: [aggregate] }];
    const { gd, Plotly } = await open({ data });
    const events = record(gd, 'plotly_hover');
    for (const [xval, yval] of [
      [4, 1],
      [1, 12],
    ]) {
      const { xaxis, yaxis } = gd._fullLayout;
      const target = gd.querySelector('.nsewdrag');
      target.getBoundingClientRect = () => ({ left: 0, top: 0, width: 1e3, height: 1e3 });
      Plotly.Fx.hover(gd, { target, clientX: xaxis.c2p(xval), clientY: yaxis.c2p(yval) }, 'xy');
      await expect.poll(() => events.at(-1)?.points[0].y).toBe(yval);
    }
    const [single, summed] = events.map(({ points }) => points[0]);
    expect(single).toMatchObject({ curveNumber: 0, pointNumber: 1, pointIndex: 3 });
    expect([summed.curveNumber, summed.pointIndex, ...summed.pointIndices]).toEqual([
      1,
      undefined,
      0,
      2,
      4,
    ]);
    expect(summed.data).toBe(gd.data[1]);
  });

  test('a selection holds input rows, and stays on them when the filter changes', async () => {
    const { gd, call } = await open({ data: [plain, grouped()] });
    await call('relayout', { selections: [{ x0: 3.5, x1: 5.5, y0: 0, y1: 6 }] });
    expect([...gd.data[1].selectedpoints].sort()).toEqual([3, 4]);
    await call('update', { 'transforms[1].value': 3 }, { selections: [] }, 1);
    expect(
      gd.calcdata
        .flat()
        .filter(({ selected }) => selected)
        .map((point) => point.y)
        .join(),
    ).toBe('5');
  });

  test('pictures of a plot and of a figure show the transformed points', async () => {
    const { browser, gd, Plotly } = await open({ data: [filtered(4)] });
    for (const source of [gd, browser.own({ data: [filtered(4)] })]) {
      const svg = await Plotly.toImage(source, browser.own({ format: 'svg', imageDataOnly: true }));
      expect(svg.match(/class="point"/g)).toHaveLength(2);
    }
    expect(gd.data[0].transforms).toHaveLength(1);
  });

  test('an axis keeps the type that it took from a trace that a filter emptied', async () => {
    const { gd, call } = await open({ data: [filtered(99), { type: 'box', y }] });
    await call('deleteTraces', 0);
    expect(gd._fullLayout.xaxis.type).toBe('linear');
  });

  test('null takes one transform out of the list', async () => {
    const { gd, call } = await open({
      data: [{ ...filtered(), transforms: [above(8), above(3)] }],
    });
    await call('restyle', 'transforms[0]', null);
    await call('restyle', 'transforms[0].value', 4);
    expect(outOfWindow(gd.data[0].transforms)).toEqual([above(4)]);
  });

  test('an older spelling gives way to what restyle sets', async () => {
    const { gd, call } = await open({
      data: [
        {
          ...filtered(),
          transforms: [{ type: 'filter', filtersrc: 'y', operation: '>', value: 4 }],
        },
      ],
    });
    await call('restyle', 'transforms[0].target', 'x');
    expect(painted(gd)).toEqual({ f: [5, 9] });
    await call('restyle', 'transforms[0].value', 3);
    expect(painted(gd)).toEqual({ f: [1, 5, 9] });
  });
});
