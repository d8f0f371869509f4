import { setImmediate } from 'node:timers/promises';
import type { Destination } from '../io/destinations.js';
import { causeOf } from '../io/errors.js';
import type { Piece } from '../io/pieces.js';
import { fail, failedOutcome, type PieceOutcome } from './outcome.js';

/** Hears of each piece in the order of the inputs, and keeps only what it needs. */
export interface Reporter {
  add(file: string, outcome: PieceOutcome): Promise<void>;
  /** `edited` says whether the file's bytes change, or would. */
  endFile(edited: boolean): void;
}

/** Writes and reports the pieces of one input. */
export class Delivery {
  destination: Destination | undefined;
  #edited = false;
  #writeError: string | undefined;

  constructor(
    private readonly file: string,
    private readonly reporter: Reporter,
  ) {}

  /** Whole files that are all written, or none. Each is on disk before the first takes its place. */
  static async together(files: [Delivery, Piece, PieceOutcome][]): Promise<void> {
    const deliveries = files.map(([delivery]) => delivery);
    for (const [delivery, piece, { output }] of files) {
      await delivery.#write((destination) => destination.add(piece.bytes, output));
    }
    for (const step of ['prepare', 'commit'] as const) {
      for (const delivery of deliveries) {
        const failed = deliveries.find((other) => other.#writeError);
        if (!failed) await delivery.#write((destination) => destination[step]());
        else if (delivery.destination)
          delivery.#giveUp(`it belongs with ${failed.file}, which could not be`);
        if (step === 'commit') delivery.destination = undefined;
      }
    }
    for (const [delivery, , outcome] of files) {
      await delivery.#report(outcome, true);
      await delivery.end();
    }
    await setImmediate();
  }

  async add(piece: Piece, outcome: PieceOutcome): Promise<void> {
    const isWriting = this.destination !== undefined;
    await this.#write((destination) => destination.add(piece.bytes, outcome.output));
    const isWhole = piece.container !== 'lines' && piece.container !== 'unread';
    if (isWhole) await this.#commit();
    await this.#report(outcome, isWhole);
    // Reads and writes are synchronous, so the signals that writing listens for are only heard here.
    if (isWriting) await setImmediate();
  }

  async end(readError?: string): Promise<void> {
    if (readError === undefined) await this.#commit();
    else this.destination?.discard();
    const message = readError ?? this.#writeError;
    if (message !== undefined) {
      const rule = readError ? 'read' : 'write';
      await this.reporter.add(this.file, failedOutcome({ file: this.file }, rule, message));
    }
    this.reporter.endFile(this.#edited && message === undefined);
  }

  async #report(outcome: PieceOutcome, isWhole: boolean): Promise<void> {
    const error = this.#writeError;
    const unwritten = error ? outcome.figures.filter(({ changes }) => changes.length > 0) : [];
    for (const report of unwritten) fail(report, 'write', [error!]);
    // Earlier lines of JSON Lines are reported already, so there the file gets a failure of its own.
    if (unwritten.length > 0 && isWhole) this.#writeError = undefined;
    // Its notes tell of edits that were not made.
    if (error && outcome.page?.edited) Object.assign(outcome, { page: undefined, notices: [] });
    this.#edited ||= outcome.edited && !error;
    await this.reporter.add(this.file, outcome);
  }

  async #commit(): Promise<void> {
    await this.#write((destination) => destination.commit());
    this.destination = undefined;
  }

  async #write(action: (destination: Destination) => void | Promise<void>): Promise<void> {
    if (!this.destination) return;
    try {
      await action(this.destination);
    } catch (error) {
      this.#giveUp(causeOf(error));
    }
  }

  #giveUp(cause: string): void {
    this.destination!.discard();
    this.destination = undefined;
    this.#writeError = `the file was not written: ${cause}`;
  }
}
