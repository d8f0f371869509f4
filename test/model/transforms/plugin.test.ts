import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import ohlc from '../../../examples/plugins/ohlc.js';
import { exactly } from '../../../properties/generators/columns.js';
import { expandTransforms, migrate, registerTransform } from '../../../src/index.js';
import { holds } from './support.js';
import { figureOf, groupby, letters, x, y } from '../../migrate/rules/transforms/support.js';

describe('the example plugin, which builds traces of another type', () => {
  registerTransform(ohlc, expect.fail);
  const prices = fc
    .integer({ min: 1, max: 8 })
    .chain((rows) =>
      fc.record(
        Object.fromEntries(
          ['open', 'high', 'low', 'close'].map((key) => [key, exactly(fc.nat(9), rows)]),
        ),
      ),
    );

  test('has the boxes that filters on plain box traces give', () => {
    holds(prices, fc.nat(8), ({ open, high, low, close }, first) => {
      const days = open.map((_, day) => day);
      const recent = { type: 'filter', target: days, operation: '>=', value: first };
      const built = expandTransforms(
        figureOf({ x: days }, recent, { type: 'ohlc', open, high, low, close }),
      );
      const change = close.map((price, day) => price - open[day]);
      const side = (operation, q1, q3) => ({
        ...{ type: 'box', x: days, lowerfence: low, q1, median: close, q3, upperfence: high },
        transforms: [recent, { type: 'filter', target: change, operation, value: 0 }],
      });
      const shipped = expandTransforms({ data: [side('>=', open, close), side('<', close, open)] });
      expect(built).toMatchObject(shipped.map(({ trace, rows }) => ({ trace, rows })));
    });
  });

  test('migrates, also to plotly.js 2, and follows a groupby', () => {
    const figure = figureOf({ x }, groupby({ groups: letters.slice(0, 2) }), {
      type: 'ohlc',
      open: x,
      high: y,
      low: x,
      close: y,
    });
    const { status, figure: plain } = migrate(figure, { to: 2 });
    expect(status).toBe('migrated');
    expect(plain.data.map(({ type, name, x }) => [type, name, x])).toEqual([
      ['box', 'a rising', [1]],
      ['box', 'a falling', [null]],
      ['box', 'b rising', [null]],
      ['box', 'b falling', [2]],
    ]);
  });
});
