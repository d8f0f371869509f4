import { isTypedArray, type Column } from '../../figure/arrays.js';
import { atLeast, type Version } from '../../figure/version.js';
import { parseDate } from './dates.js';
import { cleanNumber, isNumeric } from './numbers.js';

export type AxisType = 'linear' | 'log' | 'date' | 'category' | 'multicategory';

interface DetectOptions {
  version: Version;
  calendar?: string;
  /** `autotypenumbers: 'strict'`, since 1.58: a string that spells a number is a category. */
  strict?: boolean;
}

const MOST_VALUES_READ = 1000;

/**
 * The type of axis that these values ask for; undefined if none of them says anything. Dates, and
 * then text, must outnumber numbers by more than two to one.
 */
export function detectType(values: Column, options: DetectOptions): AxisType | undefined {
  const { version, calendar } = options;
  const isRow = (value: unknown): boolean => Array.isArray(value) || isTypedArray(value);
  if (atLeast(version, '1.43') && isRow(values[0]) && isRow(values[1])) return 'multicategory';

  // Until 1.41 every value had a vote; since then each distinct value has one.
  const modern = atLeast(version, '1.42');
  const voters = modern ? distinct(spread(values)) : spread(values);
  const votes = (test: (value: unknown) => boolean): number => voters.filter(test).length;
  const strict = options.strict === true && atLeast(version, '1.58');

  // Whatever reads as a date and is of type number is a year, which votes for both sides.
  const isDate = (value: unknown): boolean =>
    typeof value !== 'number' && !Number.isNaN(parseDate(value, calendar, version));
  const isYear = (value: unknown): boolean =>
    typeof value === 'number' && !Number.isNaN(parseDate(value, calendar));
  const dates = votes(isDate);
  if (dates > 0 && dates + votes(isYear) > 2 * votes(isNumeric)) return 'date';

  const isNumber = (value: unknown): boolean =>
    strict ? typeof value === 'number' : !Number.isNaN(cleanNumber(value));
  const isText = (value: unknown): boolean =>
    typeof value === 'string'
      ? !isNumber(value) && (modern || (value !== '' && value !== 'None'))
      : modern && typeof value === 'boolean';
  if (votes(isText) > 2 * votes(isNumber)) return 'category';
  return (values as readonly unknown[]).some(strict ? isNumber : isNumeric) ? 'linear' : undefined;
}

/** About a thousand values, evenly spaced. */
function spread(values: Column): unknown[] {
  const stride = Math.max(1, (values.length - 1) / MOST_VALUES_READ);
  const picked: unknown[] = [];
  for (let at = 0; at < values.length; at += stride) picked.push(values[Math.round(at)]);
  return picked;
}

function distinct(values: unknown[]): unknown[] {
  // Numbers alone are linear however they are counted, and spelling them out is slow.
  if (values.every((value) => typeof value === 'number')) return values;
  const seen = new Set<string>();
  return values.filter((value) => seen.size < seen.add(String(value)).size);
}
