import { under } from '../mismatches.js';
import type { AxisPaint, AxisView } from '../paint.js';
import type { Difference, PartDifference } from '../types.js';
import { compareLooks } from './looks.js';
import { compareTexts } from './texts.js';
import { compareTicks } from './ticks.js';

/** How far an end may move, as a share of the range: unseen, as a look, and as a look on a tied axis. */
const [UNSEEN, SLIGHT, STRETCHED] = [0.002, 0.01, 0.25];
/** Beyond this, even an automatic range shows the data at another scale. */
const MOST_GROWTH = 3;

/** On axes that are not `alike` in type and categories, equal coordinates mean other things. */
export function compareAxisPaint(
  expected: AxisPaint,
  actual: AxisPaint,
  path: string,
  areAlike: boolean,
): Difference[] {
  const title = under('titles', [
    ...compareTexts(expected.title.texts, actual.title.texts, `${path}.title`),
    ...compareLooks(expected.title, actual.title, `${path}.title`),
  ]);
  if (!areAlike) return title;
  // A rule may pin the step that the source release chose.
  const follow =
    actual.ticks === 'listed' || (expected.ticks === 'automatic' && actual.ticks === 'formatted')
      ? actual.ticks
      : expected.ticks;
  const found = [
    ...(expected.view && actual.view ? compareViews(expected.view, actual.view, path) : []),
    ...compareTicks(expected.scales.flat(), actual.scales.flat(), `${path}.ticks`, follow),
    ...compareLooks(expected, actual, path),
  ];
  return [...under('axes', found), ...title];
}

function compareViews(was: AxisView, is: AxisView, axis: string): PartDifference[] {
  const [expected, actual] = [was.range, is.range];
  const shift = shiftOf(expected, actual);
  if (!(shift > UNSEEN)) return [];
  const isTurned = expected[0] < expected[1] !== actual[0] < actual[1];
  const isChosen = [was, is].some(({ automaticEnds, cutsOff }) => automaticEnds < 2 || cutsOff);
  const growth = Math.abs((actual[1] - actual[0]) / (expected[1] - expected[0]));
  const isRescaled = !was.isEmpty && !is.isEmpty && Math.max(growth, 1 / growth) > MOST_GROWTH;
  const isContent =
    isTurned || isRescaled || (isChosen && shift > (was.isTied || is.isTied ? STRETCHED : SLIGHT));
  // Only a range that follows the data can change as a result of other data.
  const follows = !isTurned && was.automaticEnds > 0 && was.automaticEnds === is.automaticEnds;
  const path = `${axis}.range${follows ? '.automatic' : ''}`;
  return [{ kind: isContent ? 'content' : 'look', path, expected, actual }];
}

/** How far the end that moved most has moved, as a share of the first span. */
export function shiftOf(from: number[], to: number[]): number {
  const moves = from.map((end, at) => Math.abs(end - to[at]!));
  return Math.max(...moves) / Math.abs(from[1]! - from[0]!);
}
