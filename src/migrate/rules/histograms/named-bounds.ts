import { deletePath, getPath } from '../../../figure/path.js';
import { cartesianAxisOf } from '../../../model/axis/axes.js';
import { FigureAxes } from '../../../model/axis/figure-axes.js';
import { isNumeric } from '../../../model/axis/numbers.js';
import { defineRule } from '../shared/define.js';

const isName = (value: unknown): boolean => typeof value === 'string' && !isNumeric(value);

export const namedBounds = defineRule({
  name: 'named-bounds',
  description:
    'Removes the name of a category as the `start` or `end` of bins. It was ignored until plotly.js 1.42, which leaves out the categories beyond it.',
  since: '1.42',
  sign: { name: /^(start|end)$/, when: isName, notIn: 'layout' },
  example: {
    from: '1.41',
    figure: { data: [{ type: 'histogram', x: ['a', 'b', 'b', 'c'], xbins: { start: 'b' } }] },
  },
  needs: (figure, { from }) => namedBoundsIn(new FigureAxes(figure, from)).length > 0,
  apply(figure, context) {
    for (const [index, path] of namedBoundsIn(new FigureAxes(figure, context.from))) {
      deletePath(figure.data[index]!, path);
      context.edited(`data[${index}].${path}`, "removed: a category's name was ignored here");
    }
  },
});

function namedBoundsIn(axes: FigureAxes): [index: number, path: string][] {
  const histograms = axes.traces.filter(({ type }) => type.startsWith('histogram'));
  return histograms.flatMap((trace) =>
    (['x', 'y'] as const)
      .filter((letter) => axes.typeOf(cartesianAxisOf(trace, letter)) === 'category')
      .flatMap((letter) => [`${letter}bins.start`, `${letter}bins.end`])
      .filter((path) => isName(getPath(trace.own, path)))
      .map((path): [number, string] => [trace.index, path]),
  );
}
