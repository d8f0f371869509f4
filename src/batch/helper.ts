import { createRequire } from 'node:module';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { MessagePort } from 'node:worker_threads';
import { causeOf } from '../io/errors.js';
import { failedOutcome, type PieceOutcome } from './outcome.js';
import type { Settings } from './settings.js';
import type { Piece } from '../io/pieces.js';

/** What a helper's thread is started with. It sends null once it has loaded. */
export interface Setup {
  settings: Settings;
  port: MessagePort;
}

/** Pieces whose bytes lie in `tray`, which goes back and forth so that no memory is allocated. */
export interface Parcel {
  pieces: Piece[];
  tray: ArrayBuffer;
}

export interface Answer {
  outcomes: PieceOutcome[];
  tray: ArrayBuffer;
  milliseconds: number;
}

interface Order extends Parcel {
  bytes: number;
  settlers: ((outcome: PieceOutcome) => void)[];
}

const TRAY_BYTES = 2 ** 20;
/** Enough that the thread has the next batch at hand while the main one is busy with a piece. */
const BATCHES_UNDER_WAY = 3;
/** Long enough to repay a message, and short enough that slow pieces are shared out one by one. */
const MILLISECONDS_PER_BATCH = 2;
/** Little outlives a figure, and the default of 48 MB would be most of a thread's memory. */
const resourceLimits = { maxYoungGenerationSizeMb: 12 };

export function startHelpers(count: number, settings: Settings): Helper[] {
  return Array.from({ length: count }, () => new Helper(settings));
}

/** A thread that migrates pieces. Quick ones travel in batches, since a message takes as long. */
class Helper {
  readonly #worker: Worker;
  readonly #port: MessagePort;
  readonly #trays: ArrayBuffer[] = [];
  readonly #sent: Order[] = [];
  #open: Order | undefined;
  #piecesPerBatch = 1;
  #state: 'loading' | 'ready' | 'stopped' = 'loading';

  constructor(settings: Settings) {
    const { port1, port2: port } = new MessageChannel();
    const entry = createRequire(import.meta.url).resolve('#dist/migrate-worker.js');
    const workerData: Setup = { settings, port };
    this.#worker = new Worker(entry, { workerData, transferList: [port], resourceLimits })
      .on('error', (error) => this.#stop(causeOf(error)))
      .on('exit', () => this.#stop('the worker stopped'));
    this.#port = port1.on('message', (answer: Answer | null) => this.#receive(answer));
  }

  /** Takes a copy of the piece if there is room for it. The promise never rejects. */
  offer(piece: Piece): Promise<PieceOutcome> | undefined {
    this.#poll();
    const { length } = piece.bytes;
    if (this.#open && this.#open.bytes + length > TRAY_BYTES) this.#send();
    const order = (this.#open ??= this.#orderFor(length));
    if (!order) return undefined;
    const bytes = new Uint8Array(order.tray, order.bytes, length);
    bytes.set(piece.bytes);
    order.bytes += length;
    order.pieces.push({ ...piece, bytes });
    const outcome = new Promise<PieceOutcome>((settle) => order.settlers.push(settle));
    if (order.pieces.length >= this.#piecesPerBatch || order.bytes >= TRAY_BYTES) this.#send();
    // Once the main thread waits, no more pieces are about to come.
    else if (order.pieces.length === 1) setImmediate(() => this.#send());
    return outcome;
  }

  close(): void {
    this.#port.close();
    if (this.#state === 'loading') void this.#worker.terminate();
  }

  /** A large piece is worth waiting for the thread to load, and takes all of its room. */
  #orderFor(length: number): Order | undefined {
    const isLarge = length > TRAY_BYTES;
    const hasRoom = isLarge
      ? this.#state !== 'stopped' && this.#sent.length === 0
      : this.#state === 'ready' &&
        this.#sent.length < BATCHES_UNDER_WAY &&
        this.#sent.every(({ bytes }) => bytes <= TRAY_BYTES);
    if (!hasRoom) return undefined;
    const tray = (!isLarge && this.#trays.pop()) || new ArrayBuffer(Math.max(length, TRAY_BYTES));
    return { pieces: [], tray, bytes: 0, settlers: [] };
  }

  #send(): void {
    if (!this.#open) return;
    const { pieces, tray } = this.#open;
    this.#sent.push(this.#open);
    this.#open = undefined;
    this.#port.postMessage({ pieces, tray } satisfies Parcel, [tray]);
  }

  /** A busy main thread gets no events. */
  #poll(): void {
    for (let next; (next = receiveMessageOnPort(this.#port));)
      this.#receive(next.message as Answer | null);
  }

  #receive(answer: Answer | null): void {
    if (!answer) return void (this.#state = 'ready');
    const { outcomes, tray, milliseconds } = answer;
    this.#sent.shift()!.settlers.forEach((settle, at) => settle(outcomes[at]!));
    if (tray.byteLength === TRAY_BYTES) this.#trays.push(tray);
    const fitting = (outcomes.length * MILLISECONDS_PER_BATCH) / milliseconds;
    this.#piecesPerBatch = Math.min(fitting, 2 * outcomes.length);
  }

  /** The pieces under way fail, and the other jobs take the rest. */
  #stop(cause: string): void {
    this.#poll();
    this.#state = 'stopped';
    const lost = [...this.#sent.splice(0), ...(this.#open ? [this.#open] : [])];
    this.#open = undefined;
    for (const { pieces, settlers } of lost) {
      settlers.forEach((settle, at) => settle(failedOutcome(pieces[at]!, 'read', cause)));
    }
  }
}
