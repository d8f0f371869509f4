import { asColumn, type Column } from '../../figure/arrays.js';
import { isAttributes, type Attributes } from '../../figure/types.js';
import { LATEST } from '../../figure/version.js';
import type { TemplatedTrace } from '../axis/settings.js';
import { checkOptions, respell } from './options.js';
import { Part } from './part.js';
import { transformNamed, transformSchema } from './registry.js';
import {
  TransformError,
  type ExpandOptions,
  type TransformContext,
  type TransformModule,
} from './types.js';

/** One enabled transform of a trace, ready to run. */
export interface Link {
  module: TransformModule;
  options: Attributes;
  context: TransformContext;
  path: string;
  /** Its per-point options, with the paths under which they travel with the points. */
  arrays: [key: string, path: string][];
}

/** The enabled transforms of a trace, as listed. Adds their per-point arrays to `columns`. */
export function chainOf(
  { own: trace, index }: TemplatedTrace,
  traceCount: number,
  columns: Map<string, Column>,
  { release = LATEST['2'], corrected, restyled, warn }: ExpandOptions,
): Link[] {
  const chain: Link[] = [];
  (trace.transforms as unknown[]).forEach((written, position) => {
    // A restyle of `transforms[0].value` leaves an entry without a type on traces that had none.
    if (!isAttributes(written) || written.type == null || written.enabled === false) return;
    const path = `data[${index}].transforms[${position}]`;
    const module = moduleFor(written.type, path);
    const context: TransformContext = {
      trace,
      traceCount,
      position,
      release: corrected ? LATEST['2'] : release,
      warn: (message) => warn?.(path, `this ${module.name} ${message}`),
    };
    const spelt = restyled ? written : respell(written);
    const checked = module.attributes ? checkOptions(spelt, module.attributes) : spelt;
    const options = module.defaults?.(checked, context) ?? checked;
    if (options.enabled === false) return;
    const arrays = arraysOf(module, options, position, columns);
    chain.push({ module, options, context, path, arrays });
  });
  // A lone transform reads its arrays before any point has moved, so they need not travel.
  if (chain.length === 1) for (const [, path] of chain[0]!.arrays.splice(0)) columns.delete(path);
  return chain;
}

function moduleFor(type: unknown, path: string): TransformModule {
  const module = transformNamed(type);
  if (module) return module;
  const known = Object.keys(transformSchema()).join(', ');
  throw new TransformError(
    path,
    `there is no transform of type ${JSON.stringify(type)}, only ${known}; a plugin can add it`,
  );
}

function arraysOf(
  { attributes = {} }: TransformModule,
  options: Attributes,
  position: number,
  columns: Map<string, Column>,
): Link['arrays'] {
  const arrays: Link['arrays'] = [];
  for (const key in attributes) {
    const spec = attributes[key]!;
    if ('items' in spec || !(spec.arrayOk || spec.valType === 'data_array')) continue;
    const column = asColumn(options[key]);
    if (!column?.length) continue;
    const path = `transforms[${position}].${key}`;
    columns.set(path, column);
    arrays.push([key, path]);
  }
  return arrays;
}

/** Applies one transform to each part in turn. */
export function runLink(link: Link, parts: readonly Part[]): Part[] {
  const results: Part[] = [];
  for (const part of parts) {
    const made = transformPart(link, part);
    for (const result of Array.isArray(made) ? made : [made]) {
      if (!(result instanceof Part)) {
        const wanted = 'must return parts made from the one it is given';
        throw new TransformError(link.path, `the ${link.module.name} transform ${wanted}`);
      }
      let { step } = result.state;
      for (; step && step.position === undefined; step = step.previous) {
        step.position = link.context.position;
      }
      results.push(result);
    }
  }
  return results;
}

function transformPart(
  { module, options, context, path, arrays }: Link,
  part: Part,
): Part | Part[] {
  const current = arrays.length > 0 ? { ...options } : options;
  for (const [key, column] of arrays) current[key] = part.state.columns.get(column);
  try {
    return module.transform(part, current, context);
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    throw new TransformError(path, `the ${module.name} transform failed: ${cause}`);
  }
}
