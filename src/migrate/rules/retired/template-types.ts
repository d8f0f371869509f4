import { hasControls } from '../../../figure/controls.js';
import { getOwn, getPath } from '../../../figure/path.js';
import { objectsIn, typeOf, type Attributes, type Figure } from '../../../figure/types.js';
import { atLeast, type Version } from '../../../figure/version.js';
import { defineRule } from '../shared/define.js';
import { forEachSite } from '../../walk/walk.js';

/** The release that removed each entry of a template. */
const REMOVED = [
  ['data', 'area', '2'],
  ['data', 'contourgl', '2'],
  ['data', 'heatmapgl', '3'],
  ['data', 'pointcloud', '3'],
  ['data', 'scattermapbox', '4'],
  ['data', 'choroplethmapbox', '4'],
  ['data', 'densitymapbox', '4'],
  ['layout', 'mapbox', '4'],
] as const;
type Entry = (typeof REMOVED)[number];

export const templateTypes = defineRule({
  name: 'template-types',
  description:
    "Removes a template's entries for trace types that no longer exist, such as `heatmapgl` and `scattermapbox`. They draw nothing, but plotly.py refuses to read a figure that has them.",
  since: ['2', '3', '4'],
  example: {
    from: '2',
    figure: {
      data: [{ y: [1, 3, 2] }],
      layout: {
        template: { data: { heatmapgl: [{ type: 'heatmapgl' }], bar: [{ opacity: 0.8 }] } },
      },
    },
  },
  needs: (figure, { to }) => deadEntriesOf(figure, to).length > 0,
  apply(figure, context) {
    for (const [part, name] of deadEntriesOf(figure, context.to)) {
      delete (getPath(figure.layout, ['template', part]) as Attributes)[name];
      context.edited(
        `layout.template.${part}.${name}`,
        `removed: plotly.js ${context.to} has no ${name}`,
      );
    }
  },
});

/** An entry stays while a trace uses it, as when the rule for its type was held back. */
function deadEntriesOf(figure: Figure, to: Version): Entry[] {
  const template = getOwn(figure.layout, 'template');
  if (!template) return [];
  const present = REMOVED.filter(
    ([part, name, since]) =>
      getOwn(getOwn(template, part), name) !== undefined && atLeast(to, since),
  );
  const types = present.length > 0 ? typesIn(figure) : [];
  return present.filter(
    ([, name]) =>
      !types.some((type) => type === name || (name === 'mapbox' && String(type).endsWith(name))),
  );
}

function typesIn(figure: Figure): unknown[] {
  const types: unknown[] = objectsIn(figure.data).map(([, trace]) => typeOf(trace));
  if (!hasControls(figure)) return types;
  forEachSite(figure, (site) => {
    if (site.is('trace') && !site.position.via) types.push(...site.values('type'));
  });
  return types;
}
