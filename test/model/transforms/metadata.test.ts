import { describe, expect, test } from 'vitest';
import { transformedFigure } from '../../../properties/generators/transformed-figures.js';
import { getPath } from '../../../src/figure/path.js';
import { expandTransforms, migrate } from '../../../src/index.js';
import { holds, withArraysMoved } from './support.js';
import { after, aggregate, figureOf, x, y } from '../../migrate/rules/transforms/support.js';

const withoutMetadata = (expanded) =>
  expanded.map(({ trace: { metadata, ...trace }, ...rest }) => ({ trace, ...rest }));

describe('point metadata', () => {
  const intoMetadata = ({ trace, transform, key, at }) => {
    // An aggregate leaves the arrays of later transforms as they are; metadata goes with its points.
    const isAggregated = trace.transforms.slice(0, at).some(({ type }) => type === 'aggregate');
    if (isAggregated && transform.type !== 'groupby') return;
    trace.metadata = [...(trace.metadata ?? []), { name: `m${at}`, values: transform[key] }];
    transform[key] = `metadata.m${at}`;
  };

  test('is equal to writing the array in place', () => {
    holds(transformedFigure(), (figure) => {
      const named = withArraysMoved(figure, intoMetadata);
      expect(withoutMetadata(expandTransforms(named))).toEqual(expandTransforms(figure));
    });
  });

  test('travels with its points as customdata does', () => {
    holds(transformedFigure(), (figure) => {
      const data = figure.data.map((trace) => {
        const values = Array.from({ length: 30 }, (_, row) => `row ${row}`);
        return { ...trace, ids: values, metadata: [{ name: 'row', values }] };
      });
      for (const { trace } of expandTransforms({ ...figure, data })) {
        expect(getPath(trace, 'metadata[0].values')).toEqual(trace.ids);
      }
    });
  });

  test('can be aggregated, and then filtered by', () => {
    const trace = { x, metadata: [{ name: 'size', values: y }] };
    const figure = figureOf(
      trace,
      aggregate('metadata.size', 'sum'),
      after(5, { target: 'metadata.size' }),
    );
    expect(expandTransforms(figure)[0].trace).toEqual({
      x: [1, 6],
      metadata: [{ name: 'size', values: [12, 9] }],
    });
  });

  test('updates the result when a control changes it', () => {
    const figure = figureOf(
      { y, metadata: [{ name: 'n', values: x }] },
      after(4, { target: 'metadata.n' }),
    );
    const button = { args: ['metadata[0].values', [x.toReversed()]] };
    const result = migrate({ ...figure, layout: { updatemenus: [{ buttons: [button] }] } });
    expect(result.figure.data[0].y).toEqual([5, 9]);
    expect(getPath(result.figure, 'layout.updatemenus[0].buttons[0].args[0].y')).toEqual([[3, 1]]);
  });
});
