import { parseCssColor, parseLenientColor, spellOut, type Rgba } from '../../figure/color.js';
import { isAttributes } from '../../figure/types.js';
import { atLeast, type Version } from '../../figure/version.js';

const COLOR_KEY = /color(s|scale|way)?$/;
const PLAIN = /^#[\da-f]{6}$/;

export type ColorParser = (color: string) => Rgba | undefined;

/** How a release reads colours. Before 1.49, those for WebGL went to a parser nearer to CSS. */
export function colorParser(release: Version, forWebGl: boolean): ColorParser {
  if (atLeast(release, '4')) return parseCssColor;
  return forWebGl && !atLeast(release, '1.49')
    ? (color) => parseCssColor(color) ?? parseLenientColor(color)
    : parseLenientColor;
}

/**
 * Respells, in place, the colours under a part of a drawing, so that equal colours are equal
 * strings: `#rrggbb`, or `rgba(r,g,b,a)` when translucent. What the release cannot read stays as is.
 */
export function respellColors(part: object | undefined, parse: ColorParser): void {
  if (!part) return;
  const holder = part as Record<string, unknown>;
  for (const key of Object.keys(holder)) {
    const value = holder[key];
    if (COLOR_KEY.test(key)) holder[key] = canonicalColor(value, parse);
    else if (isAttributes(value)) respellColors(value, parse);
  }
}

export function canonicalColor(value: unknown, parse: ColorParser): unknown {
  if (Array.isArray(value)) return Array.from(value, (item) => respellItem(item, parse));
  const text = spellOut(value);
  if (text === undefined || PLAIN.test(text)) return value;
  const rgba = parse(text);
  if (!rgba) return value;
  const [red, green, blue] = rgba;
  // plotly.js rounds the opacity of the colours it derives to two decimals.
  const alpha = Math.round(rgba[3] * 100 + 1e-9) / 100;
  if (alpha < 1) return `rgba(${red},${green},${blue},${alpha})`;
  return hexOf(rgba);
}

export function hexOf([red, green, blue]: Rgba): string {
  return `#${((red << 16) | (green << 8) | blue).toString(16).padStart(6, '0')}`;
}

/** In a list, `'123'` is a number on a colour scale and no hex colour. */
function respellItem(item: unknown, parse: ColorParser): unknown {
  return Number.isFinite(Number(item)) && !Array.isArray(item) ? item : canonicalColor(item, parse);
}
