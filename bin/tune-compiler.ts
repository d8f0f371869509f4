import { setFlagsFromString } from 'node:v8';

/**
 * The V8 of Node 20 has no quick optimising tier, and inlines so much of the rules that it is still
 * compiling them after 20,000 figures. With less inlining they are ready in a third of the time.
 */
export function tuneCompiler(): void {
  if (!process.versions.v8.startsWith('11.')) return;
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=100 --no-turbo-loop-peeling');
}
