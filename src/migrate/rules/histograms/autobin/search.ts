// Looks for the lightest edits after which other releases draw what the source drew.
import { histogramAt, is2d, keyOf, type Key } from '../../../../model/bins/chart.js';
import type { Binning } from '../../../../model/bins/draw.js';
import type { Decision } from '../../../../model/bins/types.js';
import { cached } from '../../../../figure/collections.js';
import { LATEST, type Version } from '../../../../figure/version.js';
import type { Course } from './course.js';
import type { Trial } from './trial.js';
import { areSameBins, decisionsOf, type BinMismatch } from './mismatches.js';
import { PINNED, REMEDIES } from './remedies.js';

interface Round {
  levels: Map<Key, number>;
  /** On the releases that must draw the same. */
  failures: BinMismatch[];
  /** The same by the keys that they concern, once a best round is looked for. */
  byKey?: Map<Key, BinMismatch[][]>;
}

/**
 * Gives the traces that differ, and those that share their bins, one remedy more in each round.
 * Where no remedy helps, they go back to the lightest round that did best.
 */
export function keepBins(base: Trial, course: Course, required: Version[]): Trial {
  const groups = new Groups();
  const levels = new Map<Key, number>();
  const settled = new Set<Key>();
  const rounds: Round[] = [];
  for (;;) {
    const trial = build(base, levels, course);
    const check = (version: Version): BinMismatch[] =>
      course.check(trial.figure, version).filter((one) => counts(one, course));
    const failures = required.flatMap(check);
    rounds.push({ levels: new Map(levels), failures });
    // A second migration reads the result as the source's or as 2's, and must find nothing to do.
    const readers = trial.notes.size > 0 ? [...new Set([course.version, LATEST['2']])] : [];
    const found = [...failures, ...readers.filter((one) => !required.includes(one)).flatMap(check)];

    const open = groups.join(found).filter((group) => !group.every((key) => settled.has(key)));
    if (open.length === 0) return trial;
    for (const group of open) {
      const level = 1 + Math.max(...group.map((key) => levels.get(key) ?? 0));
      const best = level > REMEDIES.length ? bestRound(group, rounds) : undefined;
      for (const key of group) {
        levels.set(key, best ? (best.levels.get(key) ?? 0) : level);
        if (best) settled.add(key);
      }
    }
  }
}

function build(base: Trial, levels: Map<Key, number>, course: Course): Trial {
  const trial = base.fork();
  REMEDIES.forEach((remedy, below) => {
    const keys = [...levels].filter(([, level]) => level > below).map(([key]) => key);
    if (keys.length > 0) remedy(trial, keys, course);
  });
  return trial;
}

/** 1.41 binned a group anew after a click on the legend, which only a trace on its own can keep. */
function counts({ moment, trace, actual }: BinMismatch, { moments }: Course): boolean {
  const call = moments[moment]!.after?.call;
  if (call?.method !== 'reveal') return true;
  return (
    Boolean(call.args[0]?.has(trace)) &&
    decisionsOf(actual, trace).every(({ group }) => group.length === 1)
  );
}

function bestRound(group: Key[], rounds: Round[]): Round {
  const costOf = (round: Round): number => {
    const byKey = (round.byKey ??= byKeyOf(round.failures));
    const own = [...new Set(group.flatMap((key) => byKey.get(key) ?? []))].flat();
    const isPinned = group.some((key) => (round.levels.get(key) ?? 0) >= PINNED);
    if (isPinned && own.some(losesSamples)) return Infinity;
    const moments = new Set(own.map(({ moment }) => moment));
    return moments.size + (moments.has(0) ? 1e6 : 0);
  };
  return rounds.reduce((best, round) => (costOf(round) < costOf(best) ? round : best));
}

/** The failures of one group share a list, since each concerns all of its keys. */
function byKeyOf(failures: BinMismatch[]): Map<Key, BinMismatch[][]> {
  const byKeys = new Map<Key[], BinMismatch[]>();
  for (const one of failures)
    for (const keys of keysOf(one)) cached(byKeys, keys, () => []).push(one);
  const byKey = new Map<Key, BinMismatch[][]>();
  for (const [keys, list] of byKeys)
    for (const key of keys) cached(byKey, key, () => []).push(list);
  return byKey;
}

/** Bins that stay put while the data moves on are worse than bins that differ. */
function losesSamples({ trace, wanted, actual }: BinMismatch): boolean {
  const inside = (binning: Binning): number =>
    decisionsOf(binning, trace)
      .map(({ dimension, bins }) =>
        dimension.samples().filter((value) => value >= bins.start && value < bins.end),
      )
      .reduce((total, { length }) => total + length, 0);
  return inside(actual) < inside(wanted);
}

/** The directions of a trace whose bins differ; all of them, if it differs for another reason. */
function differing({ trace, wanted, actual }: BinMismatch): Decision[] {
  const [was, is] = [decisionsOf(wanted, trace), decisionsOf(actual, trace)];
  const moved = is.filter(({ bins }, at) => !was[at] || !areSameBins(was[at].bins, bins));
  return moved.length > 0 ? moved : is;
}

/** Every trace of a group asks for the same keys. */
const keysByGroup = { x: new WeakMap<number[], Key[]>(), y: new WeakMap<number[], Key[]>() };

/** The keys of the trace and of those that share its bins, one list for each direction. */
function keysOf(mismatch: BinMismatch): Key[][] {
  return differing(mismatch).map(({ dimension, group }) =>
    cached(keysByGroup[dimension.letter], group, () =>
      [...new Set(group)]
        .sort((a, b) => a - b)
        .map((index) => histogramAt(mismatch.actual.chart, index)!)
        .flatMap((one) =>
          one.dimensions.filter(({ letter }) => !is2d(one) || letter === dimension.letter),
        )
        .map(keyOf),
    ),
  );
}

/** Traces that have shared their bins at any moment, and so must be treated alike. */
class Groups {
  readonly #of = new Map<Key, Key[]>();

  /** Gives the groups that the mismatches are in. */
  join(mismatches: BinMismatch[]): Key[][] {
    const lists = mismatches.map(keysOf).map((own) => (own.length === 1 ? own[0]! : own.flat()));
    const distinct = [...new Set(lists)];
    for (const keys of distinct) {
      const joined = new Set(keys.map((key) => this.#of.get(key) ?? [key]));
      const group = [...new Set([...joined].flat())];
      for (const key of group) this.#of.set(key, group);
    }
    return [...new Set(distinct.flat().map((key) => this.#of.get(key)!))];
  }
}
