// Finds the settings at a site that came after some release.
import { cached, memoized } from '../../../figure/collections.js';
import { deepEqual } from '../../../figure/equal.js';
import { isAttributes, typeOf } from '../../../figure/types.js';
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

const byPlace = new Map<string, Addition[]>();
for (const [since, holders, settings] of ADDITIONS) {
  for (const [setting, byDefault] of Object.entries(settings)) {
    const [, owner = '', name] = /^(?:([^=]*)\.)?([^.=]+)/.exec(setting)!;
    const addition = { since, setting, name: name!, byDefault };
    for (const holder of holders.split(' '))
      cached(byPlace, `${holder} ${owner}`, () => []).push(addition);
  }
}

const additionsAt = memoized(MOST_PLACES_KEPT, (place: string): Addition[] => {
  const [holder, owner] = place.split(' ') as [string, string];
  return byPlace.get(tablePlaceOf(holder, owner).join(' ')) ?? [];
});

/** The additions that the site sets to anything but their default. */
export function additionsUsedAt(site: Site, isNewer: (one: Addition) => boolean): Addition[] {
  const { root, owner, traces } = site.position;
  const stated = site.is('trace') ? site.values('type') : [];
  const holders = root === 'layout' ? [root] : new Set([...traces.map(typeOf), ...stated]);
  return [...holders].flatMap((holder) =>
    typeof holder === 'string'
      ? additionsAt(`${holder} ${owner}`).filter((one) => isUsed(one, site) && isNewer(one))
      : [],
  );
}

function isUsed({ setting, name, byDefault }: Addition, site: Site): boolean {
  if (!site.has(name)) return false;
  const values = site.values(name);
  if (setting.includes('=')) {
    const words = values.flatMap((value) => (typeof value === 'string' ? value.split('+') : []));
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
