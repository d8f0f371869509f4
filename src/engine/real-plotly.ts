import { fork, type ChildProcess } from 'node:child_process';
import { createRequire } from 'node:module';
import type { Drawing } from '../drawing/types.js';
import type { Attributes, Figure } from '../figure/types.js';
import type { Call, Plotter, Snapshot } from '../model/plot/types.js';
import type { Complaint, Reply, EngineRequest } from './messages.js';
import type { Picture, PictureOptions } from './picture/types.js';
import type { PlayOptions } from './play.js';

export interface Limits {
  /** For one drawing or one call. */
  seconds: number;
  /** For the worker's heap. */
  megabytes: number;
  /** For a plot that is painted. */
  texts?: number;
}

const DEFAULT_LIMITS: Limits = { seconds: 30, megabytes: 1024 };
const SECONDS_TO_LOAD = 120;
/** plotly.js keeps some plots in its timers, so a worker is replaced once its heap is this full. */
const FULLEST_HEAP = 0.5;

/** The worker gave no drawing: it hung, died or could not load the bundle. */
export class EngineError extends Error {
  /** `isTransient` if time or memory ran out, so that another try may end otherwise. */
  constructor(
    message: string,
    readonly isTransient = false,
  ) {
    super(message);
  }
}

/**
 * One real build of plotly.js in jsdom. It runs in a process of its own, which is killed at the
 * limits and started again for the next figure. Requests are answered in turn.
 */
export class RealPlotly implements Plotter {
  readonly #limits: Limits;
  #worker: ChildProcess | undefined;
  #heapBytes = 0;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(
    readonly name: string,
    readonly bundle: string,
    limits: Partial<Limits> = {},
  ) {
    this.#limits = { ...DEFAULT_LIMITS, ...limits };
  }

  play(
    figure: Figure,
    calls: readonly Call[] = [],
    options: PlayOptions = {},
  ): Promise<Snapshot[]> {
    return this.#ask<Snapshot>({ task: 'play', figure, calls, options });
  }

  /** The drawings with all that was painted. */
  async paint(
    figure: Figure,
    calls: readonly Call[] = [],
    { runtime }: Pick<PlayOptions, 'runtime'> = {},
  ): Promise<Drawing[]> {
    const mostTexts = this.#limits.texts;
    const snapshots = await this.play(figure, calls, { readsPaint: true, runtime, mostTexts });
    return snapshots.map(({ drawing }) => drawing);
  }

  /** The SVG that the build makes of the figure, after the calls. */
  async picture(figure: Figure, calls: readonly Call[], options: PictureOptions): Promise<Picture> {
    return (await this.#ask<Picture>({ task: 'picture', figure, calls, options }))[0]!;
  }

  async validate(figure: Figure): Promise<Complaint[]> {
    return (await this.#ask<Complaint[]>({ task: 'validate', figure }))[0]!;
  }

  async schema(): Promise<Attributes> {
    return (await this.#ask<Attributes>({ task: 'schema' }))[0]!;
  }

  async version(): Promise<string> {
    return (await this.#ask<string>({ task: 'version' }))[0]!;
  }

  close(): void {
    this.#worker?.kill('SIGKILL');
    this.#worker = undefined;
    this.#heapBytes = 0;
  }

  #ask<T>(request: EngineRequest): Promise<T[]> {
    const answer = this.#queue.then(async () => {
      if (this.#heapBytes > FULLEST_HEAP * this.#limits.megabytes * 2 ** 20) this.close();
      if (!this.#worker?.connected) await this.#start();
      return this.#exchange(request, this.#limits.seconds) as Promise<T[]>;
    });
    this.#queue = answer.catch(() => {});
    return answer;
  }

  async #start(): Promise<void> {
    const entry = createRequire(import.meta.url).resolve('#dist/engine-worker.js');
    this.#worker = fork(entry, [this.bundle], {
      execArgv: [
        `--max-old-space-size=${this.#limits.megabytes}`,
        // With this much room, most of a plot's garbage has died before it would be copied.
        '--max-semi-space-size=32',
        // Workers run side by side, so threads for collecting garbage would only take their cores.
        '--single-threaded-gc',
      ],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    // An idle worker must not keep its owner alive. It exits by itself when the owner does.
    this.#worker.on('error', () => {}).unref();
    this.#worker.channel?.unref();
    await this.#exchange({ task: 'version' }, SECONDS_TO_LOAD);
  }

  #exchange(request: EngineRequest, seconds: number): Promise<unknown[]> {
    const worker = this.#worker!;
    const values: unknown[] = [];
    return new Promise((resolve, reject) => {
      const finish = (problem?: string, isTransient = false): void => {
        clearTimeout(timer);
        worker.off('message', onReply).off('exit', onExit);
        if (problem === undefined) return resolve(values);
        this.close();
        reject(new EngineError(`plotly.js ${this.name}: ${problem}`, isTransient));
      };
      const onExit = (): void =>
        finish(`the worker died; its memory limit is ${this.#limits.megabytes} MB`, true);
      const onReply = (reply: Reply): void => {
        if ('heapBytes' in reply) this.#heapBytes = reply.heapBytes;
        if (!('value' in reply)) return finish('error' in reply ? reply.error : undefined);
        values.push(reply.value);
        timer.refresh();
      };
      const timer = setTimeout(() => finish(`no answer within ${seconds} s`, true), seconds * 1000);
      worker.on('message', onReply).on('exit', onExit);
      try {
        worker.send(request);
      } catch (error) {
        finish(`the figure cannot be sent to the worker: ${(error as Error).message}`);
      }
    });
  }
}
