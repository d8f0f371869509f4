// What WebGL and maps paint leaves nothing to read, so the attributes that plotly.js resolved stand in.
import type { ResolvedSettings } from '../../drawing/paint.js';
import { isTypedArray } from '../../figure/arrays.js';
import { isAttributes } from '../../figure/types.js';
import type { Internals, PlotElement } from '../plotly-types.js';
import { canonicalColor, type ColorParser } from '../read/colors.js';

/** Read elsewhere in a drawing, or with no bearing on what shows. */
const LEFT_OUT =
  /^_|src$|^(index|uid|name|type|subplot|[xy]axes|transforms|selectedpoints|geojson|colorbar|legend\w*|showlegend|(auto)?colorscale|reversescale|[cz](auto|min|max)|accesstoken|uirevision|dragmode|hoverlabel)$/;
/** Where a scene or a map is seen from, which matters even if it is left to plotly.js. */
const VIEW = /^[a-z\d]+\.(camera|center|zoom|fitbounds|projection|style)\b/;
/** Under these names `mapbox` subplots show Mapbox's own maps, and `map` subplots show others. */
const MAPBOX_STYLE =
  /^(basic|streets|outdoors|light|dark|satellite(-streets)?|stamen-.*|mapbox:.*)$/;
/** The rest of a shape, an annotation or an image is read from the SVG. */
const PLACING = /^(type|path|source|size[xy]|[xy][01]?|a[xy]ref)$/;
const SAMPLES = [0.25, 12, 12345];

export function settingsOfTrace(
  gd: PlotElement,
  trace: Internals,
  parse: ColorParser,
): ResolvedSettings {
  const reader = new SettingsReader(gd, parse, trace._arrayAttrs);
  reader.read(trace, trace._input, '');
  return reader.settings;
}

export function settingsOfLayout(gd: PlotElement, parse: ColorParser): ResolvedSettings {
  const { _fullLayout: fullLayout, layout } = gd;
  const reader = new SettingsReader(gd, parse);
  for (const [kind, asShown] of Object.entries(SUBPLOTS)) {
    for (const id of fullLayout._subplots?.[kind] ?? []) {
      reader.read(asShown(fullLayout[id], id), layout[id], `${id.replace('mapbox', 'map')}.`);
    }
  }
  for (const list of ['annotations', 'shapes', 'images']) {
    const shown = ((fullLayout[list] ?? []) as Internals[]).filter(
      ({ visible }) => visible === true,
    );
    for (const [at, item] of shown.entries()) {
      for (const key of [
        'xref',
        'yref',
        ...Object.keys(item._input ?? {}).filter((name) => PLACING.test(name)),
      ]) {
        reader.settings[`${list}[${at}].${key}`] = {
          value: placeOf(item, key, fullLayout),
          matters: true,
        };
      }
    }
  }
  return reader.settings;
}

/** On a category axis, releases differ in whether a number names a category or counts them. */
function placeOf(item: Internals, key: string, fullLayout: Internals): unknown {
  const [value, letter] = [item[key], /^([xy])[01]?$/.exec(key)?.[1]];
  const axis = letter && fullLayout[`${letter}axis${String(item[`${letter}ref`]).slice(1)}`];
  const isNumber = value !== '' && Number.isFinite(Number(value));
  return axis?.type === 'category' && isNumber ? axis.r2l(value) : value;
}

const SUBPLOTS: Record<string, (subplot: Internals, id: string) => Internals> = {
  // A turntable keeps the z axis upright, whatever the camera says.
  gl3d: (scene) => ({
    ...scene,
    camera: {
      ...scene.camera,
      ...(scene.dragmode === 'turntable' && { up: { x: 0, y: 0, z: 1 } }),
    },
    aspectratio: scene.aspectmode === 'manual' ? scene.aspectratio : undefined,
  }),
  geo: (geo) => ({ ...geo, fitbounds: geo.fitbounds ?? false }),
  ternary: ({ aaxis, baxis, caxis }) => ({
    aaxis: { min: aaxis.min },
    baxis: { min: baxis.min },
    caxis: { min: caxis.min },
  }),
  mapbox: asMap,
  map: asMap,
};

function asMap(map: Internals, id: string): Internals {
  const needsMapbox = id.startsWith('mapbox') && MAPBOX_STYLE.test(map.style);
  const layers = Array.from(map.layers as Internals[]).filter(({ visible }) => visible);
  return {
    ...map,
    ...(map._fitBounds && { zoom: undefined, center: undefined }),
    fitbounds: Boolean(map._fitBounds),
    style: needsMapbox ? `${map.style} (Mapbox)` : JSON.stringify(map.style).replace(/^"|"$/g, ''),
    layers: layers.map(({ type }) => type),
  };
}

class SettingsReader {
  readonly settings: ResolvedSettings = {};

  constructor(
    private readonly gd: PlotElement,
    private readonly parse: ColorParser,
    private readonly perPoint: string[] = [],
  ) {}

  read(resolved: Internals, stated: Internals | undefined, prefix: string): void {
    for (const [key, value] of Object.entries(withRange(resolved, stated))) {
      if (value === undefined || typeof value === 'function' || isIdle(resolved, key, prefix))
        continue;
      const path = prefix + key;
      if (isAttributes(value)) this.read(value, stated?.[key], `${path}.`);
      else if (Array.isArray(value) && isAttributes(value[0]) && !this.perPoint.includes(path)) {
        value.forEach((item, at) => this.read(item ?? {}, stated?.[key]?.[at], `${path}[${at}].`));
      } else if (!this.perPoint.includes(path) && !isTypedArray(value)) {
        // Before 1.43 a title is its own text.
        this.#add(key === 'title' ? `${path}.text` : path, value, stated?.[key] !== undefined);
      }
    }
  }

  #add(path: string, resolved: unknown, isStated: boolean): void {
    const isText = path.endsWith('.title.text');
    const matters = (isStated || isText || VIEW.test(path)) && !/font\./.test(path);
    const value = path.endsWith('color')
      ? canonicalColor(resolved, this.parse)
      : typeof resolved === 'number'
        ? +resolved.toPrecision(6)
        : resolved;
    this.settings[path] = { value, matters, prints: this.#prints(path, value) };
  }

  #prints(path: string, text: unknown): string | undefined {
    if (typeof text !== 'string' || !/(format|template)$/.test(path)) return undefined;
    const print = (format: string): string => {
      if (format === '' || /%[-_0]?[a-z]/i.test(format)) return format;
      return SAMPLES.map((one) => this.gd._fullLayout._d3locale.numberFormat(format)(one)).join();
    };
    if (path.endsWith('format')) return print(text);
    return text.replace(/(?<=%{[^:|}]*:)[^}]*/g, print);
  }
}

/** An automatic range is worked out only while painting, so a browser has it and jsdom not. */
function withRange(resolved: Internals, stated: Internals | undefined): Internals {
  const isAutomatic =
    'values' in resolved ? !stated?.range : [true, 'reversed'].includes(resolved.autorange);
  return isAutomatic ? { ...resolved, range: 'automatic' } : resolved;
}

function isIdle(resolved: Internals, key: string, prefix: string): boolean {
  if (key === 'type') return prefix === '' || prefix.endsWith('axis.');
  if (key === 'dtick' || key === 'tick0') return resolved.tickmode !== 'linear';
  return LEFT_OUT.test(key);
}
