import { choicesOf, type Spec } from './attributes.js';
import { rounded } from './columns.js';
import type { ValueContext } from './context.js';
import { writtenValues } from './written.js';

const COLOURS = ['crimson', '#0a5', 'rgba(0,0,255,0.4)', 'hsl(30,90%,40%)', 'black'];
const SCALES = [
  'Viridis',
  'RdBu',
  'Greys',
  [
    [0, 'white'],
    [0.3, 'rgba(255,0,0,0.5)'],
    [1, 'navy'],
  ],
];
/** Where the schema lists its choices or counts, names tell nothing more. */
const STATED_IN_FULL = ['boolean', 'flaglist', 'color', 'integer'];

/** Which of their choices make sense depends on the rest of the figure. */
const CHOSEN_BY_DATA = /\.(type|matches|scaleanchor)$/;

/** The values to try for an attribute. None for one that only names another part of the figure. */
export function valuesFor(path: string, spec: Spec, context: ValueContext): unknown[] {
  const written = isWrittenFreely(path, spec) ? writtenValues(path)!(context) : [];
  const fitting = spec.valType === 'data_array' ? written.filter(Array.isArray) : written;
  if (fitting.length > 0) return fitting;
  const values = valuesOfType(spec, context).filter((value) => value !== spec.dflt);
  if (!spec.arrayOk || values.length === 0) return values;
  return [...values, Array.from({ length: context.rows }, (_, at) => values[at % values.length])];
}

export function isWrittenFreely(path: string, { valType }: Spec): boolean {
  const isStated =
    STATED_IN_FULL.includes(valType) || (valType === 'enumerated' && !CHOSEN_BY_DATA.test(path));
  return !isStated && writtenValues(path) !== undefined;
}

function valuesOfType(spec: Spec, context: ValueContext): unknown[] {
  switch (spec.valType) {
    case 'boolean':
      return [true, false];
    case 'enumerated':
      return choicesOf(spec);
    case 'flaglist':
      return [...choicesOf(spec), spec.flags!.join('+'), spec.flags!.slice(-2).join('+')];
    case 'number':
      return numbersFor(spec);
    case 'integer':
      return [...new Set(numbersFor(spec).map(Math.round))];
    case 'angle':
      return [45, -90];
    case 'color':
      return COLOURS;
    case 'colorlist':
      return [COLOURS];
    case 'colorscale':
      return SCALES;
    case 'data_array': {
      const unit = context.kind === 'numbers' ? context.step / 4 : 0.5;
      return [
        Array.from({ length: context.rows }, (_, at) => rounded((((at * 3) % 4) + 1) * unit)),
      ];
    }
    case 'info_array':
      return Array.isArray(spec.items) ? [spec.items.map((_, at) => 1 + 99 * at)] : [];
    case 'subplotid':
      return spec.dflt === null ? ['coloraxis'] : [];
    default:
      return spec.valType === 'string' ? ['a'] : [2];
  }
}

/** Either side of the default, and nothing so far out that a drawing would take long. */
function numbersFor({ dflt, min = -Infinity, max = Infinity }: Spec): number[] {
  const isBounded = Number.isFinite(min) && max - min <= 360;
  const near = typeof dflt === 'number' && dflt !== 0 ? [dflt / 2, dflt * 2] : undefined;
  const across = isBounded ? [0.3, 0.8].map((share) => min + share * (max - min)) : [2, 12];
  const numbers = [...(near ?? across), ...(min === 0 ? [0] : [])].map(rounded);
  return [...new Set(numbers.map((number) => Math.min(max, Math.max(min, number))))];
}
