import { groupBy } from '../../src/figure/collections.js';
import { choicesOf, type Groups, type Spec } from './attributes.js';
import { isWrittenFreely } from './values.js';

/** Parts with many attributes, which are alike wherever they stand and bear on little else. */
const STYLE = /(font|colorbar|hoverlabel|pattern|gradient|legendgrouptitle)\.|calendar$|spike/;
/** The y axis mostly holds amounts, on which a period throws. */
const RARELY_APPLIES = /^yperiod/;
/** Their many attributes are looks, and each figure that has one is drawn again after each press. */
const CONTROLS = /^(updatemenus|sliders)\[/;
/** An attribute that stands in more places than this shares its turns among them. */
const FEW_PLACES = 8;

/** How often each attribute is dealt, against the others of its group. */
export function weigher(groups: Groups): (path: string, spec: Spec) => number {
  const endOf = (path: string): string => path.split('.').slice(-2).join('.');
  const places = groupBy(
    [...groups.values()].flatMap((specs) => [...specs.keys()]),
    endOf,
  );
  return (path, spec) => {
    const isMinor =
      spec.valType === 'color' || [STYLE, RARELY_APPLIES, CONTROLS].some((one) => one.test(path));
    const isDeep = path.split('.').length > 2;
    const sharedBy = Math.max(1, places.get(endOf(path))!.length / FEW_PLACES);
    return (turnsFor(path, spec) * (isMinor ? 0.1 : isDeep ? 0.4 : 1)) / sharedBy;
  };
}

/** Each choice that the schema lists takes other code, and so does each format. Numbers do not. */
function turnsFor(path: string, spec: Spec): number {
  if (!isWrittenFreely(path, spec)) {
    const choices = spec.valType === 'boolean' ? 2 : choicesOf(spec).length;
    return choices > 0 ? 3 * Math.min(6, choices) : 2;
  }
  return (/(format|template)$/.test(path) ? 24 : 6) * (path.includes('axis.') ? 3 : 1);
}
