import { asColumn } from '../../../figure/arrays.js';
import { groupBy } from '../../../figure/collections.js';
import { getOwn } from '../../../figure/path.js';
import type { Figure } from '../../../figure/types.js';
import { cartesianAxisOf, isCartesian } from '../../../model/axis/axes.js';
import {
  layoutSetting,
  templatedTraces,
  traceSetting,
  visibilityOf,
  type Letter,
  type TemplatedTrace,
} from '../../../model/axis/settings.js';
import { positionLetterOf } from '../shared/bars.js';
import { atLeast, type Version } from '../../../figure/version.js';
import { defineRule } from '../shared/define.js';
import { hasHoverLabels } from '../shared/shown.js';
import { statedValue } from '../shared/stated.js';
import { setInLayout } from '../shared/subplots.js';

const BUTTONS = ['togglespikelines', 'v1hovermode'];

export const hoverMode = defineRule({
  name: 'hover-mode',
  description:
    "Sets `hovermode: 'x'` or `'y'` where several traces share a subplot, and brings back the mode bar buttons that switch it. plotly.js 2 would show only the closest point.",
  since: '2',
  example: { from: '1', figure: { data: [{ y: [1, 3, 2] }, { y: [2, 1, 4] }] } },
  needs: (figure) =>
    layoutSetting(figure, 'hovermode').every((mode) => mode == null) &&
    !layoutSetting(figure, 'clickmode').some((mode) => String(mode).includes('select')) &&
    getOwn(figure.config, 'staticPlot') !== true &&
    comparesPoints(figure),
  apply(figure, context) {
    const mode: Letter = allLie(templatedTraces(figure), context.from) ? 'y' : 'x';
    setInLayout(figure, 'hovermode', mode);
    context.edited('layout.hovermode', `set to '${mode}', which was the default`);
    const isStated = layoutSetting(figure, 'modebar').some((one) => getOwn(one, 'add'));
    const { config } = figure;
    if (isStated || getOwn(config, 'displayModeBar') === false || getOwn(config, 'modeBarButtons'))
      return;
    setInLayout(figure, 'modebar.add', [...BUTTONS]);
    context.edited('layout.modebar.add', 'set to the hover and spike buttons that always showed');
  },
});

/** A lone trace has the same to say in either mode, unless its template leaves x to the axis. */
function comparesPoints(figure: Figure): boolean {
  const traces = templatedTraces(figure).filter(
    (trace) =>
      (trace.type === 'scattercarpet' || (isCartesian(trace) && trace.type !== 'carpet')) &&
      hasHoverLabels(trace, figure),
  );
  const subplots = groupBy(
    traces,
    (trace) => cartesianAxisOf(trace, 'x').id + cartesianAxisOf(trace, 'y').id,
  );
  return (
    subplots.size < traces.length ||
    traces.some(
      (trace) => trace.own.transforms || traceSetting(trace, 'hovertemplate').some(Boolean),
    )
  );
}

/** Since 1.45.3 the traces of a stack all lie if the first that says so does. */
function allLie(traces: TemplatedTrace[], from: Version): boolean {
  const stackOf = (trace: TemplatedTrace): unknown =>
    trace.type === 'scatter' && statedValue(trace, 'stackgroup');
  return [...groupBy(traces, (trace) => stackOf(trace) || trace).values()].every((stack) => {
    const leader = stack.find((trace) => statedValue(trace, 'orientation')) ?? stack[0]!;
    return lies(leader) && (stack.length === 1 || atLeast(from, '1.45.3'));
  });
}

/** A trace that is hidden, or is empty and no histogram, has no direction and counts as upright. */
function lies(trace: TemplatedTrace): boolean {
  const isEmpty = [trace.own.x, trace.own.y].some((column) => asColumn(column)?.length === 0);
  if ((isEmpty && trace.type !== 'histogram') || visibilityOf(trace) === false) return false;
  const turns =
    /^(bar|histogram|box|violin|funnel|waterfall)$/.test(trace.type) ||
    statedValue(trace, 'stackgroup');
  return Boolean(turns) && positionLetterOf(trace) === 'y';
}
