import { clone } from '../figure/clone.js';
import type { Figure } from '../figure/types.js';

const SHORTEST_LONG_COLUMN = 1000;

/** A copy for rules to edit. They replace arrays of data and never edit them, so long ones are shared. */
export function workingCopyOf(figure: Figure): Figure {
  return clone(figure, isLongColumn);
}

function isLongColumn(part: object): boolean {
  if (!Array.isArray(part) || part.length < SHORTEST_LONG_COLUMN) return false;
  return typeof part.at(0) !== 'object' && typeof part.at(-1) !== 'object';
}
