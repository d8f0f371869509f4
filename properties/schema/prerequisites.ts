// Most attributes show nothing by themselves: the length of ticks needs ticks.
import type { Attributes } from '../../src/figure/types.js';
import type { Spec, Specs } from './attributes.js';
import type { ValueContext } from './context.js';
import { plainTrace } from './plain-traces.js';
import { valuesFor } from './values.js';

/** Stands for the first value that the attribute would be tried with. */
const SOME = Symbol('some value');

type Needs = Attributes | ((context: ValueContext) => Attributes);

const numbers = ({ rows }: ValueContext): number[] =>
  Array.from({ length: rows }, (_, at) => 1 + ((at * 5) % 9));
const sizes = (context: ValueContext): number[] => numbers(context).map((size) => 4 * size);
const relayout = (label: string): Attributes => ({
  label,
  method: 'relayout',
  args: ['title.text', label],
});
const CONTROLS = [relayout('one'), relayout('two')];

/** A pattern's first group is the start of the paths that it needs. Those the schema lacks are left out. */
const NEEDS: [RegExp, Needs][] = [
  [
    /^(.*)(?:colorbar\.|colorscale$|(?:show|reverse)scale$|\bc(?:min|max|mid|auto)$|coloraxis$)/,
    (context) => ({ color: numbers(context), colors: numbers(context), showscale: true }),
  ],
  [/^(.*\b[cz])(?:min|max)$/, { min: SOME, max: SOME }],
  [
    /^()(?:(?:in|out)side)?text|^constraintext|^cliponaxis/,
    { text: SOME, mode: 'markers+text', textposition: 'auto' },
  ],
  [/^()(?:hover|text)template$/, { text: SOME, customdata: SOME }],
  [/^(.*title\.)/, { text: SOME }],
  [/^(.*title)(?:font|side|offset)/, { '': SOME }],
  [/^(.*)(?:ticktext|tickmode)$/, { tickvals: SOME }],
  [/^(.*)tick0$/, { dtick: SOME }],
  [/^(.*)tick(?:len|width|color|son)$/, { ticks: 'outside' }],
  [/^(.*)showtick(?:pre|suf)fix$/, { tickprefix: SOME, ticksuffix: SOME }],
  [/^(.*tickformatstops\[0]\.)/, { dtickrange: [null, null], value: SOME }],
  [/^(.*)(?:mirror|linecolor|linewidth)$/, { showline: true }],
  [/^(.axis\.)(?:scaleratio|constrain|constraintoward)$/, { scaleanchor: SOME }],
  [/^(.*rangebreaks\[0]\.)(?!values|dvalue)/, { bounds: SOME }],
  [/^(.*rangebreaks\[0]\.)dvalue$/, { values: SOME }],
  [/^(.*minor\.)/, { ticks: 'outside', showgrid: true }],
  [/^(error_.\.)/, { array: SOME }],
  [/^(error_.\.)(?:value|valueminus)$/, { type: 'percent' }],
  [/^(.*marker\.)size(?:ref|min|mode)$/, (context) => ({ size: sizes(context) })],
  [/^(.*line\.)color$/, { width: 2 }],
  [/^(line\.)smoothing$/, { shape: 'spline' }],
  [/^(.*pattern\.)/, { shape: '/' }],
  [/^(.*gradient\.)/, { type: 'radial' }],
  [/^()fill(?:color|pattern|gradient)/, { fill: 'tozeroy' }],
  [/^()(?:connectgaps|hoverongaps)$/, amountsWithGap],
  [/^()count$/, { values: null }],
  [/^()(?:groupnorm|stackgaps)$/, { stackgroup: 'a' }],
  [/^()(?:un)?selected\./, { selectedpoints: [1] }],
  [/^([xy]period)/, { '': SOME }],
  [/^()(?:jitter|pointpos)$/, { boxpoints: 'all', points: 'all' }],
  [/^()notch(?:width|span)$/, { notched: true }],
  [/^()histfunc$/, (context) => ({ ['y' in context.trace ? 'z' : 'y']: numbers(context) })],
  [/^(contours\.)(?:start|end|size)$/, { start: SOME, end: SOME, size: SOME }],
  [/^(contours\.)label/, { showlabels: true }],
  [/^(contours\.)(?:operation|value)$/, { type: 'constraint', value: SOME }],
  [/^()delta\./, { mode: 'number+delta', 'delta.reference': 6 }],
  [/^()gauge\./, { mode: 'number+gauge' }],
  [/^(gauge\.steps\[0]\.)/, { range: SOME, color: 'gold' }],
  [/^(gauge\.threshold\.)/, { value: SOME }],
  [/^(node\.)[xy]$/, { x: SOME, y: SOME }],
  [/^()legend/, { showlegend: true }],
  [/^(uniformtext\.)/, { mode: 'hide', minsize: 12 }],
  [/^(grid\.)/, { rows: 2, columns: 2 }],
  [/^(annotations\[0]\.)/, { text: SOME, x: SOME, y: SOME }],
  [/^(shapes\[0]\.)/, { x0: SOME, x1: SOME, y0: SOME, y1: SOME }],
  [/^(shapes\[0]\.)label/, { 'label.text': SOME }],
  [/^(images\[0]\.)/, { source: SOME, sizex: 0.3, sizey: 0.3 }],
  [/^(updatemenus\[0]\.)/, { buttons: CONTROLS }],
  [/^(sliders\[0]\.)/, { steps: CONTROLS }],
  [/^(.*rangeselector\.)/, { buttons: [{ step: 'month', count: 1 }, { step: 'all' }] }],
];

/** The second value is left out, so that the gap lies between others. */
function amountsWithGap({ trace }: ValueContext): Attributes {
  const gapped = (list: unknown): unknown =>
    Array.isArray(list) ? list.with(1, gapped(list[1])) : null;
  const [name] = plainTrace(String(trace.type)).amounts;
  return name ? { [name]: gapped(trace[name]) } : {};
}

/** The flags by which a part of a plot is switched on. */
const SWITCHES = ['visible', 'show', 'enabled'];

/** What must be set beside an attribute for it to show. */
export function prerequisitesOf(
  path: string,
  specs: Specs,
  contextAt: (path: string) => ValueContext,
): Attributes {
  const needed: Attributes = {};
  for (const [pattern, needs] of NEEDS) {
    const match = pattern.exec(path);
    if (!match) continue;
    for (const [end, value] of Object.entries(
      typeof needs === 'function' ? needs(contextAt(path)) : needs,
    )) {
      const name = (match[1] ?? '') + end;
      const spec = specs.get(name);
      const isList = !spec && [...specs.keys()].some((other) => other.startsWith(`${name}[`));
      if (!isList && !(spec && takes(spec, value))) continue;
      needed[name] = value === SOME ? valuesFor(name, spec!, contextAt(name))[0] : value;
    }
  }
  for (const { index } of path.matchAll(/\./g)) {
    for (const name of SWITCHES.map((flag) => `${path.slice(0, index)}.${flag}`)) {
      const spec = specs.get(name);
      if (spec && spec.dflt !== true && !/axis\.visible$/.test(name)) needed[name] = true;
    }
  }
  delete needed[path];
  return needed;
}

function takes({ valType, values, arrayOk }: Spec, value: unknown): boolean {
  if (Array.isArray(value)) return Boolean(arrayOk) || /array|any/.test(valType);
  return value === SOME || (values?.includes(value) ?? true);
}
