import { asColumn } from '../../../figure/arrays.js';
import { deepEqual } from '../../../figure/equal.js';
import { getOwn, getPath } from '../../../figure/path.js';
import type { Figure } from '../../../figure/types.js';
import { toNumber } from '../../axis/numbers.js';
import {
  subplotSetting,
  templatedTraces,
  visibilityOf,
  type TemplatedTrace,
} from '../../axis/settings.js';
import { pointsOf } from '../length.js';
import type { Scales } from '../scales.js';
import type { LayoutPins } from './pins.js';

type Ranges = Map<string, [least: number, greatest: number]>;

/** A shared colour axis spanned the values from before the transforms as well as those after. */
export function pinColorAxes(source: Scales, plain: Figure, pins: LayoutPins): void {
  if (!plain.data.some((trace) => ownersIn(trace).some((one) => getOwn(one, 'coloraxis')))) return;
  const traces = templatedTraces(plain);
  const first = templatedTraces(source.axes.figure).filter(({ index }) =>
    source.isTransformed(index),
  );
  const ranges = rangesOf(traces, plain);
  if (ranges.size > 0) pins.shared = true;
  for (const [id, wanted] of rangesOf([...first, ...traces], plain)) {
    const setting = (key: string): unknown => subplotSetting(plain, id, key);
    const isFixed = toNumber(setting('cmin')) < toNumber(setting('cmax'));
    if (setting('cauto') !== true && (isFixed || setting('cauto') === false)) continue;
    if (deepEqual(wanted, ranges.get(id) ?? wanted)) continue;
    Object.assign(pins.values, { [`${id}.cmin`]: wanted[0], [`${id}.cmax`]: wanted[1] });
    if (setting('cauto')) pins.values[`${id}.cauto`] = false;
  }
}

/** The range of each colour axis. It grows trace by trace, so their order can matter. */
function rangesOf(traces: TemplatedTrace[], figure: Figure): Ranges {
  const ranges: Ranges = new Map();
  for (const trace of traces) {
    for (const owner of visibilityOf(trace) === true ? ownersIn(trace.own) : []) {
      const id = getOwn(owner, 'coloraxis');
      if (typeof id !== 'string' || trace.type.startsWith('histogram2d')) continue;
      if (owner !== trace.own && pointsOf(trace.own) === 0) continue;
      let [least, greatest] = ranges.get(id) ?? [Infinity, -Infinity];
      const values = asColumn(getPath(owner, owner === trace.own ? 'z' : 'color')) ?? [];
      for (const value of Array.from(values).flat().map(toNumber)) {
        if (value < least) least = value;
        if (value > greatest) greatest = value;
      }
      const middle = toNumber(subplotSetting(figure, id, 'cmid'));
      const reach = Math.max(greatest - middle, middle - least);
      if (reach >= 0) [least, greatest] = [middle - reach, middle + reach];
      ranges.set(id, least === greatest ? [least - 0.5, greatest + 0.5] : [least, greatest]);
    }
  }
  return ranges;
}

function ownersIn(trace: unknown): unknown[] {
  const marker = getOwn(trace, 'marker');
  return [trace, marker, getOwn(marker, 'line'), getOwn(trace, 'line')];
}
