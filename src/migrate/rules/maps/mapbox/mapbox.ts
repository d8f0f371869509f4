import { objectsIn, type Figure } from '../../../../figure/types.js';
import { Refusal, type RuleContext } from '../../../types.js';
import { defineRule } from '../../shared/define.js';
import { declareDefaultStyle, replaceHostedMaps } from './mapbox-styles.js';
import { retype } from '../../shared/retype.js';
import { subplotsWith } from '../../shared/subplots.js';
import type { Site } from '../../../walk/site.js';
import { forEachSite } from '../../../walk/walk.js';

const KINDS = ['scatter', 'choropleth', 'density'];
const OLD_TYPE = /^(scatter|choropleth|density)mapbox$/;
const OLD_ID = /^mapbox\d*$/;

export const mapbox = defineRule({
  name: 'mapbox',
  description:
    'Turns `*mapbox` traces and `mapbox` subplots, which plotly.js 4 removed, into `*map` and `map`. A figure whose base map needed an access token is `changed`.',
  since: '4',
  retires: true,
  readableSince: '2.35',
  sign: {
    name: /^type$/,
    when: (type) => typeof type === 'string' && OLD_TYPE.test(type),
    notIn: 'template',
  },
  example: {
    from: '2',
    figure: {
      data: [{ type: 'scattermapbox', lon: [2.35], lat: [48.86] }],
      layout: { mapbox: { style: 'open-street-map', center: { lon: 2, lat: 49 }, zoom: 5 } },
    },
  },
  apply(figure, context) {
    const ids = subplotsWith(figure, OLD_TYPE, 'mapbox');
    if (ids.length === 0 && !setsOldType(figure)) return;
    refuseBothKinds(figure);
    for (const id of ids) declareDefaultStyle(figure, id, context);
    forEachSite(figure, (site) => replaceHostedMaps(site, context));
    for (const kind of KINDS) retype(figure, [`${kind}mapbox`, `${kind}map`], context, () => {});
    forEachSite(figure, (site) => renameSubplots(site, context));
  },
});

function setsOldType(figure: Figure): boolean {
  let found = false;
  forEachSite(figure, (site) => {
    found ||= site.is('trace') && site.position.via !== 'template' && site.isOf(OLD_TYPE);
  });
  return found;
}

function refuseBothKinds(figure: Figure): void {
  const isMap = (type: unknown): boolean => KINDS.some((kind) => type === `${kind}map`);
  const [index] = objectsIn(figure.data).find(([, trace]) => isMap(trace.type)) ?? [];
  if (index === undefined) return;
  throw new Refusal(
    `data[${index}]`,
    'the figure has both map and mapbox subplots, whose names and default places would clash; rename each mapbox subplot to a free map id, give each a domain, and drop "box" from the trace types',
  );
}

function renameSubplots(site: Site, context: RuleContext): void {
  const renamed = (id: unknown): unknown =>
    typeof id === 'string' && OLD_ID.test(id) ? id.replace('box', '') : id;
  if (site.is('trace') && site.update('subplot', renamed)) {
    context.edited(site.pathOf('subplot'), 'renamed with its subplot');
  }
  if (!site.is('layout')) return;
  for (const id of site.names().filter((name) => OLD_ID.test(name))) {
    const successor = id.replace('box', '');
    context.edited(site.pathOf(id), `renamed to ${successor}`);
    // No trace was on a subplot of that name, so nothing read it.
    site.remove(successor);
    site.rename(id, successor);
  }
}
