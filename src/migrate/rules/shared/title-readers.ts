// Which release read the old spellings of a title at which place. Until 1.42 they were the only
// ones. From 1.43 to 2, plotly.js rewrote them on the way in, but not on every way.
import { atLeast, type Version } from '../../../figure/version.js';
import type { Site } from '../../walk/site.js';

const LAYOUT_OWNERS =
  /^(|[xy]axis\d*|polar\d*\.radialaxis|ternary\d*\.[abc]axis|scene\d*\.[xyz]axis)$/;
/** These came after 1.43, and their titles were never rewritten at load. */
const LATER_OWNERS = /^(legend\d*|coloraxis\d*\.colorbar)$/;
const TRACE_OWNERS = /^(((marker|line)\.)?colorbar|[ab]axis)$/;

export function ownsTitle(site: Site): boolean {
  return (
    site.is('layout', LAYOUT_OWNERS) ||
    site.is('layout', LATER_OWNERS) ||
    site.is('trace', TRACE_OWNERS) ||
    (site.is('trace') && site.isOf(/^(pie|funnelarea|indicator)$/))
  );
}

export function isTitleText(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'number';
}

/** Whether a release reads `title` as text, or an attribute like `titlefont`, at this site. */
export function readsOldTitle(release: Version, site: Site, name: string): boolean {
  const { root, owner, via } = site.position;
  const isLater = site.is('layout', LATER_OWNERS);
  if (!atLeast(release, '1.43')) return !isLater && (!site.is('trace') || atLeast(release, '1.42'));
  if (site.isArgument) {
    // A list of texts, one for each trace, was not recognised as text.
    if (name !== 'title') return true;
    return isTitleText(site.get(name)) && /^$|axis\d*$|colorbar$/.test(owner) && !(via && !owner);
  }
  if (root === 'layout') return !isLater;
  return !via && site.position.medium !== 'call';
}
