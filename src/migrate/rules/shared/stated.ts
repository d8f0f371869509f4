import { cached } from '../../../figure/collections.js';
import type { FigureAxes } from '../../../model/axis/figure-axes.js';
import { subplotSetting, traceSetting, type TemplatedTrace } from '../../../model/axis/settings.js';
import type { Site } from '../../walk/site.js';
import { placeholdersIn } from './placeholders.js';
import { axisAt } from './reach.js';

/** The trace's own value, else its template's. */
export function statedValue(trace: TemplatedTrace, path: string): unknown {
  return traceSetting(trace, path).find((value) => value != null);
}

export function isSet(trace: TemplatedTrace, path: string): boolean {
  return statedValue(trace, path) !== undefined;
}

/** Whether the trace's `hovertemplate` or `texttemplate` has such a variable. */
export function usesVariable(trace: TemplatedTrace, template: string, names: RegExp): boolean {
  return placeholdersIn(statedValue(trace, template)).some(({ variable }) => names.test(variable));
}

/** The value at the site, else the one that the figure has beneath it. */
export function settingAt(site: Site, key: string, axes: FigureAxes): unknown {
  const { root, owner, traces } = site.position;
  const axis = axisAt(site);
  const [path, [subplot, ...inner]] = [`${owner}.${key}`, owner.split('.')];
  const beneath = axis
    ? axes.setting(axis, key)
    : root === 'layout'
      ? subplotSetting(axes.figure, subplot!, [...inner, key].join('.'))
      : traceValue(traces[0], path, axes);
  return site.values(key)[0] ?? (site.isReplacement ? undefined : beneath);
}

const byOwn = new WeakMap<FigureAxes, Map<unknown, TemplatedTrace>>();

function traceValue(own: unknown, path: string, axes: FigureAxes): unknown {
  const trace = cached(byOwn, axes, () => new Map(axes.traces.map((one) => [one.own, one]))).get(
    own,
  );
  return trace && statedValue(trace, path);
}
