import { getOwn } from '../../../figure/path.js';
import { defineRule } from '../shared/define.js';
import { ownsTitle } from '../shared/title-readers.js';
import { forEachSite } from '../../walk/walk.js';

export const newerTitles = defineRule({
  name: 'newer-titles',
  description:
    'Warns of a `title.text` that the source release was too old to show. It is taken as meant, and now shows.',
  since: '1.43',
  sign: { name: /^title$/, when: (title) => Boolean(getOwn(title, 'text')) },
  example: {
    from: '1.41',
    figure: { data: [{ y: [1, 3, 2] }], layout: { title: { text: 'Rainfall' } } },
  },
  apply(figure, context) {
    const paths: string[] = [];
    forEachSite(figure, (site) => {
      const text = getOwn(site.get('title'), 'text') ?? site.get('title.text');
      if (ownsTitle(site) && text) paths.push(site.pathOf('title'));
    });
    if (paths.length === 0) return;
    const message = `plotly.js ${context.from} showed no title that is written as title.text; such titles now show`;
    context.warn(paths[0]!, message, {
      aspects: ['titles', 'text'],
      paths: ['title', 'colorbar.texts'],
      wholeFigure: true,
      only: 'gained',
    });
  },
});
