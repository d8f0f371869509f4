import type { Column } from '../../../figure/arrays.js';
import { withLayout } from '../../../figure/edit.js';
import { typeOf, type Figure, type Trace } from '../../../figure/types.js';
import { LATEST, type Version } from '../../../figure/version.js';
import { FigureAxes } from '../../axis/figure-axes.js';
import type { TemplatedTrace } from '../../axis/settings.js';
import { textOf } from '../built-in/groupby.js';
import { expandFamilies, type Expansion, type Family } from '../expand.js';
import type { Part } from '../part.js';
import { putColumns, takeColumns } from '../point-arrays.js';
import { pinnedTemplates } from '../templates.js';
import type { ExpandOptions } from '../types.js';
import { colorwayOf, giveColor } from './colors.js';
import { setEmptiedApart } from './emptied.js';
import { pinLayout } from './layout.js';
import type { LayoutPins } from './pins.js';
import { plainTraceOf } from './plain-trace.js';

/** Room for a figure that changes: the same plain traces must serve every state it can be in. */
export interface Seating {
  /** How many plain traces each input trace is to have, at least. */
  counts: readonly number[];
  /** A trace that stands for no group is either `visible: false`, or just without data. */
  spares: 'hidden' | 'empty';
  /** The plain traces that get their colour written even where the colourway would give it. */
  colored?: ReadonlySet<number>;
}

/** Where a plain trace comes from. */
export interface Origin {
  /** The index of its input trace. */
  input: number;
  /** Undefined if no transform ran. `rowsOf(part)` gives the input rows behind each point. */
  part?: Part;
  /** The colour it had from the colourway, and whether its place in `data` would give it another. */
  color: string;
  recolored: boolean;
}

export interface Flattened {
  /** The figure without transforms. It shares with the argument whatever is unchanged. */
  figure: Figure;
  /** One for each of its traces. */
  origins: Origin[];
  pins: LayoutPins;
  expansion: Expansion;
}

/** Plain traces that plotly.js 3 and 4 draw as 2 drew the figure with its transforms. */
export function flattenTransforms(figure: Figure, options: ExpandOptions = {}): Flattened {
  return flattenExpansion(expandFamilies(figure, options));
}

/** `targets` are the releases that are to draw the result. */
export function flattenExpansion(
  expansion: Expansion,
  seating?: Seating,
  targets: readonly Version[] = [LATEST['4']],
): Flattened {
  const { figure } = expansion;
  const members = expansion.families.map((family) => membersOf(family, figure, seating));
  const origins = originsOf(expansion, members);
  const data: Trace[] = [];
  expansion.families.forEach((family, input) => {
    for (const trace of members[input]!) {
      data.push(placed(trace, data.length, origins[data.length]!, family, seating));
    }
  });
  const parentOf = (index: number): TemplatedTrace =>
    expansion.families[origins[index]!.input]!.parent;
  setEmptiedApart(data, (index) => origins[index]!.part?.length === 0, parentOf);
  // First, since the axes are read through the template.
  const templates = pinnedTemplates({ ...figure, data }, parentOf);
  const plain = withLayout({ ...figure, data }, templates);
  const pins = pinLayout(
    expansion,
    targets.map((target) => new FigureAxes(plain, target)),
    members.map(({ length }) => length),
    seating !== undefined,
  );
  const pinned = withLayout(plain, pins.values);
  Object.assign(pins.values, templates);
  return { figure: pinned, origins, pins, expansion };
}

/** Groups took the colour of their place among all traces; other traces, among the visible ones. */
function originsOf({ input, figure, families }: Expansion, members: Trace[][]): Origin[] {
  const colorway = colorwayOf(figure);
  const colorAt = (place: number): string => colorway[place % colorway.length]!;
  const origins: Origin[] = [];
  let [all, visible, plain] = [0, 0, 0];
  for (const { parent, start, parts } of families) {
    // A hidden trace's groups are counted as they will be once it is shown.
    const isHidden = parent.own.visible === false;
    let place = plain;
    members[parent.index]!.forEach((trace, at) => {
      const part = parts[at];
      const color = colorAt(part?.state.style ? all + at : visible);
      const recolored = (!start || part !== undefined) && color !== colorAt(place);
      origins.push({ input: parent.index, part, color, recolored });
      const isOff = part ? part.state.style?.visible === false : trace.visible === false;
      if (!isOff) place++;
    });
    const count = start && !isHidden ? parts.length : 1;
    all += count;
    if (!isHidden) [visible, plain] = [visible + count, place];
    // A trace that only the template hid still took a colour.
    else if (input.data[parent.index]?.visible !== false) visible++;
  }
  return origins;
}

/** The trace with the colour, name and visibility that it had where it stood before. */
function placed(
  member: Trace,
  index: number,
  origin: Origin,
  { parent, start }: Family,
  seating: Seating | undefined,
): Trace {
  const isSpare = start !== undefined && !origin.part;
  const needsColor = !isSpare && (origin.recolored || seating?.colored?.has(index));
  const needsName = index !== parent.index && !isNamed(member, parent);
  const trace =
    member === parent.own && (needsColor || needsName) ? putColumns(member, new Map()) : member;
  if (needsColor) giveColor({ ...parent, type: typeOf(trace), own: trace }, origin.color);
  if (needsName) trace.name = `trace ${parent.index}`;
  if (start && parent.own.visible === false) trace.visible = false;
  return trace;
}

function membersOf(family: Family, figure: Figure, seating: Seating | undefined): Trace[] {
  const { parent, start, parts } = family;
  const members = start
    ? parts.map((part) => plainTraceOf(part, family, figure))
    : [withoutTransforms(parent.own)];
  while (members.length < Math.max(1, seating?.counts[parent.index] ?? 1)) {
    members.push(spareOf(family, seating?.spares ?? 'hidden'));
  }
  const uid = members.length > 1 ? textOf(parent.own.uid) : undefined;
  if (uid) members.forEach((member, at) => (member.uid = uid + at));
  return members;
}

function withoutTransforms(trace: Trace): Trace {
  if (!Object.hasOwn(trace, 'transforms')) return trace;
  const { transforms: _, ...rest } = trace;
  return putColumns(rest, new Map());
}

function spareOf({ parent, start }: Family, spares: Seating['spares']): Trace {
  const spare = start ? start.pick([]).toTrace() : withoutPoints(withoutTransforms(parent.own));
  return spares === 'hidden' ? { ...spare, visible: false } : spare;
}

function withoutPoints(trace: Trace): Trace {
  const columns = new Map<string, Column>();
  const attributes = takeColumns(trace, typeOf(trace), columns);
  return putColumns(attributes, new Map(Array.from(columns.keys(), (path) => [path, []])));
}

function isNamed(trace: Trace, { template }: TemplatedTrace): boolean {
  return (textOf(trace.name) ?? textOf(template?.name)) !== undefined;
}
