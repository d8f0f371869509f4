import { describe, expect, it } from 'vitest';
import { addMonths, dateCoordinate, formatDate, parseDate } from '../../../src/model/axis/dates.js';
import '../../../src/model/axis/world-calendars.js';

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

  it.each([
    ['2021-01-31 06:00', '2021-02-28 06:00'],
    ['2021-01-28', '2021-02-28'],
    ['2021-02-26', '2021-03-29'],
    ['0099-12-05', '0100-01-05'],
  ])('a month after %s is %s', (from, to) => {
    expect(formatDate(addMonths(parseDate(from), 1))).toBe(to);
  });

  it.each([
    [1.26, '1970-01-01 00:00:00.0013'],
    [999.96, '1970-01-01 00:00:01'],
    [-0.06, '1969-12-31 23:59:59.9999'],
  ])('%d ms is written to the nearest tenth, as %s', (coordinate, text) => {
    expect(formatDate(coordinate)).toBe(text);
  });
});
