import { accessSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { registerTransform } from '../model/transforms/registry.js';
import type { TransformModule } from '../model/transforms/types.js';
import { causeOf } from '../io/errors.js';

/** Registers the transforms that each module exports by default: one, or a list. */
export async function loadPlugins(
  paths: readonly string[],
  warn: (message: string) => void,
): Promise<void> {
  for (const path of paths) {
    try {
      accessSync(path);
      const loaded = (await import(pathToFileURL(path).href)) as {
        default?: TransformModule | TransformModule[];
      };
      for (const module of [loaded.default ?? (loaded as TransformModule)].flat()) {
        registerTransform(module, (message) => warn(`--plugin ${path}: ${message}`));
      }
    } catch (error) {
      throw new Error(`--plugin ${path}: ${causeOf(error)}`, { cause: error });
    }
  }
}
