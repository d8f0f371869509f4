import { expect, test } from 'vitest';
import { intoWindow } from '../../../../src/engine/transfer.js';
import {
  READ_ALIKE,
  RENAMED,
} from '../../../../src/migrate/rules/maps/country-names/country-lists.js';
import { draw, pageOf } from '../painting.js';

const [old, current] = ['2', '4'].map(pageOf);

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
