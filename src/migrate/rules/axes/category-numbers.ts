import { hasControls } from '../../../figure/controls.js';
import { cartesianAxis } from '../../../model/axis/axes.js';
import { isValueOrder } from '../../../model/axis/categories.js';
import { FigureAxes } from '../../../model/axis/figure-axes.js';
import { toNumber } from '../../../model/axis/numbers.js';
import { axisIdOf, cleanAxisId, type Letter } from '../../../model/axis/settings.js';
import type { Site } from '../../walk/site.js';
import { forEachSite } from '../../walk/walk.js';
import { categoryReader } from '../shared/categories-drawn.js';
import { defineRule } from '../shared/define.js';
import { axisAt } from '../shared/reach.js';
import { withHiddenShown } from '../shared/shown.js';
import { tickStepOf } from '../shared/ticks.js';

const PLACED = /^(annotations|shapes|images)$/;

export const categoryNumbers = defineRule({
  name: 'category-numbers',
  description:
    'Rewrites a number that names a category, such as the year 2021, in a `range` or `tick0` or as the place of an annotation, a shape or an image. Since plotly.js 1.57 a number there counts categories from 0. Where controls, hidden traces or an order by value move the categories, the figure is `changed`.',
  since: '1.57',
  sign: { name: /^(range|dtick|annotations|shapes|images)$/, notIn: 'template' },
  example: {
    from: '1.41',
    figure: {
      data: [{ type: 'bar', x: [2020, 2021, 2022], y: [3, 5, 4] }],
      layout: { xaxis: { type: 'category' }, annotations: [{ x: 2021, y: 5, text: 'peak' }] },
    },
  },
  apply(figure, context) {
    const axes = new FigureAxes(figure, context.from);
    const readers = withHiddenShown(figure).map((one) =>
      categoryReader(one === figure ? axes : new FigureAxes(one, context.from)),
    );
    forEachSite(figure, (site) => {
      for (const [name, id] of placesAt(site, axes)) {
        const countsOf = (one: unknown): number[] =>
          readers.map((categoriesOn) => categoriesOn(id)?.indexOf(one) ?? toNumber(one));
        const isNamed = (one: unknown): boolean =>
          !Number.isNaN(toNumber(one)) && countsOf(one).some((count) => count !== toNumber(one));
        const value = site.get(name) ?? (name === 'tick0' ? 0 : undefined);
        if (![value].flat().some(isNamed)) continue;
        const axis = cartesianAxis(id);
        if (name === 'range' && (site.get('autorange') ?? false) !== false) continue;
        const traces = axes.ownTraces(axis);
        const mayMove =
          hasControls(figure) ||
          [value].flat().some((one) => new Set(countsOf(one)).size > 1) ||
          isValueOrder(axes.setting(axis, 'categoryorder')) ||
          traces.some(({ own }) => own.transforms);
        if (mayMove) {
          context.differs({
            path: site.pathOf(name),
            message:
              'this number named a category, and now counts categories from 0; give its count',
            scope: {
              aspects: ['axes', 'layout', 'hover', 'style', 'text'],
              paths: ['range', 'ticks', 'hover', 'colors', 'texts', site.position.owner],
              axes: [id],
              traces: traces.map(({ index }) => index),
            },
          });
          continue;
        }
        const counted = (one: unknown): unknown => {
          if (!isNamed(one)) return one;
          const count = countsOf(one)[0]!;
          // Spelt so, it names no category for the old release, nor for a second migration.
          return isNamed(count) ? `${count}.0` : count;
        };
        site.set(name, Array.isArray(value) ? value.map(counted) : counted(value));
        context.edited(site.pathOf(name), 'rewritten as the count of the category that it named');
      }
    });
  },
});

/** The attributes here that hold a place on a cartesian axis, with that axis. */
function placesAt(site: Site, axes: FigureAxes): [name: string, id: string][] {
  if (site.position.via) return [];
  const id = axisAt(site)?.id;
  if (id) {
    const isStepped = tickStepOf((key) => site.get(key)) > 1;
    const names = [...(site.has('range') ? ['range'] : []), ...(isStepped ? ['tick0'] : [])];
    return names.map((name) => [name, id]);
  }
  if (!site.is('layout', PLACED)) return [];
  return site.names().flatMap((name): [string, string][] => {
    const [, arrow, letter] = /^(a?)([xy])[01]?$/.exec(name) ?? [];
    if (letter !== 'x' && letter !== 'y') return [];
    const unstated =
      arrow || site.position.owner === 'images' ? undefined : firstAxis(letter, axes);
    const on = cleanAxisId(site.get(`${arrow}${letter}ref`) ?? unstated, letter);
    return on ? [[name, on]] : [];
  });
}

/** What names no axis stands on the one with the lowest number that a trace is on. */
function firstAxis(letter: Letter, { traces }: FigureAxes): string {
  const numberOf = (id: string): number => Number(id.slice(1));
  const ids = traces.map((trace) => axisIdOf(trace, letter));
  return ids.sort((a, b) => numberOf(a) - numberOf(b))[0] ?? letter;
}
