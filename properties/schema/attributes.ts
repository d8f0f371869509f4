// Reads a plot schema as flat lists of attributes, in the groups that figures are made from.
import { getPath } from '../../src/figure/path.js';
import { isAttributes, type Attributes } from '../../src/figure/types.js';
import { settingsIn, type Recipe, type RecipeSetting } from './recipe.js';

/** What the schema says of one attribute. */
export interface Spec {
  valType: string;
  dflt?: unknown;
  values?: unknown[];
  flags?: string[];
  extras?: unknown[];
  min?: number;
  max?: number;
  arrayOk?: boolean;
  items?: Spec | Spec[];
}

/** Attributes by path. In a list of objects it is the first item's: `annotations[0].text`. */
export type Specs = Map<string, Spec>;

/**
 * The attributes that apply together. `trace bar` has those of a bar trace, `layout bar` those that
 * it adds to the layout, `layout xaxis` an axis, `layout` the rest, and `config` the configuration.
 */
export type Groups = Map<string, Specs>;

/** Parts of the layout that do nothing until a trace stands on them. */
const SUBPLOT = /^([xy]axis|coloraxis|polar|ternary|smith|scene|geo|map|mapbox)\./;

/** Links to Chart Studio, the state of editing, and transforms, which the gate has suites for. */
const NOT_DRAWN =
  /src$|revision$|^(type|uid|computed|template)$|^(stream|transforms|transition|new\w+|active\w+)\b/;

export function groupsInSchema(schema: Attributes): Groups {
  const groups: Groups = new Map();
  for (const [type, trace] of Object.entries(schema.traces ?? {})) {
    groups.set(`trace ${type}`, new Map(specsIn(getPath(trace, 'attributes'))));
    const prefix = type.includes('polar') ? 'polar.' : '';
    groups.set(`layout ${type}`, new Map(specsIn(getPath(trace, 'layoutAttributes'), prefix)));
  }
  for (const [path, spec] of specsIn(getPath(schema, 'layout.layoutAttributes'))) {
    const name = ['layout', ...(SUBPLOT.exec(path)?.slice(1) ?? [])].join(' ');
    groups.set(name, (groups.get(name) ?? new Map()).set(path, spec));
  }
  return groups.set('config', new Map(specsIn(schema.config)));
}

function specsIn(node: unknown, prefix = ''): [string, Spec][] {
  if (!isAttributes(node)) return [];
  return Object.entries(node).flatMap(([key, child]): [string, Spec][] => {
    if (!isAttributes(child) || NOT_DRAWN.test(prefix + key)) return [];
    if (typeof child.valType === 'string') return [[prefix + key, child as unknown as Spec]];
    if (key === '_deprecated') return specsIn(child, prefix);
    if (!isAttributes(child.items)) return specsIn(child, `${prefix}${key}.`);
    return specsIn(Object.values(child.items)[0], `${prefix}${key}[0].`);
  });
}

/** Whether a schema has every trace type, attribute and listed value of a recipe. */
export function allows(groups: Groups, recipe: Recipe): boolean {
  const inLayout = [...groups].flatMap(([name, specs]) => (/^layout/.test(name) ? [specs] : []));
  const isAllowed = ({ owner, path, value }: RecipeSetting): boolean => {
    const owners =
      typeof owner === 'number' ? [groups.get(`trace ${recipe.data[owner]!.type}`)] : inLayout;
    const spec = owners.map((specs) => specs?.get(path.replace(/axis\d+/, 'axis'))).find(Boolean);
    // Patterns stand for ids, which need no check.
    const isListed = spec?.values && choicesOf(spec).length === spec.values.length;
    return spec !== undefined && (!isListed || spec.values!.includes(value));
  };
  return (
    recipe.data.every(({ type }) => groups.has(`trace ${type}`)) &&
    settingsIn(recipe).every(isAllowed)
  );
}

export interface SchemaChange {
  /** The attribute is gone, or of the values that it listed, `values` are. */
  removed?: { values?: unknown[] };
  defaultChanged?: true;
}

/** How the later schema differs for one attribute, if it does. */
export function changeOf(earlier: Spec, later: Spec | undefined): SchemaChange | undefined {
  if (!later) return { removed: {} };
  const kept = choicesOf(later);
  const values = kept.length > 0 ? choicesOf(earlier).filter((one) => !kept.includes(one)) : [];
  const change: SchemaChange = {};
  if (values.length > 0) change.removed = { values };
  if (JSON.stringify(earlier.dflt) !== JSON.stringify(later.dflt)) change.defaultChanged = true;
  return Object.keys(change).length > 0 ? change : undefined;
}

/** The values that an attribute lists, without the patterns that stand for ids. */
export function choicesOf({ values, flags = [], extras = [] }: Spec): unknown[] {
  return (values ?? [...flags, ...extras]).filter((value) => !/^\/\^.*\/$/.test(String(value)));
}
