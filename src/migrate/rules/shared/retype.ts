import { getPath, setOwn } from '../../../figure/path.js';
import { isAttributes, objectsIn, type Figure } from '../../../figure/types.js';
import type { RuleContext } from '../../types.js';
import type { Site } from '../../walk/site.js';
import { forEachSite } from '../../walk/walk.js';

/**
 * Gives the traces of a retired type its successor, and the template's entry with them. `adapt`
 * sees every site of those traces while they still have the old type.
 */
export function retype(
  figure: Figure,
  [old, successor]: [string, string],
  context: RuleContext,
  adapt: (site: Site) => void,
): void {
  const pattern = new RegExp(`^${old}$`);
  const isInUse = (type: string): boolean =>
    objectsIn(figure.data).some(([, t]) => t.type === type);
  const takesOverTemplate = isInUse(old) && !isInUse(successor);
  forEachSite(figure, (site) => {
    if (site.is('trace') && site.isOf(pattern) && site.position.via !== 'template') adapt(site);
  });
  forEachSite(figure, (site) => {
    if (!site.is('trace') || (site.position.via === 'template' && !takesOverTemplate)) return;
    if (site.update('type', (type) => (type === old ? successor : type))) {
      context.edited(site.pathOf('type'), `changed from ${old} to ${successor}`);
    }
  });
  const templates = getPath(figure.layout, 'template.data');
  if (!takesOverTemplate || !isAttributes(templates) || !Object.hasOwn(templates, old)) return;
  const entries = Object.entries(templates).filter(([type]) => type !== successor);
  for (const type of Object.keys(templates)) delete templates[type];
  for (const [type, entry] of entries) setOwn(templates, type === old ? successor : type, entry);
  context.edited(`layout.template.data.${old}`, `renamed to ${successor}`);
}
