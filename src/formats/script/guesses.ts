// Objects that have the shape of part of a figure and an old attribute in it, although nothing in
// the file hands them to plotly.js. They are named, and never edited.
import { findMention } from '../retired.js';
import { isTraceType } from '../shape.js';
import type { Flow } from './flow/flow.js';
import type { Thing } from './flow/heap.js';
import { reach } from './flow/reach.js';
import { isWrapped, lastNameOf, nameOf, type Node } from './nodes.js';
import { sinkOfType, type Sink } from './sink.js';

const words = (list: string): RegExp => new RegExp(`^(?:${list.trim().split(/\s+/).join('|')})$`);
const ONLY_IN_LAYOUT = words(`paper_bgcolor plot_bgcolor hovermode barmode bargap boxmode dragmode
  updatemenus colorway coloraxis`);
const ONLY_IN_AXIS =
  words(`showgrid zeroline showline showticklabels automargin autorange tickformat
  tickfont tickangle tickvals ticksuffix dtick gridcolor linecolor overlaying rangemode fixedrange autotick`);
const AXIS = words(String.raw`[xyz]axis\d*`);
const IN_LAYOUT =
  words(String.raw`[xy]axis\d* title\w* width height autosize margin font legend showlegend
  annotations shapes scene geo mapbox polar grid template`);
const COLUMN = words('x y z r lat values locations mode');
const OF_OTHER_LIBRARY = words('series chart datasets scales plugins dataLabels plotOptions');
const OTHER_LIBRARY = /flotr|apexchart|jqplot|\$\.plot\(/i;
const OLD_TITLE = /\btitle["']?\s*(?:[,}]|[:=]\s*[^\s{])/;

/** `reached` has what the sinks so far hold, and gains what the guesses hold. */
export function guessesIn(flow: Flow, reached: Set<Thing>): Sink[] {
  const { syntax } = flow;
  const isAboutPlotly = /plotly/i.test(syntax.text);
  if (!isAboutPlotly && OTHER_LIBRARY.test(syntax.text)) return [];
  const guesses: Sink[] = [];
  const guess = (typeName: string | undefined, things: Thing[], at: Node): void => {
    const text = typeName ? syntax.textOf(at) : '';
    if (
      !OLD_TITLE.test(text) &&
      !findMention(text, true) &&
      !/\b(?:transforms|mapbox)\b/.test(text)
    )
      return;
    const values = flow.cell(...things);
    guesses.push({ ...sinkOfType(typeName!, values, at, flow)!, isGuess: true });
    reach(values, reached);
  };
  const assignments = new Map(
    [...flow.targets].map(([part, holders]) => [part.node, { part, holders }]),
  );
  const helped = givenToHelpers(flow, reached);
  for (const node of syntax.nodes) {
    const assigned = node.type === 'AssignmentExpression' && assignments.get(node);
    if (assigned && !assigned.holders.things.some((thing) => reached.has(thing)))
      guess(
        typeOfTarget(node.left, isAboutPlotly),
        [flow.thing('object', { parts: [assigned.part] })],
        node,
      );
    const things = node.type === 'ObjectExpression' ? flow.valuesOf(node).things : [];
    if (!things[0] || reached.has(things[0])) continue;
    const { parts } = things[0];
    if (!parts.some(({ key }) => OF_OTHER_LIBRARY.test(key ?? '')))
      guess(
        typeOfObject(things[0], helped.get(things[0]) ?? labelOf(node, flow), isAboutPlotly),
        things,
        node,
      );
    else for (const { key, value } of parts) if (AXIS.test(key ?? '')) reach(value, reached);
  }
  return guesses;
}

/** The objects from which a function elsewhere makes a layout or an axis, each with the name of that. */
function givenToHelpers(flow: Flow, reached: Set<Thing>): Map<Thing, string> {
  const labels = new Map<Thing, string>();
  for (const { key = '', value } of [...reached].flatMap(({ parts }) => parts)) {
    if (key !== 'layout' && !AXIS.test(key)) continue;
    const spread = value.things.flatMap(({ parts }) =>
      parts.flatMap((part) => (part.key === undefined ? part.value.things : [])),
    );
    for (const { kind, node } of [...value.things, ...spread]) {
      if (kind !== 'opaque' || node?.type !== 'CallExpression') continue;
      for (const given of node.arguments.flatMap((one) => flow.valuesOf(one).things))
        labels.set(given, key);
    }
  }
  return labels;
}

/** The name that an object is given: that of its variable, property, prop or function. */
function labelOf(node: Node, { syntax }: Flow): string {
  const owner = syntax.enclosing(
    node,
    (above) =>
      !isWrapped(above) && !/^(?:Return|Block|Arrow|Conditional|FunctionEx)/.test(above.type),
  );
  const { id, key, left, name, callee } = owner as unknown as Partial<Record<string, Node>>;
  const label = id ?? key ?? left ?? name ?? callee;
  // `layout[name] = { ... }` most often sets an axis.
  const isInLayout =
    label?.type === 'MemberExpression' &&
    label.computed &&
    /layout/i.test(lastNameOf(label.object));
  return (label && lastNameOf(label)) || (isInLayout ? 'xaxis' : '');
}

function typeOfObject({ parts }: Thing, label: string, isAboutPlotly: boolean): string | undefined {
  const keys = parts.flatMap(({ key }) => key ?? []);
  const has = (names: RegExp): boolean => keys.some((key) => names.test(key));
  if (has(ONLY_IN_LAYOUT) || (has(/^[xy]axis\d*$/) && !has(/^zaxis$/) && !has(COLUMN)))
    return 'Layout';
  if (has(AXIS) && !has(COLUMN)) return 'Scene';
  const types = parts.flatMap(({ key, value }) => (key === 'type' ? [...value.values] : []));
  const isTyped = types.some((type) => type.kind === 'known' && isTraceType(type.value));
  if (
    has(/^autobin[xy]$/) ||
    (has(COLUMN) && (isTyped || has(/^colorbar$/) || (isAboutPlotly && has(/^transforms$/))))
  )
    return 'Data';
  if (has(ONLY_IN_AXIS) || (isAboutPlotly && AXIS.test(label))) return typeOfAxis(label);
  if (label === 'colorbar') return 'ColorBar';
  const spreadKeys = parts
    .flatMap(({ key, value }) => (key === undefined ? value.things : []))
    .flatMap((spread) => spread.parts.flatMap(({ key }) => key ?? []));
  const fitsLayout = [...keys, ...spreadKeys].every((key) => IN_LAYOUT.test(key));
  const isNamedSo = /layout/i.test(label) && (isAboutPlotly || has(/^(?:autosize|showlegend)$/));
  return has(/^titlefont$/) || (fitsLayout && isNamedSo) ? 'Layout' : undefined;
}

function typeOfAxis(name: string): string {
  return /^yaxis\d*$/.test(name) ? 'Layout.yaxis' : 'LayoutAxis';
}

function typeOfTarget(target: Node, isAboutPlotly: boolean): string | undefined {
  if (target.type !== 'MemberExpression') return undefined;
  const [owner, key] = [lastNameOf(target.object), nameOf(target)];
  if (key === undefined) return undefined;
  if (/^autobin[xy]$/.test(key) || (isAboutPlotly && key === 'transforms')) return 'Data';
  if (AXIS.test(owner)) return typeOfAxis(owner);
  if (owner === 'colorbar') return 'ColorBar';
  return key === 'titlefont' || (isAboutPlotly && /layout/i.test(owner)) ? 'Layout' : undefined;
}
