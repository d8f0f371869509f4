import { getPath } from '../../../figure/path.js';
import type { FigureAxes } from '../../../model/axis/figure-axes.js';
import { traceSetting, type TemplatedTrace } from '../../../model/axis/settings.js';
import type { Site } from '../../walk/site.js';
import { axisAt } from './reach.js';

/** The trace's own value, else its template's. */
export function statedValue(trace: TemplatedTrace, path: string): unknown {
  return traceSetting(trace, path).find((value) => value != null);
}

export function isSet(trace: TemplatedTrace, path: string): boolean {
  return statedValue(trace, path) !== undefined;
}

/** The value at the site, else the one that the figure has beneath it. */
export function settingAt(site: Site, key: string, axes: FigureAxes): unknown {
  const { root, owner, traces } = site.position;
  const axis = axisAt(site);
  const beneath = axis
    ? axes.setting(axis, key)
    : getPath(root === 'trace' ? traces[0] : axes.figure.layout, `${owner}.${key}`);
  return site.values(key)[0] ?? (site.isReplacement ? undefined : beneath);
}
