import { isTypedArray, type Column } from '../../../figure/arrays.js';
import { getOwn, setOwn } from '../../../figure/path.js';
import { isAttributes, type Attributes } from '../../../figure/types.js';
import { atLeast } from '../../../figure/version.js';
import { checkOptions } from '../options.js';
import type { Part } from '../part.js';
import { overlay } from '../point-arrays.js';
import type { TransformContext, TransformModule } from '../types.js';
import { conditionOf, filter } from './filter.js';
import { pointsCovered, setsByValue, valuesOf } from './target.js';

/** Far more than a chart can show: a sign that `groups` holds the wrong column. */
const MOST_GROUPS = 50_000;
const PLACEHOLDER = /%{([^\s%{}:]*)(?:[:|][^}]*)?}/g;

export const groupby: TransformModule = {
  name: 'groupby',
  runsFirst: true,
  attributes: {
    groups: {
      valType: 'any',
      arrayOk: true,
      dflt: [],
      description: 'An array, `metadata.<name>`, or the attributes of a filter.',
    },
    nameformat: { valType: 'any', description: 'May hold `%{group}` and `%{trace}`.' },
    styles: { items: { target: { valType: 'any' }, value: { valType: 'any' } } },
  },

  defaults(options, { traceCount }) {
    const byDefault = traceCount > 1 ? '%{group} (%{trace})' : '%{group}';
    return { ...options, nameformat: textOf(options.nameformat) ?? byDefault };
  },

  transform(part, options, context) {
    const groups = groupsOf(part, options.groups, context);
    if (!groups?.length) return part;
    const styles = new Map<string, unknown>();
    for (const { target, value } of options.styles as Attributes[]) {
      const isOutcome = isAttributes(options.groups) && typeof target === 'boolean';
      styles.set(String(isOutcome ? target : textOf(target)), value);
    }
    const nameOf = namer(options.nameformat as string, part, context);
    const cleared = part.state.style && colorsCleared(part.state.style, context.trace);
    const sets = setsByValue(groups, groups.length);
    if (sets.length > MOST_GROUPS) {
      throw new Error(`it makes ${sets.length} groups, and the limit is ${MOST_GROUPS}`);
    }
    return sets.map((points) => {
      const group = groups[points[0]!];
      const style = styles.get(String(group));
      const named = { name: nameOf(group), ...cleared };
      return part.pick(points).asGroup(group, isAttributes(style) ? overlay(named, style) : named);
    });
  },

  inverse(written, groups) {
    const styles = new Map<string, Attributes>();
    for (const entry of checkOptions(written, this.attributes!).styles as Attributes[]) {
      styles.set(String(entry.target), entry);
    }
    for (const { group, style } of groups) {
      const { value } = styles.get(String(group)) ?? {};
      const target = String(group);
      styles.set(target, { target, value: overlay(isAttributes(value) ? value : {}, style) });
    }
    return { ...written, styles: [...styles.values()] };
  },
};

function groupsOf(part: Part, groups: unknown, context: TransformContext): Column | undefined {
  if (isAttributes(groups)) return outcomesOf(part, groups, context);
  if (isTypedArray(groups) && !atLeast(context.release, '1.52')) return undefined;
  if (typeof groups !== 'string' || groups.startsWith('metadata.')) return part.column(groups);
  context.warn('has no effect: "groups" of a groupby cannot name an attribute');
  return undefined;
}

function outcomesOf(
  part: Part,
  written: Attributes,
  context: TransformContext,
): Column | undefined {
  const options = checkOptions(written, filter.attributes!);
  const values = valuesOf(part, options.target, context);
  if (!values) return undefined;
  const passes = conditionOf(part, options);
  return Array.from({ length: pointsCovered(part, values) }, (_, at) => `${passes(values[at])}`);
}

/** Grouping again takes back the colours that the earlier groups' styles brought. */
function colorsCleared(style: Attributes, trace: unknown): Attributes {
  const cleared: Attributes = {};
  for (const [key, value] of Object.entries(style)) {
    const inner = isAttributes(value) ? colorsCleared(value, getOwn(trace, key)) : {};
    if (Object.keys(inner).length > 0) setOwn(cleared, key, inner);
    else if (key.endsWith('color') && !getOwn(trace, key)) cleared[key] = null;
  }
  return cleared;
}

function namer(format: string, part: Part, context: TransformContext): (group: unknown) => string {
  const trace = textOf(part.get('name')) ?? part.source.name;
  // Until 1.52.2 the group 0 had no name, like those of null and false.
  const zeroShows = atLeast(context.release, '1.52.2');
  return (group) => {
    const label = group || (group === 0 && zeroShows) ? String(group) : '';
    if (format === '%{group}') return label;
    return format.replace(PLACEHOLDER, (_, key) =>
      key === 'group' ? label : key === 'trace' ? trace : '',
    );
  };
}

export function textOf(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}
