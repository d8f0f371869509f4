import type { Attributes } from '../../src/figure/types.js';
import type { Groups } from './attributes.js';
import { contextOf, type ValueContext } from './context.js';
import { prerequisitesOf } from './prerequisites.js';
import { figureFrom, type Recipe } from './recipe.js';
import { valuesFor } from './values.js';

/** A recipe that is being filled in. */
export class RecipeDraft {
  /** `group path` for each attribute that was set. */
  readonly reached = new Set<string>();

  constructor(
    private readonly groups: Groups,
    readonly recipe: Recipe,
  ) {}

  /** The values that suit an attribute, given the data of the trace at `at`. */
  valuesOf(group: string, path: string, at: number): unknown[] {
    const values = valuesFor(path, this.groups.get(group)!.get(path)!, this.#contextAt(at)(path));
    if (this.recipe.layout?.[`${path.split('.')[0]}.type`] !== 'log') return values;
    if (path.endsWith('dtick')) return [1, 'D1', 'D2'];
    return path.endsWith('axis.range')
      ? values.map((ends) => (ends as unknown[]).map(exponentOf))
      : values;
  }

  /** Sets an attribute and what it needs, but overwrites nothing. Without a value, only what it needs. */
  set(group: string, path: string, value: unknown, at: number, prefix = ''): void {
    const specs = this.groups.get(group)!;
    const owner = this.#ownerOf(prefix ? 'layout' : group, at);
    const needed = prerequisitesOf(path, specs, this.#contextAt(at));
    for (const [name, one] of Object.entries({ ...needed, [path]: value })) {
      if (specs.has(name)) this.reached.add(`${group} ${name}`);
      if (one !== undefined && !(prefix + name in owner)) owner[prefix + name] = one;
    }
  }

  #ownerOf(group: string, at: number): Attributes {
    if (group.startsWith('trace')) return this.recipe.data[at]!;
    return (this.recipe[group === 'config' ? 'config' : 'layout'] ??= {});
  }

  #contextAt(at: number): (path: string) => ValueContext {
    const [trace] = figureFrom({ data: [this.recipe.data[at]!] }).data;
    return (path) => contextOf(trace!, path);
  }
}

function exponentOf(end: unknown): number | null {
  return end === null ? null : Number(Math.log10(Math.abs(Number(end)) || 1).toFixed(1));
}
