// The two ways plotly.js has read colour strings: leniently until 3, and as CSS since 4.
import { COLOR_NAMES } from './color-names.js';
import { isAttributes } from './types.js';

/** Red, green and blue as whole numbers up to 255, and the opacity up to 1. */
export type Rgba = readonly [red: number, green: number, blue: number, alpha: number];

/** The trace types whose colours went to the WebGL code's own parser, until 1.49. */
export const WEBGL_TYPES = /^(scatter(polar)?gl|splom|scatter3d|mesh3d)$/;

const NUMBER = String.raw`([-+]?(?:\d*\.\d+|\d+)%?)`;
const LENIENT = [3, 4].map((count) => {
  const values = Array(count)
    .fill(NUMBER)
    .join(String.raw`[\s,|]+`);
  return new RegExp(String.raw`(rgb|hsl|hsv)${count === 4 ? 'a' : ''}[\s(|]+${values}`);
});
const CSS_VALUE = /^[-+]?(?:\d*\.\d+|\d+)(?:e[-+]?\d+)?(%|deg)?$/;
const HEX_DIGITS = /^(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/;

/** A colour as text. Releases before 4 also took an object of channels. */
export function spellOut(color: unknown): string | undefined {
  if (typeof color === 'string') return color;
  if (!isAttributes(color)) return undefined;
  const space = ['rgb', 'hsv', 'hsl'].find((letters) => [...letters].every((key) => key in color));
  return (
    space && `${space}a(${[...space].map((key) => color[key]).join()},${String(color.a ?? 1)})`
  );
}

/** What releases before 4 make of a colour string. Undefined if they reject it. */
export function parseLenientColor(color: string): Rgba | undefined {
  const text = color.trim().toLowerCase();
  const digits = text === 'burntsienna' ? 'ea7e5d' : COLOR_NAMES.get(text);
  const call = LENIENT[0]!.exec(text) ?? LENIENT[1]!.exec(text);
  if (!call) return fromHex(digits ?? text.replace(/^#/, ''));

  const [space, first, second, third, fourth = '1'] = call.slice(1) as [string, ...string[]];
  const stated = parseFloat(fourth);
  const alpha = stated >= 0 && stated <= 1 ? stated : 1;
  if (space === 'rgb')
    return toRgba(
      [first!, second!, third!].map((v) => share(v, 255)),
      alpha,
    );
  const [saturation, level] = [second!, third!].map((value) =>
    Number(value) <= 1 ? clamp(Number(value)) : share(value, 100),
  );
  return toRgba(fromHue(space, share(first!, 360), saturation!, level!), alpha);
}

/** How much of its range a value is. A one with a decimal point stands for all of it. */
function share(value: string, range: number): number {
  const number = parseFloat(value);
  if (number === 1 && value.includes('.')) return 1;
  if (!value.endsWith('%')) return clamp(number / range);
  // Beyond 100%, a percentage starts again from nothing.
  const percent = Math.min(Math.max(number, 0), range);
  return percent === 100 ? 1 : (percent % 100) / 100;
}

/** What plotly.js 4 makes of a name, a hex colour, `rgb()` or `hsl()`. Undefined for the rest. */
export function parseCssColor(color: string): Rgba | undefined {
  const text = color.trim().toLowerCase();
  const [, space, list] = /^(rgb|hsl)a?\((.*?)\)?$/s.exec(text) ?? [];
  if (!space) return fromHex(text.startsWith('#') ? text.slice(1) : (COLOR_NAMES.get(text) ?? ''));

  const values = cssValues(space, list!.trim());
  if (!values) return undefined;
  const of = (at: number, range: number): number =>
    parseFloat(values[at] ?? '1') / (values[at]?.endsWith('%') ? 100 : range);
  if (space === 'rgb') return toRgba([of(0, 255), of(1, 255), of(2, 255)], of(3, 1));
  const turns = parseFloat(values[0]!) / 360;
  // Only the form with commas keeps saturation and lightness within their range.
  const [saturation, lightness] = [1, 2].map((at) =>
    list!.includes(',') ? clamp(of(at, 100)) : of(at, 100),
  );
  return toRgba(fromHue(space, turns - Math.floor(turns), saturation!, lightness!), of(3, 1));
}

/** CSS takes commas throughout or not at all, and with commas it is strict about percent signs. */
function cssValues(space: string, list: string): string[] | undefined {
  const hasCommas = list.includes(',');
  const values = hasCommas
    ? list.split(',').map((value) => value.trim())
    : /^(\S+)\s+(\S+)\s+([^\s/]+)(?:\s*\/\s*(\S+))?$/.exec(list)?.slice(1).filter(Boolean);
  if (!values || values.length < 3 || values.length > 4) return undefined;
  const units = values.map((value) => CSS_VALUE.exec(value)).map((m) => (m ? (m[1] ?? '') : '?'));
  if (units.includes('?') || units.includes('deg', space === 'hsl' ? 1 : 0)) return undefined;
  const [first, second, third] = units;
  const fits =
    space === 'rgb'
      ? !hasCommas || (first === second && second === third)
      : first !== '%' && (!hasCommas || (second === '%' && third === '%'));
  return fits ? values : undefined;
}

/** A spelling that every release reads alike. */
export function formatColor([red, green, blue, alpha]: Rgba): string {
  // `rgb(0, 0, 0)` is safe: as fractions, zeros are still black.
  const channels = `${red}, ${green}, ${blue}`;
  return alpha === 1 ? `rgb(${channels})` : `rgba(${channels}, ${Number(alpha.toFixed(4))})`;
}

function fromHex(digits: string): Rgba | undefined {
  if (!HEX_DIGITS.test(digits)) return undefined;
  const pairs = (digits.length < 6 ? digits.replace(/./g, '$&$&') : digits).match(/../g)!;
  const [red, green, blue, alpha = 255] = pairs.map((pair) => parseInt(pair, 16));
  return [red!, green!, blue!, alpha / 255];
}

/** `level` is the lightness of `hsl` or the value of `hsv`. All are shares of their range. */
function fromHue(space: string, hue: number, saturation: number, level: number): number[] {
  const chroma = saturation * (space === 'hsv' ? level : 1 - Math.abs(2 * level - 1));
  const darkest = level - (space === 'hsv' ? chroma : chroma / 2);
  return [0, 4, 2].map((offset) => {
    const sixth = (hue * 6 + offset) % 6;
    return darkest + chroma * clamp(Math.abs(sixth - 3) - 1);
  });
}

function toRgba([red, green, blue]: number[], alpha: number): Rgba {
  const byte = (channel: number): number => Math.round(clamp(channel) * 255 + 1e-9);
  return [byte(red!), byte(green!), byte(blue!), clamp(alpha)];
}

function clamp(value: number): number {
  return Math.min(Math.max(value, 0), 1);
}
