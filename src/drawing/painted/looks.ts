import type { Painted, Stroke } from '../paint.js';
import type { PartDifference } from '../types.js';
import { plainText } from './texts.js';
import { labelsOf } from './ticks.js';

/** In pixels. Releases round positions in different ways. */
const UNSEEN = 0.75;
/** In a channel of 255, or in hundredths of opacity, width or size. */
const SAME_PEN = 2;
const NUMBERS = /\d+(?:\.\d+)?/g;

/** The plainest way in which the same things were painted otherwise, if there is one. */
export function compareLooks(before: Painted, after: Painted, owner: string): PartDifference[] {
  const look = (what: string, expected: unknown, actual: unknown): PartDifference[] => [
    { kind: 'look', path: `${owner}.${what}`, expected, actual },
  ];
  const [ticked, ticks] = [before, after].map(({ scales }) => labelsOf(scales.flat()));
  if (ticked!.join() !== ticks!.join()) return look('ticks', ticked, ticks);

  const gained = [...after.strokes];
  const lost = before.strokes.filter((stroke) => {
    const at = gained.findIndex((other) => isAtPlaceOf(stroke, other) && hasPenOf(stroke, other));
    return at < 0 || !gained.splice(at, 1);
  });
  if (lost.length !== gained.length) {
    return look('count', before.strokes.length, after.strokes.length);
  }
  const [was] = lost;
  if (!was) return [];
  const inPlace = gained.find((other) => isAtPlaceOf(was, other));
  if (inPlace) return look('pen', was.pen, inPlace.pen);
  const is = gained.find((other) => saysTheSame(was, other)) ?? gained[0]!;
  return look('place', was.place, is.place);
}

function saysTheSame({ text }: Stroke, other: Stroke): boolean {
  if (text === undefined || other.text === undefined) return text === other.text;
  return text === other.text || plainText(text) === plainText(other.text);
}

function isAtPlaceOf(one: Stroke, other: Stroke): boolean {
  const isNear = one.place.every((value, at) => !(Math.abs(value - other.place[at]!) > UNSEEN));
  return isNear && saysTheSame(one, other);
}

function hasPenOf({ pen }: Stroke, other: Stroke): boolean {
  if (pen === other.pen) return true;
  if (pen.replace(NUMBERS, '') !== other.pen.replace(NUMBERS, '')) return false;
  const theirs = other.pen.match(NUMBERS)!;
  return pen.match(NUMBERS)!.every((digits, at) => {
    const unit = digits.includes('.') ? 0.01 : 1;
    return Math.abs(Number(digits) - Number(theirs[at])) <= SAME_PEN * unit + 1e-9;
  });
}
