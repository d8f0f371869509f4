// Finding and removing `autobinx` and `autobiny`, wherever they stand.
import { isHistogramType } from '../../../../model/bins/chart.js';
import { hasControls } from '../../../../figure/controls.js';
import { withValue } from '../../../../figure/edit.js';
import { getOwn } from '../../../../figure/path.js';
import { isAttributes, type Figure } from '../../../../figure/types.js';
import { atLeast, type Version } from '../../../../figure/version.js';
import type { Site } from '../../../walk/site.js';
import { forEachSite } from '../../../walk/walk.js';
import { sortedGridsOf } from './sorted-grids.js';
import type { Trial } from './trial.js';

const LETTERS = ['x', 'y'] as const;

interface Found {
  histograms: boolean;
  flags: boolean;
  /** Whether any flag is more than a `true` on a trace of `data`, which only resets its bins. */
  freezes: boolean;
}

/** What a figure holds that concerns bins. Quick for a figure without controls. */
export function lookForBins(figure: Figure): Found {
  const found = { histograms: false, flags: false, freezes: false };
  let isNested = hasControls(figure);
  for (const trace of figure.data) {
    found.histograms ||= isHistogramType(getOwn(trace, 'type'));
    found.flags ||= hasFlag(trace);
    found.freezes ||= LETTERS.some(
      (letter) => (getOwn(trace, `autobin${letter}`) ?? true) !== true,
    );
    isNested ||= getOwn(trace, 'transforms') !== undefined;
  }
  const templates = getOwn(getOwn(figure.layout, 'template'), 'data');
  for (const entries of isAttributes(templates) ? Object.values(templates) : []) {
    found.freezes ||= Array.isArray(entries) ? entries.some(hasFlag) : hasFlag(entries);
  }
  if (isNested) {
    // A template's traces have been seen to. They list all types, and give none to a trace.
    const rest = templates ? (withValue(figure, 'layout.template.data', null) as Figure) : figure;
    forEachSite(rest, (site) => {
      if (!site.is('trace') || site.isPlain) return;
      found.freezes ||= site.has('autobinx') || site.has('autobiny');
      found.histograms ||= site.values('type').some(isHistogramType);
    });
  }
  return { ...found, flags: found.flags || found.freezes };
}

/** Removes every flag that can go, and with a true one the bins that it overrode. Calls keep their meaning. */
export function removeFlags(trial: Trial, from: Version): void {
  const sites: Site[] = [];
  const sorted = new Set<object>(sortedGridsOf(trial.figure, from).map(({ own }) => own));
  forEachSite(trial.figure, (site) => {
    if (!site.is('trace')) return;
    sites.push(site);
    // A call's arguments must be edited while the walk is at them.
    if (site.isArgument) for (const letter of LETTERS) translateCall(site, letter, trial, from);
  });
  for (const letter of LETTERS) {
    const stored = sites.filter((site) => !site.isArgument);
    const resets = stored.filter(
      (site) =>
        site.position.medium !== 'figure' && !site.position.via && site.get(`autobin${letter}`),
    );
    for (const site of stored)
      if (!sorted.has(site.holder) || site.get(`autobin${letter}`) !== false)
        removeStored(site, letter, trial);
    // A frame that switched automatic bins on must still undo whatever else sets bins.
    if (sites.some((site) => site.has(`${letter}bins`)))
      for (const site of resets) site.set(`${letter}bins`, null);
  }
}

function removeStored(site: Site, letter: string, trial: Trial): void {
  const [flag, bins] = [`autobin${letter}`, `${letter}bins`];
  if (site.get(flag) && site.has(bins)) {
    trial.note(site.pathOf(bins), `removed: ${flag}: true overrode it`);
    site.remove(bins);
  }
  const stated = site.get(bins);
  if (isAttributes(stated) && '_dataSpan' in stated) {
    trial.note(
      `${site.pathOf(bins)}._dataSpan`,
      'removed: it is a working value that plotly.js 1.41 left in the figure',
    );
    delete stated._dataSpan;
  }
  if (!site.has(flag)) return;
  trial.note(site.pathOf(flag), 'removed: it is retired');
  site.remove(flag);
}

/** `true` becomes `xbins: null`. `false` goes; any bins that it froze are pinned later if need be. */
function translateCall(site: Site, letter: string, trial: Trial, from: Version): void {
  const [flag, bins] = [`autobin${letter}`, `${letter}bins`];
  if (!site.has(flag)) return;
  const flags = site.values(flag);
  const names = site.names();
  // Since 1.42 the flag stands for `xbins`, so whichever of the two comes later wins.
  const isOverridden = atLeast(from, '1.42') && names.indexOf(bins) > names.indexOf(flag);
  const resets = flags.some((value) => value !== false) && !isOverridden;
  trial.note(site.pathOf(flag), resets ? `replaced by ${bins}: null` : 'removed: it is retired');
  if (resets) {
    const given = site.values(bins);
    const { traces } = site.position;
    const values = traces.map((trace, at) =>
      flags[at % flags.length] === false ? (given[at % given.length] ?? trace[bins] ?? null) : null,
    );
    site.remove(bins);
    site.rename(flag, bins);
    site.set(bins, values.some(Boolean) ? structuredClone(values) : null);
  }
  site.remove(flag);
}

function hasFlag(trace: unknown): boolean {
  return isAttributes(trace) && ('autobinx' in trace || 'autobiny' in trace);
}
