import type { PlotElement, Internals } from './plotly-types.js';

/** Without a network these wait for outlines and tiles, or throw. */
const MAP_SUBPLOTS = ['geo', 'mapbox', 'map'];
/** In jsdom these throw, or block the thread. */
const WEBGL_SUBPLOTS = ['gl3d', 'gl2d', 'splom', 'parcoords'];
const PAINT_STEPS = ['plot', 'style', 'styleOnSelect', 'editStyle', 'updateFx', 'selectPoints'];
const SCENE_STEPS = ['draw', 'update', 'clear', 'destroy'];

/** What the plot's promise is rejected with when it is stopped before painting. */
export const STOPPED = Symbol('stopped before painting');

/**
 * plotly.js reads `gd._promises` after it has computed the plot and before it paints. That is the
 * moment to switch off the painters that cannot run here, or with `stop`, to end the drawing.
 */
export function guardPainting(gd: PlotElement, stop: boolean, hasWebGl = false): void {
  let promises: unknown[] = [];
  const halt = { then: (_: unknown, reject: (why: symbol) => void): void => reject(STOPPED) };
  const accessor = {
    get(): unknown[] {
      if (gd._fullLayout) (hasWebGl ? disableMaps : disableAllButSvg)(gd._fullLayout);
      return stop && gd._fullLayout?._replotting ? [halt] : promises;
    },
    set(value: unknown[]): void {
      promises = value;
    },
  };
  // On the prototype, because newPlot deletes the element's own property.
  Object.setPrototypeOf(gd, Object.create(Object.getPrototypeOf(gd), { _promises: accessor }));
}

/** Whether a trace type is painted by WebGL, on a map or as a decoded image. */
export function isOutsideSvg({ name, categories, basePlotModule }: Internals): boolean {
  const isElsewhere = [...MAP_SUBPLOTS, ...WEBGL_SUBPLOTS].includes(basePlotModule.name);
  return isElsewhere || categories.includes('gl') || name === 'image';
}

function disableMaps(fullLayout: Internals): void {
  for (const type of fullLayout._modules ?? []) {
    if (!MAP_SUBPLOTS.includes(type.basePlotModule.name)) continue;
    for (const painter of [type, type.basePlotModule]) silence(painter, PAINT_STEPS);
  }
}

function disableAllButSvg(fullLayout: Internals): void {
  const modules: Internals[] = [
    ...(fullLayout._basePlotModules ?? []).filter(({ name }: Internals) =>
      [...MAP_SUBPLOTS, ...WEBGL_SUBPLOTS].includes(name),
    ),
    ...(fullLayout._modules ?? []).filter(isOutsideSvg),
  ];
  const subplots: Internals[] = [
    ...Object.values<Internals>(fullLayout._plots ?? {}),
    ...(fullLayout._subplots?.polar ?? []).map((id: string) => fullLayout[id]._subplot),
  ];
  const scenes = [
    ...subplots.map((subplot) => subplot?._scene),
    ...Object.values(fullLayout._splomScenes ?? {}),
  ];
  if (fullLayout._hasOnlyLargeSploms)
    fullLayout._splomGrid ??= { draw() {}, update() {}, destroy() {} };
  for (const module of modules) silence(module, PAINT_STEPS);
  for (const scene of scenes) silence(scene, SCENE_STEPS);
}

function silence(painter: Internals | undefined, steps: string[]): void {
  for (const step of steps) if (painter?.[step]) painter[step] = (): unknown[] => [];
}
