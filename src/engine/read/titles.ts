import type { DrawnTitle } from '../../drawing/types.js';
import type { GraphDiv, Internals } from '../plotly-types.js';

export function readTitles(gd: GraphDiv): Record<string, DrawnTitle> {
  const fullLayout: Internals = gd._fullLayout;
  const placeholders = Object.values(fullLayout._dfltTitle ?? {});
  const titles: Record<string, DrawnTitle> = {};
  const read = (path: string, { title }: Internals): void => {
    const text: unknown = typeof title === 'object' ? title.text : title;
    if (text && !placeholders.includes(text)) titles[path] = { text: String(text) };
  };
  read('layout', fullLayout);
  for (const key of Object.keys(fullLayout)) {
    if (/^[xy]axis\d*$/.test(key)) read(`layout.${key}`, fullLayout[key]);
  }
  return titles;
}
