import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { transformedFigure } from '../../../properties/generators/transformed-figures.js';
import { getPath } from '../../../src/figure/path.js';
import { expandTransforms, invertTransforms } from '../../../src/index.js';
import { flattenTransforms } from '../../../src/model/transforms/flatten/flatten.js';
import { holds } from './support.js';
import { figureOf, groupby, y } from '../../migrate/rules/transforms/support.js';

describe('the inverse', () => {
  const grouped = transformedFigure().filter(({ data }) =>
    data.every(
      ({ transforms = [] }: any) => transforms.filter(({ type }) => type === 'groupby').length < 2,
    ),
  );

  test('expands to the same traces, with their colours written out', () => {
    holds(grouped, (figure) => {
      const inverted = invertTransforms(figure);
      const [before, after] = [figure, inverted].map((one) => flattenTransforms(one));
      expect(after.figure.data).toMatchObject(before.figure.data);
      expect(invertTransforms(inverted)).toEqual(inverted);
    });
  });

  test("folds a panel's edits into the styles of their groups", () => {
    holds(grouped, fc.nat(), (figure, choice) => {
      const edited = expandTransforms(invertTransforms(figure));
      const groups = edited.filter((one) => 'group' in one);
      fc.pre(groups.length > 0);
      Object.assign(groups[choice % groups.length].trace, {
        opacity: 0.25,
        hoverlabel: { bgcolor: 'gold' },
      });
      expect(expandTransforms(invertTransforms(figure, edited))).toEqual(edited);
    });
  });

  test('writes the name and colour that each group resolved to', () => {
    const { data } = invertTransforms(figureOf({ type: 'bar', y }, groupby({ groups: [1, 2] })));
    expect(getPath(data[0], 'transforms[0].styles')).toEqual([
      { target: '1', value: { name: '1', marker: { color: '#1f77b4' } } },
      { target: '2', value: { name: '2', marker: { color: '#ff7f0e' } } },
    ]);
  });

  test('refuses traces that share a group, since they cannot have styles of their own', () => {
    const twice = figureOf({ y }, groupby(), groupby({ groups: [1, 1, 1, 1, 1, 1] }));
    expect(() => invertTransforms(twice)).toThrow(/cannot be inverted/);
  });
});
