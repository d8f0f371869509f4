import { keysOf, mismatchesOf, under, type MatchOptions } from './mismatches.js';
import { IMAGE, type TracePaint } from './paint.js';
import { compareAxisPaint } from './painted/axes.js';
import { compareLegends } from './painted/legend.js';
import { movedMarks } from './painted/moved.js';
import { compareFigurePaint, compareTracePaint } from './painted/owners.js';
import { pairUp, type Pair } from './pairing.js';
import type { Aspect, Difference, Drawing, DrawnAxis, DrawnTrace } from './types.js';

const TRACE_FIELDS: [keyof DrawnTrace, Aspect][] = [
  ['type', 'traces'],
  ['name', 'name'],
  ['style', 'style'],
  ['bars', 'bins'],
  ['binWidth', 'bins'],
  ['grid', 'bins'],
  ['marks', 'points'],
  ['arrays', 'points'],
];
const FIGURE_FIELDS = ['legend', 'axes', 'titles', 'layout'] as const;

interface CompareOptions {
  /** The expected side is a model, which states only part of a drawing. */
  partial?: boolean;
}

/**
 * How each part of each trace, axis and the layout differs. Empty if they draw the same. Looks are
 * found only where both drawings hold what was painted.
 */
export function compareDrawings(
  expected: Drawing,
  actual: Drawing,
  { partial = false }: CompareOptions = {},
): Difference[] {
  const arePainted = expected.paint !== undefined && actual.paint !== undefined;
  const [threw, throws] = [expected.error, actual.error];
  // A model does not word its errors as plotly.js does.
  if (arePainted ? !isSameError(threw, throws) : (threw === undefined) !== (throws === undefined)) {
    return [{ kind: 'content', aspect: 'error', path: 'error', expected: threw, actual: throws }];
  }
  if (arePainted && threw !== undefined) return [];
  const options = { partial, thorough: arePainted };
  const pairs = pairUp(expected.traces, actual.traces);
  const ofTraces = pairs.flatMap((pair) => comparePair(pair, options));
  if (!expected.paint || !actual.paint) {
    const ofFigure = FIGURE_FIELDS.flatMap((aspect) =>
      under(aspect, mismatchesOf(expected[aspect], actual[aspect], aspect, options)),
    );
    return [...ofTraces, ...ofFigure];
  }
  const found = [
    ...ofTraces,
    ...compareLegends(expected.paint.legend, actual.paint.legend, pairs),
    ...keysOf(expected.axes, actual.axes).flatMap((id) =>
      compareAxis(id, expected.axes[id], actual.axes[id]),
    ),
    ...compareFigurePaint(expected.paint, actual.paint),
  ];
  return [...found, ...movedMarks(expected.paint, actual.paint, pairs, found)];
}

/** The short names in a message are those of a minified bundle, and change with each build. */
export function isSameError(one: string | undefined, other: string | undefined): boolean {
  const [first, second] = [one, other].map((text) =>
    text?.replace(/(?<![\w$'"])[\w$]{1,3}(?=[.[(]| is not)/g, '_'),
  );
  return first === second;
}

function comparePair({ index, expected, actual }: Pair, options: MatchOptions): Difference[] {
  const [trace, path] = [actual?.input ?? index, `traces[${index}]`];
  if (!expected || !actual) {
    const [was, is] = [expected, actual].map((one) => one && (one.name ?? `a ${one.type} trace`));
    return [{ kind: 'content', aspect: 'traces', trace, path, expected: was, actual: is }];
  }
  const computed = TRACE_FIELDS.flatMap(([field, aspect]) =>
    mismatchesOf(expected[field], actual[field], `${path}.${field}`, options).map(
      (found): Difference => ({ aspect, trace, ...found }),
    ),
  );
  if (!expected.paint || !actual.paint) return computed;
  const both = [expected.paint, actual.paint];
  return [
    ...computed.filter((found) => !isToldByPaint(found, both)),
    ...compareTracePaint(expected.paint, actual.paint, path, actual.type).map((found) => ({
      ...found,
      trace,
    })),
  ];
}

/** Whether an attribute counts only by how it comes out, which the paint shows. */
function isToldByPaint(
  { aspect, path, expected, actual }: Difference,
  both: TracePaint[],
): boolean {
  if (/\.(\w*format|\w+template|\w*font\.\w+)(\[|$)/.test(path)) return true;
  // Migration fills the gaps of these lists with what a gap used to mean.
  if (path.includes('.arrays.textposition') && [actual].flat().includes('none')) return true;
  if (path.includes('.arrays.marker.opacity[') && actual === 1 && (expected ?? '') === '')
    return true;
  // The schema calls these data, but they are a scale.
  if (/\.arrays\..*\btick(vals|text)\b/.test(path) && both.every(({ marks }) => marks)) return true;
  if (aspect !== 'style') return false;
  if (both.some(({ settings }) => settings)) return (expected ?? false) === (actual ?? false);
  const hasImage = both.some(({ marks }) => marks?.strokes.some(({ pen }) => pen === IMAGE));
  return (
    expected === undefined || actual === undefined || (!hasImage && /\.z(min|max)$/.test(path))
  );
}

function compareAxis(
  axis: string,
  expected: DrawnAxis | undefined,
  actual: DrawnAxis | undefined,
): Difference[] {
  const path = `axes.${axis}`;
  const [was, is] = [expected, actual].map((one) => one && { ...one, paint: undefined });
  const found = under('axes', mismatchesOf(was, is, path, { thorough: true }));
  if (expected?.paint && actual?.paint) {
    found.push(...compareAxisPaint(expected.paint, actual.paint, path, found.length === 0));
  }
  return found.map((one) => ({ ...one, axis }));
}
