import { defineRule } from '../shared/define.js';
import { forEachSite } from '../../walk/walk.js';

/** A column of a Chart Studio grid: `user:12:a1b2c3`. Editors keep their own links in `*src` too. */
const GRID_COLUMN = /^[^:\s]+:-?\d+:[\w,?=*&-]+$/;

export const chartStudio = defineRule({
  name: 'chart-studio',
  description:
    'Removes `stream`, `hidesources` and the `*src` links to Chart Studio columns whose data the figure holds. They draw nothing, and plotly.js 4 calls them invalid.',
  since: '4',
  sign: {
    name: /^(stream|hidesources|\w+src)$/,
    when: (value, name) => !name.endsWith('src') || isColumn(value),
  },
  example: {
    from: '3',
    figure: { data: [{ y: [1, 3, 2], ysrc: 'ada:12:a1b2c3', stream: { maxpoints: 100 } }] },
  },
  apply(figure, context) {
    const hasColumns = figure.dataset !== undefined || context.options.dataset !== undefined;
    forEachSite(figure, (site) => {
      if (!site.isPlain) return;
      for (const name of site.names()) {
        const isLink =
          name.endsWith('src') && isColumn(site.get(name)) && site.has(name.slice(0, -3));
        const isSetting =
          name === 'stream' ? site.is('trace') : name === 'hidesources' && site.is('layout');
        if (!isSetting && (!isLink || hasColumns)) continue;
        context.edited(site.pathOf(name), 'removed: only Chart Studio read it');
        site.remove(name);
      }
    });
  },
});

function isColumn(value: unknown): boolean {
  return typeof value === 'string' && GRID_COLUMN.test(value);
}
