import { describeDifference } from '../../src/drawing/describe.js';
import { isAttributes } from '../../src/figure/types.js';
import { readStoredList } from '../../src/io/stored-list.js';
import type { Case } from '../types.js';
import type { GateResult, Violation } from './result.js';
import { isCase } from './stored.js';

const VERSION = 1;

/** One invariant that a user's build is known to break, or one stored figure known to change. */
export interface BaselineEntry {
  /** The name and the explanation are the user's to edit. Updates keep them. */
  name: string;
  explanation: string;
  invariant: string;
  /** The smallest case found. Every run replays it. */
  example?: Case;
  /** The fingerprints of the failures that it accepts: each is one case with one exact output. */
  accepts: string[];
}

export function readBaseline(file: string): BaselineEntry[] {
  return readStoredList(file, { kind: 'baseline', version: VERSION, list: 'deviations' }, isEntry);
}

export function formatBaseline(entries: readonly BaselineEntry[]): string {
  const blocks = entries.map((entry) => {
    const lines = Object.entries(entry)
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => `      "${key}": ${JSON.stringify(value)}`);
    return `\n    {\n${lines.join(',\n')}\n    }`;
  });
  return `{\n  "version": ${VERSION},\n  "deviations": [${blocks.join(',')}\n  ]\n}\n`;
}

function isEntry(entry: unknown): entry is BaselineEntry {
  return (
    isAttributes(entry) &&
    [entry.name, entry.explanation, entry.invariant].every((text) => typeof text === 'string') &&
    (entry.example === undefined || isCase(entry.example)) &&
    Array.isArray(entry.accepts)
  );
}

/** The baseline without what no longer happens, and with an entry for each new violation. */
export function updatedBaseline(
  entries: readonly BaselineEntry[],
  { deviations, plotly, seed }: GateResult,
  found: readonly { violation: Violation; fingerprints: string[] }[],
): BaselineEntry[] {
  const stale = deviations.filter(({ reproduces }) => !reproduces).map(({ name }) => name);
  const updated = entries.filter(({ name }) => !stale.includes(name));
  for (const { violation, fingerprints } of found) {
    const { invariant, file, place, mismatches } = violation;
    const stem = file === undefined ? invariant : `${file} ${place}`.trim();
    let name = stem;
    for (let n = 2; updated.some((entry) => entry.name === name); n++) name = `${stem}-${n}`;
    const explanation = `${plotly.name}, seed ${seed}: ${describeDifference(mismatches[0]!)}`;
    const accepts = [...new Set(fingerprints)].sort();
    updated.push({ name, explanation, invariant, example: violation.case, accepts });
  }
  return updated;
}
