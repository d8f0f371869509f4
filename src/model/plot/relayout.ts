import { getPath } from '../../figure/path.js';
import { isAttributes, type Layout } from '../../figure/types.js';
import { updateEntries, setsParentOf, withValue, type Update } from '../../figure/edit.js';

/** Lists of objects in a layout, whose items are inserted, removed and merged one by one. */
export const LAYOUT_LISTS = [
  'annotations',
  'shapes',
  'images',
  'selections',
  'sliders',
  'updatemenus',
];

const LIST_ITEM = new RegExp(`^(${LAYOUT_LISTS.join('|')})\\[(\\d+)\\](?:\\.(.+))?$`);
const AXIS_RANGE = /(axis\d*)\.range(?:\[[01]\])?$/;

interface ItemEdit {
  index: number;
  /** Undefined for the item as a whole. */
  path: string | undefined;
  value: unknown;
}

/** The layout after `relayout`. Ranges that plotly.js computes and writes back are left out. */
export function relayout(layout: Layout, update: Update): Layout {
  const itemEdits = new Map<string, ItemEdit[]>();
  for (const [path, value] of updateEntries(update)) {
    if (value === undefined) continue;
    const [, list, index, inner] = LIST_ITEM.exec(path) ?? [];
    if (list) {
      const edit = { index: Number(index), path: inner, value };
      itemEdits.set(list, [...(itemEdits.get(list) ?? []), edit]);
    } else {
      const removesList = LAYOUT_LISTS.includes(path) && value === 'remove';
      if (value !== null) layout = withFixedRange(layout, path, update);
      layout = withValue(layout, path, removesList ? null : value);
    }
  }
  for (const [list, edits] of itemEdits) {
    const items = editItems(getPath(layout, list), edits);
    layout = withValue(layout, list, items.length > 0 ? items : null);
  }
  return layout;
}

function withFixedRange(layout: Layout, path: string, update: Update): Layout {
  const flag = path.replace(AXIS_RANGE, '$1.autorange');
  if (flag === path || Object.hasOwn(update, flag) || setsParentOf(update, flag)) return layout;
  return withValue(layout, flag, false);
}

/** Insertions count from the lowest index up, and removals come last. */
function editItems(list: unknown, edits: ItemEdit[]): unknown[] {
  const items: unknown[] = Array.isArray(list) ? list.slice() : [];
  const removed = new Set<number>();
  for (const { index, path, value } of edits.toSorted((a, b) => a.index - b.index)) {
    const item = items[index];
    if (path !== undefined) {
      if (isAttributes(item)) items[index] = withValue(item, path, value);
    } else if (value === null || value === 'remove') {
      if (index < items.length) removed.add(index);
    } else if ((value === 'add' || isAttributes(value)) && index <= items.length) {
      items.splice(index, 0, value === 'add' ? {} : value);
    }
  }
  return items.filter((_, index) => !removed.has(index));
}
