// Which values are plotly.js, or a component that draws with it, whatever the code calls them.
import type { Flow } from './flow/flow.js';
import type { Cell, Thing } from './flow/heap.js';
import { lastNameOf, nameOf, unwrapped, type Node } from './nodes.js';

const WRAPPER =
  /^(?:(?!\.)(?:.*\/)?|.*\/node_modules\/)(?:(?:react|vue\d?|svelte|solid|preact)-(?:\w+-)?plotly|plotly-(?:react|vue))/i;
const BUNDLE = /(?:^|\/)plotly(?:\.js|-dist|-latest|[-.][\w.-]*js$)/i;
const USUAL_NAME = /^[_$]*plotly(?:_?js|lib|\d)?$/i;
/** No other library has methods of these names, so a service that passes them on counts too. */
const OWN_METHOD = /^(?:newPlot|react|restyle|relayout|addTraces|addFrames)$/;

function isPlotly({ kind, module, name, holder, node }: Thing): boolean {
  if (kind !== 'opaque' || module === undefined)
    return kind === 'opaque' && USUAL_NAME.test(name ?? '');
  // What its functions return is not the library.
  const isWhole = !node && (!holder || /^(?:default|Plotly)$/.test(name!));
  return isWhole && BUNDLE.test(module) && !WRAPPER.test(module);
}

/** Whether an expression is plotly.js itself. */
function isLibraryAt(node: Node, flow: Flow): boolean {
  const { things } = flow.valuesOf(node);
  if (things.some(isPlotly)) return true;
  // `require('plotly')(user, key)` is the client of Chart Studio.
  const isOther = ({ kind, module, node }: Thing): boolean =>
    kind !== 'opaque' ||
    (module !== undefined && (node ? module === 'plotly' : !/^[.~@/]|plotly/i.test(module)));
  return USUAL_NAME.test(lastNameOf(node)) && !things.some(isOther);
}

/** The member of plotly.js that an expression stands for, such as `newPlot`. */
export function libraryMemberAt(expression: Node, flow: Flow): string | undefined {
  const node = unwrapped(expression);
  if (node.type !== 'MemberExpression') {
    return flow.valuesOf(node).things.find(({ holder }) => holder && isPlotly(holder))?.name;
  }
  const name = nameOf(node) ?? drawingMethodAt(node.property, flow) ?? '';
  const isPassedOn =
    OWN_METHOD.test(name) &&
    /plotly/i.test(lastNameOf(node.object)) &&
    flow.valuesOf(node).things.every(({ kind }) => kind === 'opaque');
  return isPassedOn || isLibraryAt(node.object, flow) ? name : undefined;
}

/** `isDrawn ? 'react' : 'newPlot'`, which take the same figure. */
function drawingMethodAt(key: Node, flow: Flow): string | undefined {
  const names = [...flow.valuesOf(key).values];
  const draws = names.every(
    (one) => one.kind === 'known' && /^(?:newPlot|react)$/.test(String(one.value)),
  );
  return names.length > 0 && draws ? 'react' : undefined;
}

/** Whether an element is that of react-plotly.js, angular-plotly.js or a wrapper for Vue or Svelte. */
export function isWrapper(tag: string, components: Cell): boolean {
  const { things } = components;
  if (things.some(({ module }) => WRAPPER.test(module ?? ''))) return true;
  const isGlobal = things.every(({ kind, module }) => kind === 'opaque' && module === undefined);
  const isMade = things.some(
    ({ node }) =>
      node?.type === 'CallExpression' &&
      /^(?:createPlotlyComponent|plotComponentFactory)$/.test(lastNameOf(node.callee)),
  );
  return isMade || (isGlobal && /^(?:plotly-plot|(?:vue-?|nuxt-?)?plotly)$/i.test(tag));
}
