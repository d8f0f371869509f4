import type { Span } from '../edits.js';
import type { Flow } from './flow/flow.js';
import type { Cell } from './flow/heap.js';
import { isWrapper } from './library.js';
import type { MarkupElement } from './markup.js';
import { lastNameOf, type Node } from './nodes.js';
import { cellOfOutline, partsOfFigure, type Sink } from './sink.js';

const MAKES_ELEMENT = /^(?:createElement|h|_?jsxs?)$/;

/** The elements, of JSX or of a template, that draw a plot or look as if they do. */
export function elementSinksIn(flow: Flow, elements: MarkupElement[]): Sink[] {
  const sink = (at: Span, tag: string, components: Cell, props: Cell, node?: Node): Sink[] => {
    const isGuess = !isWrapper(tag, components);
    const hasLayout = props.things.some(({ parts }) => parts.some(({ key }) => key === 'layout'));
    const isOwn = components.things.some(({ kind }) => kind === 'function');
    if (isGuess && (isOwn || !hasLayout || !/plot|chart|graph/i.test(tag))) return [];
    const isBare = !hasLayout && props.things.every(({ parts }) => parts.every(({ key }) => key));
    const parts = { ...partsOfFigure(props, flow), ...(isBare && { layout: undefined }) };
    return [
      {
        at,
        node,
        isGuess,
        isWholePlot: !isGuess,
        figure: cellOfOutline(
          parts,
          flow,
          isBare && node?.type === 'JSXOpeningElement' ? node : undefined,
        ),
      },
    ];
  };
  const inJsx = flow.syntax.nodes.flatMap((node) => {
    const [component, props] = partsOfElement(node);
    if (!component || !props) return [];
    const tag = flow.syntax.textOf(component);
    return sink(node, tag, flow.valuesOf(component), flow.valuesOf(props), node);
  });
  const inMarkup = elements.flatMap((element) => {
    const parts = [...element.props].map(([key, node]) => ({
      key: key === '...' ? undefined : key,
      value: flow.valuesOf(node),
    }));
    const name = element.tag.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());
    return sink(
      element,
      element.tag,
      flow.variable(name),
      flow.cell(flow.thing('object', { parts })),
    );
  });
  return [...inJsx, ...inMarkup];
}

/** The component and the props of a JSX tag, or of the call that it stands for. */
function partsOfElement(node: Node): Node[] {
  if (node.type === 'JSXOpeningElement') return [node.name, node];
  const isElement = node.type === 'CallExpression' && MAKES_ELEMENT.test(lastNameOf(node.callee));
  return isElement ? node.arguments : [];
}
