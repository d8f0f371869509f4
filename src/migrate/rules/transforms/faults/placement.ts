// plotly.js computed each transformed trace twice, and the first time before all other traces.
import { coordinateReader } from '../../../../model/axis/coordinates.js';
import { parseDate } from '../../../../model/axis/dates.js';
import {
  layoutSetting,
  templatedTraces,
  visibilityOf,
  type TemplatedTrace,
} from '../../../../model/axis/settings.js';
import { axesOf } from '../../../../model/axis/axes.js';
import { stackOf } from '../../../../model/transforms/flatten/emptied.js';
import type { Flattened } from '../../../../model/transforms/flatten/flatten.js';
import { nameInScope } from '../reach.js';
import { isSplitIntoGroups, type TransformFault } from './fault.js';

/** Faults in where, or how large, the right values were drawn. */
export const PLACEMENT_FAULTS: TransformFault[] = [
  {
    until: '1.46',
    types: /^scatter$/,
    scope: { aspects: ['points', 'traces', 'error'] },
    spreads: true,
    find: ({ family: { parent, start }, flat }) =>
      Boolean(parent.own.stackgroup) &&
      (Boolean(start) || flat.origins[parent.index]!.input !== parent.index) &&
      'stacked the wrong traces where stackgroup met a transform; now each is stacked once, in order',
  },
  {
    types: /^scatter$/,
    scope: { aspects: ['points', 'traces'] },
    spreads: true,
    find: ({ family: { parent, start }, once }) =>
      Boolean(parent.own.stackgroup && !start) &&
      (once(lastTransformedByStack).get(stackOf(parent.own)) ?? -1) > parent.index &&
      'put the transformed traces at the bottom of this stack, but filled between the traces in their own order; now they are stacked in order',
  },
  {
    types: /^scatter$/,
    scope: { aspects: ['points', 'traces'] },
    spreads: true,
    find: ({ family: { parent }, once }) =>
      Boolean(parent.own.stackgroup) &&
      once(inputsUnstacked).has(parent.index) &&
      'broke the stack apart at a trace that a filter had emptied; now the stack passes over it',
  },
  {
    types: /^scatter$/,
    scope: { aspects: ['style', 'legend'] },
    spreads: true,
    find: ({ family: { parent }, flat, once }) =>
      Boolean(parent.own.stackgroup) &&
      (parent.own.fill ?? 'tonexty') !== 'tonexty' &&
      flat.expansion.input.data[parent.index]?.fill == null &&
      (once(lastTransformedByStack).get(stackOf(parent.own)) ?? -1) >= parent.index &&
      "could ignore the template's fill in a stack with a transformed trace; now it applies",
  },
  {
    types: /^(box|violin|candlestick)$/,
    scope: { aspects: ['points'], paths: ['marks.offset', 'marks.scale'] },
    spreads: true,
    find: ({ family: { parent, start }, flat }) =>
      Boolean(start) &&
      layoutSetting(flat.figure, parent.type === 'violin' ? 'violinmode' : 'boxmode').find(
        Boolean,
      ) === 'group' &&
      'counted each transformed box or violin twice, and drew the grouped ones too narrow and off centre; now they share the room evenly',
  },
  {
    types: /^(box|violin)$/,
    scope: { aspects: ['points'] },
    spreads: true,
    find: ({ family: { parent, start }, once }) =>
      Boolean(start) &&
      once(typesStandingAtNumbers).has(parent.type) &&
      'counted each transformed box or violin twice, which moved those without a position along their axis; now they start at 0',
  },
  {
    scope: { aspects: ['points', 'bins', 'axes'] },
    spreads: true,
    find: ({ family, flat: { pins } }) =>
      pins.ties.length > 0 &&
      isSplitIntoGroups(family) &&
      `put the grouped trace's categories first among those of equal value on ${pins.ties.join(' and ')}; now such ties follow the order of the traces`,
  },
  {
    until: '1.48',
    scope: { aspects: ['axes', 'points', 'bins'] },
    spreads: true,
    find: ({ family: { parent, parts }, flat: { expansion } }) =>
      parts.some(({ length }) => length === 0) &&
      axesOf(parent).some(
        (axis) => !parent.own[axis.attribute] && expansion.scales.axes.typeOf(axis) === 'category',
      ) &&
      'kept a category for a trace that a filter had emptied; now it is gone',
  },
  {
    scope: { aspects: ['axes', 'titles'] },
    find: ({ family: { parent, parts }, once }) =>
      parts.some(({ state }) => state.style?.xaxis ?? state.style?.yaxis) &&
      !once(subplotsInUse).has(subplotKey(parent)) && {
        cause:
          'drew an empty subplot where the styles of all groups moved them to other axes; now it is left out',
        axes: axesOf(parent).map(nameInScope),
      },
  },
];

function lastTransformedByStack({ expansion }: Flattened): Map<string, number> {
  const shown = expansion.families.filter(
    ({ parent, start }) => start && visibilityOf(parent) !== false,
  );
  return new Map(shown.map(({ parent }) => [stackOf(parent.own), parent.index]));
}

/** The input traces of which a part was taken out of its stack. */
function inputsUnstacked({ figure, origins }: Flattened): Set<number> {
  const unstacked = origins.filter(
    ({ part }, at) => part && part.get('stackgroup') !== figure.data[at]!.stackgroup,
  );
  return new Set(unstacked.map(({ input }) => input));
}

function subplotsInUse({ figure }: Flattened): Set<string> {
  return new Set(templatedTraces(figure).map(subplotKey));
}

function subplotKey(trace: TemplatedTrace): string {
  return axesOf(trace)
    .map(({ path }) => path)
    .join();
}

function typesStandingAtNumbers(flat: Flattened): Set<string> {
  const boxes = templatedTraces(flat.figure).filter(
    ({ type }) => type === 'box' || type === 'violin',
  );
  return new Set(boxes.filter((box) => standsAtItsNumber(box, flat)).map(({ type }) => type));
}

/** A box with no position, and no name that its axis can read, stands at its number among the boxes. */
function standsAtItsNumber(trace: TemplatedTrace, { expansion }: Flattened): boolean {
  const { own } = trace;
  const axis = axesOf(trace).find(
    ({ attribute }) => !own[attribute] && own[`${attribute}0`] == null,
  );
  const type = axis && expansion.scales.axes.typeOf(axis);
  if (type === undefined || type === 'category') return false;
  // A number is a position on a date axis, but not when it is a name.
  return Number.isNaN(type === 'date' ? parseDate(own.name) : coordinateReader(type)(own.name));
}
