import { memoized } from '../../../../figure/collections.js';
import { WEBGL_TYPES } from '../../../../figure/color.js';
import type { Figure } from '../../../../figure/types.js';
import { atLeast } from '../../../../figure/version.js';
import type { RuleContext, Scope } from '../../../types.js';
import { NEWLY_READ, respellColor, type Reading } from './color-readings.js';
import { defineRule } from '../../shared/define.js';
import { reachOf } from '../../shared/reach.js';
import type { Site } from '../../../walk/site.js';
import { forEachSite } from '../../../walk/walk.js';

const COLOR_NAME = /color(s|scale|way)?$|^(sequential(minus)?|diverging)$/;
const READINGS: Reading[] = [true, false].map((scalesFractions) => ({
  scalesFractions,
  isWebGl: false,
}));
const MOST_COLORS_KEPT = 10_000;
/** Whether a colour is read otherwise anywhere. Figures repeat a few colours. */
const isSuspect = memoized(MOST_COLORS_KEPT, (color: string) =>
  READINGS.some((reading) => respellColor(color, reading) !== color),
);

export const colors = defineRule({
  name: 'colors',
  description:
    'Rewrites colours that plotly.js 4 rejects or reads otherwise, such as `hsv()`, fractions in `rgb()` and hex digits without `#`.',
  since: '4',
  retires: true,
  sign: { name: COLOR_NAME, when: holdsSuspect },
  example: {
    from: '3',
    figure: {
      data: [
        {
          y: [1, 3, 2],
          line: { color: 'hsv(120, 100%, 50%)' },
          marker: { color: 'rgb(0.9, 0.4, 0)' },
        },
      ],
    },
  },
  apply(figure, context) {
    forEachSite(figure, (site) => {
      for (const name of site.names())
        if (COLOR_NAME.test(name)) rewrite(site, name, figure, context);
    });
  },
});

function holdsSuspect(value: unknown): boolean {
  if (Array.isArray(value))
    return value.some((item) => typeof item !== 'number' && holdsSuspect(item));
  if (typeof value !== 'string') return respellColor(value, READINGS[0]!) !== value;
  return isSuspect(value);
}

function rewrite(site: Site, name: string, figure: Figure, context: RuleContext): void {
  const { isKeyed, owner } = site.position;
  const isWebGl =
    !atLeast(context.from, '1.49') &&
    name.endsWith('color') &&
    !owner.includes('font') &&
    site.isOf(WEBGL_TYPES);
  // Fractions were scaled once, on loading, wherever a key that ends so had them at this depth.
  const scalesAt = (depth: number): boolean =>
    !isKeyed && (name.endsWith('color') ? depth < 2 : name.endsWith('colorscale') && depth === 2);
  const outerDepth = site.values(name) === site.get(name) ? 1 : 0;
  let rejected: unknown;
  const rewritten = (value: unknown, depth = outerDepth): unknown => {
    if (Array.isArray(value)) {
      const items = value.map((item) => rewritten(item, depth + 1));
      return items.some((item, at) => !Object.is(item, value[at])) ? items : value;
    }
    // In a list, '123' is a number on a colour scale and no hex colour.
    if (depth > outerDepth && typeof value !== 'object' && Number.isFinite(Number(value)))
      return value;
    const spelling = respellColor(value, { scalesFractions: scalesAt(depth), isWebGl });
    if (spelling !== NEWLY_READ) return spelling;
    rejected ??= value;
    return value;
  };
  const path = site.pathOf(name);
  if (site.update(name, rewritten))
    context.edited(path, 'rewritten as the CSS for the same colour');
  if (rejected === undefined) return;
  const message = `plotly.js ${context.from} could not read ${JSON.stringify(rejected)}, and 4 shows it; remove it to keep the old look`;
  context.differs({ path, message, scope: { ...COLORS, ...reachOf(site, figure) } });
}

const COLORS: Scope = {
  aspects: ['style', 'points', 'legend', 'layout', 'titles'],
  paths: ['*color', '*colors', 'colorscale'],
};
