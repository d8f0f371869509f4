import { asColumn, type Column } from '../../../figure/arrays.js';

/** The `tickvals` of an axis or a colour bar with these settings, unless its ticks follow something else. */
export function listedTicks(setting: (key: string) => unknown): Column | undefined {
  return (setting('tickmode') ?? 'array') === 'array' ? asColumn(setting('tickvals')) : undefined;
}
