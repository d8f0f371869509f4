import { templatedTraces, traceSetting } from '../../../../model/axis/settings.js';
import type { Scope } from '../../../types.js';
import { READ_ALIKE, RENAMED } from './country-lists.js';
import { defineRule } from '../../shared/define.js';
import { reachOf, tracesOfType } from '../../shared/reach.js';
import { forEachSite } from '../../../walk/walk.js';

const MODE = 'country names';
const MOST_NAMES_LISTED = 10;
const LOCATIONS: Scope = { aspects: ['points'], paths: ['locations'] };

export const countryNames = defineRule({
  name: 'country-names',
  description:
    'Respells country names that plotly.js 4 would leave off the map, such as `Korea, Rep.`, and reports names that figshift cannot vouch for. Either makes the figure `changed`.',
  since: '4',
  sign: { name: /^locationmode$/, when: (mode) => mode === MODE },
  example: {
    from: '3',
    figure: {
      data: [
        { type: 'choropleth', locationmode: MODE, locations: ['Japan', 'Korea, Rep.'], z: [1, 2] },
      ],
      layout: { geo: { fitbounds: false } },
    },
  },
  apply(figure, context) {
    const byName = templatedTraces(figure)
      .filter((trace) => traceSetting(trace, 'locationmode').find(Boolean) === MODE)
      .map((trace) => trace.own);
    const unknown = new Map<string, string>();
    forEachSite(figure, (site) => {
      if (!site.is('trace') || !site.has('locations')) return;
      const modes = site.values('locationmode');
      if (
        !modes.includes(MODE) &&
        (modes.length > 0 || !site.position.traces.some((one) => byName.includes(one)))
      )
        return;
      const path = site.pathOf('locations');
      const respell = (name: unknown): unknown => {
        if (typeof name !== 'string' || name === '') return name;
        const key = name.trim().toLowerCase();
        if (!READ_ALIKE.has(key) && !RENAMED.has(key) && !unknown.has(name))
          unknown.set(name, path);
        return RENAMED.get(key) ?? name;
      };
      const respellAll = (names: unknown): unknown => {
        const respelt = Array.isArray(names) ? names.map(respell) : [];
        return respelt.some((name, at) => name !== (names as unknown[])[at]) ? respelt : names;
      };
      if (!site.update('locations', respellAll)) return;
      context.edited(path, 'respelt the names that plotly.js 4 does not know');
      context.differs({
        path,
        message: 'some countries have another name on hover, so that they stay on the map',
        scope: { ...LOCATIONS, ...reachOf(site, figure) },
      });
    });

    const [path] = unknown.values();
    if (path === undefined) return;
    const listed = [...unknown.keys()]
      .slice(0, MOST_NAMES_LISTED)
      .map((name) => JSON.stringify(name));
    const more = unknown.size > listed.length ? ` and ${unknown.size - listed.length} more` : '';
    const message = `plotly.js 4 looks names up in a list where it once matched patterns, and may place these otherwise or not at all: ${listed.join(', ')}${more}; write ISO-3 codes, with locationmode 'ISO-3'`;
    const traces = tracesOfType(figure, /^(choropleth|scattergeo)$/);
    context.differs({ path, message, scope: { ...LOCATIONS, traces } });
  },
});
