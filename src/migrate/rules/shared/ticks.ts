import { asColumn, type Column } from '../../../figure/arrays.js';

/** The `tickvals` of an axis or a colour bar with these settings, unless its ticks follow something else. */
export function listedTicks(setting: (key: string) => unknown): Column | undefined {
  return (setting('tickmode') ?? 'array') === 'array' ? asColumn(setting('tickvals')) : undefined;
}

/** Those of them that have no `ticktext`, and so are spelt as any tick is. */
export function formattedTicks(setting: (key: string) => unknown): Column | undefined {
  return listedTicks(setting)?.slice(asColumn(setting('ticktext'))?.length ?? 0);
}
