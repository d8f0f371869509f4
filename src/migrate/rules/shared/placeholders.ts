// The `%{variable:format}` parts of a `hovertemplate` or `texttemplate`.
import { asColumn } from '../../../figure/arrays.js';
import { getOwn, parsePath } from '../../../figure/path.js';
import type { Trace } from '../../../figure/types.js';

export const TEMPLATE_NAME = /^(hover|text)template$/;

export interface Placeholder {
  variable: string;
  /** `:` before a number format, `|` before a date format. */
  mark?: string;
  format?: string;
}

const PLACEHOLDER = /%\{([^\s%{}:|]*)(?:([:|])([^}]*))?\}/g;

/** Those of a template, or of a list with one template for each point. */
export function placeholdersIn(templates: unknown): Placeholder[] {
  const texts = Array.isArray(templates) ? [...new Set(templates)] : [templates];
  return texts.flatMap((text) =>
    typeof text === 'string'
      ? Array.from(text.matchAll(PLACEHOLDER), ([, variable, mark, format]) => ({
          variable: variable!,
          mark,
          format,
        }))
      : [],
  );
}

export function withFormats(template: string, formatOf: (one: Placeholder) => string): string {
  return template.replace(PLACEHOLDER, (whole, variable: string, mark?: string, format?: string) =>
    mark ? `%{${variable}${mark}${formatOf({ variable, mark, format })}}` : whole,
  );
}

/** What `marker.size` or `customdata[1]` is at each point, if the trace has an array for it. */
export function pointValuesOf(trace: Trace, variable: string): unknown[] | undefined {
  const steps = parsePath(variable === 'value' ? 'values' : variable);
  let holder: unknown = trace;
  for (const [at, step] of steps.entries()) {
    const column = asColumn((holder = getOwn(holder, step)));
    if (!column) continue;
    const inner = steps.slice(at + 1);
    return Array.from(column as ArrayLike<unknown>, (row) => inner.reduce(getOwn, row));
  }
  return undefined;
}
