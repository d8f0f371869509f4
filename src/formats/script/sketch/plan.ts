// Decides which of the rules' edits are made in the code. An edit is made if every figure that has
// the member in it asks for the same one, however its holes are filled.
import { cached, groupBy } from '../../../figure/collections.js';
import { deepEqual } from '../../../figure/equal.js';
import { migrate } from '../../../migrate/migrate.js';
import type { MigrateOptions, MigrateResult } from '../../../migrate/types.js';
import type { ThingPart, Thing } from '../flow/heap.js';
import type { Node } from '../nodes.js';
import { partsIn, siteOf, type Change, type Spelling } from './changes.js';
import { partlyChanged, trialsOf, type SinkSketch, type SketchTrial } from './trials.js';

/** All that the trials ask of one member. */
export interface Request {
  site: ThingPart | Thing;
  votes: { trial: SketchTrial; change: SketchTrial['changes'][number] }[];
  /** Why it is not granted. */
  obstacle?: string;
}

export interface Plan {
  /** With nothing left out. */
  trials: SketchTrial[];
  granted: Request[];
  /** Those that are not granted, and are needed. */
  named: Request[];
}

/** What the code allows. */
interface CodeLimits {
  /** Why a change cannot be written, if it cannot. */
  veto(change: Change, isAgreed: boolean): string | undefined;
  /** Whether two members that set one attribute have to have the same form. */
  areTied(members: [Node, Node]): boolean;
}

export function planEdits(
  sketches: SinkSketch[],
  options: MigrateOptions,
  limits: CodeLimits,
): Plan {
  const hidden = new Set<ThingPart>();
  const first = sketches.flatMap((sketch) => trialsOf(sketch, options, hidden));
  const named: Request[] = [];
  // A member that has to stay is left out, to see what can be done without it.
  for (let trials = first; ;) {
    const requests = requestsOf(trials, limits);
    const refused = requests.filter((request) => request.obstacle && isNeeded(request, trials));
    const staying = refused.flatMap((request) => whatStays(request, requests));
    staying.push(...staying.flatMap((request) => tiedTo(request, requests, limits)));
    if (staying.length === 0) {
      const agreed = requests.filter(({ obstacle }) => !obstacle);
      const torn = rulesLeftHalfDone(first, trials, agreed, options);
      const isTorn = ({ votes }: Request): boolean => torn.has(votes[0]!.change.note.rule);
      const obstacle = 'it goes together with an edit that cannot be made';
      named.push(...refused, ...agreed.filter(isTorn).map((request) => ({ ...request, obstacle })));
      const rest = agreed.filter((request) => !isTorn(request));
      const skip = [...(options.skip ?? []), ...torn];
      const granted = torn.size > 0 ? stillAsked(rest, { ...options, skip }, hidden) : rest;
      return { trials: first, granted, named };
    }
    for (const request of staying) {
      if (hidden.size < hidden.add(request.site as ThingPart).size) named.push(request);
    }
    const affected = new Set(
      trials
        .filter(({ visits }) => visits.some(({ site }) => hidden.has(site as ThingPart)))
        .map(({ sketch }) => sketch),
    );
    const bySketch = groupBy(trials, ({ sketch }) => sketch);
    trials = sketches.flatMap((sketch) =>
      affected.has(sketch) ? trialsOf(sketch, options, hidden) : bySketch.get(sketch)!,
    );
  }
}

/** Drops new members that only follow from a skipped rule's edits, as the view of a renamed map does. */
function stillAsked(
  requests: Request[],
  options: MigrateOptions,
  hidden: ReadonlySet<ThingPart>,
): Request[] {
  const trials = new Map<SinkSketch, SketchTrial[]>();
  return requests.filter(({ site, votes: [vote] }) => {
    const { trial, change } = vote!;
    if (change.entry) return true;
    return cached(trials, trial.sketch, () => trialsOf(trial.sketch, options, hidden)).some(
      ({ changes }) => changes.some((one) => siteOf(one) === site && one.key === change.key),
    );
  });
}

/** A plot has more say over what it shares than a later call, and that more than a guess. */
function rankOf({ sketch }: SketchTrial): number {
  return sketch.sink.isGuess ? 2 : Number(sketch.sink.arguments !== undefined);
}

