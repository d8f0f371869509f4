import { getOwn } from '../../figure/path.js';
import type { Attributes, Figure } from '../../figure/types.js';

/** An object that has a figure under one key, and beside it data that points into the figure. */
export interface Widget {
  key: string;
  read(widget: Attributes): Figure;
  /** A copy of the widget with another figure. Throws if the data beside it would then be wrong. */
  fill(figure: Figure, widget: Attributes): Attributes;
}

export function hasTransformsListed(trace: unknown): boolean {
  const transforms = getOwn(trace, 'transforms');
  return Array.isArray(transforms) && transforms.length > 0;
}

/** Whether transforms were turned into plain traces, which renumbers traces and rows. */
export function movesRows(before: Figure, after: Figure): boolean {
  const count = ({ data }: Figure): number => data.filter(hasTransformsListed).length;
  return count(after) < count(before);
}
