import { isHistogramType } from '../../../model/bins/chart.js';
import { deepEqual } from '../../../figure/equal.js';
import { getOwn } from '../../../figure/path.js';
import { objectsIn, type Figure } from '../../../figure/types.js';
import { atLeast } from '../../../figure/version.js';
import { expandFamilies } from '../../../model/transforms/expand.js';
import type { Flattened } from '../../../model/transforms/flatten/flatten.js';
import { neverShipped } from '../../../model/transforms/references.js';
import type { RuleContext } from '../../types.js';
import { patchesTransforms, type Action } from './controls/actions.js';
import { statesOf } from './controls/states.js';
import { declareFaults } from './faults/declare.js';
import { contentsOf } from './faults/values.js';

/**
 * Whether plotly.js 2 can be left to apply the transforms itself. If so, this reports whatever it
 * will draw differently from the source release.
 */
export function staysOnVersion2(figure: Figure, actions: Action[], context: RuleContext): boolean {
  const written = figure.data.flatMap((trace) => objectsIn(getOwn(trace, 'transforms')));
  const patches = actions
    .flatMap((action) => [...action.patches.values()])
    .filter(patchesTransforms);
  if (written.some(([, transform]) => neverShipped(transform))) return false;
  if (patches.some((patch) => JSON.stringify(patch).includes('"metadata.'))) return false;
  if (atLeast(context.from, '2')) return true;

  // The bins of 1.41 can be kept only on plain traces.
  const hasHistogram = figure.data.some((trace) => isHistogramType(getOwn(trace, 'type')));
  if (hasHistogram && !atLeast(context.from, '1.42') && (written.length > 0 || patches.length > 0))
    return false;
  const states = statesOf(figure, actions, context);
  const readsAlike = ({ expansion }: Flattened): boolean =>
    deepEqual(
      expansion.families.map(contentsOf),
      expandFamilies(expansion.figure, {}).families.map(contentsOf),
    );
  if (!states.every(readsAlike)) return false;
  declareFaults(states, context, true);
  return true;
}
