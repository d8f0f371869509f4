import { briefValue } from '../drawing/describe.js';
import { groupBy } from '../figure/collections.js';
import type { Note } from '../migrate/types.js';
import { FIRST_DRAWN } from './tour.js';
import type { StepDifference } from './verification.js';

const MOST_NOTES = 8;

/** One note for each trace, axis or part of the layout, from the first step at which it looks otherwise. */
export function notesOfLooks(looks: StepDifference[]): Note[] {
  // A wider label or another range moves all else, so what merely moved is told last.
  const ordered = looks.toSorted((a, b) => Number(hasMoved(a)) - Number(hasMoved(b)));
  return Array.from(groupBy(ordered, placeOf), ([path, [first]]) => {
    const when = first!.step === FIRST_DRAWN ? '' : `${first!.step}, `;
    return { rule: 'verify', path, message: when + inWords(first!) };
  }).slice(0, MOST_NOTES);
}

function hasMoved({ path }: StepDifference): boolean {
  return path.endsWith('.place');
}

/** The attribute path of what looks otherwise. */
function placeOf({ trace, axis, path }: StepDifference): string {
  if (trace !== undefined) return `data[${trace}]`;
  if (axis) return `layout.${axis.includes('.') ? axis : `${axis[0]}axis${axis.slice(1)}`}`;
  const part = /^layout\.(\w+)/.exec(path)?.[1];
  if (part === undefined) return '';
  return part === 'frame' || part === 'background' ? 'layout' : `layout.${part}`;
}

function inWords({ path, expected, actual }: StepDifference): string {
  const [, part, what] =
    /(?:(?<!^layout)\.(title|colorbar))?\.?(\w+)(?:\.automatic)?$/.exec(path) ?? [];
  const of = { title: ' of its title', colorbar: ' of its colour bar' }[part ?? ''] ?? '';
  const change = `${inBrief(expected)} to ${inBrief(actual)}`;
  if (what === 'pixels') return `${String(actual)} pixels differ`;
  if (what === 'count') return `the number of marks and labels${of} goes from ${change}`;
  if (what === 'pen') return `the paint${of} goes from ${change}`;
  if (what === 'ticks') return `the ticks${of} go from ${change}`;
  if (what !== 'place')
    return `${path.replace(/^(layout|axes\..+(?=\.range)|traces\[\d+\])\.(style\.)?|\.automatic$/g, '')} goes from ${change}`;
  const moves = (expected as number[]).map((value, at) =>
    Math.abs(value - (actual as number[])[at]!),
  );
  const most = Math.round(Math.max(...moves.filter(Number.isFinite), 0));
  return `marks or labels${of} are placed or sized otherwise${most > 0 ? `, one by ${most} px` : ''}`;
}

function inBrief(value: unknown): string {
  if (Array.isArray(value))
    return `[${value.map(inBrief).join(', ')}]`.replace(/(?<=^.{120}).+/s, '…');
  if (typeof value === 'number')
    return String(Math.abs(value) < 1e4 ? +value.toPrecision(4) : Math.round(value));
  return typeof value === 'string' ? value : briefValue(value);
}
