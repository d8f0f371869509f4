import { cartesianAxisOf } from '../../../model/axis/axes.js';
import { coordinateReader } from '../../../model/axis/coordinates.js';
import { FigureAxes } from '../../../model/axis/figure-axes.js';
import { traceColumn, type TemplatedTrace } from '../../../model/axis/settings.js';
import { positionLetterOf } from '../shared/bars.js';
import { defineRule } from '../shared/define.js';
import { tracesOfType } from '../shared/reach.js';
import { mayShow } from '../shared/shown.js';
import { isSet } from '../shared/stated.js';

export const violinSingleValue = defineRule({
  name: 'violin-single-value',
  description:
    'Reports a violin whose samples are all equal. It was drawn with a bandwidth of 1; since plotly.js 1.46 it is a line, and the violins scaled with it change width, so the figure is `changed`.',
  since: '1.46',
  sign: { name: /^type$/, when: (type) => type === 'violin', notIn: 'template' },
  example: {
    from: '1.41',
    figure: { data: [{ type: 'violin', x: ['a', 'a', 'a', 'b'], y: [1, 4, 9, 5] }] },
  },
  apply(figure, context) {
    const axes = new FigureAxes(figure, context.from);
    for (const trace of axes.traces) {
      if (trace.type !== 'violin' || trace.own.bandwidth === 1 || !mayShow(trace.own, figure))
        continue;
      if (!hasSingleValue(trace, axes)) continue;
      // A line has no steps in which to cover a span.
      const throws = isSet(trace, 'span');
      context.differs({
        path: `data[${trace.index}]`,
        message:
          "a violin whose samples are all equal had a bandwidth of 1, and now has the trace's bandwidth or none; the violins scaled with it can change width too" +
          (throws ? '. With a span the plot throws; set a bandwidth' : ''),
        scope: {
          aspects: throws ? ['points', 'hover', 'error'] : ['points', 'hover'],
          paths: ['marks.scale', 'measures', 'hover', 'error'],
          traces: tracesOfType(figure, /^violin$/),
        },
      });
    }
  },
});

function hasSingleValue(trace: TemplatedTrace, axes: FigureAxes): boolean {
  const letter = positionLetterOf(trace);
  const along = cartesianAxisOf(trace, letter === 'x' ? 'y' : 'x');
  const read = coordinateReader(axes.typeOf(along), { version: axes.release });
  const positions = traceColumn(trace, letter, axes.release);
  // A violin that is turned against its only column takes the row numbers as its samples.
  const samples =
    traceColumn(trace, along.attribute, axes.release) ??
    Array.from(positions ?? [], (_, row) => row);
  const violins = new Map<string, Set<number>>();
  for (let row = 0; row < samples.length; row++) {
    const [position, value] = [positions ? positions[row] : '', read(samples[row])];
    if (position == null || Number.isNaN(value)) continue;
    violins.set(String(position), (violins.get(String(position)) ?? new Set<number>()).add(value));
  }
  return [...violins.values()].some((values) => values.size === 1);
}
