// Finds the settings at a site that came after some release.
import { cached, memoized } from '../../../figure/collections.js';
import { deepEqual } from '../../../figure/equal.js';
import { isAttributes, typeOf } from '../../../figure/types.js';
import { atLeast, type Version } from '../../../figure/version.js';
import type { Site } from '../../walk/site.js';
import { ADDITIONS } from './additions.generated.js';
import { spellChoice, tablePlaceOf } from './spelling.js';

export interface Addition {
  since: string;
  /** `xaxis.tickson`, `font.weight` or `hovermode=x unified`. */
  setting: string;
  /** The last name in its path. */
  name: string;
  byDefault: unknown;
}

const MOST_PLACES_KEPT = 1000;

/** The newest first. */
const byPlace = new Map<string, Addition[]>();
for (const [since, holders, settings] of ADDITIONS.toReversed()) {
  for (const [setting, byDefault] of Object.entries(settings)) {
    const [, owner = '', name] = /^(?:([^=]*)\.)?([^.=]+)/.exec(setting)!;
    const addition = { since, setting, name: name!, byDefault };
    for (const holder of holders.split(' '))
      cached(byPlace, `${holder} ${owner}`, () => []).push(addition);
  }
}

const additionsAt = memoized(MOST_PLACES_KEPT, (holder: string) =>
  memoized(
    MOST_PLACES_KEPT,
    (owner: string): Addition[] => byPlace.get(tablePlaceOf(holder, owner).join(' ')) ?? [],
  ),
);

/** The additions after a release that the site sets to anything but their default. */
export function additionsUsedAt(site: Site, after: Version): Addition[] {
  const used: Addition[] = [];
  for (const holder of holdersAt(site)) {
    for (const addition of additionsAt(holder)(site.position.owner)) {
      if (atLeast(after, addition.since)) break;
      if (isUsed(addition, site)) used.push(addition);
    }
  }
  return used;
}

function holdersAt(site: Site): Iterable<string> {
  const { root, owner, traces } = site.position;
  if (root === 'layout') return [root];
  if (site.isPlain) return traces.map(typeOf);
  const stated = owner === '' ? site.values('type').map(String) : [];
  return new Set([...traces.map(typeOf), ...stated]);
}

function isUsed({ setting, name, byDefault }: Addition, site: Site): boolean {
  if (!site.has(name)) return false;
  const values = site.values(name);
  if (setting.includes('=')) {
    const words = values
      .flat()
      .flatMap((value) => (typeof value === 'string' ? value.split('+') : []));
    return words.some((word) => `.${setting}`.endsWith(`.${spellChoice(name, word)}`));
  }
  // A control may set something inside it by a dotted key.
  return values.length === 0 || values.some((one) => !isBlank(one) && !deepEqual(one, byDefault));
}

/** plotly.py writes such as `pattern: { shape: '' }` into every figure. */
function isBlank(value: unknown): boolean {
  if (isAttributes(value)) return Object.values(value).every(isBlank);
  return value == null || value === '' || (Array.isArray(value) && value.length === 0);
}
