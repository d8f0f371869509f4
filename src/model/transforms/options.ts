import { asColumn } from '../../figure/arrays.js';
import { isAttributes, type Attributes } from '../../figure/types.js';
import { toNumber } from '../axis/numbers.js';
import type { AttributeSpec, AttributeSpecs } from './types.js';

/** A transform's attributes, each either valid or at its default. Others are left out. */
export function checkOptions(written: Attributes, specs: AttributeSpecs): Attributes {
  const options: Attributes = {};
  for (const key in specs) {
    const [spec, value] = [specs[key]!, written[key]];
    if (!('items' in spec)) options[key] = validValue(value, spec);
    else {
      options[key] = [...(Array.isArray(value) ? value : [])].map((item: unknown) =>
        checkOptions(isAttributes(item) ? item : {}, spec.items),
      );
    }
  }
  return options;
}

function validValue(value: unknown, { valType, values, arrayOk, dflt }: AttributeSpec): unknown {
  if (value === undefined) return dflt;
  if (valType === 'any') return asColumn(value) ?? value;
  const column = arrayOk || valType === 'data_array' ? asColumn(value) : undefined;
  if (column) return column;
  if (valType === 'enumerated') return values?.includes(value) ? value : dflt;
  if (valType === 'number') return Number.isNaN(toNumber(value)) ? dflt : toNumber(value);
  // A string that may be an array names an attribute, so it cannot be blank.
  return typeof value === valType && !(arrayOk && value === '') ? value : dflt;
}

/** The transform in today's spelling, as plotly.js reads it on first drawing. */
export function respell(written: Attributes): Attributes {
  if (written.type === 'filter' && (written.filtersrc || written.calendar)) {
    const { filtersrc, calendar, ...rest } = written;
    if (filtersrc) rest.target = filtersrc;
    if (calendar) rest.valuecalendar ||= calendar;
    return rest;
  }
  if (written.type !== 'groupby' || Array.isArray(written.styles)) return written;
  const { style, ...rest } = written;
  const styles = written.styles || style;
  if (!styles) return written;
  if (!isAttributes(styles)) return { ...rest, styles };
  return { ...rest, styles: Object.entries(styles).map(([target, value]) => ({ target, value })) };
}
