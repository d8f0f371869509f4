import type { Figure } from '../figure/types.js';
import type { Call } from '../model/plot/types.js';
import type { PictureOptions } from './picture/types.js';
import type { PlayOptions } from './play.js';

export type EngineRequest =
  | { task: 'version' }
  | { task: 'schema' }
  | { task: 'validate'; figure: Figure }
  | { task: 'play'; figure: Figure; calls: readonly Call[]; options: PlayOptions }
  | { task: 'picture'; figure: Figure; calls: readonly Call[]; options: PictureOptions };

/** A request is answered by any number of values, then by its end. */
export type Reply = { value: unknown } | { done: true; heapBytes: number } | { error: string };

/** One finding of `Plotly.validate`. */
export interface Complaint {
  code: string;
  container: string;
  trace: number | null;
  path: string;
  message: string;
}
