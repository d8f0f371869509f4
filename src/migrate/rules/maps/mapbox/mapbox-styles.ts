// The base maps and layers that only a mapbox subplot could load, with its access token.
import { subplotSetting } from '../../../../model/axis/settings.js';
import { getPath } from '../../../../figure/path.js';
import type { Figure } from '../../../../figure/types.js';
import type { RuleContext } from '../../../types.js';
import type { Site } from '../../../walk/site.js';

/** A `map` subplot knows these names too, but fills them with other providers' maps. */
const SHARED_NAMES = [
  'satellite-streets',
  'satellite',
  'streets',
  'outdoors',
  'light',
  'dark',
  'basic',
];
const STAMEN = new Map([
  ['stamen-terrain', 'outdoors'],
  ['stamen-toner', 'carto-positron'],
  ['stamen-watercolor', 'carto-voyager'],
]);
const MANUAL_STEP = 'check the new look, or set the style to the URL of a MapLibre style';

/** A subplot without a style of its own had the template's, or Mapbox's `basic`. */
export function declareDefaultStyle(figure: Figure, id: string, context: RuleContext): void {
  if (getPath(figure.layout, [id, 'style']) != null) return;
  const style = subplotSetting(figure, id, 'style') ?? 'basic';
  if (nearestTo(style)) declareStyle(`layout.${id}`, id, style, context);
}

export function replaceHostedMaps(site: Site, context: RuleContext): void {
  const id = site.position.owner.split('.')[0]!;
  if (site.is('layout', /^mapbox\d*\.layers$/) && refersToMapbox(site.get('source'))) {
    const message = 'a map subplot cannot load mapbox:// sources; give this layer a tile URL';
    context.differs({ path: site.pathOf('source'), message, scope: scopeOf(id, 'layers') });
  }
  if (!site.is('layout', /^mapbox\d*$/)) return;
  if (site.has('accesstoken')) {
    context.edited(site.pathOf('accesstoken'), 'removed: a map subplot takes no token');
    site.remove('accesstoken');
  }
  const [path, style] = [
    site.pathOf('style'),
    site.get('style') ?? (site.isReplacement ? 'basic' : undefined),
  ];
  const nearest = nearestTo(style);
  if (nearest && !site.position.via) declareStyle(path, id, style, context);
  if (nearest && nearest !== style) {
    site.set('style', nearest);
    context.edited(path, `replaced by '${nearest}'`);
  } else if (!nearest && refersToMapbox(style)) {
    const message = 'a map subplot cannot load the mapbox:// URLs in this style; replace them';
    context.differs({ path, message, scope: scopeOf(id, 'style') });
  }
}

/** The style to show in place of one that needed a token; undefined for any other. */
function nearestTo(style: unknown): string | undefined {
  if (typeof style !== 'string') return undefined;
  if (!style.startsWith('mapbox://'))
    return SHARED_NAMES.includes(style) ? style : STAMEN.get(style);
  return SHARED_NAMES.find((name) => style.startsWith(`mapbox://styles/mapbox/${name}`)) ?? 'basic';
}

function declareStyle(path: string, id: string, style: unknown, context: RuleContext): void {
  const message = `the base map ${JSON.stringify(style)} needed an access token, and another provider's "${nearestTo(style)}" takes its place; ${MANUAL_STEP}`;
  context.differs({ path, message, scope: scopeOf(id, 'style') });
}

function refersToMapbox(value: unknown): boolean {
  if (typeof value === 'string') return value.startsWith('mapbox://');
  // GeoJSON holds no URLs, and can be large.
  if (typeof value !== 'object' || value === null || 'features' in value) return false;
  return Object.values(value).some(refersToMapbox);
}

function scopeOf(id: string, key: string): { aspects: ['layout']; paths: string[] } {
  return { aspects: ['layout'], paths: [`${id.replace('box', '')}.${key}`] };
}
