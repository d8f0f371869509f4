// What the engine's readers take on trust, checked against what real releases paint.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openWindow } from '../../../src/engine/page.js';
import { bundleOf } from '../../../src/engine/releases.js';
import { intoWindow } from '../../../src/engine/transfer.js';
import { COLOR_NAMES } from '../../../src/figure/color-names.js';
import { parseCssColor, parseLenientColor } from '../../../src/figure/color.js';
import {
  READ_ALIKE,
  RENAMED,
} from '../../../src/migrate/rules/maps/country-names/country-lists.js';
import { migrate } from '../../../src/migrate/migrate.js';
import { runs } from '../../support/runs.js';

const [old, current] = ['2', '4'].map((release) => openWindow(bundleOf(release)));

async function draw({ window, Plotly }, { data, layout = {} }) {
  const gd = window.document.body.appendChild(window.document.createElement('div'));
  return Plotly.newPlot(gd, intoWindow(window, { data, layout, config: { staticPlot: true } }));
}

const barsOf = (color) => ({ data: [{ type: 'bar', y: color.map(() => 1), marker: { color } }] });

async function fills(page, figure) {
  const bars = (await draw(page, figure)).querySelectorAll('.bars path');
  return Array.from(bars, ({ style }) => [
    ...style.getPropertyValue('fill').match(/\d+/g).map(Number),
    Number(style.getPropertyValue('fill-opacity')),
  ]);
}

/** The colours whose channels are further apart than the rounding of one step. */
function mismatches(colors, expected, actual) {
  expect(actual).toHaveLength(colors.length);
  const isClose = (a, b) =>
    a.every((value, at) => Math.abs(value - b[at]) <= (at === 3 ? 0.005 : 1));
  return colors.flatMap((color, at) =>
    isClose(expected[at], actual[at]) ? [] : [[color, expected[at], actual[at]]],
  );
}

const value = fc.constantFrom(
  ...'0 1 1.0 0.25 .5 40 100 200 255 400 -5 12.5 30% 100% 150%'.split(' '),
);
const call = fc
  .tuple(
    fc.constantFrom('rgb', 'rgba', 'hsl', 'hsla', 'hsv', 'hsva', 'RGB'),
    fc.constantFrom('(', '(', '(', ' (', ' '),
    fc.array(value, { minLength: 3, maxLength: 4 }),
    fc.constantFrom(',', ', ', ' '),
  )
  .map(
    ([space, open, values, comma]) =>
      `${space}${open}${values.join(comma)}${open === ' ' ? '' : ')'}`,
  );
const hex = fc.stringMatching(/^#?[a-f][0-9a-fA-F]{2,7}$/);
const colors = [
  ...COLOR_NAMES.keys(),
  'burntsienna',
  ' Red ',
  ...fc.sample(fc.oneof(call, call, call, hex), runs(400)),
];
const BLACK = [0, 0, 0, 1];

test('plotly.js 4 paints a colour as figshift reads it', async () => {
  const expected = colors.map((color) => parseCssColor(color) ?? BLACK);
  expect(mismatches(colors, expected, await fills(current, barsOf(colors)))).toEqual([]);
});

test('every colour that plotly.js 2 read is painted the same once migrated', async () => {
  const figure = barsOf(colors.filter(parseLenientColor));
  const result = migrate(figure, { from: '2' });
  expect(result.status).toBe('migrated');
  const [before, after] = [await fills(old, figure), await fills(current, result.figure)];
  expect(mismatches(figure.data[0].marker.color, before, after)).toEqual([]);
});

/** The code of the country that a release takes each name for, on a map that has every code. */
async function countriesOf(page, locations) {
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  const codes = letters.flatMap((a) => letters.flatMap((b) => letters.map((c) => a + b + c)));
  const geometries = codes.map((id, at) => ({
    type: null,
    id,
    properties: { ct: [at / 1000, 0] },
  }));
  const world = {
    type: 'Topology',
    arcs: [],
    objects: { countries: { type: 'GeometryCollection', geometries } },
  };
  page.window.PlotlyGeoAssets.topojson.world_110m = intoWindow(page.window, world);
  const gd = await draw(page, {
    data: [{ type: 'scattergeo', locationmode: 'country names', locations, mode: 'none' }],
    layout: { geo: { visible: false, fitbounds: false } },
  });
  return Array.from(gd.calcdata[0], ({ lonlat }) => codes[Math.round(lonlat[0] * 1000)]);
}

test('the country names that figshift vouches for land where they did', async () => {
  const before = await countriesOf(old, [...READ_ALIKE, ...RENAMED.keys()]);
  expect(before).not.toContain(undefined);
  const after = await countriesOf(current, [...READ_ALIKE, ...RENAMED.values(), ...RENAMED.keys()]);
  expect(after).toEqual([...before, ...Array(RENAMED.size).fill(undefined)]);
  expect([...RENAMED.values()].filter((name) => !READ_ALIKE.has(name.toLowerCase()))).toEqual([]);
});
