import type { Location } from '../../batch/outcome.js';
import { pathFrom } from '../../io/globs.js';

export class LineFinder {
  find(
    { file, line = 1, column }: Location,
    _path: string,
  ): { file: string; line: number; column?: number } {
    return { file: pathFrom('.', file), line, column };
  }
}
