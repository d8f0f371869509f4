// How a cartesian axis gets its type. `FigureAxes` is the way to ask for it.
import type { Column } from '../../figure/arrays.js';
import { getOwn } from '../../figure/path.js';
import type { Figure } from '../../figure/types.js';
import { atLeast, type Version } from '../../figure/version.js';
import { detectType, type AxisType } from './detect.js';
import { calendarOf, hasQuartiles, isBox, sampleLetterOf } from './positions.js';
import {
  axisSetting,
  layoutSetting,
  oneOf,
  partSetting,
  type TemplatedPart,
  traceColumn,
  traceSetting,
  visibilityOf,
  type Letter,
  type TemplatedTrace,
} from './settings.js';

const TYPES = ['-', 'linear', 'log', 'date', 'category', 'multicategory'] as const;

export function statedCartesianType(axis: TemplatedPart, version: Version): AxisType | undefined {
  const known = atLeast(version, '1.43') ? TYPES : TYPES.slice(0, -1);
  const [own, template] = partSetting(axis, 'type');
  const stated = oneOf([own || typeFromFlags(axis), template], known);
  return stated === '-' ? undefined : stated;
}

/** `all` has the traces on the axis, hidden ones included. */
export function detectCartesianType(
  figure: Figure,
  id: string,
  all: TemplatedTrace[],
  version: Version,
): AxisType | undefined {
  const letter = id[0] as Letter;
  const traces = all
    .filter((trace) => isBox(trace) || visibilityOf(trace) !== false)
    .map(withoutHiddenData);
  for (const trace of traces) {
    const values = isPlacedByName(trace, letter, version)
      ? traces.filter(isBox).map((box) => firstPositionOf(box, letter, version))
      : positionsOf(trace, letter, version);
    if (values.length === 0) continue;
    if (trace.type === 'histogram' && sampleLetterOf(trace, version) !== letter) return 'linear';
    const numbers = axisSetting(figure, id, 'autotypenumbers').concat(
      layoutSetting(figure, 'autotypenumbers'),
    );
    const strict = oneOf(numbers, ['strict', 'convert types']) === 'strict';
    return detectType(values, { version, strict, calendar: calendarOf(figure, trace, letter) });
  }
  return undefined;
}

/** Every release still reads the flags that came before `type`. */
function typeFromFlags([own]: TemplatedPart): AxisType | undefined {
  const [isDate, isLog] = [getOwn(own, 'isdate'), getOwn(own, 'islog')];
  if (isDate || isLog) return isDate ? 'date' : 'log';
  return isDate === false && isLog === false ? 'linear' : undefined;
}

function positionsOf(trace: TemplatedTrace, letter: Letter, version: Version): Column {
  const column = traceColumn(trace, letter, version);
  // The rows of a carpet, and the samples of each box, are no levels of categories.
  if (column && (trace.type === 'carpet' || hasQuartiles(trace)))
    return Array.from(column as unknown[]).flat();
  if (column || trace.type.startsWith('histogram')) return column ?? [];
  const origin = getOwn(trace.own, `${letter}0`);
  return origin ? [origin] : [];
}

/** A hidden trace has no data, but a hidden box still stands at its name. */
function withoutHiddenData(trace: TemplatedTrace): TemplatedTrace {
  if (!isBox(trace) || visibilityOf(trace) !== false) return trace;
  return { ...trace, own: { name: trace.own.name, y: [null] }, template: undefined };
}

/** A box without positions stands at its name. */
function isPlacedByName(trace: TemplatedTrace, letter: Letter, version: Version): boolean {
  if (!isBox(trace) || hasQuartiles(trace) || traceColumn(trace, letter, version)) return false;
  const orientation = oneOf(traceSetting(trace, 'orientation'), ['v', 'h']);
  if (orientation === (letter === 'x' ? 'h' : 'v')) return false;
  const samples = traceColumn(trace, letter === 'x' ? 'y' : 'x', version);
  return Boolean(samples?.length) && trace.own[`${letter}0`] == null;
}

function firstPositionOf(box: TemplatedTrace, letter: Letter, version: Version): unknown {
  const positions = traceColumn(box, letter, version);
  return positions ? positions[0] : String(box.own.name ?? `trace ${box.index}`);
}
