import { getOwn } from '../figure/path.js';
import { withTransforms, type RuntimeOptions } from './index.js';

/**
 * Makes the global `Plotly` apply transforms, whether it is loaded already or later. The object is
 * edited in place, since a bundle gives the very same one to a module loader.
 */
export function install(options?: RuntimeOptions): void {
  let current: unknown;
  const set = (Plotly: unknown): void => {
    current = Plotly;
    if (!getOwn(Plotly, 'newPlot')) return;
    Object.assign(Plotly as object, withTransforms({ ...(Plotly as object) }, options));
  };
  set(Reflect.get(globalThis, 'Plotly'));
  const property = { get: (): unknown => current, set, configurable: true, enumerable: true };
  Reflect.defineProperty(globalThis, 'Plotly', property);
}
