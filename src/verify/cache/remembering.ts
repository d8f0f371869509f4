import { digestOf } from '../../io/digest.js';
import type { Verifier } from '../verifier.js';
import type { Verification } from '../verify.js';
import type { DiskStore } from './store.js';

/** Enough for the copies of a figure that lie near each other, and little enough for any input. */
const MOST_IN_MEMORY = 2000;

export interface VerdictCache {
  store: DiskStore<Verification>;
  /** What else the verdicts depend on. */
  setup: string;
}

/** Draws each distinct figure once in a run, and with a cache, once in all runs. */
export function remembering(verifier: Verifier, cache?: VerdictCache): Verifier {
  const recent = new Map<string, Promise<Verification>>();
  const recall = async (key: string, draw: () => Promise<Verification>): Promise<Verification> => {
    const stored = cache?.store.get(key);
    if (stored) return stored;
    const verdict = await draw();
    if (!('transient' in verdict)) cache?.store.set(key, verdict);
    return verdict;
  };
  return {
    verify(original, result, options) {
      // Where `from` came from makes no difference. The shared columns are part of `setup`.
      const { assumed: _, ...outcome } = result;
      const key = digestOf([cache?.setup, original, outcome, { ...options, dataset: undefined }]);
      const verdict =
        recent.get(key) ?? recall(key, () => verifier.verify(original, result, options));
      recent.set(key, verdict);
      if (recent.size > MOST_IN_MEMORY) recent.delete(recent.keys().next().value!);
      return verdict;
    },
    close() {
      cache?.store.prune();
      return verifier.close();
    },
  };
}
