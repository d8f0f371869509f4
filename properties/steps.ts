// What invariants about bins need to know of a plot at one moment.
import { axisName } from '../src/model/axis/settings.js';
import { Reference, type Group } from '../src/model/bins/reference/reference.js';
import type { Dimension } from '../src/model/bins/types.js';
import type { DrawnTrace } from '../src/drawing/types.js';
import type { Figure } from '../src/figure/types.js';
import { applyCall } from '../src/model/plot/apply.js';
import { readUpdateCall, type UpdateCall } from '../src/model/plot/arguments.js';
import { withValue } from '../src/figure/edit.js';
import type { Call, Plotter, Snapshot } from '../src/model/plot/types.js';
import { atStep, drawnFor } from './compare.js';
import type { Build, Case, Mismatch } from './types.js';

/** The plot as first drawn, or after one call. */
export interface Step extends Snapshot {
  /** The number of calls made so far. */
  at: number;
  /** The figure that it shows. After a call, with the build's own `gd.data`. */
  figure: Figure;
  call?: Call;
  before?: Step;
}

/** Checks every step of a case. Undefined if the check says nothing about any. */
export async function eachStep(
  subject: Case,
  build: Build,
  check: (step: Step) => Mismatch[] | undefined | Promise<Mismatch[] | undefined>,
): Promise<Mismatch[] | undefined> {
  let applied = false;
  for (const step of await stepsOf(subject, build)) {
    const found = await check(step);
    // Later steps would only repeat it.
    if (found?.length) return atStep(step.at, found);
    applied ||= found !== undefined;
  }
  return applied ? [] : undefined;
}

/** Checks every step against what the reference has at that step. */
export function besideReference(
  subject: Case,
  build: Build,
  reference: Plotter,
  check: (step: Step, due: Snapshot) => Mismatch[] | undefined,
): Promise<Mismatch[] | undefined> {
  let due: Snapshot[] | undefined;
  return eachStep(subject, build, async (step) => {
    due ??= await reference.play(subject.figure, subject.calls);
    return check(step, due[step.at]!);
  });
}

async function stepsOf({ figure, calls }: Case, build: Build): Promise<Step[]> {
  const steps: Step[] = [];
  for (const [at, snapshot] of (await build.play(figure, calls)).entries()) {
    const [before, call] = [steps[at - 1], calls[at - 1]];
    const shown = before ? { ...applyCall(before.figure, call!), data: snapshot.data } : figure;
    steps.push({
      ...snapshot,
      at,
      figure: before ? withDrawnAxisTypes(shown, snapshot) : shown,
      call,
      before,
    });
  }
  return steps;
}

/** plotly.js keeps the type that it has detected for an axis, whatever data comes later. */
export function withDrawnAxisTypes(figure: Figure, { drawing }: Snapshot): Figure {
  const layout = Object.entries(drawing.axes).reduce(
    (typed, [id, { type }]) => withValue(typed, [axisName(id), 'type'], type),
    figure.layout ?? {},
  );
  return { ...figure, layout };
}

/** The `restyle` or `update` that led to a step. */
export function restyleOf({ call, before }: Step): UpdateCall | undefined {
  if (call?.method !== 'restyle' && call?.method !== 'update') return undefined;
  return readUpdateCall(call.method, call.args, before!.data.length);
}

/** Reads a figure's groups and explicit values. What it would draw is for the build to show. */
export function readBins(figure: Figure, build: Build): Reference {
  return new Reference({ ...figure, data: figure.data.map((one) => ({ ...one })) }, build.version);
}

export function groupsIn(reading: Reference): Group[] {
  return [...new Set(reading.members().map((member) => reading.groupOf(member)))];
}

export function indexOf({ histogram }: Dimension): number {
  return histogram.trace.index;
}

/** The members of a group whose bars show the size of their bins: no bin inside is left out. */
export function evenBars(group: Group, snapshot: Snapshot): [Dimension, DrawnTrace][] {
  return group.flatMap((member): [Dimension, DrawnTrace][] => {
    const drawn = drawnFor(snapshot, indexOf(member));
    return drawn?.bars && /count|sum/.test(member.histogram.func) ? [[member, drawn]] : [];
  });
}

/** Joins what several checks found. Undefined if none of them applied. */
export function gather(found: (Mismatch[] | undefined)[]): Mismatch[] | undefined {
  const applied = found.filter((one) => one !== undefined);
  return applied.length > 0 ? applied.flat() : undefined;
}
