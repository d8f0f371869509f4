import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareDrawings } from '../../../src/drawing/compare.js';
import { clone } from '../../../src/figure/clone.js';
import { applyCall } from '../../../src/model/plot/apply.js';
import { InvalidCall } from '../../../src/figure/edit.js';
import { useReleases } from '../../support/real.js';
import { runs } from '../../support/runs.js';

const real = useReleases();
const filter = (value) => ({ type: 'filter', target: 'y', operation: '>', value });
const figure = {
  data: [
    { x: [1, 2], y: [3, 4], name: 'a', transforms: [filter(0), filter(1)] },
    {
      x: [5, 6],
      y: [7, 8],
      name: 'b',
      legendgroup: 'g',
      marker: { color: 'red', size: 4 },
    },
    { type: 'bar', x: [1, 3], y: [9, 8], name: 'c', legendgroup: 'g' },
  ],
  layout: {
    xaxis: { type: 'category' },
    annotations: [{ text: 'one' }, { text: 'two' }],
    updatemenus: [
      {
        buttons: [
          { args: ['name', 'on', [1]], args2: ['name', 'off', [1]] },
          { method: 'update', args: [{ 'transforms[0].value': 3 }, { barmode: 'stack' }, [0]] },
          { method: 'skip' },
          { method: 'animate', args: [['leaf']] },
        ],
      },
    ],
  },
  frames: [
    { name: 'root', group: 'g', data: [{ transforms: [{ value: 3 }] }, { 'marker.size': 9 }] },
    { name: 'leaf', baseframe: 'root', traces: [1], data: [{ marker: { color: null } }] },
    { name: 7, group: 'g', data: [{ 'transforms[1].value': 2 }], layout: { annotations: [{}] } },
    { data: [{ name: 'unnamed' }, null, { y: [1, 1] }], traces: [9, 0, 2] },
    { name: 'loop', baseframe: 'loop', layout: { 'annotations[1].text': 'looped' } },
  ],
};
const call = (method, ...args) => ({ method, args });
const button = (index) => call('press', `layout.updatemenus[0].buttons[${index}]`);
const CALLS = [
  call('restyle', 'name', 'all'),
  call('restyle', 'name', ['p', 'q']),
  call('restyle', { name: ['p', undefined, 'r'] }, [2, 1, 0]),
  call('restyle', { name: ['p', 'q'] }, [-1, 7, 1]),
  call('restyle', { name: 'every' }, []),
  call('restyle', { 'marker.color': null, 'line.dash': null, y: [[1, 2]] }, 1),
  call('restyle', { 'marker.cmin': 1, 'marker.color': [[1, 2]] }, '1'),
  call('restyle', 'y[1]', 12, 1),
  call('restyle', 'orientation', 'h', 2),
  call('restyle', 'transforms[0]', null, 0),
  call('restyle', 'transforms[2]', filter(3), 0),
  call('restyle', 'transforms', [[filter(7)]], 1),
  call('relayout', { 'annotations[0]': null, 'annotations[1].text': 'kept' }),
  call('relayout', { 'annotations[1]': { text: 'between' }, 'annotations[9]': 'add' }),
  call('relayout', 'annotations', 'remove'),
  call('update', { x: [[2, 1]] }, { 'xaxis.type': 'category' }, 2),
  call('addTraces', { y: [1] }),
  call('addTraces', [{ y: [1] }, { y: [2] }], [-1, 0]),
  call('deleteTraces', -1),
  call('moveTraces', [0, 1], [2, 0]),
  call('moveTraces', 0),
  call('extendTraces', { x: [[7], [8, 9]], y: [[1], [2, 3]] }, [1, -1], 3),
  call('extendTraces', { y: [[5]] }, [1], { y: [1] }),
  call('react', [{ y: [4] }], { barmode: 'stack' }),
  call('animate', ['leaf']),
  call('animate', [7, 'loop']),
  call('animate', 'g', { direction: 'reverse' }),
  call('animate', null),
  call('animate', ['root', 'missing']),
  call('animate', { data: [{ y: [0, 1] }], traces: [2] }),
  call('toggleLegend', 1),
  ...[0, 1, 2, 3].map(button),
];

async function expectSameAsReal(release, calls) {
  const before = clone({ figure, calls });
  const expected = calls.reduce(applyCall, figure);
  const played = (await real.get(release).play(figure, calls)).at(-1);
  const [fresh] = await real.get(release).play(expected);
  expect(played.data).toEqual(fresh.data);
  expect(played.drawing.layout).toEqual(fresh.drawing.layout);
  expect({ figure, calls }).toEqual(before);
  return compareDrawings(fresh.drawing, played.drawing);
}

test.each(CALLS.map((one) => [JSON.stringify(one), one]))(
  '%s edits the figure as plotly.js does',
  async (_, one) => expect(await expectSameAsReal('2', [one])).toEqual([]),
);

test('a button with args2 toggles', async () => {
  expect(await expectSameAsReal('2', [button(0), button(0)])).toEqual([]);
});

test('sequences of edits leave the data that plotly.js leaves', async () => {
  const edits = CALLS.filter(({ method }) => /restyle|update|Traces/.test(method));
  const sequences = fc.array(fc.constantFrom(...edits), { minLength: 2, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(sequences, async (calls) => {
      const played = await real.get('2').play(figure, calls);
      fc.pre(played.every(({ drawing }) => drawing.error === undefined));
      expect(calls.reduce(applyCall, figure).data).toMatchObject(played.at(-1).data);
    }),
    runs(10),
  );
});

test.each([
  call('restyle', { marker: {}, 'marker.size': 1 }),
  call('restyle', 'name', 'x', -1),
  call('restyle', 'name.first', 'x', 0),
  call('restyle', '__proto__.name', 'x', 0),
  call('restyle', 'transforms[-1].value', 1, 0),
  call('deleteTraces', [0, -3]),
  call('moveTraces', [0, 1], [2]),
  call('addTraces', [[]]),
  call('extendTraces', { z: [[1]] }, [0]),
])('$method $args is refused, as by plotly.js', async (one) => {
  expect((await real.get('2').play(figure, [one]))[1].drawing.error).toBeDefined();
  expect(() => applyCall(figure, one)).toThrow(InvalidCall);
});
