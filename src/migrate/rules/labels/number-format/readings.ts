// How each release reads a number format. plotly.js 2.3 moved from d3 version 3 to d3-format 1.4.
import { atLeast, type Version } from '../../../../figure/version.js';

/** What a format does to a number, with every default filled in. */
export interface NumberStyle {
  /** Fill, alignment and width. Empty for padding with spaces, which nobody sees. */
  padding: [before: string, width: string];
  sign: string;
  symbol: string;
  comma: string;
  digits: number;
  /** Trailing zeros are dropped. */
  trims: boolean;
  type: string;
}

const HEAD = '(?:(?<fill>.)?(?<align>[<>=^]))?';
const BODY = String.raw`(?<symbol>[$#])?(?<zero>0)?(?<width>\d+)?(?<comma>,)?(?:\.(?<digits>\d+))?`;
/** The old releases read as much of a format as made sense, and ignored the rest. */
const OLD = new RegExp(`^${HEAD}(?<sign>[-+ ])?${BODY}(?<type>[a-z%])?`, 'i');
const NEW = new RegExp(`^${HEAD}(?<sign>[-+ (])?${BODY}(?<trim>~)?(?<type>[a-z%])?$`, 'i');

/** Stands for as many digits as the number has. More would show the noise of floating point. */
export const ALL_DIGITS = 12;
export const DEFAULT_DIGITS = 6;
const WHOLE_TYPES = /^[bcdoxX]$/;

/** The number as JavaScript prints it, which is also what a format that cannot be read gives. */
export const UNFORMATTED: NumberStyle = {
  padding: ['', ''],
  sign: '',
  symbol: '',
  comma: '',
  digits: ALL_DIGITS,
  trims: true,
  type: 'g',
};

type Parts = Partial<Record<string, string>>;

/** Undefined if the release rejects the format. */
export function styleOn(release: Version, format: string): NumberStyle | undefined {
  if (!atLeast(release, '2.3')) return oldStyle(OLD.exec(format)!.groups!);
  const parts = NEW.exec(asPassedOn(format, release))?.groups;
  return parts && newStyle(parts);
}

/** Without a precision, `f` and `%` had no decimals and the other types all digits. */
function oldStyle(parts: Parts): NumberStyle {
  const style = newStyle(parts);
  const { type = '', digits } = parts;
  if (WHOLE_TYPES.test(type)) return style;
  if (/^[f%]$/.test(type)) return { ...style, digits: digits ? style.digits : 0 };
  const isKnown = /^[egnprs]$/.test(type);
  if (isKnown && digits) return style;
  return { ...style, digits: ALL_DIGITS, trims: true, type: /^[eps]$/.test(type) ? type : 'g' };
}

function newStyle(parts: Parts): NumberStyle {
  const { fill = ' ', align = '>', zero, width = '', type = '' } = parts;
  const isKnown = /^[efgnprs%]$/.test(type) || WHOLE_TYPES.test(type);
  const digits = Number(parts.digits ?? (isKnown ? DEFAULT_DIGITS : ALL_DIGITS));
  const padding = zero ? '0=' : fill + align;
  return {
    padding: width && padding[0] !== ' ' ? [padding, width] : ['', ''],
    sign: parts.sign === '-' ? '' : (parts.sign ?? ''),
    symbol: parts.symbol === '#' && !/^[boxX]$/.test(type) ? '' : (parts.symbol ?? ''),
    comma: type === 'n' ? ',' : (parts.comma ?? ''),
    digits: WHOLE_TYPES.test(type) ? 0 : digits,
    trims: !isKnown || Boolean(parts.trim),
    type: isKnown && type !== 'n' ? type : 'g',
  };
}

/**
 * plotly.js edits some formats before d3-format sees them, to drop trailing zeros as version 3 did.
 * It puts `~` in front, where it is valid only before a bare type: `f` works, and `8.2f` is rejected.
 * Since 4 the `~` goes behind a sign, so that `+.2f` works too.
 */
function asPassedOn(format: string, release: Version): string {
  const isExempt = /^\d\.\df|\.\d%/.test(format);
  const widthOnly = /^(?:\d([%s])|0\.(f)$)/.exec(format);
  if (isExempt || widthOnly) return isExempt ? format : `~${widthOnly![1] ?? widthOnly![2]}`;
  if (!/[&fps]/.test(format)) return format;
  return format.replace(
    atLeast(release, '4') ? /^[-+ (](?![~,.0$#])|^(?![-+ (~,.0$#])/ : /^(?![~,.0$])/,
    '$&~',
  );
}

/**
 * For `p`, `r` and `s` the old releases rounded a product, the number in its unit times a power of
 * ten, where the new ones round the number itself. A half such as 0.345 can fall either way.
 */
export function roundedOtherwise(number: number, { type, digits, trims }: NumberStyle): boolean {
  if (!/[prs]/.test(type) || trims || digits === 0) return false;
  const size = Math.abs(number) * (type === 'p' ? 100 : 1);
  const [mantissa, exponent] = size.toExponential().split('e') as [string, string];
  if (mantissa.length !== digits + 2 || !mantissa.endsWith('5')) return false;
  const unit = type === 's' ? 3 * Math.floor(Number(exponent) / 3) : 0;
  const inUnit = unit > 0 ? size / 10 ** unit : size * 10 ** -unit;
  const product = inUnit * Math.pow(10, digits - 1 - (Number(exponent) - unit));
  return Math.round(product) > product !== Number(size.toPrecision(digits)) > size;
}

/** Ways to write a style, the plainest first. A leading fill gets a sign past plotly.js 2 and 3. */
export function spellingsOf(style: NumberStyle): string[] {
  const { padding, sign, symbol, comma, digits, trims, type } = style;
  const [fill, width] = padding;
  const precision = WHOLE_TYPES.test(type) ? '' : `.${digits}`;
  const isZeros = fill === '0=';
  const head = `${isZeros ? '' : fill}${sign}${symbol}${isZeros ? '0' : ''}${width}${comma}`;
  const full = `${head}${precision}${trims ? '~' : ''}${type}`;
  return [head, full, `0>${full}`].filter(Boolean);
}
