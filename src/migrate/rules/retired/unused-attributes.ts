import { defineRule } from '../shared/define.js';
import type { Site } from '../../walk/site.js';
import { forEachSite } from '../../walk/walk.js';

/** What `Plotly.validate` accepted until 1.41 on traces that made no use of it, by their type. */
const NEVER_USED: [types: RegExp, names: string[]][] = [
  [/^(parcoords|carpet|contourcarpet)$/, ['hoverinfo', 'hoverlabel']],
  [/^(parcoords|sankey|table|carpet)$/, ['showlegend', 'legendgroup']],
  [/^(parcoords|sankey|table|choropleth)$/, ['opacity']],
];

export const unusedAttributes = defineRule({
  name: 'unused-attributes',
  description:
    'Removes values that drew nothing and that `Plotly.validate` now objects to, such as the colour range that 1.41 wrote beside `zauto: true`.',
  since: '1.42',
  sign: {
    name: /^([cz]m(in|ax)|shapes|dimensions|cells|link|carpet|locations)$/,
    notIn: 'template',
  },
  example: {
    from: '1.41',
    figure: { data: [{ type: 'heatmap', z: [[1, 2]], zauto: true, zmin: 1, zmax: 2 }] },
  },
  apply(figure, context) {
    const sites: Site[] = [];
    forEachSite(figure, (site) => sites.push(site));
    const updates = sites.filter((site) => !site.isPlain && site.position.via !== 'template');
    // A button or frame that sets one of a group of values may bring the others into use.
    const isUpdated = (owner: string, names: string[]): boolean =>
      updates.some((site) => site.position.owner === owner && names.some((name) => site.has(name)));

    // A template may complete a colour range, or switch the automatic one off.
    const isTemplated = sites.some(
      (site) =>
        site.position.via === 'template' &&
        site.names().some((name) => /^[cz](auto|min|max)$/.test(name)),
    );

    for (const site of sites.filter((one) => one.isPlain && !isTemplated)) {
      for (const [names, switches] of unusedAt(site)) {
        if (isUpdated(site.position.owner, [...names, ...switches])) continue;
        for (const name of names.filter((one) => site.has(one))) {
          context.edited(site.pathOf(name), 'removed: it had no effect');
          site.remove(name);
        }
      }
    }
  },
});

/** Groups of attributes without effect, each with the attributes that could give them one. */
function unusedAt(site: Site): [names: string[], switches: string[]][] {
  if (site.is('layout', 'shapes.line') && site.get('width') === 0)
    return [[['color', 'dash'], ['width']]];
  if (!site.is('trace', /^(|marker|line|marker\.line)$/)) return [];
  const unused: [string[], string[]][] = [];
  for (const letter of 'cz') {
    const [auto, min, max] = ['auto', 'min', 'max'].map((end) => site.get(letter + end));
    const isAutomatic =
      auto === true || (auto == null && !(Number(min ?? NaN) < Number(max ?? NaN)));
    if (isAutomatic) unused.push([[`${letter}min`, `${letter}max`], [`${letter}auto`]]);
  }
  for (const [types, names] of site.is('trace') ? NEVER_USED : []) {
    if (site.isOf(types)) unused.push([names, ['type']]);
  }
  return unused;
}
