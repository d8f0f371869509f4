import type { Summary } from './summary.js';
import { counted } from './text.js';

const QUIET_MILLISECONDS = 1000;
const REDRAW_MILLISECONDS = 100;

/** One line on a terminal that says how far a long run is. */
export class Progress {
  #due = performance.now() + QUIET_MILLISECONDS;
  #isShown = false;

  constructor(
    private readonly stream: Pick<NodeJS.WriteStream, 'isTTY' | 'write'>,
    private readonly files: number,
  ) {}

  show({ files, figures }: Pick<Summary, 'files' | 'figures'>): void {
    if (!this.stream.isTTY || performance.now() < this.#due) return;
    this.#due = performance.now() + REDRAW_MILLISECONDS;
    this.#isShown = true;
    this.stream.write(
      `\r\x1b[K${files} of ${counted(this.files, 'file')}, ${counted(figures, 'figure')}`,
    );
  }

  /** Makes room for other output. The next `show` draws the line again. */
  clear(): void {
    if (!this.#isShown) return;
    this.stream.write('\r\x1b[K');
    [this.#isShown, this.#due] = [false, 0];
  }
}
