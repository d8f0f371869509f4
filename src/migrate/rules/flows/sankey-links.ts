import { isAttributes, objectsIn, type Figure } from '../../../figure/types.js';
import type { RuleContext } from '../../types.js';
import { forEachSite } from '../../walk/walk.js';
import { crosses, defineRule } from '../shared/define.js';
import { reachOf } from '../shared/reach.js';
import { mayShow } from '../shared/shown.js';
import { columnAt, drawnLinks, hasCircle, statedLinks } from './links.js';

const COLUMNS = ['source', 'target', 'value'];

/** A sankey's links as it loads, or as a frame or a button leaves them. */
interface State {
  index: number;
  link: unknown;
  path: string;
  steps?: string[];
}

export const sankeyLinks = defineRule({
  name: 'sankey-links',
  description:
    'Reports a `sankey` with no link of a positive value: it was blank, and plotly.js 4 throws on it. Also reports one that was blank until 1.45, for links in a circle or to a node without a label. The figure is `changed`.',
  since: ['1.45', '4'],
  sign: { name: /^type$/, when: (type) => type === 'sankey', notIn: 'template' },
  example: {
    from: '1.41',
    figure: {
      data: [
        {
          type: 'sankey',
          node: { label: ['coal', 'grid'] },
          link: { source: [0, 1], target: [1, 0], value: [5, 2] },
        },
      ],
    },
  },
  apply(figure, context) {
    const reported = new Set<number>();
    for (const state of statesOf(figure)) {
      if (reported.has(state.index) || !report(state, figure, context)) continue;
      if (!state.steps) reported.add(state.index);
    }
  },
});

function report(
  { index, link, path, steps }: State,
  { data }: Figure,
  context: RuleContext,
): boolean {
  const links = drawnLinks(link);
  const reach = { traces: [index], ...(steps && { steps }) };
  if (links.length === 0 && crosses(context, '4')) {
    context.differs({
      path,
      message: `no link has a source, a target and a value above zero: plotly.js ${context.from} left this sankey blank, and ${context.to} throws "Invalid array length"; hide the trace while it has no link`,
      scope: { aspects: ['error'], ...reach },
    });
    return true;
  }
  if (!crosses(context, '1.45')) return false;
  const labelled = columnAt(data[index], 'node.label').length;
  const isNamed = links.every((ends) => Math.max(...ends) < labelled);
  // A link without a value could close a circle too.
  if (isNamed && !hasCircle(statedLinks(link))) return false;
  context.differs({
    path,
    message: `plotly.js ${context.from} did not draw ${isNamed ? 'a sankey whose links run in a circle' : 'links to a node that has no label'}, and ${context.to} does`,
    scope: { aspects: ['traces', 'points', 'style', 'text', 'hover'], ...reach },
  });
  return true;
}

function statesOf(figure: Figure): State[] {
  const states: State[] = objectsIn(figure.data)
    .filter(([, trace]) => trace.type === 'sankey' && mayShow(trace, figure))
    .map(([index, { link }]) => ({ index, link, path: `data[${index}].link` }));
  const shown = new Map(states.map(({ index, link }) => [index, isAttributes(link) ? link : {}]));
  forEachSite(figure, (site) => {
    const names = COLUMNS.filter((name) => site.has(name));
    if (!site.is('trace', 'link') || site.position.medium === 'figure' || !names[0]) return;
    const { traces, steps = [] } = reachOf(site, figure);
    for (const [at, index] of traces.filter((one) => shown.has(one)).entries()) {
      const link = site.isReplacement ? {} : { ...shown.get(index) };
      for (const name of names) link[name] = site.values(name)[at % site.values(name).length];
      states.push({ index, link, path: site.pathOf(names[0]), steps });
    }
  });
  return states;
}
