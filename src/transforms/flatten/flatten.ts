import type { TemplatedTrace } from '../../axis/settings.js';
import { getOwn, getPath } from '../../figure/path.js';
import { isAttributes, type Figure, type Trace } from '../../figure/types.js';
import { LATEST, type Version } from '../../figure/version.js';
import { withValue } from '../../plot/edit.js';
import { FigureAxes } from '../axes.js';
import { textOf } from '../built-in/groupby.js';
import { expandFamilies, type Expansion, type Family } from '../expand.js';
import type { Part } from '../part.js';
import { putColumns, typeOf } from '../point-arrays.js';
import type { ExpandOptions } from '../types.js';
import { colorwayOf, giveColor } from './colors.js';
import { setEmptiedApart } from './emptied.js';
import { pinLayout, type LayoutPins } from './layout.js';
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
  const colorway = colorwayOf(figure);
  const [data, origins, templates]: [Trace[], Origin[], unknown[]] = [[], [], []];
  // Groups took the colour of their place among all traces; other traces, among the visible ones.
  const counted = { all: 0, visible: 0, plain: 0 };

  for (const family of expansion.families) {
    const { parent, start, parts } = family;
    const isHidden = parent.own.visible === false;
    let place = counted.plain;
    membersOf(family, figure, seating).forEach((own, at) => {
      const [part, index] = [parts[at], data.length];
      const slot = part?.state.groups.length ? counted.all + at : counted.visible;
      const color = colorway[slot % colorway.length]!;
      const isSpare = Boolean(start) && !part;
      const recolored = !isSpare && color !== colorway[place % colorway.length];
      if (!start || own.visible !== false || (isHidden && !isSpare && !isStyledHidden(part)))
        place++;

      let trace = own;
      const edited = (): Trace =>
        trace === parent.own ? (trace = putColumns(own, new Map())) : trace;
      if (recolored || (!isSpare && seating?.colored?.has(index))) {
        giveColor({ ...parent, type: typeOf(own), own: edited() }, color);
      }
      if (index !== parent.index && !isNamed(own, parent)) edited().name = `trace ${parent.index}`;
      if (isHidden && start) trace.visible = false;
      data.push(trace);
      origins.push({ input: parent.index, part, color, recolored });
      templates.push(parent.template);
    });
    const count = start && !isHidden ? parts.length : 1;
    counted.all += count;
    if (!isHidden) [counted.visible, counted.plain] = [counted.visible + count, place];
  }

  setEmptiedApart(data, origins);
  const plain: Figure = { ...figure, data };
  const pins = pinLayout(
    expansion,
    targets.map((target) => new FigureAxes(plain, target)),
  );
  if (data.length !== figure.data.length) pinTemplates(plain, templates, pins);
  for (const [path, value] of Object.entries(pins.values)) {
    plain.layout = withValue(plain.layout ?? {}, path, value);
  }
  return { figure: plain, origins, pins, expansion };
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
  const spare = start
    ? start.pick([]).toTrace()
    : withoutTransforms({ ...parent.own, transforms: [] });
  return spares === 'hidden' || !start ? { ...spare, visible: false } : spare;
}

function isStyledHidden(part: Part | undefined): boolean {
  return part?.state.style?.visible === false;
}

function isNamed(trace: Trace, { template }: TemplatedTrace): boolean {
  return (textOf(trace.name) ?? textOf(template?.name)) !== undefined;
}

/** Traces take a template's entries in turn, but all the groups of a trace had the same one. */
function pinTemplates({ data, layout }: Figure, templates: unknown[], pins: LayoutPins): void {
  const lists = getPath(layout, ['template', 'data']);
  if (!isAttributes(lists)) return;
  for (const type of new Set(data.map(typeOf))) {
    const list = getOwn(lists, type);
    if (!Array.isArray(list) || list.length < 2) continue;
    const wanted = templates.filter((_, index) => typeOf(data[index]!) === type);
    if (wanted.every((entry, turn) => entry === list[turn % list.length])) continue;
    pins.values[`template.data.${type}`] = wanted.map((entry) => entry ?? {});
  }
}
