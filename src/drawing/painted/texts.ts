import { groupBy } from '../../figure/collections.js';
import type { HoverLabel } from '../paint.js';
import type { PartDifference } from '../types.js';

/** d3 once printed 17 digits where it now prints 12. */
const DIGITS_THAT_COUNT = 11;
/** Releases cut a long name in a hover label at different lengths. */
const KEPT_OF_A_NAME = 12;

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

export function compareHover(was: HoverLabel[], is: HoverLabel[], path: string): PartDifference[] {
  const both = (read: (label: HoverLabel) => string): [string[], string[]] => [
    was.map(read).filter(Boolean),
    is.map(read).filter(Boolean),
  ];
  const said = compareTexts(...both(({ says }) => says), path);
  if (said.length > 0) {
    const isLook = compareTexts(...both(gistOf), path).length === 0;
    return said.map((found) => (isLook ? { ...found, kind: 'look' } : found));
  }
  // plotly.js names a trace once `data` has more than one, which expanding a transform brings about.
  const isCut = [...was, ...is].some(({ name }) => name.endsWith('...'));
  const [named, names] = both(({ name }) => (isCut ? name.slice(0, KEPT_OF_A_NAME) : name));
  return named.length > 0 ? compareTexts(named, names, path) : [];
}

/** Whatever the order of its lines, and the far decimals, whose number follows the axis range. */
function gistOf({ says }: HoverLabel): string {
  const rounded = says.replace(
    /\d+\.\d{4,}[1-9](?!\d)/g,
    (digits) => `${+Number(digits).toPrecision(5)}`,
  );
  return rounded.split('\n').map(plainText).sort().join(' ');
}
