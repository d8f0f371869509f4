// How far a difference in one input trace reaches, for the scopes of reasons and warnings.
import type { Aspect } from '../../../drawing/types.js';
import { cached } from '../../../figure/collections.js';
import type { Figure } from '../../../figure/types.js';
import { axesOf, type SubplotAxis } from '../../../model/axis/axes.js';
import { templatedTraces } from '../../../model/axis/settings.js';
import type { Flattened } from '../../../model/transforms/flatten/flatten.js';
import { controlsOf } from '../../../figure/controls.js';

/** All that can follow from other values. */
export const DATA: Aspect[] = ['points', 'bins', 'axes', 'style', 'traces', 'legend'];

/** The plain traces of an input trace. */
export function ownTraces(flat: Flattened, input: number): number[] {
  return reachOf(flat).seats[input]!;
}

/** The same with those that share an axis or a type with them, and so stacks, bins or colours. */
export function neighbouringTraces(flat: Flattened, input: number): number[] {
  const { seats, places, traces, types, sharing } = reachOf(flat);
  const own = new Set(seats[input]!.flatMap((index) => places[index]!));
  // An axis with no other types on it adds nothing, so most subplots get the same list.
  const adding = [...own].filter((place) =>
    [...types.get(place)!].some((type) => type === place || !own.has(type)),
  );
  return cached(sharing, JSON.stringify(adding), () =>
    [...new Set(adding.flatMap((place) => traces.get(place)!))].sort((a, b) => a - b),
  );
}

/** The input traces of these plain traces. */
export function inputsOf({ origins }: Flattened, traces: number[]): number[] {
  return [...new Set(traces.map((at) => origins[at]!.input))];
}

export function nameInScope({ id, path }: SubplotAxis): string {
  return id ?? path;
}

/** The steps after which a figure is no longer as first drawn. */
export function laterSteps(figure: Figure): string[] {
  return [...new Set(controlsOf(figure).map(({ owner }) => owner)), 'frames'];
}

/** A place is a trace type, or the path of an axis. */
interface Reach {
  seats: number[][];
  /** For each plain trace, its type and then its axes. */
  places: string[][];
  traces: Map<string, number[]>;
  types: Map<string, Set<string>>;
  sharing: Map<string, number[]>;
}

const reaches = new WeakMap<Flattened, Reach>();

function reachOf(flat: Flattened): Reach {
  return cached(reaches, flat, () => {
    const places = templatedTraces(flat.figure).map((trace) => [
      trace.type,
      ...axesOf(trace).map(({ path }) => path),
    ]);
    const [traces, types] = [new Map<string, number[]>(), new Map<string, Set<string>>()];
    places.forEach((own, index) => {
      for (const place of own) {
        cached(traces, place, () => []).push(index);
        cached(types, place, () => new Set()).add(own[0]!);
      }
    });
    const seats = flat.expansion.families.map((): number[] => []);
    flat.origins.forEach(({ input }, index) => seats[input]!.push(index));
    return { seats, places, traces, types, sharing: new Map() };
  });
}
