import { getOwn } from '../../../figure/path.js';
import { atLeast, type Version } from '../../../figure/version.js';
import { FigureAxes } from '../../../model/axis/figure-axes.js';
import type { RuleContext } from '../../types.js';
import { crosses, defineRule } from '../shared/define.js';
import { numbersIn } from '../shared/numbers.js';
import { axisAt, reachOf } from '../shared/reach.js';
import { settingAt } from '../shared/stated.js';
import { formattedTicks } from '../shared/ticks.js';
import type { Site } from '../../walk/site.js';
import { forEachSite } from '../../walk/walk.js';

const AFFIXES = ['tickprefix', 'ticksuffix'];
/** Beyond these, ticks have an exponent. */
const [SMALL, LARGE] = [1e-3, 1e4];

export const tickAffixes = defineRule({
  name: 'tick-affixes',
  description:
    'Reports `tickprefix` or `ticksuffix` beside `tickvals` without `ticktext`. plotly.js 2.30 to 4.2 left them off those ticks, and with them the degree sign of an angular axis, so the figure is `changed`. So is a carpet that shows one only on its first or last tick, and an axis that shows its exponent only there.',
  since: ['2.30', '4.3'],
  sign: {
    name: /^(tickvals|[ab]axis)$/,
    when: (value, name) => name === 'tickvals' || AFFIXES.some((affix) => getOwn(value, affix)),
  },
  example: {
    from: '3',
    figure: {
      data: [{ type: 'bar', y: [12, 41] }],
      layout: { yaxis: { tickvals: [0, 20, 40], ticksuffix: 'k' } },
    },
  },
  apply(figure, context) {
    const { from, to } = context;
    const axes = new FigureAxes(figure, from);
    forEachSite(figure, (site) => {
      const isCarpet = site.is('trace', /^[ab]axis$/);
      const isScale =
        isCarpet || (axisAt(site) ?? /(colorbar|gauge\.axis)$/.test(site.position.owner));
      const names = ['tickvals', 'showexponent', ...AFFIXES.flatMap((one) => [one, `show${one}`])];
      if (!isScale || !names.some((name) => site.has(name))) return;
      const setting = (key: string): unknown => settingAt(site, key, axes);
      const whereShown = (affix: string): unknown => shownAt(affix, site, setting);
      const isHidden = setting('showticklabels') === false || setting('visible') === false;
      const isListed = Boolean(formattedTicks(setting)?.length);
      if (isHidden || !(isListed || isCarpet)) return;
      if (!isCarpet && gainsExponent(whereShown('exponent'), setting, context)) {
        context.differs({
          path: site.pathOf('tickvals'),
          message: `plotly.js ${from} left the exponent off all ticks that are given as tickvals, and ${to} shows it on the one at the end`,
          scope: {
            aspects: ['axes', 'text', 'layout'],
            paths: ['ticks'],
            ...reachOf(site, figure),
          },
        });
      }
      const name = AFFIXES.find((one) => {
        const where = whereShown(one);
        if (isCarpet && where === 'all') return false;
        return (
          (setting(one) ?? defaultOf(one, site, axes)) && shows(from, where) !== shows(to, where)
        );
      });
      if (!name) return;
      const [lacking, showing] = shows(to, 'all') ? [from, to] : [to, from];
      context.differs({
        path: site.pathOf(site.has(name) ? name : 'tickvals'),
        message: `plotly.js ${lacking} leaves the ${name} off ${isCarpet ? "a carpet's first or last tick" : 'ticks that are given as tickvals'}, and ${showing} shows it; ticktext reads the same on both`,
        scope: {
          aspects: ['axes', 'text', 'layout'],
          paths: [isCarpet ? 'texts' : 'ticks'],
          ...reachOf(site, figure),
        },
      });
    });
  },
});

function gainsExponent(
  where: unknown,
  setting: (key: string) => unknown,
  context: RuleContext,
): boolean {
  const isAtOneEnd = /^(first|last)$/.test(String(where));
  const takesFormat = setting('tickformat') || setting('hoverformat');
  const hasExponent = numbersIn(formattedTicks(setting)).some(
    (tick) => Math.abs(tick) >= LARGE || (tick !== 0 && Math.abs(tick) < SMALL),
  );
  return crosses(context, '4.3') && isAtOneEnd && !takesFormat && hasExponent;
}

/** Where it is not said, an affix or the exponent shows where the other two agree to. A template has no say in that. */
function shownAt(affix: string, site: Site, setting: (key: string) => unknown): unknown {
  const own = (key: string): unknown => (site.isPlain ? site.get(key) : setting(key));
  const stated = new Set([...AFFIXES, 'exponent'].flatMap((one) => own(`show${one}`) ?? []));
  return setting(`show${affix}`) ?? (stated.size === 1 ? [...stated][0] : 'all');
}

/** Until 4.3, no tick in a list counted as the first or the last. */
function shows(release: Version, where: unknown): boolean {
  if (atLeast(release, '4.3')) return where !== 'none';
  return where === 'all' && !atLeast(release, '2.30');
}

function defaultOf(name: string, site: Site, axes: FigureAxes): string | undefined {
  const axis = axisAt(site);
  const isAngle = axis?.attribute === 'theta' && axes.typeOf(axis) === 'linear';
  const inDegrees = isAngle && axes.setting(axis, 'thetaunit') !== 'radians';
  return name === 'ticksuffix' && inDegrees ? '°' : undefined;
}
