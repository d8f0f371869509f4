import type { Aspect } from '../../../drawing/types.js';
import { cached } from '../../../figure/collections.js';
import { isAttributes, type Figure } from '../../../figure/types.js';
import type { RuleContext, Scope } from '../../types.js';
import type { Site } from '../../walk/site.js';
import { forEachSite } from '../../walk/walk.js';
import { crosses, defineRule } from '../shared/define.js';
import { reachOf } from '../shared/reach.js';
import { additionsUsedAt, type Addition } from './additions.js';

/** Other rules see to these, or write them, so that a migrated figure has them. */
const OF_OTHER_RULES = [
  /^1\.4[23] (.*\.)?title(\.(text|font|side|position|offset))?$/,
  /^2\.[78] text(position|template)$|^3\.3 hovertemplate$|^1\.52 showlegend$/,
  / (modebar(\.add)?|line\.backoff|bingroup|alignmentgroup|type=\w+map|map(\.fitbounds)?|.*\.args2)$/,
];

const named = (names: string): RegExp => new RegExp(`(^|\\.)(${names.split(/\s+/).join('|')})\\b`);

/** What the settings that alter content bear on. Any other alters the look, or what a click does. */
const CONTENT: [settings: RegExp, aspects: Aspect[]][] = [
  [named('\\w*hover(template|text|info|format|ongaps|title) split customdata'), ['hover']],
  [
    named(`hovermode text(template|info) meta prefix suffix labelalias minexponent exponentformat subtitle
      minorloglabels ticklabel(mode|step|index) ^legend(rank|grouptitle)?$ legend.title shapes.(label|showlegend)`),
    ['text', 'hover', 'name', 'titles', 'legend', 'axes', 'layout'],
  ],
  [
    named(`type width d[xy] q[13] median (lower|upper)fence mean sd sdmultiple quartilemethod sizemode
      count ^sort source geojson connectgaps scattermode selections node.([xy]|groups) [cz]mid coloraxis
      contours.[xyz].size [xy]bingroup [xy]period matches categoryorder rangebreaks autotypenumbers
      (min|max)allowed autorange(options)? insiderange visible marker.(symbol|angle(ref)?|pattern$) fillgradient
      a?[xy]ref=[xy].domain`),
    ['traces', 'points', 'bins', 'style', 'text', 'hover', 'legend', 'axes', 'layout', 'error'],
  ],
];

export const newerAttributes = defineRule({
  name: 'newer-attributes',
  description:
    'Reports settings that the source release was too old to know and that now take effect, such as a `hovertemplate` from 1.41. They are taken as meant, and stay. The figure is `changed` if they alter content and the source release was given; otherwise it gets a warning.',
  since: [],
  alsoRuns: ({ from, to }) => from !== to,
  example: {
    from: '1.41',
    figure: { data: [{ type: 'bar', y: [1, 3, 2], hovertemplate: '%{y} kg' }] },
  },
  needs: (figure, context) => usesIn(figure, context).size > 0,
  apply(figure, context) {
    const lesser: string[] = [];
    let firstPath: string | undefined;
    for (const [{ since, setting, name }, sites] of usesIn(figure, context)) {
      const path = sites[0]!.pathOf(name);
      const dated = `${setting.replace(/=(.*)/, ": '$1'")} (${since})`;
      const [, aspects] = CONTENT.find(([settings]) => settings.test(setting)) ?? [];
      if (aspects && !context.fromAssumed) {
        const message = `plotly.js ${context.from} did not know ${dated}, which now takes effect; remove it to keep what was drawn`;
        context.differs({ path, message, scope: scopeOf(aspects, sites, figure) });
      } else {
        firstPath ??= path;
        lesser.push(dated);
      }
    }
    if (firstPath === undefined) return;
    const message = `plotly.js ${context.from} did not know these, which now take effect: ${lesser.join(', ')}`;
    context.warn(firstPath, message);
  },
});

/** A template is passed over: it styles all that a figure might hold. */
function usesIn(figure: Figure, context: RuleContext): Map<Addition, Site[]> {
  const { layout } = figure;
  const uses = new Map<Addition, Site[]>();
  const isNewer = ({ since, setting }: Addition): boolean =>
    crosses(context, since) && !OF_OTHER_RULES.some((one) => one.test(`${since} ${setting}`));
  const own = isAttributes(layout) ? { ...layout, template: undefined } : undefined;
  forEachSite({ ...figure, layout: own }, (site) => {
    if (site.position.via === 'template') return;
    for (const addition of additionsUsedAt(site, context.from).filter(isNewer))
      cached(uses, addition, () => []).push(site);
  });
  return uses;
}

/** Hover labels are a trace's own. All else can reach the axes, legend and colours that others share. */
function scopeOf(aspects: Aspect[], sites: Site[], figure: Figure): Scope {
  const reaches = sites.map((site) => reachOf(site, figure));
  const steps = reaches.every((one) => one.steps)
    ? reaches.flatMap((one) => one.steps!)
    : undefined;
  const isOfTraces =
    aspects.length === 1 && sites.every(({ position }) => position.root === 'trace');
  const traces = [...new Set(reaches.flatMap((one) => one.traces))];
  return { aspects, ...(steps && { steps }), ...(isOfTraces ? { traces } : { wholeFigure: true }) };
}
