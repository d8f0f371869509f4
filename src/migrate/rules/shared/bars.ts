import {
  layoutSetting,
  oneOf,
  traceSetting,
  type Letter,
  type TemplatedTrace,
} from '../../../model/axis/settings.js';
import { asColumn, isColumn } from '../../../figure/arrays.js';
import { hasQuartiles } from '../../../model/axis/positions.js';
import type { Figure } from '../../../figure/types.js';
import type { Site } from '../../walk/site.js';
import { updatesOf } from './updates.js';

const MODES = ['group', 'stack', 'relative', 'overlay'] as const;
type Mode = (typeof MODES)[number];

/** The layout attribute that says how the bars of a trace type share a position. */
export type ModeName = 'barmode' | 'waterfallmode' | 'funnelmode';

export function layoutModeOf(figure: Figure, name: ModeName): Mode {
  return oneOf(layoutSetting(figure, name), MODES) ?? defaultOf(name);
}

/** The buttons and frames that take bars into or out of the mode `group`. */
export function groupingSwitches(figure: Figure, name: ModeName): Site[] {
  const startsGrouped = layoutModeOf(figure, name) === 'group';
  return updatesOf(figure, ['layout'], [name]).filter(
    (site) => ((oneOf([site.get(name)], MODES) ?? defaultOf(name)) === 'group') !== startsGrouped,
  );
}

function defaultOf(name: ModeName): Mode {
  return name === 'funnelmode' ? 'stack' : 'group';
}

/** The axis along which a trace's bars or boxes stand. */
export function positionLetterOf(trace: TemplatedTrace): Letter {
  const orientation = oneOf(traceSetting(trace, 'orientation'), ['v', 'h']);
  const lies = orientation ? orientation === 'h' : liesByDefault(trace);
  return lies ? 'y' : 'x';
}

function liesByDefault(trace: TemplatedTrace): boolean {
  const [type, { x, y }] = [trace.type, trace.own];
  const holdsSamples = (column: unknown): boolean => isColumn(asColumn(column)?.[0]);
  if (hasQuartiles(trace))
    return x ? holdsSamples(x) && !holdsSamples(y) : Boolean(y) && !holdsSamples(y);
  if (type === 'funnel') return Boolean(x) || !y;
  if (type === 'histogram') return Boolean(y) && !x;
  return Boolean(x) && !y;
}
