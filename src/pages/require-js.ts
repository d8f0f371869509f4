// Up to 2.35 a bundle defines itself as an AMD module. Later ones only set the global `Plotly`,
// which require.js hands out if a shim says so.
import { contains, insertAt, type Edit, type Span } from '../formats/edits.js';
import { nameOf, Syntax, type Node } from '../formats/script/parse.js';

type Property = Extract<Node, { type: 'Property' }>;
type ObjectNode = Extract<Node, { type: 'ObjectExpression' }>;

const EXPORTS = "exports: 'Plotly'";
const USES_AMD = /\bpaths["']?\s*:|\b(?:require(?:js)?|define)\s*[.(]/;
const BY_HAND = `write the URL under "paths" in require.config({...}), and run again`;

/** The edits that keep require.js giving plotly.js, if it is what loads the URL at `url`. */
export function requireJsEdits(text: string, script: Span, url: Span, moved: string): Edit[] {
  if (!USES_AMD.test(text.slice(script.start, script.end))) return [];
  const syntax = new Syntax(text);
  if (syntax.add(script))
    throw new Error(
      'a script that uses require.js cannot be parsed; give its configuration a script of its own, and run again',
    );
  const around = syntax.nodes.filter((node) => contains(node, url)).reverse();
  const [holder, list, paths, config] = around.filter(
    ({ type }) =>
      !/^(?:Literal|Template\w+|(?:Array|Conditional|Logical|Parenthesized)Expression)$/.test(type),
  );
  if (
    holder?.type === 'Property' &&
    list &&
    paths?.type === 'Property' &&
    nameOf(paths) === 'paths'
  )
    return shimEdits(
      syntax,
      syntax.textOf(holder.key),
      paths,
      config as ObjectNode,
      nameOf(holder),
    );
  if (holder?.type === 'CallExpression') {
    const callee = syntax.textOf(holder.callee);
    const isList = holder.arguments[0]?.type === 'ArrayExpression';
    if (isList && /^(?:window\.)?require(?:js)?$/.test(callee))
      return [insertAt(holder.callee.end, `.config({shim: {'${moved}': {${EXPORTS}}}})`)];
    if (!/require|^define$/i.test(callee)) return [];
  } else if (!mayReachRequire(holder, syntax, script, moved)) return [];
  throw new Error(
    `plotly.js is loaded as an AMD module, which it no longer is since 3.0; ${BY_HAND}`,
  );
}

/** A URL in a variable is for require.js if it has no extension, or the variable goes there. */
function mayReachRequire(
  holder: Node | undefined,
  syntax: Syntax,
  script: Span,
  url: string,
): boolean {
  if (holder?.type.startsWith('Import')) return false;
  if (url.endsWith('.min')) return true;
  if (holder?.type !== 'VariableDeclarator') return false;
  const name = syntax.textOf(holder.id).replace(/\W/g, '\\$&');
  return new RegExp(`(?:\\brequire(?:js)?\\s*\\(|\\bpaths\\b)[^;)]*\\b${name}\\b`).test(
    syntax.textOf(script),
  );
}

function shimEdits(
  syntax: Syntax,
  key: string,
  paths: Property,
  config: ObjectNode,
  name: string | undefined,
): Edit[] {
  const shims = propertyNamed(config, 'shim')?.value;
  const entry = `${key}: {${EXPORTS}}`;
  if (name === undefined || (shims && shims.type !== 'ObjectExpression'))
    throw new Error(`the configuration of require.js is computed; ${BY_HAND}`);
  if (!shims) return [insertAt(paths.end, `, shim: {${entry}}`)];
  const own = propertyNamed(shims, name)?.value;
  if (!own) return [addProperty(shims, entry)];
  const { start, end } = own;
  if (own.type !== 'ObjectExpression')
    return [{ start, end, text: `{deps: ${syntax.textOf(own)}, ${EXPORTS}}` }];
  // Until now the shim was ignored, so it may name any global.
  const exports = propertyNamed(own, 'exports');
  return [
    exports ? { start: exports.start, end: exports.end, text: EXPORTS } : addProperty(own, EXPORTS),
  ];
}

function propertyNamed({ properties }: ObjectNode, name: string): Property | undefined {
  return properties.find(
    (item): item is Property => item.type === 'Property' && nameOf(item) === name,
  );
}

function addProperty({ start, properties }: ObjectNode, text: string): Edit {
  return insertAt(start + 1, properties.length > 0 ? `${text}, ` : text);
}
