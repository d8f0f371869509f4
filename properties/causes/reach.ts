import { changeOf, type Groups } from '../schema/attributes.js';
import { plainTrace } from '../schema/plain-traces.js';
import { isPainted, typesIn } from '../schema/plan.js';
import type { Reach, Share } from './result.js';

/** `reached` holds `trace TYPE` for each type that was drawn, and `GROUP PATH` for each attribute. */
export function schemaReach(
  earlier: Groups,
  later: Groups,
  reached: Set<string>,
  browser = false,
): Reach {
  const types = typesIn(earlier);
  const painted = types.filter((type) => isPainted(type, browser));
  const parts = new Set([
    'coloraxis',
    ...painted,
    ...painted.flatMap((type) => plainTrace(type).subplots),
  ]);
  const attributes = [...earlier].flatMap(([group, specs]) => {
    const part = group.split(' ')[1];
    return [...specs].map(([path, spec]) => ({
      name: `${group} ${path}`,
      isPainted: part === undefined || parts.has(part),
      // A type that is gone counts once, as a type.
      isChanged:
        (!group.startsWith('trace') || later.has(group)) &&
        !!changeOf(spec, later.get(group)?.get(path)),
    }));
  });
  const shareOf = (names: string[]): Share => ({
    tried: names.filter((name) => reached.has(name)).length,
    of: names.length,
  });
  return {
    traceTypes: shareOf(types.map((type) => `trace ${type}`)),
    attributes: shareOf(attributes.filter((one) => one.isPainted).map(({ name }) => name)),
    changedAttributes: shareOf(attributes.filter((one) => one.isChanged).map(({ name }) => name)),
    unpainted: types.filter((type) => !painted.includes(type)),
  };
}
