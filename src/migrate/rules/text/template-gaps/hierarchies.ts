// Which variables a sunburst, treemap or icicle lacks, and at which of its sectors.
import { asColumn } from '../../../../figure/arrays.js';
import { getPath } from '../../../../figure/path.js';
import { typeOf, type Trace } from '../../../../figure/types.js';

export const HIERARCHIES = /^(sunburst|treemap|icicle)$/;

/** Variables that need an array of another name. */
const ARRAYS = new Map([
  ['value', 'values'],
  ['color', 'marker.colors'],
  ['id', 'ids'],
]);
/** What is worked out from the tree, so that a root without a row has it too. */
const OF_TREE = /^(percent\w+|root|entry|currentPath|meta|data|fullData|curveNumber)$/;

/** `frame` is the nameless root that a treemap or icicle draws around several roots. */
export function lackInHierarchy(
  trace: Trace,
  template: string,
  name: string,
): 'absent' | 'frame' | undefined {
  // The text of a sector always knows its colour, and never its id.
  if (template === 'texttemplate' && name === 'color') return undefined;
  if (template === 'texttemplate' && name === 'id') return 'absent';
  const array = ARRAYS.get(name);
  const column = array && asColumn(getPath(trace, array));
  if (array && (!column || (name === 'value' && Array.from(column).includes(null))))
    return 'absent';
  const [type, root] = [typeOf(trace), rootOf(trace)];
  if (root === 'frame' && type === 'sunburst') return undefined;
  if (template === 'hovertemplate') {
    if (root === 'stated' || OF_TREE.test(name)) return undefined;
    return root === 'frame' ? 'frame' : 'absent';
  }
  // A treemap writes only the label on a sector that has children.
  if (type === 'treemap' || trace.level) return undefined;
  if (/^(parent|percentParent)$/.test(name)) return 'absent';
  if (root === 'stated' || OF_TREE.test(name)) return undefined;
  return root === 'implied' && name === 'label' ? undefined : 'absent';
}

/** A root is `implied` if it is only named as a parent. */
function rootOf({ parents }: Trace): 'stated' | 'implied' | 'frame' {
  const orphans = Array.from<unknown>(asColumn(parents) ?? []).filter((one) => !one && one !== 0);
  return orphans.length === 0 ? 'implied' : orphans.length === 1 ? 'stated' : 'frame';
}
