import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { outOfWindow } from '../../src/engine/transfer.js';
import { withTransforms } from '../../src/runtime/index.js';
import {
  above,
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

describe.each(['3', '4'])('beyond 2.35.3, on plotly.js %s', (release) => {
  const open = inRelease(release);

  test('a plot without transforms is left to plotly.js, also on an element that had some', async () => {
    const { browser, gd, Plotly, mutable } = await open({ data: [grouped()] });
    const [data, layout] = mutable([[plain, plain], {}]) as any;
    await Plotly.newPlot(gd, data, layout, mutable({ doubleClickDelay: 1 }));
    await browser.clickLegend(gd, 1);
    expect(gd.data).toBe(data);
    expect(gd._fullData[0]._input).toBe(data[0]);
    expect([data[1].visible, layout.xaxis.type]).toEqual(['legendonly', 'linear']);
  });

  test('uirevision keeps what the reader hid, by group and not by place', async () => {
    const figure = (uirevision, groups) => ({
      data: [
        { x, y, uid: 'u', transforms: [{ type: 'groupby', groups, nameformat: '%{group}' }] },
        plain,
      ],
      layout: { uirevision },
    });
    const { browser, gd, call } = await open(figure(1, groupby.groups));
    await browser.clickLegend(gd, 1);
    await browser.clickLegend(gd, 3);
    await call('react', figure(1, [...'bbbccc']));
    await call('react', figure(1, [...'dcccbb']));
    expect(painted(gd)).toEqual({ d: [3], c: [1, 4, 1] });
    await call('react', figure(2, [...'dcccbb']));
    expect(Object.keys(painted(gd))).toEqual(['d', 'c', 'b', 'p']);
  });

  test('events give the true rows where a filter is listed before the groupby', async () => {
    const { browser, gd, call } = await open({ data: [{ x, y, transforms: [above(3), groupby] }] });
    const events = record(gd, 'plotly_selected');
    await call('relayout', { selections: [{ x0: 4.5, x1: 5.5, y0: 0, y1: 6 }] });
    await call('relayout', { 'selections[0].x1': 7 });
    await browser.settle(gd);
    expect([...events.at(-1).points].map(({ pointIndex }) => pointIndex)).toEqual([4]);
  });

  test('Fx.hover takes an input trace, and a row as pointIndex', async () => {
    const { browser, gd, Plotly } = await open({ data: [grouped(), plain] });
    const hovered = () => gd._hoverdata?.[0].y;
    Plotly.Fx.hover(gd, browser.own([{ curveNumber: 1, pointNumber: 1 }]));
    await expect.poll(hovered).toBe(8);
    Plotly.Fx.hover(gd, browser.own([{ curveNumber: 0, pointIndex: 5 }]));
    await expect.poll(hovered).toBe(9);
  });

  test('a frame that takes a group away leaves none of its points behind', async () => {
    const { browser, gd, call } = await open({ data: [grouped()] });
    await call('animate', { data: [{ 'transforms[0].groups': [...'aaabbb'] }] }, INSTANT);
    await browser.settle(gd);
    expect(painted(gd)).toEqual({ a: [3, 1, 4], b: [1, 5, 9] });
  });

  test('a click on a sunburst after a grouped trace opens that sunburst', async () => {
    const sunburst = { type: 'sunburst', labels: ['r', 's', 't'], parents: ['', 'r', 's'] };
    const { browser, gd } = await open({ data: [grouped(), sunburst] });
    const clicks = record(gd, 'plotly_sunburstclick');
    const slice = [...gd.querySelectorAll('.slice')].find((node) => node.__data__.data.id === 's');
    browser.mouse(slice, 'click');
    await expect.poll(() => gd.data[1].level).toBe('s');
    expect(clicks[0].points[0].curveNumber).toBe(1);
  });

  test('shared columns and metadata can be changed', async () => {
    const trace = {
      name: 'f',
      y: 'heights',
      metadata: [{ name: 'n', values: x }],
      transforms: [{ ...above(4), target: 'metadata.n' }],
    };
    const { gd, call } = await open({ data: [trace], dataset: [{ id: 'heights', values: y }] });
    expect(painted(gd)).toEqual({ f: [5, 9] });
    await call('restyle', { 'metadata[0].values': [x.toReversed()] });
    expect(painted(gd)).toEqual({ f: [3, 1] });
  });

  test('register takes a transform module, and says what is wrong with one for plotly.js 2', async () => {
    const { gd, Plotly, call } = await open();
    const head = {
      name: 'head',
      attributes: {},
      defaults: (options) => options,
      transform: (part) => part.pick([0, 1]),
    };
    Plotly.register([
      { moduleType: 'transform', ...head },
      { moduleType: 'locale', name: 'xx' },
    ]);
    await call('newPlot', [{ ...filtered(), transforms: [{ type: 'head' }] }]);
    expect(painted(gd)).toEqual({ f: [3, 1] });
    expect(() =>
      Plotly.register({ moduleType: 'transform', name: 'old', calcTransform() {} }),
    ).toThrow(/"old" is for plotly.js 2/);
  });

  test('a transform that cannot be applied rejects the call by its place, and the plot recovers', async () => {
    const { gd, call } = await open({ data: [plain, filtered(4)] });
    await expect(call('restyle', 'transforms[0].type', 'flter', 1)).rejects.toThrow(
      /^data\[1\].transforms\[0\]: .*"flter"/,
    );
    expect(gd.calcdata).toHaveLength(2);
    await call('restyle', 'transforms[0].type', 'filter', 1);
    expect(painted(gd)).toEqual({ p: [7, 8], f: [5, 9] });
  });

  test('a world calendar is an error until the calendars are loaded', async () => {
    const { browser, gd, call } = await open();
    const filter = {
      type: 'filter',
      operation: '>=',
      value: '2020-01-01',
      valuecalendar: 'julian',
    };
    const data = [{ name: 'f', x: ['2020-01-10', '2020-01-14'], y: [1, 2], transforms: [filter] }];
    await expect(call('newPlot', data)).rejects.toThrow(/julian calendar is not loaded/);
    browser.load('dist/runtime-calendars.min.js');
    const { withTransforms, calendars } = browser.window.figshift;
    expect(withTransforms(browser.bare, { calendars })).toBe(browser.Plotly);
    await call('newPlot', data);
    expect(painted(gd)).toEqual({ f: [2] });
  });

  test('a value that is set twice is the same both times', async () => {
    const { browser, gd, Plotly } = await open({ data: [filtered()] });
    const update = browser.own({ transforms: [[above(4)]] });
    await Plotly.restyle(gd, update);
    await Plotly.restyle(gd, 'transforms[0].value', 0);
    await Plotly.restyle(gd, update);
    expect(painted(gd)).toEqual({ f: [5, 9] });
  });

  test('a click on an editable legend renames one group', async () => {
    const config = { edits: { legendText: true } };
    const { browser, gd } = await open({ data: [grouped()], config });
    browser.mouse(gd.querySelectorAll('.legendtext')[1], 'click');
    const editor = gd.querySelector('.plugin-editable');
    editor.textContent = 'renamed';
    editor.dispatchEvent(new browser.window.Event('blur'));
    await browser.settle(gd);
    expect(Object.keys(painted(gd))).toEqual(['a', 'renamed', 'c']);
  });

  test('uirevision keeps a selection of input rows', async () => {
    const figure = (least) => ({ data: [filtered(least)], layout: { uirevision: 1 } });
    const { gd, call } = await open(figure(3));
    await call('relayout', { selections: [{ x0: 4.5, x1: 5.5, y0: 0, y1: 6 }] });
    await call('react', figure(0));
    expect([...gd._fullData[0].selectedpoints]).toEqual([4]);
  });

  test('react with a transition moves every group', async () => {
    const layout = { transition: { duration: 1 }, datarevision: 1 };
    const { browser, gd, call } = await open({ data: [grouped()], layout });
    await call('react', [{ x, y, transforms: [groupby, above(3)] }], layout);
    await browser.settle(gd);
    expect(painted(gd)).toEqual({ a: [4, 5], c: [9] });
  });

  test('a contourcarpet after a grouped trace finds its carpet', async () => {
    const grid = { a: [1, 2], b: [1, 2] };
    const square = [
      [1, 2],
      [3, 4],
    ];
    const data = [
      grouped(),
      { type: 'carpet', ...grid, y: square },
      { type: 'contourcarpet', z: square },
    ];
    const { gd } = await open({ data });
    expect(outOfWindow(gd.calcdata[4][0].z)).toEqual(square);
  });

  test('validate accepts transforms and still finds other faults', async () => {
    const { browser, Plotly } = await open();
    const complaints = Plotly.validate(browser.own([grouped({ mood: 'lines' })]), browser.own({}));
    expect([...complaints].map(({ astr }) => astr)).toEqual(['mood']);
  });
});

test('a release that draws other traces than it is shown is an error, not a wrong chart', () => {
  const newPlot = (gd, { data }) => (gd._fullData = data.map((trace) => ({ _input: trace })));
  const Plotly = withTransforms({ version: '9.0.0', newPlot, register() {}, Fx: {}, Snapshot: {} });
  expect(() => Plotly.newPlot({}, { data: [filtered()] })).toThrow(
    /cannot apply transforms in plotly.js 9/,
  );
  expect(() => withTransforms({})).toThrow(/takes the plotly.js module/);
});

test.each(['runtime.js', 'runtime.min.js'])(
  'dist/%s is under 30 kB gzipped and imports nothing',
  (name) => {
    const code = readFileSync(`dist/${name}`, 'utf8');
    expect(gzipSync(code).length).toBeLessThan(30_000);
    expect(code).not.toMatch(/\bimport\s*[("'{*]|\bfrom\s*["'][\w@.]|\brequire\(|node:/);
  },
);
