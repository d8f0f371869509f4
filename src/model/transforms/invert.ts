import { isEncodedArray } from '../../figure/arrays.js';
import { withValue } from '../../figure/edit.js';
import { deepEqual } from '../../figure/equal.js';
import { getOwn, setOwn } from '../../figure/path.js';
import { isAttributes, type Attributes, type Figure, type Trace } from '../../figure/types.js';
import { giveColor } from './flatten/colors.js';
import { flattenTransforms } from './flatten/flatten.js';
import { respell } from './options.js';
import { putColumns } from './point-arrays.js';
import { TransformError, type ExpandOptions, type GroupStyle } from './types.js';

/**
 * Folds the styles of expanded traces back into the transforms that made them, group by group. Each
 * group gets its resolved name and colour, and what `expanded` holds for it that it did not have.
 * `expanded` is what `expandTransforms` gave, as a style panel has edited it.
 */
export function invertTransforms(
  figure: Figure,
  expanded: readonly { trace: Trace }[] = [],
  options: ExpandOptions = {},
): Figure {
  const { origins, expansion } = flattenTransforms(figure, options);
  if (expanded.length > 0 && expanded.length !== origins.length) {
    const counts = `expands into ${origins.length} traces, not ${expanded.length}`;
    throw new TransformError('data', `the figure ${counts}`);
  }
  const styles = expansion.families.map((): GroupStyle[] => []);
  origins.forEach(({ input, part, color }, index) => {
    if (!part?.state.style) return;
    const { parent } = expansion.families[input]!;
    const own = putColumns(expanded[index]?.trace ?? part.toTrace(), new Map());
    giveColor({ ...parent, own }, color);
    const style = { name: own.name, ...changesIn(own, part.toTrace()) };
    styles[input]!.push({ group: part.state.groups.at(-1), style });
  });

  const data = figure.data.map((trace, input) => {
    const link = expansion.families[input]!.chain.findLast(({ module }) => module.inverse);
    const groups = styles[input]!;
    if (!link || groups.length === 0) return trace;
    if (new Set(groups.map(({ group }) => String(group))).size < groups.length) {
      const why = 'several of its traces belong to one group, and a group has only one style';
      throw new TransformError(link.path, `the transform cannot be inverted: ${why}`);
    }
    const { position } = link.context;
    const written = respell(getOwn(trace.transforms, position) as Attributes);
    return withValue(trace, ['transforms', position], link.module.inverse!(written, groups));
  });
  return { ...figure, data };
}

/** What `now` holds that `was` does not, with null for what it has lost. */
function changesIn(now: Attributes, was: Attributes): Attributes {
  const changes: Attributes = {};
  for (const key of new Set([...Object.keys(now), ...Object.keys(was)])) {
    const [value, old] = [getOwn(now, key), getOwn(was, key)];
    if (deepEqual(value, old)) continue;
    const nests = isAttributes(value) && isAttributes(old) && !isEncodedArray(value);
    setOwn(changes, key, nests ? changesIn(value, old) : (value ?? null));
  }
  return changes;
}
