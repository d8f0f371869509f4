import { describe, expect, it } from 'vitest';
import { cartesianAxis } from '../../../src/model/axis/axes.js';
import { FigureAxes } from '../../../src/model/axis/figure-axes.js';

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
