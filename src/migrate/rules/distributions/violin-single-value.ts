import { cleanNumber } from '../../../model/axis/numbers.js';
import { templatedTraces, traceColumn, type TemplatedTrace } from '../../../model/axis/settings.js';
import type { Version } from '../../../figure/version.js';
import { positionLetterOf } from '../shared/bars.js';
import { defineRule } from '../shared/define.js';
import { tracesOfType } from '../shared/reach.js';
import { mayShow } from '../shared/shown.js';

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
    for (const trace of templatedTraces(figure)) {
      if (trace.type !== 'violin' || trace.own.bandwidth === 1 || !mayShow(trace.own, figure))
        continue;
      if (!hasSingleValue(trace, context.from)) continue;
      context.differs({
        path: `data[${trace.index}]`,
        message:
          "a violin whose samples are all equal had a bandwidth of 1, and now has the trace's bandwidth or none; the violins scaled with it can change width too",
        scope: {
          aspects: ['points', 'hover'],
          paths: ['marks.scale', 'hover'],
          traces: tracesOfType(figure, /^violin$/),
        },
      });
    }
  },
});

function hasSingleValue(trace: TemplatedTrace, from: Version): boolean {
  const letter = positionLetterOf(trace);
  const positions = traceColumn(trace, letter, from);
  const samples = traceColumn(trace, letter === 'x' ? 'y' : 'x', from) ?? [];
  const violins = new Map<string, Set<number>>();
  for (let row = 0; row < samples.length; row++) {
    const [position, value] = [positions ? positions[row] : '', cleanNumber(samples[row])];
    if (position == null || Number.isNaN(value)) continue;
    violins.set(String(position), (violins.get(String(position)) ?? new Set<number>()).add(value));
  }
  return [...violins.values()].some((values) => values.size === 1);
}
