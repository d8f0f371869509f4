// Principle 2: which histograms share their bins.
import { groupBy } from '../../../figure/collections.js';
import { nameSetting } from '../../axis/settings.js';
import { is2d, type Chart } from '../chart.js';
import type { Dimension } from '../types.js';

export type Group = Dimension[];

/** The group of each dimension, with its members in order. */
export function groupsOf(members: Dimension[], chart: Chart): Map<Dimension, Dimension[]> {
  const lanes = groupBy(members, (member) => laneOf(member, chart));
  // Traces that must share go by the `bingroup` of the first of them, and others can join that.
  const bound = [...lanes].filter(([lane, traces]) => lane && traces.length > 1);
  const names = new Map(
    bound.flatMap(([lane, traces]) => traces.map((one) => [one, bingroupOf(traces[0]!) || lane!])),
  );
  const free = members.filter((member) => !laneOf(member, chart));
  for (const member of [...free, ...members]) {
    if (!names.has(member)) names.set(member, bingroupOf(member));
  }

  const named = new Map<string, Dimension[]>();
  const groups = new Map<Dimension, Dimension[]>();
  for (const [member, name] of names) {
    if (name && !named.has(name)) named.set(name, []);
    const wanted = named.get(name) ?? [];
    const group = areAlike(member, wanted[0] ?? member) ? wanted : [];
    group.push(member);
    groups.set(member, group);
  }
  return groups;
}

export function bingroupOf({ histogram, letter }: Dimension): string {
  const both = nameSetting(histogram.trace, 'bingroup');
  if (!is2d(histogram)) return both;
  return nameSetting(histogram.trace, `${letter}bingroup`) || (both && `${both}__${letter}`);
}

/** Bars that stack or stand side by side must share: on one subplot, or aligned along one axis. */
function laneOf({ histogram, axis, letter }: Dimension, { barmode }: Chart): string | undefined {
  if (is2d(histogram) || barmode === 'overlay') return undefined;
  const isAligned = barmode === 'group' && nameSetting(histogram.trace, 'alignmentgroup');
  const { x, y } = histogram.axes;
  return isAligned ? `${letter} along ${axis.family}` : `${letter} on ${x.family}${y.family}`;
}

function areAlike(a: Dimension, b: Dimension): boolean {
  return a.axis.type === b.axis.type && a.calendar === b.calendar;
}
