import { layoutSetting } from '../../../model/axis/settings.js';
import { getPath } from '../../../figure/path.js';
import type { Figure } from '../../../figure/types.js';
import { axesOf, type SubplotAxis } from '../../../model/axis/axes.js';
import type { Flattened } from '../../../model/transforms/flatten/flatten.js';
import { GAP, stepsOf } from '../../../model/transforms/part.js';
import type { RuleContext } from '../../types.js';
import type { Action } from './controls/actions.js';
import { retypes } from './controls/axis-types.js';
import { histogramsIn, borrowsSize } from './faults/bins.js';
import { isTransformedHistogram } from './histograms.js';
import { DATA, nameInScope, neighbouringTraces, ownTraces } from './reach.js';

/** Warns of what plain traces cannot keep, although they draw the same marks. */
export function warnOfLosses(states: Flattened[], context: RuleContext): void {
  reportRemovedRows(states, context);
  reportEmptied(states, context);
  reportLegendDependence(states[0]!, context);
  reportHiddenCategories(states[0]!, context);
  reportHiddenHistograms(states[0]!, context);
  reportHiddenColors(states[0]!, context);
}

/** New coordinates made plotly.js look for an axis's type again, and find none if all was hidden. */
export function warnOfHeldTypes(
  figure: Figure,
  actions: Action[],
  axes: SubplotAxis[],
  context: RuleContext,
): void {
  const retyping = actions.find((action) => 'key' in action && retypes(action.patches, figure));
  const hides = ({ patches }: Action): boolean =>
    [...patches.values()].some(({ visible }) => visible === false);
  if (!retyping || !actions.some(hides)) return;
  context.warn(
    retyping.owner,
    `when this is used while every trace is hidden, the empty ${axes[0]!.path} can now keep its type`,
    { aspects: ['axes'], axes: axes.map(nameInScope), only: 'while-blank' },
  );
}

/** Says how many rows of each trace no state of the result holds, since they are gone for good. */
function reportRemovedRows(states: Flattened[], context: RuleContext): void {
  states[0]!.expansion.families.forEach(({ start }, input) => {
    if (!start) return;
    const kept = new Uint8Array(start.length);
    for (const { parts, start: from } of new Set(
      states.map(({ expansion }) => expansion.families[input]!),
    )) {
      if (!from) kept.fill(1);
      for (const part of parts) {
        const steps = stepsOf(part).reverse();
        for (let point = 0; point < part.length; point++) {
          // Of the rows that were merged into one point, the first counts as kept.
          let row: number | undefined = point;
          for (const step of steps) {
            const before: number | readonly number[] | undefined = step.from[row ?? GAP];
            row = typeof before === 'object' ? before[0] : before;
          }
          kept[row ?? GAP] = 1;
        }
      }
    }
    let removed = kept.length;
    for (let row = 0; row < kept.length; row++) removed -= kept[row]!;
    if (removed === 0) return;
    context.warn(
      `data[${input}].transforms`,
      `removed ${removed} of ${kept.length} rows by filtering or aggregating them; they cannot be recovered from the result`,
    );
  });
}

/** plotly.js went on fitting the axes to a trace's rows after a filter had removed them all. */
function reportEmptied(states: Flattened[], context: RuleContext): void {
  const emptied = new Set<number>();
  for (const { expansion } of states) {
    for (const { parent, parts } of expansion.families) {
      if (!parts.some(({ length }) => length === 0)) continue;
      const isFitted = (axis: SubplotAxis): boolean =>
        !expansion.scales.axes.setting(axis, 'range');
      if (axesOf(parent).some(isFitted)) emptied.add(parent.index);
    }
  }
  for (const input of emptied) {
    context.warn(
      `data[${input}].transforms`,
      'a filter empties this trace or one of its groups, and automatic axis ranges no longer make room for the rows that are not drawn',
      {
        aspects: ['axes'],
        traces: ownTraces(states[0]!, input),
        paths: ['range.automatic'],
        only: 'as-meant',
      },
    );
  }
}

