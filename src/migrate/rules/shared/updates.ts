import { hasControls } from '../../../figure/controls.js';
import type { Figure, Trace } from '../../../figure/types.js';
import type { Site } from '../../walk/site.js';
import { forEachSite } from '../../walk/walk.js';

/** The places at which a button, a slider or a frame sets one of these attributes of such an owner. */
export function updatesOf(
  figure: Figure,
  [root, owner]: Parameters<Site['is']>,
  names: readonly string[],
): Site[] {
  const sites: Site[] = [];
  if (!hasControls(figure)) return sites;
  forEachSite(figure, (site) => {
    if (site.position.medium === 'figure' || !site.is(root, owner)) return;
    if (names.some((name) => site.has(name))) sites.push(site);
  });
  return sites;
}

export function tracesUpdatedBy(sites: Site[]): Set<Trace> {
  return new Set(sites.flatMap(({ position }) => position.traces));
}

export const CARTESIAN_AXES: Parameters<Site['is']> = ['layout', /^[xy]axis\d*$/];
