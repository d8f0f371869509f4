import { asColumn } from '../../../figure/arrays.js';
import type { Attributes } from '../../../figure/types.js';
import { atLeast } from '../../../figure/version.js';
import { pickCalendar } from '../../axis/calendars.js';
import { GAP, type Part } from '../part.js';
import type { TransformModule } from '../types.js';
import { pointsCovered, TARGET, valuesOf } from './target.js';

type Coordinate = number | undefined;
type Test = (coordinate: Coordinate) => boolean;

/** Gaps compare as NaN, except that one gap equals another. */
const COMPARISONS: Record<string, (bound: number) => (coordinate: number) => boolean> = {
  '=': (bound) => (coordinate) => coordinate === bound,
  '!=': (bound) => (coordinate) => coordinate !== bound,
  '<': (bound) => (coordinate) => coordinate < bound,
  '<=': (bound) => (coordinate) => coordinate <= bound,
  '>': (bound) => (coordinate) => coordinate > bound,
  '>=': (bound) => (coordinate) => coordinate >= bound,
};

/** What each bracket asks, when it stands first and when it stands second. */
const FIRST_BRACKET: Record<string, string> = { '[': '>=', '(': '>', ']': '<=', ')': '<' };
const SECOND_BRACKET: Record<string, string> = { ']': '<=', ')': '<', '[': '>=', '(': '>' };
const INTERVALS = ['[]', '()', '[)', '(]', '][', ')(', '](', ')['];

export const filter: TransformModule = {
  name: 'filter',
  attributes: {
    target: TARGET,
    operation: {
      valType: 'enumerated',
      values: [...Object.keys(COMPARISONS), ...INTERVALS, '{}', '}{'],
      dflt: '=',
    },
    value: { valType: 'any', dflt: 0 },
    preservegaps: { valType: 'boolean', dflt: false },
    valuecalendar: { valType: 'string' },
    targetcalendar: { valType: 'string' },
  },

  defaults(options, { release }) {
    const isEmpty = asColumn(options.target)?.length === 0;
    return isEmpty && atLeast(release, '1.48') ? { ...options, enabled: false } : options;
  },

  transform(part, options, context) {
    const values = valuesOf(part, options.target, context);
    if (!values) return part;
    const passes = conditionOf(part, options);
    const kept: number[] = [];
    for (let point = 0, count = pointsCovered(part, values); point < count; point++) {
      if (passes(values.at(point))) kept.push(point);
      else if (options.preservegaps) kept.push(GAP);
    }
    return part.pick(kept);
  },
};

/** The test that a filter with these options puts to each value of its target. */
export function conditionOf(part: Part, options: Attributes): (value: unknown) => boolean {
  const { target, operation, value } = options;
  const scale = part.scale(target);
  const valueCalendar = calendarNamed(options.valuecalendar);
  const targetCalendar =
    target === 'x' || target === 'y' || (target === 'z' && part.type === 'scatter3d')
      ? pickCalendar(part.get(`${target}calendar`), part.source.calendar)
      : calendarNamed(options.targetcalendar);
  const list = asColumn(value);
  const test = testOf(operation as string, list ?? [value, value], (one) =>
    scale.read(one, valueCalendar),
  );
  return (one) => test(scale.read(one, targetCalendar));
}

function testOf(
  operation: string,
  values: ArrayLike<unknown>,
  read: (value: unknown) => Coordinate,
): Test {
  const compare = (comparison: string, value: unknown): Test =>
    COMPARISONS[comparison]!(read(value)!) as Test;
  if (operation in COMPARISONS) return compare(operation, values[0]);
  if (operation === '{}' || operation === '}{') {
    const members = new Set(Array.from(values, read));
    members.delete(NaN);
    const wanted = operation === '{}';
    return (coordinate) => members.has(coordinate) === wanted;
  }
  const first = compare(FIRST_BRACKET[operation[0]!]!, values[0]);
  const second = compare(SECOND_BRACKET[operation[1]!]!, values[1]);
  return '[('.includes(operation[0]!)
    ? (coordinate) => first(coordinate) && second(coordinate)
    : (coordinate) => first(coordinate) || second(coordinate);
}

function calendarNamed(name: unknown): string | undefined {
  return name !== undefined && pickCalendar(name) === name ? name : undefined;
}
