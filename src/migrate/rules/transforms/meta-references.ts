import { setOwn } from '../../../figure/path.js';
import { isAttributes, objectsIn, type Attributes, type Figure } from '../../../figure/types.js';
import type { Origin } from '../../../model/transforms/flatten/flatten.js';
import type { RuleContext } from '../../types.js';

const REFERENCE = /%\{data\[(\d+)\]\.meta/g;

/** Text in the layout can quote a trace's `meta` by its index, and meant that of its last group. */
export function remapMetaReferences(figure: Figure, origins: Origin[], context: RuleContext): void {
  if (!figure.data.some(({ meta }) => meta) || origins.length === origins.at(-1)!.input + 1) return;
  const indices = new Map<number, number>();
  origins.forEach(
    ({ input, part }, index) => (part || !indices.has(input)) && indices.set(input, index),
  );
  const visit = (holder: Attributes | unknown[], path: string): void => {
    for (const [key, value] of Object.entries(holder)) {
      const place = Array.isArray(holder) ? `${path}[${key}]` : `${path}.${key}`;
      if (isAttributes(value) || Array.isArray(value)) visit(value, place);
      if (typeof value !== 'string') continue;
      const text = value.replace(
        REFERENCE,
        (_, index) => `%{data[${indices.get(Number(index)) ?? index}].meta`,
      );
      if (text === value) continue;
      setOwn(holder, key, text);
      context.edited(place, 'follows its trace to its new index');
    }
  };
  visit(figure.layout ?? {}, 'layout');
  for (const [at, { layout }] of objectsIn(figure.frames)) {
    if (isAttributes(layout)) visit(layout, `frames[${at}].layout`);
  }
}
