// What plotly.js 4 makes of a colour that an earlier release read otherwise.
import {
  formatColor,
  parseCssColor,
  parseLenientColor,
  spellOut,
  type Rgba,
} from '../../../../figure/color.js';

/** How the source release came to read the colours under an attribute. */
export interface Reading {
  /** Channels that are all below 1 were scaled up to 255 at load. */
  scalesFractions: boolean;
  /** WebGL had a parser of its own, which agrees with CSS where both read a colour. */
  isWebGl: boolean;
}

/** The source release rejected the colour, and plotly.js 4 shows it. */
export const NEWLY_READ = Symbol('newly read');

const SAFE = /^(#([\da-f]{3}){1,2}|rgb\(\d+, ?\d+, ?\d+\)|rgba\((\d+, ?){3}(1|0|0?\.\d+)\))$/i;
const NEW_IN_CSS = /^\s*(hwb|(ok)?l(ab|ch)|color)\(.*\)\s*$/i;
const FRACTIONS = /^rgb(a?)\s*\(([^()]*)\)$/;

/** The spelling that keeps a colour as it was, which is mostly the one it has. */
export function respellColor(value: unknown, { scalesFractions, isWebGl }: Reading): unknown {
  const text = spellOut(value);
  if (text === undefined || (text === value && SAFE.test(text))) return value;
  const now = text === value ? parseCssColor(text) : undefined;
  const before =
    (scalesFractions ? scaled(text) : undefined) ??
    (isWebGl ? now : undefined) ??
    parseLenientColor(text);
  if (!before) return now || NEW_IN_CSS.test(text) ? NEWLY_READ : value;
  return now?.every((channel, at) => channel === before[at]) ? value : formatColor(before);
}

function scaled(text: string): Rgba | undefined {
  const [, hasAlpha, list] = FRACTIONS.exec(text.trim()) ?? [];
  const values =
    list
      ?.trim()
      .split(/\s*[\s,]\s*/)
      .map((part) => (part ? Number(part) : NaN)) ?? [];
  if (values.length !== 3 && !(hasAlpha && values.length === 4)) return undefined;
  if (!values.every((value, at) => value >= 0 && (value < 1 || at === 3))) return undefined;
  const [red, green, blue] = values.map((value) => Math.round(value * 255));
  return [red!, green!, blue!, Math.min(values[3] ?? 1, 1)];
}
