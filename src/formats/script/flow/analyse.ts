import type { Node } from '../nodes.js';
import type { Syntax } from '../parse.js';
import type { Variables } from '../variables.js';
import { DeclaredTypes, type Declaration } from './declared-types.js';
import { evaluate } from './expressions.js';
import { Flow } from './flow.js';
import type { Thing } from './heap.js';
import { componentsOf } from './instances.js';
import { connect } from './statements.js';
import { textEvidence } from './text-evidence.js';

export interface Analysis {
  flow: Flow;
  declarations: Declaration[];
  /** Whether a value from outside is known to be text. */
  isText(thing: Thing): boolean;
}

/**
 * Works out what each expression may hold. `inTemplate` are names that may be members of the file's
 * component. Throws a `RangeError` for code that is too tangled.
 */
export function analyse(syntax: Syntax, variables: Variables, inTemplate: Node[]): Analysis {
  const flow = new Flow(syntax, variables, evaluate);
  const components = inTemplate.length > 0 ? componentsOf(flow) : [];
  for (const node of inTemplate) {
    if (node.type !== 'Identifier' || variables.named(node.name).definitions.length > 0) continue;
    flow.define(node, flow.read(flow.cell(...components), node.name));
  }
  for (const node of syntax.nodes) connect(node, flow);
  const declarations = new DeclaredTypes(flow).ofPlotly;
  const isText = textEvidence(flow);
  flow.solve();
  return { flow, declarations, isText };
}
