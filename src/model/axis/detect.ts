import { isColumn, isNumbers, type Column } from '../../figure/arrays.js';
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
  const { version } = options;
  if (isColumn(values[0]) && isColumn(values[1]) && atLeast(version, '1.43'))
    return 'multicategory';
  const strict = options.strict === true && atLeast(version, '1.58');
  const list = values as readonly unknown[];
  const voters = spread(values);
  // Numbers alone are linear however they are counted.
  if (!isNumbers(voters)) {
    const votes = countVotes(voters, options, strict);
    if (votes.dates > 0 && votes.dates + votes.years > 2 * votes.plainNumbers) return 'date';
    if (votes.texts > 2 * votes.numbers) return 'category';
  }
  return list.some(strict ? (value) => typeof value === 'number' : isNumeric)
    ? 'linear'
    : undefined;
}

/** A value may vote more than once: 2020 is a year and a number, and '$5' is a number but no plain one. */
function countVotes(
  voters: unknown[],
  { version, calendar }: DetectOptions,
  strict: boolean,
): Record<'dates' | 'years' | 'plainNumbers' | 'numbers' | 'texts', number> {
  const votes = { dates: 0, years: 0, plainNumbers: 0, numbers: 0, texts: 0 };
  // Until 1.41 every value had a vote; since then each distinct value has one.
  const modern = atLeast(version, '1.42');
  for (const value of modern ? distinct(voters) : voters) {
    const isDate = !Number.isNaN(parseDate(value, calendar, version));
    if (isDate) votes[typeof value === 'number' ? 'years' : 'dates']++;
    if (isNumeric(value)) votes.plainNumbers++;
    if (strict ? typeof value === 'number' : !Number.isNaN(cleanNumber(value))) votes.numbers++;
    else if (modern ? typeof value === 'string' || typeof value === 'boolean' : isOldText(value))
      votes.texts++;
  }
  return votes;
}

function isOldText(value: unknown): boolean {
  return typeof value === 'string' && value !== '' && value !== 'None';
}

/** About a thousand values, evenly spaced. */
function spread(values: Column): unknown[] {
  if (Array.isArray(values) && values.length <= MOST_VALUES_READ) return values;
  const stride = Math.max(1, (values.length - 1) / MOST_VALUES_READ);
  const picked: unknown[] = [];
  for (let at = 0; at < values.length; at += stride) picked.push(values[Math.round(at)]);
  return picked;
}

function distinct(values: unknown[]): unknown[] {
  const seen = new Set<string>();
  return Array.from(values).filter((value) => seen.size < seen.add(String(value)).size);
}
