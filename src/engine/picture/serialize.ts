import { escapeMarkup } from './markup.js';

const words = (text: string): Set<string> => new Set(text.split(/\s+/));

// Only what is listed is copied, so that a picture can neither run a script nor fetch anything.
const CONTAINERS = words('g defs a');
const DEFINITIONS = words('clipPath linearGradient radialGradient pattern');
const SHAPES = words('path rect circle ellipse line polygon polyline image text tspan stop svg');
const GEOMETRY = words(`d x y dx dy x1 y1 x2 y2 cx cy r rx ry width height points`);
const ATTRIBUTES = words(`transform viewBox preserveAspectRatio offset gradientUnits patternUnits`);
const PROPERTIES = words(`fill fill-opacity fill-rule stroke stroke-opacity stroke-width opacity
  stroke-dasharray stroke-linecap stroke-linejoin stroke-miterlimit stop-color stop-opacity
  clip-path vector-effect shape-rendering image-rendering paint-order font-size font-weight
  font-style font-variant text-anchor text-decoration text-transform text-shadow white-space
  dominant-baseline alignment-baseline baseline-shift`);
const DEFAULTS = words('opacity:1 font-weight:normal font-style:normal font-variant:normal');
export const EMBEDDED_IMAGE = /^data:image\/(png|jpeg|gif|webp|svg\+xml)[;,]/;
const REFERENCE = /^url\([^#]*#([^)"']+)["']?\)$/;
const PLAIN_VALUE = /^(?:[-\w\s.,#%/]|(?:rgba?|hsla?)\(|\))*$/i;

/** The contents of a plot's SVG layers, the same on every run. Its ids start with `prefix`. */
export function serialize(layers: Element[], prefix: string): string {
  const ids = new Map<string, string>();
  const idFor = (original: string): string => {
    if (!ids.has(original)) ids.set(original, `${prefix}${ids.size}`);
    return ids.get(original)!;
  };
  const body = layers.map((layer) => childrenOf(layer, idFor)).join('');
  const defined = new Map(
    layers.flatMap((layer) => Array.from(layer.querySelectorAll('[id]'), (one) => [one.id, one])),
  );
  let definitions = '';
  for (const [original, id] of ids) {
    const element = defined.get(original);
    if (!element || !DEFINITIONS.has(element.localName)) continue;
    const attributes = ` id="${id}"${attributesOf(element, idFor)}`;
    definitions += tag(element.localName, attributes, childrenOf(element, idFor));
  }
  return `<defs>${definitions}</defs>\n${body}`;
}

type IdFor = (original: string) => string;

function childrenOf(parent: Element, idFor: IdFor): string {
  const holdsText = parent.closest('text') !== null;
  let markup = '';
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (node.nodeType === node.ELEMENT_NODE)
      markup += markupOf(node as SVGElement, idFor, holdsText);
    else if (holdsText) markup += escapeMarkup(node.nodeValue ?? '');
  }
  return markup;
}

function markupOf(element: SVGElement, idFor: IdFor, inText: boolean): string {
  const { localName } = element;
  if (!(CONTAINERS.has(localName) || SHAPES.has(localName)) || isUnseen(element)) return '';
  const content = childrenOf(element, idFor);
  if (content === '' && (CONTAINERS.has(localName) || localName === 'text')) return '';
  const attributes = attributesOf(element, idFor);
  if (localName === 'defs' || (localName === 'g' && attributes === '')) return content;
  const name = localName === 'a' ? (inText ? 'tspan' : 'g') : localName;
  return tag(name, attributes, content) + (inText ? '' : '\n');
}

function isUnseen(element: SVGElement): boolean {
  const { localName, style, classList } = element;
  if (style.display === 'none' || style.visibility === 'hidden') return true;
  if (localName === 'path') return !element.getAttribute('d');
  if (localName === 'image') return !EMBEDDED_IMAGE.test(sourceOf(element));
  return classList.contains('draglayer') || classList.contains('hoverlayer');
}

function sourceOf(image: Element): string {
  return image.getAttribute('xlink:href') ?? image.getAttribute('href') ?? '';
}

function tag(name: string, attributes: string, content: string): string {
  return content === '' ? `<${name}${attributes}/>` : `<${name}${attributes}>${content}</${name}>`;
}

function attributesOf(element: Element, idFor: IdFor): string {
  const attributes: [string, string][] = [];
  // In a style, a property wins over the attribute of the same name.
  const style = new Map<string, string>();
  if (element.classList.contains('crisp')) style.set('shape-rendering', 'crispEdges');
  for (const name of element.getAttributeNames()) {
    const value = element.getAttribute(name)!;
    if (GEOMETRY.has(name)) attributes.push([name, rounded(value, 2)]);
    else if (ATTRIBUTES.has(name) && value !== '') attributes.push([name, rounded(value, 4)]);
    else if (PROPERTIES.has(name)) style.set(name, value);
  }
  for (const declaration of (element.getAttribute('style') ?? '').split(';')) {
    const [, name = '', value = ''] = /^\s*([\w-]+)\s*:\s*(.*?)\s*$/.exec(declaration) ?? [];
    if (PROPERTIES.has(name)) style.set(name, value);
  }
  const declarations = [...style].flatMap(([name, value]) => declared(name, value, idFor));
  if (declarations.length > 0) attributes.push(['style', declarations.join(';')]);
  if (element.localName === 'image') attributes.push(['href', sourceOf(element)]);
  return attributes.map(([name, value]) => ` ${name}="${escapeMarkup(value)}"`).join('');
}

function declared(name: string, value: string, idFor: IdFor): string[] {
  const id = REFERENCE.exec(value)?.[1];
  if (id !== undefined) return [`${name}:url(#${idFor(id)})`];
  const declaration = `${name}:${rounded(value, 3).replaceAll(', ', ',')}`;
  return value !== '' && PLAIN_VALUE.test(value) && !DEFAULTS.has(declaration) ? [declaration] : [];
}

function rounded(text: string, decimals: number): string {
  return text.replace(/\d*\.\d+(?:e-\d+)?/g, (number) => `${+Number(number).toFixed(decimals)}`);
}
