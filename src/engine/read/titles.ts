import type { DrawnTitle } from '../../drawing/types.js';
import { getPath } from '../../figure/path.js';
import type { PlotElement, Internals } from '../plotly-types.js';
import { axisPathsOf, pathOfAxis } from './axes.js';

const FONT_KEYS = ['family', 'size', 'color'];
const TRACE_OWNERS = ['', 'colorbar', 'marker.colorbar', 'line.colorbar', 'aaxis', 'baxis'];

/** The titles that show. A trace's are under its place among the drawn traces: `traces[0].colorbar`. */
export function readTitles(fullLayout: Internals, traces: Internals[]): Record<string, DrawnTitle> {
  const placeholders = Object.values(fullLayout._dfltTitle ?? {});
  const titles: Record<string, DrawnTitle> = {};
  const read = (name: string, root: Internals, path: string, inputs: unknown[]): void => {
    const owner = (path ? getPath(root, path) : root) as Internals | undefined;
    const text: unknown = typeof owner?.title === 'object' ? owner.title.text : owner?.title;
    if (!text || placeholders.includes(text)) return;
    // The default font of a colour bar's title differs between releases, so only a chosen one counts.
    const fontKeys = path.endsWith('colorbar') ? chosenFontKeys(inputs, path) : FONT_KEYS;
    titles[name] = { text: String(text), ...styleOf(owner!, fontKeys) };
  };

  read('layout', fullLayout, '', []);
  for (const [name, path] of Object.entries(axisPathsOf(fullLayout))) {
    read(`layout.${pathOfAxis(name)}`, fullLayout, path, []);
  }
  const colorBars = Object.keys(fullLayout._colorAxes ?? {}).map((id) => `${id}.colorbar`);
  for (const path of [...(fullLayout._legends ?? ['legend']), ...colorBars]) {
    read(`layout.${path}`, fullLayout, path, []);
  }
  for (const [at, trace] of traces.entries()) {
    for (const path of TRACE_OWNERS) {
      const hasSharedBar =
        path.endsWith('colorbar') && getPath(trace, path.replace(/bar$/, 'axis'));
      const name = `traces[${at}]${path && '.'}${path}`;
      if (!hasSharedBar) read(name, trace, path, [trace._input, trace._template]);
    }
  }
  return titles;
}

const lastRead = new WeakMap<PlotElement, Record<string, DrawnTitle>>();

/** An animation without `redraw` changes the figure's title and axis titles, but does not paint them. */
export function asPainted(
  titles: Record<string, DrawnTitle>,
  gd: PlotElement,
): Record<string, DrawnTitle> {
  for (const [name, earlier] of Object.entries(lastRead.get(gd) ?? {})) {
    const owner = /^layout(?:\.([xy])axis(\d*))?$/.exec(name);
    if (!owner || titles[name]?.text === earlier.text) continue;
    const node = gd.querySelector(`text.${owner[1] ?? 'g'}${owner[2] ?? ''}title`);
    if (node?.getAttribute('data-unformatted') === earlier.text) titles[name] = earlier;
  }
  lastRead.set(gd, titles);
  return titles;
}

function styleOf(owner: Internals, fontKeys: string[]): Record<string, unknown> {
  const partOf = (key: string): Internals | undefined => owner.title[key] ?? owner[`title${key}`];
  const font = partOf('font') ?? {};
  const entries = [
    ...fontKeys.map((key) => [`font.${key}`, font[key]]),
    ...['side', 'position', 'offset'].map((key) => [key, partOf(key)]),
  ];
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

function chosenFontKeys(inputs: unknown[], path: string): string[] {
  const fonts = inputs.flatMap((input) =>
    ['title.font', 'titlefont'].map((font) => getPath(input, `${path}.${font}`) as Internals),
  );
  return FONT_KEYS.filter((key) => fonts.some((font) => font?.[key] != null));
}
