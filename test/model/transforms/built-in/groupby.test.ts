import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shapedTrace } from '../../../../properties/generators/transformed-figures.js';
import { filterTransform } from '../../../../properties/generators/transforms.js';
import { asColumn } from '../../../../src/figure/arrays.js';
import { getPath } from '../../../../src/figure/path.js';
import { expandTransforms } from '../../../../src/index.js';
import { holds } from '../support.js';
import { figureOf, groupby } from '../../../migrate/rules/transforms/support.js';

test("grouping by a filter's outcome is equal to grouping by an array of true and false", () => {
  const filtered = shapedTrace('category', ['scatter', 'bar']).chain(({ trace, shape }) =>
    fc.tuple(fc.constant({ ...trace, visible: true }), filterTransform(shape)),
  );
  holds(filtered, ([trace, { target, operation, value }]) => {
    const condition = { target, operation, value };
    const [{ rows }] = expandTransforms(
      figureOf(trace, { type: 'filter', ...condition, preservegaps: true }),
    );
    const values = asColumn(target) ?? getPath(trace, target);
    const outcomes = rows.map((behind) => `${behind.length > 0}`);
    const style = { name: 'kept' };
    const byOutcome = groupby({ groups: condition, styles: [{ target: true, value: style }] });
    const byArray = groupby({ groups: outcomes, styles: [{ target: 'true', value: style }] });
    // A target that the trace does not draw makes a filter keep everything, and a groupby do nothing.
    fc.pre(Boolean(values) && 'group' in expandTransforms(figureOf(trace, byOutcome))[0]);
    expect(expandTransforms(figureOf(trace, byOutcome))).toEqual(
      expandTransforms(figureOf(trace, byArray)),
    );
  });
});
