import type { Edit } from '../formats/edits.js';
import { findFigures } from '../formats/find.js';
import type { JsonFindings } from '../formats/json.js';
import { rewrite, rewriteLine, type Replacements } from '../formats/rewrite.js';
import type { Target } from '../formats/ties.js';
import type { Format } from '../formats/types.js';
import type { Verify } from '../verify/verifier.js';
import { migrateStored, type Migration } from './migrate-figure.js';
import { fail, failure, type FigureReport, type Notice } from './outcome.js';
import type { Tools } from './tools.js';
import { verifyStored } from './verify-figure.js';

export interface Text {
  file: string;
  text: string;
  format: Format;
  /** A line of JSON Lines, in an encoding that can store any character. */
  isLine?: boolean;
}

interface MigratedText {
  text: string;
  figures: FigureReport[];
  notices: Notice[];
}

/** A promise only where there is something to wait for: it would cost a small figure a twentieth. */
type Eventually<T> = T | Promise<T>;

/** Migrates every figure of a file, or of one line of JSON Lines. */
export function migrateText(input: Text, tools: Tools): Eventually<MigratedText> {
  const found = findFigures(input.text, input.format);
  const migrated =
    tools.target && found.ties.some((tie) => tie.loads)
      ? migrateMoving(input, found, tools, tools.target)
      : migrateFound(input, found, tools);
  return migrated instanceof Promise
    ? migrated.then((done) => withProblems(done, input, found))
    : withProblems(migrated, input, found);
}

function withProblems(migrated: MigratedText, { file }: Text, found: JsonFindings): MigratedText {
  for (const { message, fatal, ...position } of found.problems) {
    if (fatal) migrated.figures.push(failure({ file, ...position }, 'read', message));
    else migrated.notices.push({ file, ...position, message });
  }
  return migrated;
}

/** A page moves with all of its figures or not at all: one left behind would change silently. */
async function migrateMoving(
  input: Text,
  found: JsonFindings,
  tools: Tools,
  target: Target,
): Promise<MigratedText> {
  const notice = (message: string): Notice => ({ file: input.file, place: '', message });
  try {
    const moves = found.ties.map((tie) => tie.move(target));
    const edits = moves.flatMap((move) => move.edits);
    if (edits.length === 0) return await migrateFound(input, found, tools, edits);
    if (found.problems.some(({ fatal }) => fatal)) throw new Error('a figure cannot be read');
    if (found.figures.length === 0) throw new Error('no figure in it could be checked');
    const moved = await migrateFound(input, found, tools, edits);
    const failed = moved.figures.find(({ status }) => status === 'failed');
    if (failed) throw new Error(`a figure would fail: ${failed.reasons[0]?.message}`);
    if (moved.text === input.text) throw new Error('the edited page could not be read again');
    const messages = new Set(moves.flatMap(({ message }) => message ?? []));
    return { ...moved, notices: [...messages].map(notice) };
  } catch (error) {
    const stayed = await migrateFound(input, findFigures(input.text, input.format), tools);
    return {
      ...stayed,
      notices: [notice(`kept its plotly.js, because ${(error as Error).message}`)],
    };
  }
}

/** `moves` are the edits that take the page to the target, if it is to go there. */
function migrateFound(
  input: Text,
  found: JsonFindings,
  tools: Tools,
  moves?: Edit[],
): Eventually<MigratedText> {
  const options = tools.optionsFor(input.file);
  const migrations = found.figures.map((stored) =>
    migrateStored(stored, input.file, options, !!moves),
  );
  for (const { stored, options, result, report } of tools.keepFigures ? migrations : []) {
    const { keepWorkingOn } = options;
    if (result)
      report.figures = { original: stored.figure, migrated: result.figure, keepWorkingOn };
  }
  const finish = (): MigratedText => ({
    text: putBack(input, found, migrations, moves ?? []),
    figures: migrations.map(({ report }) => report),
    notices: [],
  });
  return tools.verify ? verifyEach(migrations, tools.verify).then(finish) : finish();
}

async function verifyEach(migrations: Migration[], verify: Verify): Promise<void> {
  for (const migration of migrations) await verifyStored(migration, verify);
}

function putBack(
  { text, format, isLine }: Text,
  found: JsonFindings,
  migrations: Migration[],
  moves: Edit[],
): string {
  const replacements: Replacements = new Map();
  for (const { stored, report, result, redo } of migrations) {
    if (report.changes.length > 0) replacements.set(stored, { figure: result!.figure, redo });
  }
  if (replacements.size === 0 && moves.length === 0) return text;
  const quick = isLine && moves.length === 0 && rewriteLine(text, found, replacements);
  if (quick) return quick;
  const { text: edited, refused } = rewrite(text, format, found, replacements, moves);
  for (const { stored, report } of migrations) {
    if (refused.has(stored)) fail(report, 'write', [refused.get(stored)!]);
  }
  return edited;
}
