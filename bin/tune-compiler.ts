import { setFlagsFromString } from 'node:v8';

const FLAGS = [
  // By default it inlines so much of the rules that it is still compiling them after 20,000 figures.
  '--max-inlined-bytecode-size-cumulative=100 --no-turbo-loop-peeling',
  // The rules are many small functions, each of which is slow to count as hot.
  '--always-sparkplug --interrupt-budget=40000',
  // Little outlives a figure, so threads that help to copy it cost more than they save.
  '--no-parallel-scavenge',
];

/** The V8 of Node 20 has no quick optimising tier, so a short run is mostly spent warming up. */
export function tuneCompiler(): void {
  if (process.versions.v8.startsWith('11.')) setFlagsFromString(FLAGS.join(' '));
}
