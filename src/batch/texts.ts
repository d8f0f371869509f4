import type { JsonFindings } from '../formats/json.js';
import type { Format } from '../formats/types.js';
import type { PieceOutcome } from './outcome.js';

export interface Text {
  file: string;
  text: string;
  format: Format;
  /** A line of JSON Lines, in an encoding that can store any character. */
  isLine?: boolean;
  /** For a whole file: the bytes that it would have with another text. */
  encode?(text: string): Uint8Array;
}

export interface UnitFile extends Text {
  found: JsonFindings;
  /** The user named it, so it may be edited. */
  isNamed: boolean;
  /** For a page, the places in the unit of the files that it loads. */
  loads?: number[];
}

export interface MigratedText extends Pick<PieceOutcome, 'figures' | 'notices' | 'page'> {
  text: string;
}
