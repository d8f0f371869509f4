import type { Figure } from '../figure/types.js';
import { holdsValue } from '../formats/detect.js';
import { findFigures } from '../formats/find.js';
import type { LoadedRelease, Position } from '../formats/types.js';
import { causeOf } from '../io/errors.js';
import { distinct, listInputs } from '../io/inputs.js';
import { WholePage } from '../pages/page.js';
import { Reader, type TextPiece } from '../io/pieces.js';
import { runsOf } from '../io/texts.js';

export type Found = { file: string } & Position &
  (
    | { figure: Figure; release?: LoadedRelease; problem?: undefined }
    /** `fatal` if the file is broken, or a figure with retired attributes cannot be read. */
    | { problem: string; fatal: boolean; figure?: undefined }
  );

/**
 * Every figure in the files, folders, globs or `-`, in order, and whatever could not be read.
 * Throws only for an argument that names nothing.
 */
export async function* readFigures(names: readonly string[]): AsyncGenerator<Found> {
  const inputs = distinct(await listInputs(names), ({ identity }) => identity);
  for (const { path: file, problem } of inputs) {
    try {
      if (problem !== undefined) throw new Error(problem);
      for await (const piece of new Reader(file).pieces()) {
        if (piece.container === 'unread') throw new Error(piece.problem);
        yield* foundIn(piece);
      }
    } catch (error) {
      yield { file, place: '', problem: causeOf(error), fatal: true };
    }
  }
}

function* foundIn(piece: TextPiece): Generator<Found> {
  const { file, container } = piece;
  for (const run of runsOf(piece)) {
    const isLines = container === 'lines';
    for (const [index, text] of (isLines ? run.text.split('\n') : [run.text]).entries()) {
      if (isLines && !holdsValue(text)) continue;
      const at = isLines ? { line: run.line + index } : {};
      const format = isLines ? 'json' : container;
      const found = findFigures(text, format, file);
      const page = new WholePage({ file, format, found });
      for (const stored of found.figures) {
        const { place, line, figure, unknown } = stored;
        if (unknown)
          yield { file, place, line, ...at, problem: `not drawn: ${unknown}`, fatal: false };
        else yield { file, place, line, ...at, figure, release: page.releaseOf(stored) };
      }
      for (const { message, ...rest } of found.problems)
        yield { file, ...rest, ...at, problem: message };
    }
  }
}
