import { spellOut } from '../../figure/color.js';
import type { Internals } from '../plotly-types.js';

export type Values = Record<string, unknown>;

/** Makes a reader that copies the single values at some attribute paths, under `prefix + path`. */
export function picker(
  paths: string[],
): (source: Internals | undefined, into: Values, prefix?: string) => void {
  const parsed = paths.map((path) => [path, path.split('.')] as const);
  return (source, into, prefix = '') => {
    for (const [path, steps] of parsed) {
      let value: unknown = source;
      for (const step of steps) value = (value as Internals | undefined)?.[step];
      if (typeof value === 'object' && path.endsWith('color')) value = spellOut(value);
      if (value !== undefined && value !== '' && typeof value !== 'object') {
        into[prefix + path] = value;
      }
    }
  };
}

/** `under('line', 'color width')` gives `['line.color', 'line.width']`. */
export function pathsUnder(parents: string, keys: string): string[] {
  return parents.split(' ').flatMap((parent) => keys.split(' ').map((key) => `${parent}.${key}`));
}
