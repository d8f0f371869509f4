import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

/** One line of the table: our figure beside its baseline, from the same run. */
export interface Row {
  work: string;
  ours: string;
  baseline: string;
  ratio: string;
  goal: string;
  /** Undefined where there is no goal. */
  met?: boolean;
}

/** Measures some rows, with a folder of its own to write in. */
export type Benchmark = (scratch: string) => Promise<Row[]>;

export const CLI = fileURLToPath(new URL('../bin/figshift.js', import.meta.url));

export function baselineScript(name: string): string {
  return fileURLToPath(new URL(`baselines/${name}.js`, import.meta.url));
}

/** The median seconds of each task. They take turns, so that a busy spell slows all alike. */
export async function race<Tasks extends (() => unknown)[]>(
  rounds: number,
  ...tasks: Tasks
): Promise<{ [At in keyof Tasks]: number }> {
  const times = tasks.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [at, task] of tasks.entries()) {
      const start = performance.now();
      await task();
      times[at]!.push((performance.now() - start) / 1000);
    }
  }
  const medians = times.map((list) => list.sort((a, b) => a - b)[list.length >> 1]!);
  return medians as { [At in keyof Tasks]: number };
}

/** Runs Node to its end, which must be a finished report. `watch` is called once a second meanwhile. */
export async function node(args: string[], watch?: (pid: number) => void): Promise<void> {
  // Extra certificates slow the start of every Node process, which would flatter each ratio.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const child = spawn(process.execPath, args, { env, stdio: ['ignore', 'ignore', 'pipe'] });
  const complaints = text(child.stderr);
  const timer = watch && setInterval(() => watch(child.pid!), 1000);
  const [status] = await once(child, 'exit');
  clearInterval(timer);
  // Statuses 1 and 2 are also those of a run in which some figure is `changed` or `failed`.
  const said = await complaints;
  if (said || ![0, 1, 2].includes(status)) {
    throw new Error(`node ${args.join(' ')} exited with ${status}\n${said}`);
  }
}

/** Runs Node, and samples the megabytes resident in it and its children. */
export async function memoryOf(args: string[]): Promise<number[]> {
  const samples: number[] = [];
  await node(args, (pid) => {
    const table = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' });
    const own = table
      .split('\n')
      .map((line) => line.trim().split(/\s+/).map(Number))
      .filter((ids) => ids[0] === pid || ids[1] === pid);
    samples.push(own.reduce((sum, [, , kilobytes]) => sum + kilobytes! / 1024, 0));
  });
  return samples;
}

function digitsOf(ratio: number): string {
  return ratio.toFixed(ratio < 2 ? 2 : ratio < 100 ? 1 : 0);
}

function duration(seconds: number): string {
  return seconds < 1 ? `${(seconds * 1000).toFixed(0)} ms` : `${seconds.toFixed(2)} s`;
}

export function costsAtMost(
  limit: number | undefined,
  work: string,
  [ours, baseline]: number[],
): Row {
  const ratio = ours! / baseline!;
  return {
    work,
    ours: duration(ours!),
    baseline: duration(baseline!),
    ratio: `${digitsOf(ratio)}× the time`,
    goal: limit ? `at most ${limit}×` : 'none',
    met: limit ? ratio <= limit : undefined,
  };
}

export function fasterBy(factor: number, work: string, [ours, baseline]: number[]): Row {
  const ratio = baseline! / ours!;
  return {
    work,
    ours: duration(ours!),
    baseline: duration(baseline!),
    ratio: `${digitsOf(ratio)}× as fast`,
    goal: `at least ${factor}×`,
    met: ratio >= factor,
  };
}
