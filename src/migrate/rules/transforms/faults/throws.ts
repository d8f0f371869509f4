import { statedOrders, visibilityOf } from '../../../../model/axis/settings.js';
import { readChart } from '../../../../model/bins/chart.js';
import { unsortableTrace } from '../../../../model/bins/throws.js';
import { isTypedArray } from '../../../../figure/arrays.js';
import { getPath } from '../../../../figure/path.js';
import { objectsIn } from '../../../../figure/types.js';
import type { Version } from '../../../../figure/version.js';
import { selectionThrows } from '../../../../model/plot/reported-rows.js';
import { shippedBehaviour } from '../../../../model/plot/behaviour.js';
import type { Flattened } from '../../../../model/transforms/flatten/flatten.js';
import { hasNumbers, type TransformFault } from './fault.js';

const scope: TransformFault['scope'] = { aspects: ['error'] };

const throwsOnSelection = (flat: Flattened, from: Version): boolean =>
  selectionThrows(flat, shippedBehaviour(from));

/** Faults by which a release threw and drew nothing, where the plain traces draw. */
export const THROWING_FAULTS: TransformFault[] = [
  {
    until: '1.42',
    scope,
    find: ({ family: { parent, start } }) =>
      Boolean(start) &&
      objectsIn(parent.own.transforms).some(
        ([, { type, groups, enabled }]) =>
          type === 'aggregate' && enabled !== false && isTypedArray(groups),
      ) &&
      'threw on a typed array as the groups of an aggregate, and drew nothing',
  },
  {
    until: '1.43',
    scope,
    find: ({ family: { parent, parts } }) =>
      !hasNumbers(getPath(parent.own, 'marker.color')) &&
      parts.some(({ state }) => hasNumbers(getPath(state.style, 'marker.color'))) &&
      "threw on numbers as the colours in a group's style, and drew nothing",
  },
  {
    since: '1.42',
    types: /^(ohlc|candlestick)$/,
    scope,
    find: ({ family: { parts } }) =>
      parts.some(({ length }) => length === 0) &&
      'threw on prices that a filter had emptied, and drew nothing',
  },
  {
    scope,
    find: ({ family: { parent }, once }) =>
      Boolean(parent.own.selectedpoints) &&
      visibilityOf(parent) === true &&
      once(throwsOnSelection) &&
      'threw on selectedpoints after a transform had kept the gaps of a filter, and drew nothing',
  },
  {
    scope,
    ofFigure: true,
    find({ flat: { expansion, figure }, from }) {
      if (statedOrders(expansion.figure).length === 0) return false;
      const [before, after] = [expansion.scales.axes.figure, figure].map((one) =>
        unsortableTrace(readChart(one, from)),
      );
      return (
        Boolean(before && !after) &&
        'threw when it sorted the categories of an axis on which a trace has none, and drew nothing'
      );
    },
  },
];
