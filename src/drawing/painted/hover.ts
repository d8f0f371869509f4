import type { HoverLabel } from '../paint.js';
import type { PartDifference } from '../types.js';
import { compareTexts, plainText } from './texts.js';

/** Releases cut a long name at different lengths. */
const KEPT_OF_A_NAME = 12;
const SPAN = /\d - [-−\w]/;
const NUMBERS_AND_DATES =
  /[-−\d.:,\s]+[kMGTμ]?|\b(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)\b/g;

export function compareHover(
  was: HoverLabel[],
  is: HoverLabel[],
  path: string,
  isBinned: boolean,
): PartDifference[] {
  const both = (read: (label: HoverLabel) => string): [string[], string[]] => [
    was.map(read).filter(Boolean),
    is.map(read).filter(Boolean),
  ];
  const said = compareTexts(...both(({ says }) => says), path);
  if (said.length > 0) {
    // How the ends of a bin are rounded is plotly.js's choice, and the bins themselves are compared.
    const namesBins = [...was, ...is].some(({ says }) => SPAN.test(says));
    const wordsOf = ({ says }: HoverLabel): string => says.replace(NUMBERS_AND_DATES, '');
    const isLook =
      compareTexts(...both(isBinned && namesBins ? wordsOf : gistOf), path).length === 0;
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
