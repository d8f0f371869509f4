import {
  templatedTraces,
  traceSetting,
  type TemplatedTrace,
} from '../../../model/axis/settings.js';
import { setPath } from '../../../figure/path.js';
import type { Trace } from '../../../figure/types.js';
import { colorwayOf } from '../../../model/transforms/flatten/colors.js';
import { isSet } from '../shared/stated.js';
import { defineRule } from '../shared/define.js';
import { tracesUpdatedBy, updatesOf } from '../shared/updates.js';

export const errorBarColor = defineRule({
  name: 'error-bar-color',
  description:
    "Keeps the colour of error bars. After 1.41 they take that of the trace's line, markers or outline, and a white outline hides them. Where a control hides an earlier trace, which moved that colour on, the figure is `changed`.",
  since: '1.42',
  sign: { name: /^error_[xyz]$/ },
  example: {
    from: '1.41',
    figure: {
      data: [
        { type: 'bar', y: [3, 5], marker: { line: { color: 'white' } }, error_y: { value: 20 } },
      ],
    },
  },
  apply(figure, context) {
    const traces = templatedTraces(figure);
    const colorway = colorwayOf(figure);
    // Groups move the colourway along, so the rule for transforms sets these colours itself.
    const hasTransforms = traces.some((trace) => trace.own.transforms);
    const recolored = tracesUpdatedBy(updatesOf(figure, ['trace', /^(marker|line)$/], ['color']));
    const toggled = tracesUpdatedBy(updatesOf(figure, ['trace'], ['visible']));
    let [turn, mayShift] = [0, false];
    for (const trace of traces) {
      const fromColorway = colorway[turn % colorway.length];
      const isShifting = mayShift;
      if (trace.own.visible !== false) turn++;
      mayShift ||= toggled.has(trace.own);
      const isOutlinedBar =
        /^(bar|histogram)$/.test(trace.type) && isSet(trace, 'marker.line.color');
      if (!isOutlinedBar && (hasTransforms || !isColoredScatter(trace, recolored))) continue;
      for (const key of styledErrorBars(trace).filter((one) => !isSet(trace, `${one}.color`))) {
        setPath(trace.own, [key, 'color'], isOutlinedBar ? '#444' : fromColorway);
        context.edited(
          `data[${trace.index}].${key}.color`,
          'set to the colour that was the default',
        );
        if (isOutlinedBar || !isShifting) continue;
        context.differs({
          path: `data[${trace.index}].${key}.color`,
          message:
            'these error bars took another colour whenever a control hid or showed an earlier trace, and now keep their first',
          scope: { aspects: ['style'], paths: ['*color', 'colors'], traces: [trace.index] },
        });
      }
    }
  },
});

function isColoredScatter(trace: TemplatedTrace, recolored: Set<Trace>): boolean {
  return (
    /^scatter(gl|3d)?$/.test(trace.type) &&
    (isSet(trace, 'line.color') || isSet(trace, 'marker.color') || recolored.has(trace.own))
  );
}

/** The error bars that show, but for those that borrow the style of the last axis's. */
function styledErrorBars(trace: TemplatedTrace): string[] {
  const letters = trace.type === 'scatter3d' ? 'xyz' : 'xy';
  const lender = `error_${letters.at(-1)}`;
  const shows = (key: string): boolean =>
    traceSetting(trace, `${key}.visible`).find((value) => typeof value === 'boolean') ??
    (isSet(trace, `${key}.array`) ||
      isSet(trace, `${key}.value`) ||
      traceSetting(trace, `${key}.type`).includes('sqrt'));
  const borrows = (key: string): boolean =>
    traceSetting(trace, `${key}.copy_${letters.at(-1)}style`).find(
      (value) => typeof value === 'boolean',
    ) ?? !(isSet(trace, `${key}.thickness`) || isSet(trace, `${key}.width`));
  return [...letters]
    .map((letter) => `error_${letter}`)
    .filter((key) => shows(key) && (key === lender || !shows(lender) || !borrows(key)));
}
