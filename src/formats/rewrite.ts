import { deepEqual } from '../figure/equal.js';
import { getOwn, setOwn } from '../figure/path.js';
import type { Figure } from '../figure/types.js';
import { applyEdits, withoutRepeats, type Edit } from './edits.js';
import { findFigures } from './find.js';
import type { Path } from './json-path.js';
import type { JsonFindings } from './json.js';
import { LineStyle, spaceIn } from './line-style.js';
import { isStringified } from './stringified.js';
import type { Findings, Format, Redo, StoredFigure } from './types.js';

/** New figures for some of the stored ones. */
export type Replacements = Map<StoredFigure, { figure: Figure; redo: Redo }>;

interface Rewritten {
  text: string;
  /** The figures that stay as they were, each with the reason. */
  refused: Map<StoredFigure, string>;
}

const NOT_READ_BACK =
  'the edited text would not hold exactly the migrated figure: it shares a variable with a plot or trace that needs other edits, or its long numbers cannot be told apart';

/**
 * Puts figures back into their text. The result is read again, and an edit is only kept if every
 * figure then is exactly what it should be.
 */
export function rewrite(
  text: string,
  format: Format,
  found: JsonFindings,
  replacements: Replacements,
  otherEdits: Edit[] = [],
): Rewritten {
  const refused = new Map<StoredFigure, string>();
  const edits = new Map<StoredFigure, Edit[]>();
  for (const [stored, { figure, redo }] of replacements) {
    try {
      edits.set(stored, stored.edit(figure, redo));
    } catch (error) {
      refused.set(stored, (error as Error).message);
    }
  }
  const attempt = (chosen: StoredFigure[]): string | undefined => {
    const all = [...chosen.flatMap((stored) => edits.get(stored)!), ...otherEdits];
    const edited = tryEdits(text, withoutRepeats(all));
    if (edited === undefined) return undefined;
    const isChosen = new Set(chosen);
    const expected = wholeIn(found).map((s) => (isChosen.has(s) ? replacements.get(s)! : s).figure);
    const again = found.readAgain?.(edited) ?? findFigures(edited, format);
    const actual = wholeIn(again).map(({ figure }) => figure);
    const isRead = unreadIn(again) <= unreadIn(found);
    return isRead && deepEqual(expected, actual) ? edited : undefined;
  };
  const whole = attempt([...edits.keys()]);
  if (whole !== undefined) return { text: whole, refused };
  const sound = soundAmong([...edits.keys()], (chosen) => attempt(chosen) !== undefined);
  const partial = attempt(sound);
  const kept = new Set(partial === undefined ? [] : sound);
  for (const stored of edits.keys()) if (!kept.has(stored)) refused.set(stored, NOT_READ_BACK);
  return { text: partial ?? text, refused };
}

/** Of figures with holes it can only be told that their code is still read. */
function wholeIn({ figures }: Findings): StoredFigure[] {
  return figures.filter(({ unknown }) => !unknown);
}

function unreadIn({ problems }: Findings): number {
  return problems.filter(({ isUnread }) => isUnread).length;
}

function tryEdits(text: string, edits: Edit[]): string | undefined {
  try {
    return applyEdits(text, edits);
  } catch {
    return undefined;
  }
}

/** Halves a list that fails until the parts pass. */
function soundAmong<T>(failing: T[], passes: (items: T[]) => boolean): T[] {
  if (failing.length < 2) return [];
  const middle = failing.length >> 1;
  return [failing.slice(0, middle), failing.slice(middle)].flatMap((half) =>
    passes(half) ? half : soundAmong(half, passes),
  );
}

/**
 * The quick way to put one figure into a line of JSON Lines that a program wrote: the whole line is
 * printed anew. Undefined for a line that would lose any of its spelling that way.
 */
export function rewriteLine(
  line: string,
  found: JsonFindings,
  replacements: Replacements,
): string | undefined {
  const [stored, { figure }] = replacements.entries().next().value!;
  const slot = found.slots?.get(stored);
  if (replacements.size > 1 || !slot || stored.caveat) return undefined;
  const [text, end] = line.endsWith('\r') ? [line.slice(0, -1), '\r'] : [line, ''];
  const root = withValueAt(found.root, slot.path, slot.fill(figure));
  if (spaceIn(text) === '' && isStringified(found.root, text)) {
    const printed = JSON.stringify(root);
    // It writes an infinity as null.
    if (!printed.includes('null') || deepEqual(JSON.parse(printed), root)) return printed + end;
  }
  const style = LineStyle.of(text, found.root, stored.dialect);
  return style && style.print(root) + end;
}

function withValueAt(root: unknown, path: Path, value: unknown): unknown {
  if (path.length === 0) return value;
  const copy = Array.isArray(root) ? [...(root as unknown[])] : { ...(root as object) };
  setOwn(copy, path[0]!, withValueAt(getOwn(root, path[0]!), path.slice(1), value));
  return copy;
}
