import { expect, test } from 'vitest';
import { compareDrawings } from '../../../src/drawing/compare.js';
import { useReleases } from '../../support/real.js';

const real = useReleases();
const bars = { type: 'bar', y: [2, 5, 3], error_y: { array: [1, 1, 1] } };
const shape = { type: 'rect', x0: 0, x1: 1, y0: 1, y1: 2 };

/** The content that differs once a real drawing is spoilt as a fault of painting would. */
async function contentAfter(spoil, figure = { data: [bars], layout: { shapes: [shape] } }) {
  const [drawing] = await real.get('4').paint(figure);
  const spoilt = structuredClone(drawing);
  spoil(spoilt.traces[0].paint.marks.strokes, spoilt);
  const found = compareDrawings(drawing, spoilt);
  expect(found).not.toEqual([]);
  return found.filter(({ kind }) => kind === 'content').map(({ path }) => path);
}

const raise = (pixels) => (strokes) => (strokes[0].place[1] -= pixels);

test('a bar that is painted too tall is content, and one that is a little off is a look', async () => {
  expect(await contentAfter(raise(20))).toEqual(['traces[0].marks.pixels']);
  expect(await contentAfter(raise(3))).toEqual([]);
});

test('an error bar that is not painted is content', async () => {
  expect(await contentAfter((strokes) => strokes.pop())).toEqual(['traces[0].marks.pixels']);
});

test('a shape that moves is content', async () => {
  const spoil = (_, { paint }) => raise(20)(paint.parts.shapes.strokes);
  expect(await contentAfter(spoil)).toEqual(['layout.shapes.pixels']);
});

test('marks that move with the margins are a look', async () => {
  const spoil = (strokes, { paint }) => {
    raise(20)(strokes);
    paint.frame[1] -= 20;
  };
  expect(await contentAfter(spoil)).toEqual([]);
});

test('what lies beyond the axes is not seen', async () => {
  const cutOff = { data: [bars], layout: { yaxis: { range: [0, 1.9] } } };
  expect(await contentAfter(raise(50), cutOff)).toEqual([]);
});

test('the outline that a bar of zero has gained is a look', async () => {
  const figure = { data: [{ type: 'bar', y: [2, 0, 3], marker: { line: { width: 2 } } }] };
  const [[was], [is]] = await Promise.all(['1.41', '4'].map((one) => real.get(one).paint(figure)));
  expect(compareDrawings(was, is)).toMatchObject([{ kind: 'look', path: 'traces[0].count' }]);
});

test('a violin that reaches zero on a log axis differs only out of view', async () => {
  const layout = { yaxis: { type: 'log' }, grid: { rows: 2, columns: 2 } };
  const figure = {
    data: [{ type: 'violin', y: [1, 2, 2, 3, 3, 3, 4, 5, 9], hoverinfo: 'skip' }],
    layout,
  };
  const [[was], [is]] = await Promise.all(['1.41', '4'].map((one) => real.get(one).paint(figure)));
  expect(compareDrawings(was, is)).toMatchObject([{ kind: 'look', path: 'traces[0].place' }]);
});
