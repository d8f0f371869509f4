import { cartesianAxisOf } from '../../../model/axis/axes.js';
import { FigureAxes } from '../../../model/axis/figure-axes.js';
import { impliedCategory } from '../../../model/axis/positions.js';
import {
  axisIdOf,
  layoutSetting,
  oneOf,
  templatedTraces,
  traceColumn,
  visibilityOf,
  type Letter,
  type TemplatedTrace,
} from '../../../model/axis/settings.js';
import { positionLetterOf } from '../shared/bars.js';
import { defineRule } from '../shared/define.js';
import { setInLayout } from '../shared/subplots.js';

export const boxGrouping = defineRule({
  name: 'box-grouping',
  description:
    "Sets `boxmode` or `violinmode` to `'overlay'` where no two traces share a position. Until 1.44 such boxes were not grouped; later they are narrow and off their labels.",
  since: '1.44',
  sign: { name: /^(box|violin)mode$/, when: (mode) => mode === 'group' },
  example: {
    from: '1.41',
    figure: {
      data: [
        { type: 'box', name: 'north', y: [1, 2, 4] },
        { type: 'box', name: 'south', y: [2, 3, 7] },
      ],
      layout: { boxmode: 'group' },
    },
  },
  apply(figure, context) {
    for (const type of ['box', 'violin']) {
      if (oneOf(layoutSetting(figure, `${type}mode`), ['group', 'overlay']) !== 'group') continue;
      const listed = templatedTraces(figure).filter(
        (one) => one.type === type && visibilityOf(one) !== false,
      );
      const shown = listed.filter((one) => visibilityOf(one) === true);
      // A lone box is in no group until the reader switches on another.
      const traces = shown.length < 2 ? listed : shown;
      // Where transforms stay for plotly.js 2, the positions cannot be told here.
      if (traces.length < 2 || traces.some((trace) => trace.own.transforms)) continue;
      // One subplot without a shared position was enough to end the grouping on all.
      if (
        !positionsBySubplot(traces, new FigureAxes(figure, context.from)).some(
          (all) => new Set(all).size === all.length,
        )
      )
        continue;
      setInLayout(figure, `${type}mode`, 'overlay');
      context.edited(`layout.${type}mode`, "set to 'overlay', which is how these were drawn");
    }
  },
});

/** For each subplot, the position of each of its boxes. */
function positionsBySubplot(traces: TemplatedTrace[], axes: FigureAxes): string[][] {
  const subplots = new Map<string, string[]>();
  for (const [count, trace] of traces.entries()) {
    const letter = positionLetterOf(trace);
    const lone = lonePositionOf(trace, letter, axes) ?? count;
    const listed = traceColumn(trace, letter, axes.release);
    // A position whose samples are all gaps has no box.
    const samples = listed && traceColumn(trace, letter === 'x' ? 'y' : 'x', axes.release);
    const positions = Array.from(listed ?? [lone]).filter(
      (one, row) => one != null && (!samples || (samples[row] ?? '') !== ''),
    );
    const key = [axisIdOf(trace, 'x'), axisIdOf(trace, 'y'), letter].join();
    subplots.set(key, [...(subplots.get(key) ?? []), ...new Set(positions.map(String))]);
  }
  return [...subplots.values()];
}

/** Undefined where the axis cannot read the box's name, which then stands at its number. */
function lonePositionOf(trace: TemplatedTrace, letter: Letter, axes: FigureAxes): unknown {
  const position = impliedCategory(trace, letter);
  const type = axes.typeOf(cartesianAxisOf(trace, letter));
  const isRead =
    type === 'category' || axes.detect([position]) === (type === 'log' ? 'linear' : type);
  return isRead ? position : undefined;
}
