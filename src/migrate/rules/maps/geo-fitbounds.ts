import { subplotSetting } from '../../../model/axis/settings.js';
import { deletePath, getPath } from '../../../figure/path.js';
import { isAttributes, type Attributes, type Figure } from '../../../figure/types.js';
import type { RuleContext } from '../../types.js';
import { defineRule } from '../shared/define.js';
import { setInLayout, subplotsWith } from '../shared/subplots.js';
import { forEachSite } from '../../walk/walk.js';

const GEO_TYPES = /^(scattergeo|choropleth)$/;
const NEVER_FITTED = /^(albers usa|craig|peirce quincuncial|satellite)$/;
/** Projections that show part of the globe, which a fit turns to face the data. */
const PARTIAL =
  /^(orthographic|azimuthal equ.*|conic conformal|gnomonic|stereographic|transverse mercator)$/;
const RANGES = ['lonaxis.range', 'lataxis.range'];

/** One state of a geo subplot: as first drawn, or as a button replaces it. */
interface Geo {
  id: string;
  path: string;
  own: Attributes;
  setting(path: string): unknown;
  pin(): void;
}

export const geoFitbounds = defineRule({
  name: 'geo-fitbounds',
  description:
    'Keeps the view of a `geo` subplot. plotly.js 4 zooms in on the data unless told not to, and gives up a wanted fit when a centre or scale is set beside it.',
  since: '4',
  sign: {
    name: /^type$/,
    when: (type) => type === 'scattergeo' || type === 'choropleth',
    notIn: 'template',
  },
  example: {
    from: '3',
    figure: { data: [{ type: 'scattergeo', lon: [2.35, 4.9], lat: [48.86, 52.37] }] },
  },
  apply(figure, context) {
    const ids = subplotsWith(figure, GEO_TYPES, 'geo');
    const states = ids.map((id) => firstState(figure, id));
    const updated = new Set<string>();
    forEachSite(figure, (site) => {
      const id = ids.find((one) => site.is('layout', one));
      if (!id || site.position.medium === 'figure') return;
      if (site.update('fitbounds', (fit) => (fit === null ? false : fit)))
        context.edited(site.pathOf('fitbounds'), 'set to false, which is what null reset it to');
      if (!site.isReplacement) return void updated.add(id);
      const replaced = { ...figure, layout: { ...figure.layout, [id]: site.holder } };
      states.push({ ...firstState(replaced, id), path: site.path });
    });
    for (const geo of states) {
      const fit = geo.setting('fitbounds');
      if (fit === 'locations' || fit === 'geojson') keepFit(geo, updated.has(geo.id), context);
      else if (fit !== false && (updated.has(geo.id) || wouldBeFitted(geo))) {
        geo.pin();
        context.edited(
          `${geo.path}.fitbounds`,
          'set to false, so that the map does not zoom in on the data',
        );
      }
    }
  },
});

function firstState(figure: Figure, id: string): Geo {
  const own = figure.layout?.[id];
  return {
    id,
    path: `layout.${id}`,
    own: isAttributes(own) ? own : {},
    setting: (path) => subplotSetting(figure, id, path),
    pin: () => setInLayout(figure, `${id}.fitbounds`, false),
  };
}

function projectionOf(geo: Geo): string {
  return String(
    geo.setting('projection.type') ?? (geo.setting('scope') === 'usa' ? 'albers usa' : ''),
  );
}

/** The attributes that a fit overruled before plotly.js 4. */
function fittedPaths(geo: Geo): string[] {
  const always = ['center.lon', 'center.lat', 'projection.scale'];
  if ((geo.setting('scope') ?? 'world') !== 'world') return always;
  const partial = PARTIAL.test(projectionOf(geo)) ? ['projection.rotation.lat', ...RANGES] : [];
  return [...always, 'projection.rotation.lon', ...partial];
}

function stated(geo: Geo, paths: string[]): string[] {
  return paths.filter((path) => getPath(geo.own, path) != null);
}

function wouldBeFitted(geo: Geo): boolean {
  const ranges = PARTIAL.test(projectionOf(geo)) ? [] : RANGES;
  return (
    !NEVER_FITTED.test(projectionOf(geo)) &&
    stated(geo, [...fittedPaths(geo), ...ranges]).length === 0
  );
}

function keepFit(geo: Geo, isUpdated: boolean, context: RuleContext): void {
  const scope = { aspects: ['layout' as const], paths: [`layout.${geo.id}`] };
  const declare = (message: string): void =>
    context.differs({ path: `${geo.path}.fitbounds`, message, scope });
  const projection = projectionOf(geo);
  const [range] = PARTIAL.test(projection) ? [] : stated(geo, RANGES);
  if (NEVER_FITTED.test(projection) || range) {
    const obstacle = range ? `a map that has ${range}` : `the ${projection} projection`;
    return declare(
      `plotly.js 4 does not fit ${obstacle} to its data; set center and projection.scale instead`,
    );
  }
  for (const path of stated(geo, fittedPaths(geo))) {
    deletePath(geo.own, path);
    context.edited(
      `${geo.path}.${path}`,
      'removed: fitbounds overruled it, and it would now overrule fitbounds',
    );
  }
  if (isUpdated) {
    context.warn(
      `${geo.path}.fitbounds`,
      'a button or frame that sets a centre, scale, rotation or range now ends this fit',
    );
  }
}