function requestsOf(trials: SketchTrial[], { veto }: CodeLimits): Request[] {
  const voters = new Map<ThingPart | Thing, { rank: number; count: number }>();
  for (const trial of trials.toSorted((a, b) => rankOf(a) - rankOf(b))) {
    for (const { site } of trial.visits) {
      const voter = cached(voters, site, () => ({ rank: rankOf(trial), count: 0 }));
      if (voter.rank === rankOf(trial)) voter.count++;
    }
  }
  const votes = trials.flatMap((trial) => trial.changes.map((change) => ({ trial, change })));
  return [...groupBy(votes, ({ change }) => siteOf(change))].flatMap(([site, all]) => {
    if (!site?.node) return [];
    const { rank, count } = voters.get(site)!;
    const counted = all.filter(({ trial }) => rankOf(trial) === rank);
    return [...groupBy(counted, ({ change }) => change.key).values()].map((votes): Request => {
      const wishes = new Set(
        votes.map(({ change: { to } }) => to && `${to.key}:${signatureOf(to.spelling)}`),
      );
      const isAgreed = wishes.size === 1 && votes.length === count;
      const obstacles = votes.map(
        ({ trial, change }) => trial.sketch.doubt ?? veto(change, isAgreed),
      );
      return { site, votes, obstacle: obstacles.find(Boolean) };
    });
  });
}

function signatureOf(spelling: Spelling): string {
  if ('part' in spelling) return `@${spelling.part.node?.start}`;
  if ('constant' in spelling) return String(JSON.stringify(spelling.constant));
  return `{${spelling.members
    .map(([key, inner]) => `${key}:${signatureOf(inner)}`)
    .sort()
    .join()}}`;
}

/**
 * A member that goes, or takes another name or form, is retired. Any other edit may be owed only to
 * what a hole was filled with, unless some shape asks for it however it is filled.
 */
function isNeeded({ votes }: Request, trials: SketchTrial[]): boolean {
  const isRetired = votes.some(
    ({ change: { entry, key, to } }) =>
      entry && (to?.key !== key || partsIn(to.spelling).includes(entry.part!)),
  );
  if (isRetired || votes[0]!.trial.sketch.sink.isGuess) return isRetired;
  const asking = new Set(votes.map(({ trial }) => trial));
  return [...asking].some(({ shape }) =>
    trials.every((trial) => trial.shape !== shape || asking.has(trial)),
  );
}

/** If other members were to move into this one, they stay. Otherwise it does. */
function whatStays(request: Request, requests: Request[]): Request[] {
  const { site, votes, obstacle } = request;
  const moving = new Set<unknown>(votes.flatMap(({ change }) => partsIn(change.to?.spelling)));
  const others = requests.filter((other) => other.site !== site && moving.has(other.site));
  if (others.length > 0)
    return others.map((other) => ({
      ...other,
      obstacle: other.obstacle ?? `its new place cannot be edited: ${obstacle}`,
    }));
  return votes[0]!.change.entry ? [request] : [];
}

function tiedTo({ site, votes }: Request, requests: Request[], { areTied }: CodeLimits): Request[] {
  const { trial, change } = votes[0]!;
  const isSameAttribute = (vote: Request['votes'][number]): boolean =>
    vote.trial.sketch === trial.sketch &&
    vote.change.key === change.key &&
    deepEqual(vote.change.steps, change.steps);
  return requests
    .filter(
      (other) =>
        !other.obstacle &&
        other.votes[0]!.change.entry &&
        other.votes.some(isSameAttribute) &&
        areTied([site.node!, other.site.node!]),
    )
    .map((other) => ({ ...other, obstacle: 'it shares its type with a value that has to stay' }));
}

/**
 * Part of a rule's edits may be made only if they are wanted without the rest, and the rest can
 * still be made later, with the same end. That holds for titles, and not for a trace and the subplot that it is renamed with.
 */
function rulesLeftHalfDone(
  whole: SketchTrial[],
  last: SketchTrial[],
  agreed: Request[],
  options: MigrateOptions,
): Set<string> {
  const granted = new Set(agreed.flatMap(({ votes }) => votes.map(({ change }) => change)));
  const torn = new Set<string>();
  for (const [at, trial] of last.entries()) {
    const { result, changes: all, sketch } = whole[at]!;
    const made = groupBy(
      trial.changes.filter((change) => granted.has(change)),
      ({ note }) => note.rule,
    );
    for (const [rule, changes] of sketch.sink.arguments ? [] : made) {
      const isMade = ({ holder, key }: Change): boolean =>
        changes.some((one) => one.holder === holder && one.key === key);
      const rest = all.filter((change) => change.note.rule === rule && !isMade(change));
      if (rest.length === 0) continue;
      const [later, alone] = [changes, rest.map((change) => ({ ...change, to: undefined }))].map(
        (some) => migrate(partlyChanged(trial, some), { ...options, from: result.from }),
      ) as [MigrateResult, MigrateResult];
      const isApart =
        alone.changes.some((note) => note.rule === rule) && deepEqual(later.figure, result.figure);
      if (!isApart && later.status !== 'failed') torn.add(rule);
    }
  }
  return torn;
}
