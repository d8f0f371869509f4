// What a cartesian trace puts on its axes.
import { asColumn, isColumn, type Column } from '../../figure/arrays.js';
import type { Figure } from '../../figure/types.js';
import { atLeast, type Version } from '../../figure/version.js';
import { pickCalendar } from './calendars.js';
import {
  layoutSetting,
  oneOf,
  traceColumn,
  traceSetting,
  type Letter,
  type TemplatedTrace,
} from './settings.js';

export function isBox({ type }: TemplatedTrace): boolean {
  return type === 'box' || type === 'violin';
}

/** A box that is given its quartiles. Its only column holds positions, or the samples of each box. */
export function hasQuartiles({ type, own }: TemplatedTrace): boolean {
  return type === 'box' && [own.q1, own.median, own.q3].every((one) => asColumn(one)?.length);
}

export function calendarOf(figure: Figure, trace: TemplatedTrace, letter: Letter): string {
  const own = traceSetting(trace, letter === 'x' ? 'xcalendar' : 'ycalendar');
  return pickCalendar(...own, ...layoutSetting(figure, 'calendar'));
}

/** The axis along which a `histogram` bins. */
export function sampleLetterOf(trace: TemplatedTrace, version: Version): Letter {
  const orientation = oneOf(traceSetting(trace, 'orientation'), ['v', 'h']);
  if (orientation) return orientation === 'v' ? 'x' : 'y';
  return !traceColumn(trace, 'x', version) && traceColumn(trace, 'y', version) ? 'y' : 'x';
}

/** The category that a trace without an array for this axis adds to it, if any. */
export function impliedCategory(trace: TemplatedTrace, letter: string): unknown {
  const { own, type, index } = trace;
  if (type === 'histogram') return undefined;
  if (isBox(trace)) return own[`${letter}0`] ?? own.name ?? `trace ${index}`;
  return own[`${letter}0`] ?? (/^(scatter|bar|funnel|waterfall)/.test(type) ? 0 : undefined);
}

/** How many rows of its `x` and `y` a trace uses. */
export function rowCountOf(trace: TemplatedTrace, version: Version): number {
  const x = lengthOf(traceColumn(trace, 'x', version), version);
  const y = lengthOf(traceColumn(trace, 'y', version), version);
  // A histogram with both has as many rows as y, even where x is the shorter.
  if (x !== undefined && y !== undefined)
    return trace.type === 'histogram' ? x && y : Math.min(x, y);
  if (trace.type === 'histogram') return { x, y }[sampleLetterOf(trace, version)] ?? 0;
  return trace.type.startsWith('histogram2d') ? 0 : (x ?? y ?? 0);
}

/** A multicategory column is a list of lists, and as long as the shortest of them. */
function lengthOf(column: Column | undefined, version: Version): number | undefined {
  if (!isColumn(column?.[0]) || !atLeast(version, '1.43')) return column?.length;
  const lengths = Array.from(column as unknown[], (list) => (list as Column | null)?.length ?? 0);
  return lengths.reduce((a, b) => Math.min(a, b));
}
