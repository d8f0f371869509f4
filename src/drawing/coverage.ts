// Which differences a scope accounts for.
import { getPath } from '../figure/path.js';
import type { Trace } from '../figure/types.js';
import { mismatchesOf } from './mismatches.js';
import { pairUp } from './pairing.js';
import type { DeclaredValue, Scope } from './scope.js';
import type { Aspect, Difference, Drawing } from './types.js';

/** `data` is the migrated figure's, to which scopes and differences refer. */
export function accountsFor(scope: Scope, difference: Difference, data: Trace[]): boolean {
  const { aspects, traces, axes, paths, wholeFigure } = scope;
  const { aspect, trace, axis, path } = difference;
  if (!aspects.includes(aspect) || paths?.some((run) => holdsRun(path, run)) === false)
    return false;
  if (wholeFigure) return true;
  if (trace !== undefined) return traces?.includes(trace) ?? false;
  if (axis !== undefined) {
    return axes?.includes(axis) ?? traces?.some((index) => standsOn(data[index], axis)) ?? false;
  }
  return paths !== undefined || aspect === 'error' || aspect === 'legend';
}

function holdsRun(path: string, run: string): boolean {
  const segmentsOf = (text: string): string[] => text.split(/[.[\]]+/).filter(Boolean);
  const [segments, wanted] = [segmentsOf(path), segmentsOf(run)];
  const fits = (segment = '', name: string): boolean =>
    name.startsWith('*') ? segment.endsWith(name.slice(1)) : segment === name;
  return segments.some((_, from) => wanted.every((name, at) => fits(segments[from + at], name)));
}

function standsOn(trace: Trace | undefined, axis: string): boolean {
  if (!trace) return false;
  const [subplot, name] = axis.split('.') as [string, string?];
  const stated = name ? (trace.subplot ?? trace.scene) : trace[`${axis[0]}axis`];
  const first = name ? subplot.replace(/\d+$/, '') : axis[0];
  return trace.type === 'splom' || subplot === String(stated ?? first).replace(/(?<=\D)1$/, '');
}

const DATA: Aspect[] = ['traces', 'points', 'bins'];
/** What is painted from a trace's data, from its style, and from its name. */
const FROM_DATA =
  /^traces\[\d+\]\.(shown|measures|texts|hover|colors|levels|colorbar|legend|style\.zm(in|ax))\b/;
const FROM_STYLE = /^traces\[\d+\]\.(shown|colors|levels|colorbar\.(span|ticks)|legend\.color)\b/;
const FROM_NAME = /^traces\[\d+\]\.(hover|legend\.name)\b/;
/** What all the traces of an axis or a figure make together. */
const SHARED =
  /\.categories\b|\.range\.automatic$|^legend\b|^layout\.coloraxis\d*\.(c(min|max)|span|ticks)/;

/** Whether a difference is only how a declared one, the `cause`, comes out on the page. */
export function followsFrom(cause: Difference, effect: Difference, data: Trace[]): boolean {
  const { trace, axis, path, kind } = effect;
  if (cause.aspect === 'hover') return false;
  // The grid, the legend and the like move with whatever else changes.
  const isOfLayout = trace === undefined && axis === undefined;
  if (kind === 'look' && (isOfLayout ? /\.(place|count)$/.test(path) : axis && axis === cause.axis))
    return true;
  if (cause.trace === undefined) {
    // A hover label spells its values as the axis does.
    const isOnAxis =
      cause.axis !== undefined && trace !== undefined && standsOn(data[trace], cause.axis);
    return isOnAxis && effect.aspect === 'hover' && /\.(ticks|type|categories)\b/.test(cause.path);
  }
  const isOfData = DATA.includes(cause.aspect);
  if (trace === cause.trace) {
    if (kind === 'look' || (isOfData && FROM_DATA.test(path))) return true;
    if (cause.aspect === 'name') return FROM_NAME.test(path);
    return cause.aspect === 'style' && FROM_STYLE.test(path);
  }
  if (trace !== undefined || !isOfData) return false;
  if (axis === undefined) return SHARED.test(path);
  // An axis comes and goes with its only trace.
  const isShared =
    kind === 'look' || SHARED.test(path) || path === `axes.${axis}` || comeIntoView(effect);
  return isShared && standsOn(data[cause.trace], axis);
}

/** Ticks that the figure chose are out of view until the data reaches them. */
function comeIntoView({ path, expected, actual }: Difference): boolean {
  return path.endsWith('.ticks') && (expected === undefined || actual === undefined);
}

/** How two drawings depart from what a reason says of them. */
export function departuresFrom(
  declared: DeclaredValue,
  before: Drawing,
  after: Drawing,
): Difference[] {
  const { trace, path } = declared;
  const pair = pairUp(before.traces, after.traces).find(
    ({ index, actual }) => (actual?.input ?? index) === trace,
  );
  const roots =
    trace === undefined ? { before, after } : { before: pair?.expected, after: pair?.actual };
  const place = `${trace === undefined ? '' : `traces[${trace}].`}${path}`;
  return (['before', 'after'] as const).flatMap((side) =>
    mismatchesOf(declared[side], getPath(roots[side], path), place, { partial: true }).map(
      (found) => ({
        ...found,
        aspect: 'points',
        trace,
        path: `${found.path}, as declared for ${side}`,
      }),
    ),
  );
}
