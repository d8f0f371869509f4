import { getOwn } from '../../figure/path.js';
import type { Figure } from '../../figure/types.js';
import { hasTransformsListed, movesRows } from './widget.js';

/** R gives each row a `key`, for linked views and for Shiny. plotly.js does not cut it with the rows. */
function needsRowsInPlace(trace: unknown): boolean {
  const isPerRow = Array.isArray(getOwn(trace, 'key')) && getOwn(trace, '_isSimpleKey') !== true;
  return isPerRow && hasTransformsListed(trace);
}

export function hasRowKeys({ data }: Figure): boolean {
  return data.some(needsRowsInPlace);
}

/** Throws if the migration would leave keys beside other rows than their own. */
export function checkRowKeys(before: Figure, after: Figure): void {
  const index = before.data.findIndex(needsRowsInPlace);
  if (index < 0 || !movesRows(before, after)) return;
  throw new Error(
    `data[${index}].key names the rows by position, and expanding the transforms would move them; filter or group the data in R instead`,
  );
}
