import { forEachSite } from '../../walk/walk.js';
import { defineRule } from '../shared/define.js';

/** What an item of a list could state, and what that was read as. */
const UNREAD: [list: string, name: string, stated: string, read: string][] = [
  ['images', 'xref', 'x1', 'paper'],
  ['images', 'yref', 'y1', 'paper'],
  ['annotations', 'axref', 'paper', 'pixel'],
  ['annotations', 'ayref', 'paper', 'pixel'],
];

export const newerReferences = defineRule({
  name: 'newer-references',
  description:
    "Writes out how two references were read until plotly.js 1.57: an annotation's `axref: 'paper'` as `'pixel'`, and an image's `xref: 'x1'` as `'paper'`. Either would now move it, mostly off the page.",
  since: '1.57',
  sign: {
    name: /^a?[xy]ref$/,
    when: (value, key) => UNREAD.some(([, name, stated]) => name === key && stated === value),
  },
  example: {
    from: '1.41',
    figure: {
      data: [{ y: [10, 30, 20] }],
      layout: { annotations: [{ text: 'peak', yref: 'paper', y: 0.9, ayref: 'paper', ay: -30 }] },
    },
  },
  apply(figure, context) {
    forEachSite(figure, (site) => {
      for (const [list, name, stated, read] of UNREAD) {
        if (!site.is('layout', list) || site.get(name) !== stated) continue;
        site.set(name, read);
        context.edited(site.pathOf(name), `set to '${read}', as '${stated}' was read`);
      }
    });
  },
});
