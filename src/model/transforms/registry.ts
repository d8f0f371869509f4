import { clone } from '../../figure/clone.js';
import { aggregate } from './built-in/aggregate.js';
import { filter } from './built-in/filter.js';
import { groupby } from './built-in/groupby.js';
import { sort } from './built-in/sort.js';
import type { AttributeSpecs, TransformModule } from './types.js';

const BUILT_IN = [filter, groupby, aggregate, sort];

const modules = new Map<string, TransformModule>();
for (const module of BUILT_IN) registerTransform(module);

/**
 * Makes a transform available under its name, in place of any that had it. Throws if the module has
 * no name or no `transform` function, and warns if it has no `attributes` or no `defaults`.
 */
export function registerTransform(
  module: TransformModule,
  warn: (message: string) => void = (message) => console.warn(message),
): void {
  const { name, transform, attributes, defaults } = (module ?? {}) as Partial<TransformModule>;
  if (typeof name !== 'string' || name === '') {
    throw new TypeError('A transform module needs a "name", the type that selects it');
  }
  const subject = `The transform module ${JSON.stringify(name)}`;
  if (typeof transform !== 'function')
    throw new TypeError(`${subject} has no "transform" function`);
  if (!attributes) warn(`${subject} has no "attributes", so they are not checked or listed`);
  if (typeof defaults !== 'function') warn(`${subject} has no "defaults" function`);
  modules.set(name, module);
}

export function transformNamed(type: unknown): TransformModule | undefined {
  return modules.get(type as string);
}

/** Whether plotly.js 1 and 2 had this very transform. */
export function isBuiltIn(module: TransformModule | undefined): boolean {
  return BUILT_IN.includes(module!);
}

/** The attributes of every registered transform, by name. */
export function transformSchema(): Record<string, { attributes: AttributeSpecs }> {
  const enabled = { valType: 'boolean', dflt: true } as const;
  return Object.fromEntries(
    Array.from(modules, ([name, { attributes }]) => [
      name,
      { attributes: clone({ enabled, ...attributes }) },
    ]),
  );
}
