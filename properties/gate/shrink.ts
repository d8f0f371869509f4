import { clone } from '../../src/figure/clone.js';
import { getPath, setPath } from '../../src/figure/path.js';
import { isAttributes, type Attributes } from '../../src/figure/types.js';
import type { Case } from '../types.js';

type Steps = (string | number)[];
type Edit = (copy: Attributes) => void;

/** Without these a case is another kind of case, or none. */
const KEPT_KEYS = ['type', 'method', 'args', 'figure', 'calls', 'data'];

/**
 * The smallest case found that still fails, in at most `budget` tries. It works on the JSON and not
 * through the generator, because one trace among dozens usually matters and halving finds it fast.
 */
export async function shrink(
  failing: Case,
  stillFails: (candidate: Case) => Promise<boolean>,
  budget: number,
): Promise<Case> {
  let smallest = failing;
  const tried = new Set<string>();
  for (let shrank = true; shrank;) {
    shrank = false;
    for (const editsOf of [partRemovals, keyRemovals, rowRemovals, itemRemovals]) {
      for (let edits = editsOf(smallest), at = 0; at < edits.length; at++) {
        const candidate = clone(smallest);
        edits[at]!(candidate as unknown as Attributes);
        const text = JSON.stringify(candidate);
        if (tried.has(text)) continue;
        if (tried.add(text).size > budget) return smallest;
        if (!(await stillFails(candidate))) continue;
        [smallest, shrank, edits] = [candidate, true, editsOf(candidate)];
        // Attributes that were needed stay needed; lists are worth halving again.
        at = editsOf === keyRemovals ? at - 1 : -1;
      }
    }
  }
  return smallest;
}

function partRemovals({ figure, calls }: Case): Edit[] {
  return [
    ...spansOf(calls.length, 0).map((span) => cutting([['calls']], span)),
    ...spansOf(figure.data.length, 1).map((span) => cutting([['figure', 'data']], span)),
  ];
}

function keyRemovals(subject: Case): Edit[] {
  return nodesOf(subject, [])
    .flatMap(([steps, node]) => (isAttributes(node) ? keysOf(node, steps) : []))
    .map((steps) => (copy) => {
      delete (getPath(copy, steps.slice(0, -1)) as Attributes)[steps.at(-1)!];
    });
}

function keysOf(node: Attributes, steps: Steps): Steps[] {
  return Object.keys(node)
    .filter((key) => !KEPT_KEYS.includes(key))
    .map((key) => [...steps, key]);
}

/** Takes the same rows out of all of a trace's columns, so that they stay aligned. */
function rowRemovals({ figure }: Case): Edit[] {
  return figure.data.flatMap((trace, at) => {
    const lists = listsOf(trace, ['figure', 'data', at]).filter(([, list]) => !isNested(list));
    const rows = Math.max(0, ...lists.map(([, list]) => list.length));
    const columns = lists.filter(([, list]) => list.length === rows).map(([steps]) => steps);
    return spansOf(rows, 1).map((span) => cutting(columns, span));
  });
}

/** Transforms, aggregations, and the traces and samples that calls bring. */
function itemRemovals(subject: Case): Edit[] {
  return listsOf(subject, [])
    .filter(([steps, list]) => steps.at(-1) !== 'args' && (steps[0] === 'calls' || isNested(list)))
    .flatMap(([steps, list]) => spansOf(list.length, 1).map((span) => cutting([steps], span)));
}

/** Halves, then quarters and so on, down to single items. At least `keep` items stay. */
function spansOf(length: number, keep: number): [start: number, count: number][] {
  const spans: [number, number][] = [];
  for (let count = length; count >= 1; count = count === 1 ? 0 : Math.ceil(count / 2)) {
    if (length - count < keep) continue;
    for (let start = 0; start < length; start += count) spans.unshift([start, count]);
  }
  return spans.sort((a, b) => b[1] - a[1]);
}

function cutting(lists: Steps[], [start, count]: [number, number]): Edit {
  return (copy) => {
    for (const steps of lists) {
      setPath(copy, steps, (getPath(copy, steps) as unknown[]).toSpliced(start, count));
    }
  };
}

function listsOf(root: unknown, steps: Steps): [Steps, unknown[]][] {
  return nodesOf(root, steps).filter((entry): entry is [Steps, unknown[]] =>
    Array.isArray(entry[1]),
  );
}

function nodesOf(node: unknown, steps: Steps): [Steps, unknown][] {
  if (typeof node !== 'object' || node === null) return [];
  const children = Array.isArray(node) ? [...node.entries()] : Object.entries(node);
  return [[steps, node], ...children.flatMap(([key, child]) => nodesOf(child, [...steps, key]))];
}

function isNested(list: unknown[]): boolean {
  return list.some(isAttributes);
}
