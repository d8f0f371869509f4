import type { Figure } from '../../figure/types.js';
import type { GraphDiv } from '../types.js';
import { lendWhile } from './lend.js';

/**
 * A picture is drawn afresh in another element, out of the runtime's reach, from the `data` and
 * `layout` that plotly.js copies before the call returns.
 */
export function whilePicturing<T>(gd: GraphDiv, { data, layout }: Figure, take: () => T): T {
  return lendWhile(gd, { data, layout }, take);
}
