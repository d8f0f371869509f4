import { registerCalendars, type WorldCalendar } from '../model/axis/calendars.js';
import { cached } from '../figure/collections.js';
import { getOwn } from '../figure/path.js';
import { registerTransform } from '../model/transforms/registry.js';
import type { TransformModule } from '../model/transforms/types.js';
import { editMethods } from './edit-methods.js';
import { innerMethods } from './inner-methods.js';
import { replaceInnerMethods } from './internals/registry.js';
import { readMethods } from './read-methods.js';
import type { Plotly } from './types.js';

export type { TransformModule };

export interface RuntimeOptions {
  /** The default export of `figshift/runtime/calendars`, for transforms on dates that are not Gregorian. */
  calendars?: (name: string) => WorldCalendar;
}

registerCalendars((name) => {
  const remedy = 'give withTransforms the calendars from figshift/runtime/calendars';
  throw new Error(`The ${name} calendar is not loaded: ${remedy}`);
});

const wrappers = new WeakMap<object, object>();
/** Marks an API that applies transforms, for any copy of the runtime in the page to see. */
const WRAPPED = Symbol.for('figshift.withTransforms');

/**
 * The API of plotly.js 3 or 4 with `transforms` working as they did in 2.35.3. Plots that have none
 * are left to plotly.js. An older release, which has transforms of its own, is returned as it is.
 */
export function withTransforms<T extends object>(Plotly: T, { calendars }: RuntimeOptions = {}): T {
  const real = Plotly as Plotly;
  if (typeof real?.newPlot !== 'function' || typeof real.register !== 'function') {
    throw new TypeError('withTransforms takes the plotly.js module, the object that has newPlot');
  }
  if (calendars) registerCalendars(calendars);
  if (/^[12]\./.test(real.version) || WRAPPED in real) return Plotly;
  return cached(wrappers, real, () => wrap(real)) as T;
}

function wrap(Plotly: Plotly): object {
  const [edits, reads] = [editMethods(Plotly), readMethods(Plotly)];
  replaceInnerMethods(Plotly, innerMethods({ ...edits, downloadImage: reads.downloadImage }));
  const register = (modules: unknown): void => {
    for (const module of [modules].flat()) {
      if (isTransform(module)) registerTransform(supported(module));
      else Plotly.register(module);
    }
  };
  return { ...Plotly, ...edits, ...reads, register, [WRAPPED]: true };
}

function isTransform(module: unknown): module is TransformModule {
  const kind = getOwn(module, 'moduleType');
  return kind ? kind === 'transform' : getOwn(module, 'transform') !== undefined;
}

/** A plugin for plotly.js 2 works on its insides, and would be called with other arguments here. */
function supported(module: TransformModule): TransformModule {
  if (!('calcTransform' in module || 'supplyDefaults' in module)) return module;
  throw new TypeError(
    `The transform module "${module.name}" is for plotly.js 2; figshift needs transform(part, options)`,
  );
}
