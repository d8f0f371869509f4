import { asColumn, type Column } from '../../../figure/arrays.js';
import { toNumber } from '../../../model/axis/numbers.js';

/** The `tickvals` of an axis or a colour bar with these settings, unless its ticks follow something else. */
export function listedTicks(setting: (key: string) => unknown): Column | undefined {
  return (setting('tickmode') ?? 'array') === 'array' ? asColumn(setting('tickvals')) : undefined;
}

/** Those of them that have no `ticktext`, and so are spelt as any tick is. */
export function formattedTicks(setting: (key: string) => unknown): Column | undefined {
  return listedTicks(setting)?.slice(asColumn(setting('ticktext'))?.length ?? 0);
}

/** The `dtick` that the ticks follow, if it is a number. Else NaN. */
export function tickStepOf(setting: (key: string) => unknown): number {
  return (setting('tickmode') ?? 'linear') === 'linear' ? toNumber(setting('dtick')) : NaN;
}
