import type { PlotElement, Internals } from './plotly-types.js';

/** Subplots that need WebGL or the network. In jsdom they throw, or block the thread. */
const UNPAINTABLE_SUBPLOTS = ['gl3d', 'gl2d', 'geo', 'mapbox', 'map', 'splom', 'parcoords'];
const PAINT_STEPS = ['plot', 'style', 'styleOnSelect', 'editStyle', 'updateFx', 'selectPoints'];
const SCENE_STEPS = ['draw', 'update', 'clear', 'destroy'];

/** What the plot's promise is rejected with when it is stopped before painting. */
export const STOPPED = Symbol('stopped before painting');

/**
 * plotly.js reads `gd._promises` after it has computed the plot and before it paints. That is the
 * moment to switch off the painters that cannot run here, or with `stop`, to end the drawing.
 */
export function guardPainting(gd: PlotElement, stop: boolean): void {
  let promises: unknown[] = [];
  const halt = { then: (_: unknown, reject: (why: symbol) => void): void => reject(STOPPED) };
  const accessor = {
    get(): unknown[] {
      if (gd._fullLayout) disableUnpaintable(gd._fullLayout);
      return stop && gd._fullLayout?._replotting ? [halt] : promises;
    },
    set(value: unknown[]): void {
      promises = value;
    },
  };
  // On the prototype, because newPlot deletes the element's own property.
  Object.setPrototypeOf(gd, Object.create(Object.getPrototypeOf(gd), { _promises: accessor }));
}

function disableUnpaintable(fullLayout: Internals): void {
  const isUnpaintable = (subplot: Internals): boolean =>
    UNPAINTABLE_SUBPLOTS.includes(subplot.name);
  const modules: Internals[] = [
    ...(fullLayout._basePlotModules ?? []).filter(isUnpaintable),
    ...(fullLayout._modules ?? []).filter(
      (type: Internals) =>
        isUnpaintable(type.basePlotModule) ||
        type.categories.includes('gl') ||
        type.name === 'image',
    ),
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
