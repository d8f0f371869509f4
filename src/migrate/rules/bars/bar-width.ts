import { isValueOrder } from '../../../model/axis/categories.js';
import { FigureAxes } from '../../../model/axis/figure-axes.js';
import { impliedCategory, isBox } from '../../../model/axis/positions.js';
import type { RuleContext } from '../../types.js';
import {
  axisIdOf,
  axisSetting,
  templatedTraces,
  traceColumn,
  visibilityOf,
  type TemplatedTrace,
} from '../../../model/axis/settings.js';
import { getOwn, getPath } from '../../../figure/path.js';
import { objectsIn, type Figure } from '../../../figure/types.js';
import { atLeast } from '../../../figure/version.js';
import { layoutModeOf, type ModeName, positionLetterOf } from '../shared/bars.js';
import { isSet } from '../shared/stated.js';
import { categoryReader } from '../shared/categories-drawn.js';
import { crosses, defineRule } from '../shared/define.js';

const BARS = /^(bar|waterfall|funnel)$/;
const [BOXES_SINCE, BARS_SINCE] = ['1.55.1', '2.1'];

export const barWidth = defineRule({
  name: 'bar-width',
  description:
    'Reports bars, boxes and violins that skip categories. They were as wide as the gap between them; since 2.1, and boxes and violins since 1.55.1, they are one category wide, so the figure is `changed`.',
  since: [BOXES_SINCE, BARS_SINCE],
  sign: {
    name: /^type$/,
    when: (type) => BARS.test(String(type)) || type === 'box' || type === 'violin',
    notIn: 'template',
  },
  example: {
    from: '1',
    figure: {
      data: [{ type: 'bar', x: ['a', 'c'], y: [3, 2] }],
      layout: { xaxis: { categoryarray: ['a', 'b', 'c'] } },
    },
  },
  // A lone trace in its own order skips none.
  needs: ({ data, layout }) =>
    objectsIn(data).length > 1 ||
    [layout, getPath(layout, 'template.layout')].some((axes) =>
      Object.values(axes ?? {}).some(
        (axis) => getOwn(axis, 'categoryorder') ?? getOwn(axis, 'categoryarray'),
      ),
    ),
  apply(figure, context) {
    const categoriesOn = categoryReader(new FigureAxes(figure, context.from));
    for (const group of groupsOf(figure, context)) {
      const [first] = group as [TemplatedTrace];
      const letter = positionLetterOf(first);
      const id = axisIdOf(first, letter);
      const categories = categoriesOn(id);
      if (!categories || group.every(hasOwnWidth)) continue;
      const values = group.flatMap((trace) =>
        Array.from(
          traceColumn(trace, letter, context.from) ??
            (isBox(trace) ? [impliedCategory(trace, letter)] : []),
        ),
      );
      const taken = new Set(
        values.map((value) => (value == null ? undefined : categories.indexOf(value))),
      );
      taken.delete(undefined);
      // An order by value is not worked out here, so it is taken to part the bars if it can.
      const areApart = axisSetting(figure, id, 'categoryorder').some(isValueOrder)
        ? categories.names.length >= 2 * taken.size - 1
        : ![...taken].some((at) => taken.has(at! + 1));
      if (taken.size < 2 || !areApart) continue;
      context.differs({
        path: `data[${first.index}]`,
        message:
          'these marks skip categories and were as wide as the gap; they are now one category wide, unless you set width',
        scope: {
          aspects: ['points'],
          paths: isBox(first)
            ? ['marks.scale', 'marks.offset']
            : ['marks.width', `marks.${letter}`],
          traces: group.map(({ index }) => index),
        },
      });
    }
  },
});

function hasOwnWidth(trace: TemplatedTrace): boolean {
  return isSet(trace, 'width') && (isBox(trace) || isSet(trace, 'offset'));
}

/** The traces whose marks got their width together. */
function groupsOf(figure: Figure, context: RuleContext): TemplatedTrace[][] {
  const groups = new Map<string, TemplatedTrace[]>();
  for (const trace of templatedTraces(figure)) {
    const since = isBox(trace) ? BOXES_SINCE : BARS.test(trace.type) && BARS_SINCE;
    if (!since || !crosses(context, since) || visibilityOf(trace) !== true) continue;
    const mode = layoutModeOf(figure, `${trace.type}mode` as ModeName);
    const isAlone =
      !isBox(trace) && (mode === 'overlay' || isSet(trace, mode === 'group' ? 'offset' : 'base'));
    // Overlaid bars have been one category wide since 1.55.
    if (isAlone && trace.type === 'bar' && atLeast(context.from, '1.55')) continue;
    const shared = [
      trace.type,
      axisIdOf(trace, 'x'),
      axisIdOf(trace, 'y'),
      positionLetterOf(trace),
    ];
    const key = isAlone ? String(trace.index) : shared.join();
    if (!groups.get(key)?.push(trace)) groups.set(key, [trace]);
  }
  return [...groups.values()];
}
