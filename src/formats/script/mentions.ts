import type { Span } from '../edits.js';
import { findMention } from '../retired.js';
import { isTraceType } from '../shape.js';
import { nameOf, type Node, type Syntax } from './parse.js';

export interface Mention extends Span {
  name: string;
}

/** Where code names a retired attribute. Comments and other libraries' `transforms` do not count. */
export function mentionsIn(syntax: Syntax, callsPlotly: boolean): Mention[] {
  return syntax.nodes.flatMap((node) => {
    const name = mentionedBy(node, syntax, callsPlotly);
    return name === undefined ? [] : [{ name, start: node.start, end: node.end }];
  });
}

function mentionedBy(node: Node, syntax: Syntax, callsPlotly: boolean): string | undefined {
  if (node.type === 'Literal' || node.type === 'TemplateElement') {
    const text = node.type === 'Literal' ? String(node.value) : node.value.raw;
    // An attribute path or JSON, as opposed to a sentence.
    const isCode = text.includes('":') || (callsPlotly && !/\s/.test(text));
    return isCode ? findMention(text, callsPlotly)?.name : undefined;
  }
  if (node.type !== 'Property' && node.type !== 'MemberExpression') return undefined;
  const name = nameOf(node) ?? '';
  if (name !== 'transforms') return findMention(name, callsPlotly)?.name;
  const isOurs =
    node.type === 'Property' ? holdsTransforms(node, syntax, callsPlotly) : callsPlotly;
  return isOurs ? name : undefined;
}

function holdsTransforms(property: Node, syntax: Syntax, callsPlotly: boolean): boolean {
  const holder = syntax.parentOf(property)!;
  const isInTrace =
    holder.type === 'ObjectExpression' &&
    holder.properties.some((sibling) => {
      if (sibling.type !== 'Property') return false;
      const [name, { value }] = [nameOf(sibling), sibling];
      if (name === 'type') return value.type === 'Literal' && isTraceType(value.value);
      return (name === 'x' || name === 'y') && value.type !== 'Literal';
    });
  const hasOurTypes = findMention(syntax.textOf(property), false) !== undefined;
  return callsPlotly ? isInTrace || hasOurTypes : isInTrace && hasOurTypes;
}