/** Transforms compared categories in an order that went by the transformed traces on show. */
function reportLegendDependence(flat: Flattened, context: RuleContext): void {
  const { expansion, figure, origins } = flat;
  if (!expansion.scales.readsCategories) return;
  const hidden = figure.data.findIndex(
    ({ visible }, at) => visible === 'legendonly' && origins[at]!.part,
  );
  const later = origins.slice(hidden + 1).filter(({ part }) => part);
  if (hidden < 0 || later.length === 0) return;
  const reached = new Set(later.map(({ input }) => neighbouringTraces(flat, input)));
  context.warn(
    `data[${later[0]!.input}].transforms`,
    'where these compare categories, showing an earlier trace from the legend could change their result; it now stays as first drawn',
    { aspects: DATA, traces: [...new Set([...reached].flat())], only: 'hidden-shown' },
  );
}

/** Groups put their categories before those of plain traces, also as the legend shows either. */
function reportHiddenCategories(flat: Flattened, context: RuleContext): void {
  const { expansion, figure } = flat;
  if (!figure.data.some(({ visible }) => visible === 'legendonly')) return;
  const { axes, isTransformed } = expansion.scales;
  const checked = new Set<string>();
  for (const { parent, start } of expansion.families) {
    for (const axis of start ? axesOf(parent) : []) {
      if (checked.size === checked.add(axis.path).size || axes.typeOf(axis) !== 'category')
        continue;
      const traces = axes.tracesOn(axis);
      const transformed = traces.map(({ index }) => isTransformed(index));
      const firstPlain = transformed.indexOf(false);
      if (firstPlain < 0 || !transformed.includes(true, firstPlain)) continue;
      if (!traces.some(({ own }) => own.visible === 'legendonly')) continue;
      context.warn(
        `data[${parent.index}].transforms`,
        'the categories of these groups came first on the axis; once a hidden trace is shown from the legend, they may now be in another order',
        {
          aspects: ['points', 'bins', 'axes'],
          traces: neighbouringTraces(flat, parent.index),
          axes: [nameInScope(axis)],
          paths: ['categories', 'marks', 'bars', 'binWidth', 'grid'],
          only: 'hidden-shown',
        },
      );
    }
  }
}

/** The faults around an overlaid group with one value showed only once it was drawn. */
function reportHiddenHistograms(flat: Flattened, context: RuleContext): void {
  const { expansion, figure } = flat;
  const family = expansion.families.find(isTransformedHistogram);
  if (!family || !layoutSetting(figure, 'barmode').includes('overlay')) return;
  const all = [expansion.scales.axes.figure, figure].flatMap((one) =>
    histogramsIn(one, context.from),
  );
  const isHidden = all.some(({ histogram }) => histogram.visible === 'legendonly');
  if (!isHidden || !all.some(borrowsSize)) return;
  context.warn(
    `data[${family.parent.index}].transforms`,
    `once a hidden histogram was shown from the legend, plotly.js ${context.from} could give the bin of a single value to other groups; now each keeps its own`,
    {
      aspects: ['bins', 'traces', 'error'],
      traces: neighbouringTraces(flat, family.parent.index),
      only: 'hidden-shown',
    },
  );
}

/** A colour axis spanned a trace's rows from before the transforms, but only while it was on show. */
function reportHiddenColors({ expansion, figure }: Flattened, context: RuleContext): void {
  for (const { parent, parts, groups } of expansion.families) {
    const axis = parts[0] !== groups[0] && getPath(parent.own, 'marker.coloraxis');
    if (!axis || !parts.some((part) => part.get('visible') === 'legendonly')) continue;
    const traces = [...figure.data.keys()].filter((at) =>
      ['coloraxis', 'marker.coloraxis'].some((path) => getPath(figure.data[at], path) === axis),
    );
    context.warn(
      `data[${parent.index}].transforms`,
      'once this trace is shown from the legend, its colour axis no longer spans the rows that were removed',
      {
        aspects: ['layout', 'style'],
        traces,
        paths: [`layout.${axis}`, 'colors'],
        only: 'hidden-shown',
      },
    );
  }
}
