import { getOwn, getPath, setOwn } from '../../../figure/path.js';
import { isAttributes, type Attributes, type Figure } from '../../../figure/types.js';
import { atLeast, LATEST } from '../../../figure/version.js';
import type { RuleContext } from '../../types.js';
import { defineRule } from '../shared/define.js';
import { isTitleText, ownsTitle, readsOldTitle } from '../shared/title-readers.js';
import type { Site } from '../../walk/site.js';
import { forEachSite } from '../../walk/walk.js';

const PARTS = ['font', 'side', 'position', 'offset'];

export const titles = defineRule({
  name: 'titles',
  description:
    'Moves a title given as text to `title.text`, and `titlefont`, `titleside`, `titleposition` and `titleoffset` into `title`, as plotly.js 3 drops them.',
  since: '3',
  retires: true,
  // plotly.js 2 reads most old titles, but not all that 1.41 did.
  alsoRuns: ({ from }) => !atLeast(from, '1.43'),
  readableSince: '1.43',
  sign: {
    name: /^title(font|side|position|offset)?$/,
    when: (value, name) => name !== 'title' || !isAttributes(value),
  },
  example: {
    from: '2',
    figure: {
      data: [{ y: [1, 3, 2] }],
      layout: { title: 'Rainfall', titlefont: { size: 24 }, yaxis: { title: 'mm' } },
    },
  },
  apply(figure, context) {
    forEachSite(figure, (site) => {
      if (!ownsTitle(site)) return;
      const shown = titleBeneath(figure, site);
      const startsAfresh = hasOldText(site, context) && needsMoving(site, 'title', context);
      if (startsAfresh) moveText(site, shown, context);
      for (const part of PARTS) {
        const isTaken = !startsAfresh && Boolean(shown[part]) && atLeast(context.from, '1.43');
        if (site.has(`title${part}`) && !isTaken) movePart(site, part, context);
      }
    });
  },
});

function hasOldText(site: Site, { from }: RuleContext): boolean {
  // To take a title away once left its font in place.
  const clears = site.position.medium !== 'figure' && !site.isReplacement && !atLeast(from, '1.43');
  return site.values('title').some((value) => isTitleText(value) || (clears && value === null));
}

function needsMoving(site: Site, name: string, context: RuleContext): boolean {
  if (!readsOldTitle(context.from, site, name)) {
    const message = `plotly.js ${context.from} did not read this either, so it is left; write it as title.${name.slice(5) || 'text'} to make it show`;
    context.warn(site.pathOf(name), message);
    return false;
  }
  if (atLeast(context.to, '3') || site.position.medium === 'frame') return true;
  return !readsOldTitle(LATEST['2'], site, name);
}

function moveText(site: Site, shown: Attributes, context: RuleContext): void {
  context.edited(site.pathOf('title'), 'moved the text to title.text');
  if (site.isArgument) return site.rename('title', 'title.text');
  // Since 1.43 a frame's text took the place of the whole title, whereas an object is merged in.
  const reset = atLeast(context.from, '1.43') ? blanked(shown) : {};
  site.update('title', (text) => Object.assign({ text }, reset, { text }));
}

function movePart(site: Site, part: string, context: RuleContext): void {
  const name = `title${part}`;
  const [path, value, title] = [site.pathOf(name), site.get(name), site.get('title')];
  const isDotted = site.isArgument || value === undefined;
  const stated = getOwn(title, part);
  const isOverruled = isAttributes(stated) ? Object.values(stated).some((v) => v !== null) : stated;
  if (!isDotted && atLeast(context.from, '1.43') && (!value || isOverruled)) return;
  if (!needsMoving(site, name, context)) return;

  context.edited(path, `moved to title.${part}`);
  if (site.isPlain && isAttributes(value) && dropPlaceholders(value)) return site.remove(name);
  if (isDotted) return site.rename(name, `title.${part}`);
  if (title == null || !(isAttributes(title) || isTitleText(title))) {
    site.remove('title');
    site.rename(name, 'title');
    site.update('title', () => ({ [part]: value }));
    return;
  }
  const whole = isAttributes(title) ? title : { text: title };
  setOwn(
    whole,
    part,
    isAttributes(stated) && isAttributes(value) ? { ...stated, ...value } : value,
  );
  site.update('title', () => whole);
  site.remove(name);
}

/** Old exports wrote `''` and 0, which are invalid, for what nobody chose. True if that was all. */
function dropPlaceholders(font: Attributes): boolean {
  for (const key of ['family', 'size', 'color'])
    if (font[key] === '' || font[key] === 0) delete font[key];
  return Object.keys(font).length === 0;
}

/** The title that a frame is played over. Traces and the layout are migrated before frames. */
function titleBeneath(figure: Figure, site: Site): Attributes {
  const { medium, root, owner, traces, via } = site.position;
  if (medium !== 'frame' || via) return {};
  const title = getPath(
    root === 'layout' ? figure.layout : traces[0],
    owner ? `${owner}.title` : 'title',
  );
  return isAttributes(title) ? title : {};
}

function blanked(attributes: Attributes): Attributes {
  return Object.fromEntries(
    Object.entries(attributes).map(([key, value]) => [
      key,
      isAttributes(value) ? blanked(value) : null,
    ]),
  );
}
