import { groupBy } from '../../figure/collections.js';
import type { PartDifference } from '../types.js';

/** d3 once printed 17 digits where it now prints 12. */
const DIGITS_THAT_COUNT = 11;

/** A text without what a reader would not tell apart: line breaks, padding, the sign of a zero. */
export function plainText(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .trim()
    .replaceAll('−', '-')
    .replace(/(?<![\w.])-(?=\D?0(?:[.,]0+)?(?![\d.,:]))/g, '')
    .replace(/\d+\.\d{8,}/g, (digits) => String(+Number(digits).toPrecision(DIGITS_THAT_COUNT)));
}

/** The texts that were lost and gained. Their order is a matter of where they were put. */
export function compareTexts(expected: string[], actual: string[], path: string): PartDifference[] {
  const left = groupBy(actual, plainText);
  const lost = expected.filter((text) => left.get(plainText(text))?.pop() === undefined);
  return lostAndGained(lost, [...left.values()].flat(), path);
}

export function lostAndGained(lost: unknown[], gained: unknown[], path: string): PartDifference[] {
  const [expected, actual] = [lost, gained].map((list) => (list.length > 0 ? list : undefined));
  return expected || actual ? [{ kind: 'content', path, expected, actual }] : [];
}
