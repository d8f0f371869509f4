import { blankPainted, type FigurePaint } from '../../drawing/paint.js';
import type { Drawing } from '../../drawing/types.js';
import { WEBGL_TYPES } from '../../figure/color.js';
import { getPath } from '../../figure/path.js';
import type { Version } from '../../figure/version.js';
import { isOutsideSvg } from '../painting.js';
import { inputIndexOf, type Internals, type Page, type PlotElement } from '../plotly-types.js';
import { axisPathsOf } from '../read/axes.js';
import { colorParser, respellColors } from '../read/colors.js';
import { readComputed } from '../read/drawing.js';
import { legendNodesOf } from '../read/legend.js';
import { readColorScale } from '../read/style.js';
import { areaOf, edgesOfPlot, ticksFollow, viewOf } from './axes.js';
import { readControls } from './controls.js';
import { readHover } from './hover.js';
import { measuresOf } from './measures.js';
import { settingsOfLayout, settingsOfTrace } from './settings.js';
import { paintedText } from './text.js';
import { paintedByOwner } from './walk.js';

export const NOTHING_PAINTED: FigurePaint = { parts: {}, settings: {}, legend: [] };

type Owners = ReturnType<typeof paintedByOwner>;

/** The drawing of a plot with all that it painted, in jsdom or a browser. `config` is the figure's. */
export function readPaint(page: Page, gd: PlotElement, config: unknown): Drawing {
  const drawing = readComputed(gd, true);
  if (!gd._fullLayout || !gd._fullData) return { ...drawing, paint: NOTHING_PAINTED };
  // The polar charts of plotly.js 1 were painted by other code, from the input alone.
  const legacyPolar = { value: Boolean(gd.framework?.isPolar), matters: true };
  if (legacyPolar.value)
    return { ...drawing, paint: { ...NOTHING_PAINTED, settings: { legacyPolar } } };

  const release: Version = page.Plotly.version;
  const owners = paintedByOwner(gd);
  addToTraces(drawing, page, gd, owners);
  addToAxes(drawing, gd, owners);
  const parts = [...owners].filter(([owner]) => owner.startsWith('part '));
  const settings = {
    legacyPolar,
    'images.drawn': { value: imagesDrawn(page, gd), matters: true },
    ...settingsOfLayout(gd, colorParser(release, false)),
    ...sharedColorScales(gd._fullLayout, release),
    ...readControls(gd, config, release),
  };
  const named = parts.map(([owner, painted]) => [owner.slice('part '.length), painted]);
  return {
    ...drawing,
    paint: {
      parts: Object.fromEntries(named),
      settings,
      legend: legendOf(drawing, gd),
      frame: edgesOfPlot(gd),
    },
  };
}

/** A browser without a network loads no linked image, and only some releases then take it off the page. */
function imagesDrawn({ isBrowser }: Page, gd: PlotElement): number {
  const images = Array.from(gd.querySelectorAll<Element & Internals>('.imagelayer image'));
  return images.filter(
    ({ __data__: { source, sizex, sizey } }) =>
      sizex * sizey !== 0 && (!isBrowser || source.startsWith('data:')),
  ).length;
}

function legendOf({ legend = [] }: Drawing, gd: PlotElement): FigurePaint['legend'] {
  return legendNodesOf(gd).map((node, at) => {
    const [{ trace }] = node.__data__;
    const index = (gd._fullData as Internals[]).findIndex(({ uid }) => uid === trace.uid);
    const text = node.querySelector('text[class^=legend]');
    return {
      ...legend[at]!,
      name: text ? paintedText(text) : '',
      input: inputIndexOf(trace) ?? -1,
      index,
    };
  });
}

function addToTraces({ traces }: Drawing, page: Page, gd: PlotElement, owners: Owners): void {
  const isInSvg = (index: number): boolean => !isOutsideSvg(gd._fullData[index]._module);
  const hoverable = traces.filter(
    ({ index }) => isInSvg(index) || gd._fullData[index].type === 'scattergl',
  );
  const hover = readHover(
    page,
    gd,
    hoverable.map(({ index }) => index),
  );
  for (const drawn of traces) {
    const { index, type } = drawn;
    const parse = colorParser(page.Plotly.version, WEBGL_TYPES.test(type));
    drawn.paint = {
      marks: owners.get(`trace ${index}`) ?? (isInSvg(index) ? blankPainted() : undefined),
      area: areaOf(gd._fullData[index], gd._fullLayout),
      measures: isInSvg(index) ? measuresOf(gd, index) : undefined,
      settings: isInSvg(index) ? undefined : settingsOfTrace(gd, gd._fullData[index], parse),
      colorbar: owners.get(`colorbar ${index}`),
      hover: hover.get(index),
    };
  }
}

function addToAxes({ axes }: Drawing, gd: PlotElement, owners: Owners): void {
  const fullLayout: Internals = gd._fullLayout;
  // The first WebGL traces had their axes painted in WebGL too.
  const isInWebGl = (name: string): boolean =>
    name.startsWith('scene') || (fullLayout._has('gl2d') && !name.includes('.'));
  for (const [name, path] of Object.entries(axisPathsOf(fullLayout))) {
    const axis = getPath(fullLayout, path) as Internals | undefined;
    if (!axis || isInWebGl(name)) continue;
    const id = name.includes('.') ? name : axis._id;
    (axes[name] ??= { type: 'linear' }).paint = {
      ...(owners.get(`axis ${id}`) ?? blankPainted()),
      title: owners.get(`title ${id}`) ?? blankPainted(),
      ticks: ticksFollow(axis),
      view: viewOf(gd, axis),
    };
  }
}

/** A heatmap is an image, whose colours are known from its scale alone. */
function sharedColorScales(fullLayout: Internals, release: Version): FigurePaint['settings'] {
  const values: Record<string, unknown> = {};
  for (const id of Object.keys(fullLayout._colorAxes ?? {})) {
    readColorScale(fullLayout[id] ?? {}, values, `${id}.`, release);
  }
  respellColors(values, colorParser(release, false));
  return Object.fromEntries(
    Object.entries(values).map(([path, value]) => [path, { value, matters: true }]),
  );
}
