import { describe, expect, it } from 'vitest';
import { cartesianAxis } from '../../../src/model/axis/axes.js';
import { FigureAxes } from '../../../src/model/axis/figure-axes.js';
import { disagreements, drawOn } from '../bins/agreement.js';
import { drawRelease } from '../bins/drawn.js';

const axisTypeOf = (figure, id, version) =>
  new FigureAxes(figure, version).typeOf(cartesianAxis(id));

describe('the type of an axis', () => {
  it('the first trace with data decides, unless the layout or its template does', () => {
    const data = [{ x: ['a'], visible: false }, { y: [1] }, { x: ['2020-01-01'] }, { x: ['b'] }];
    expect(axisTypeOf({ data }, 'x', '4.3.1')).toBe('date');
    expect(
      axisTypeOf(
        { data, layout: { template: { layout: { xaxis: { type: 'log' } } } } },
        'x',
        '4.3.1',
      ),
    ).toBe('log');
  });

  it('strict autotypenumbers makes numeric strings categories, since 1.58', () => {
    const figure = { data: [{ x: ['1', '2'] }], layout: { autotypenumbers: 'strict' } };
    expect(axisTypeOf(figure, 'x', '1.41.3')).toBe('linear');
    expect(axisTypeOf(figure, 'x', '2.35.3')).toBe('category');
  });
});

describe('axes that match', () => {
  const figureOf = (layout, second: unknown[] = ['fir', 'oak']) => ({
    data: [
      { type: 'histogram', x: ['oak', 'elm'] },
      { type: 'histogram', x: second, xaxis: 'x2', yaxis: 'y2' },
    ],
    layout,
  });
  const familiesIn = (figure, version) =>
    ['x', 'x2'].map((id) => new FigureAxes(figure, version).familyOf(cartesianAxis(id)));
  const TO_X = { xaxis2: { matches: 'x' } };

  it.each([
    ['in the layout', figureOf(TO_X), ['x', 'x']],
    ['not by a template', figureOf({ template: { layout: TO_X } }), ['x', 'x2']],
    ['in a circle', figureOf({ ...TO_X, xaxis: { matches: 'x2' } }), ['x2', 'x2']],
    [
      'through an axis without traces',
      figureOf({ xaxis: { matches: 'x3' }, xaxis2: { matches: 'x3' } }),
      ['x3', 'x3'],
    ],
    ['not across types', figureOf(TO_X, [1, 2]), ['x', 'x2']],
  ])('%s, as in plotly.js', async (_, figure, families) => {
    expect(familiesIn(figure, '4.3.1')).toEqual(families);
    expect(disagreements(drawRelease(figure, '4.3.1'), await drawOn('4.3.1', figure))).toEqual([]);
  });

  it('are apart before 1.45', () => {
    expect(familiesIn(figureOf(TO_X), '1.41.3')).toEqual(['x', 'x2']);
  });
});
