import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { transformedFigure } from '../../../properties/generators/transformed-figures.js';
import { asColumn } from '../../../src/figure/arrays.js';
import { getPath } from '../../../src/figure/path.js';
import { expandTransforms, migrate } from '../../../src/index.js';
import { holds, withArraysMoved } from './support.js';
import { after, x, y } from '../../migrate/rules/transforms/support.js';

describe('shared columns', () => {
  const shared = (figure, suffix) => {
    const dataset: any[] = [];
    const share = (holder, key) => {
      dataset.push({ id: `c${dataset.length}`, values: holder[key] });
      delete holder[key];
      holder[key + suffix] = dataset.at(-1).id;
    };
    const moved = withArraysMoved(figure, ({ transform, key }) => share(transform, key));
    for (const trace of moved.data)
      for (const key of ['x', 'y', 'text']) if (asColumn(trace[key])) share(trace, key);
    return { moved, dataset };
  };
  const withoutSources = (data) => data.map(({ xsrc, ysrc, textsrc, ...trace }) => trace);

  test('migrate as the arrays in place do: by id or by src key, in the figure or given beside it', () => {
    holds(
      transformedFigure(),
      fc.constantFrom('', 'src'),
      fc.boolean(),
      (figure, suffix, isOwn) => {
        const { moved, dataset } = shared(figure, suffix);
        const only = ['shared-columns', 'transforms'];
        const result = isOwn
          ? migrate({ ...moved, dataset }, { only })
          : migrate(moved, { only, dataset });
        const inPlace = migrate(figure, { only });
        expect(withoutSources(result.figure.data)).toEqual(inPlace.figure.data);
        expect(result.figure.layout).toEqual(inPlace.figure.layout);
      },
    );
  });

  test('are never copied just for being shared', () => {
    const data = [
      { y: 'c' },
      { ysrc: 'c', marker: { size: 'c' } },
      { y: 'c', transforms: [after(0, { enabled: false })] },
    ];
    const traces = expandTransforms({ data, dataset: [{ id: 'c', values: y }] }).map(
      ({ trace }) => trace,
    );
    for (const column of [...traces.map((trace) => trace.y), getPath(traces[1], 'marker.size')])
      expect(column).toBe(y);
  });

  test('are written into frames and buttons too, and leave the dataset once they are used', () => {
    const dataset = [
      { id: 'a', values: x },
      { id: 'b', values: y },
      { id: 'unused', values: [] },
    ];
    const layout = { updatemenus: [{ buttons: [{ args: ['y', 'b'] }, { args: [{ y: ['a'] }] }] }] };
    expect(
      migrate({ data: [{ y: 'a' }], layout, frames: [{ data: [{ y: 'b' }] }], dataset }).figure,
    ).toEqual({
      data: [{ y: x }],
      layout: { updatemenus: [{ buttons: [{ args: ['y', [y]] }, { args: [{ y: [x] }] }] }] },
      frames: [{ data: [{ y }] }],
      dataset: [dataset[2]],
    });
  });
});
