import { describe, expect, it } from 'vitest';
import { cartesianAxis } from '../../../src/model/axis/axes.js';
import { FigureAxes } from '../../../src/model/axis/figure-axes.js';
import { Categories, initialCategories } from '../../../src/model/axis/categories.js';
import { addMonths, dateCoordinate, formatDate, parseDate } from '../../../src/model/axis/dates.js';
import { detectType } from '../../../src/model/axis/detect.js';
import { cleanNumber } from '../../../src/model/axis/numbers.js';
import '../../../src/model/axis/world-calendars.js';

const axisTypeOf = (figure, id, version) =>
  new FigureAxes(figure, version).typeOf(cartesianAxis(id));

describe('numbers', () => {
  it.each([
    ['$1,200', 1200],
    [' 5% ', 5],
    ['1 000', 1000],
    ['1e3', 1000],
    ['', NaN],
    ['5px', NaN],
    [null, NaN],
    [true, NaN],
    [Infinity, NaN],
  ])('%j reads as %d', (value, number) => {
    expect(cleanNumber(value)).toBe(number);
  });
});

describe('dates', () => {
  it.each([
    ['2020', Date.UTC(2020, 0)],
    ['2020-2-3 4', Date.UTC(2020, 1, 3, 4)],
    ['2020-02-03T04:05:06.5+09:00', Date.UTC(2020, 1, 3, 4, 5, 6, 500)],
    ['2021-02-29', NaN],
    ['2020/02/03', NaN],
    [new Date(2020, 1, 3, 4), Date.UTC(2020, 1, 3, 4)],
  ])('%j stands for its wall-clock time', (value, coordinate) => {
    expect(parseDate(value)).toBe(coordinate);
  });

  it('a time zone of hours alone is read since 1.55', () => {
    expect(parseDate('2020-01-01 10:00+09', undefined, '1.41.3')).toBeNaN();
    expect(parseDate('2020-01-01 10:00+09', undefined, '1.58.5')).toBe(Date.UTC(2020, 0, 1, 10));
  });

  it('a number is a year if it can be, and else milliseconds of local time', () => {
    expect(dateCoordinate(2020)).toBe(Date.UTC(2020, 0));
    expect(dateCoordinate(new Date(2020, 5, 1).getTime())).toBe(Date.UTC(2020, 5, 1));
  });

  it.each([
    ['2020-02-03', 'gregorian'],
    ['0099-12-31 23:00', 'gregorian'],
    ['-0500-01-01 00:00:10', 'gregorian'],
    ['2020-02-03 04:05:06.0001', 'gregorian'],
    ['2020-04i-01', 'chinese'],
    ['5779-13-05 12:00', 'hebrew'],
    ['1399-12-30', 'old persian'],
    ['G1500-01-01', 'ummalqura'],
  ])('%s in the %s calendar is written as it was read', (text, calendar) => {
    expect(formatDate(parseDate(text, calendar), calendar)).toBe(text);
  });

  it('the Persian year 1404 began a day earlier before its leap years were corrected', () => {
    expect(parseDate('1404-01-01', 'persian')).toBe(Date.UTC(2025, 2, 21));
    expect(parseDate('1404-01-01', 'old persian')).toBe(Date.UTC(2025, 2, 20));
  });

  it('the last day of a month stays the last when months are added', () => {
    expect(formatDate(addMonths(parseDate('2021-01-31 06:00'), 1))).toBe('2021-02-28 06:00');
  });
});

describe('categories', () => {
  it('are numbered as first seen, with 1 and "1" as one and any name as plain data', () => {
    const categories = new Categories();
    expect([1, '__proto__', '1', null, 'constructor'].map((name) => categories.add(name))).toEqual([
      0,
      1,
      0,
      NaN,
      2,
    ]);
  });

  it('start sorted as text, or as categoryarray has them', () => {
    expect(initialCategories('category descending', ['x'], [[9, 10], ['b']])).toEqual([
      'b',
      '9',
      '10',
    ]);
    expect(initialCategories(undefined, ['x'], [['b']])).toEqual(['x']);
    expect(initialCategories('trace', ['x'], [['b']])).toEqual([]);
  });
});

describe('axis types', () => {
  it.each([
    [['a', 'a', 'a', 1], 'category', 'linear'],
    [[true, false], undefined, 'category'],
    [['2020-01-01', '2020-01-01', '2020-01-01', 5], 'date', 'linear'],
    [
      [
        ['a', 'b'],
        ['c', 'd'],
      ],
      undefined,
      'multicategory',
    ],
  ])('%j is %s to 1.41 and %s today', (values, old, today) => {
    expect(detectType(values, { version: '1.41.3' })).toBe(old);
    expect(detectType(values, { version: '4.3.1' })).toBe(today);
  });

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
