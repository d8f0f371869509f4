import { holdsValue } from '../formats/detect.js';
import { diffOfLine, diffOfText } from '../io/diff.js';
import { causeOf } from '../io/errors.js';
import type { Piece, TextPiece } from '../io/pieces.js';
import { NOT_UTF8, runsOf, type Run } from '../io/texts.js';
import type { MigratedText } from './texts.js';
import { migrateText } from './migrate-text.js';
import { failedOutcome, type PieceOutcome } from './outcome.js';
import type { Settings } from './settings.js';
import { inShard } from './shard.js';
import type { Tools } from './tools.js';

/** Migrates one piece. Writes nothing and never throws. */
export async function migratePiece(
  piece: Piece,
  settings: Settings,
  tools: Tools,
): Promise<PieceOutcome> {
  if (piece.container === 'unread') return failedOutcome(piece, 'read', piece.problem);
  const { file, container: format } = piece;
  try {
    if (format === 'lines') return await migrateLines(piece, settings, tools);
    const run = runsOf(piece)[0]!;
    const migrated = await migrateText({ file, text: run.text, format, encode: run.encode }, tools);
    return await outcomeOfWhole(file, run, migrated, settings);
  } catch (error) {
    return failedOutcome(piece, 'read', causeOf(error));
  }
}

/** Throws if the file's encoding cannot store the edit. */
export async function outcomeOfWhole(
  file: string,
  run: Run,
  { text, figures, notices, page }: MigratedText,
  settings: Settings,
): Promise<PieceOutcome> {
  const outcome: PieceOutcome = { figures, notices, page, edited: text !== run.text };
  if (run.isGuess && figures.length > 0) notices.push({ file, place: '', message: NOT_UTF8 });
  if (!outcome.edited) return outcome;
  const output = run.encode(text);
  if (settings.output !== 'none') outcome.output = output;
  if (settings.diff)
    outcome.diff = run.encodeDiff(await diffOfText(run.mark + run.text, run.mark + text));
  return outcome;
}

async function migrateLines(
  piece: TextPiece,
  settings: Settings,
  tools: Tools,
): Promise<PieceOutcome> {
  const { file } = piece;
  const outcome: PieceOutcome = { figures: [], notices: [], edited: false };
  const [outputs, diffs]: [Uint8Array[], Uint8Array[]] = [[], []];
  let differs = false;
  for (const run of runsOf(piece)) {
    const known = outcome.figures.length;
    const { text, diff } = await migrateRun(run, file, { settings, tools, outcome });
    if (run.isGuess && outcome.figures.length > known)
      outcome.notices.push({ file, place: '', message: NOT_UTF8 });
    if (settings.output !== 'none' || run.isGuess) outputs.push(run.encode(text));
    if (diff) diffs.push(run.encodeDiff(diff));
    differs ||= text !== run.text;
  }
  if (settings.output !== 'none' && differs) outcome.output = Buffer.concat(outputs);
  if (diffs.length > 0) outcome.diff = Buffer.concat(diffs);
  return outcome;
}

interface Work {
  settings: Settings;
  tools: Tools;
  outcome: PieceOutcome;
}

async function migrateRun(
  run: Run,
  file: string,
  { settings, tools, outcome }: Work,
): Promise<{ text: string; diff: string }> {
  const lines = run.text.split('\n');
  let [result, diff] = ['', ''];
  for (const [index, before] of lines.entries()) {
    const line = run.line + index;
    const end = index < lines.length - 1 ? '\n' : '';
    if (!inShard(line - 1, settings.shard)) {
      if (settings.output !== 'own') result += before + end;
      continue;
    }
    if (!holdsValue(before)) {
      result += before + end;
      continue;
    }
    const migrated = migrateText(
      { file, text: before, format: 'json', isLine: !run.isGuess },
      tools,
    );
    const { text, figures, notices } = migrated instanceof Promise ? await migrated : migrated;
    for (const report of figures) {
      report.line = line;
      outcome.figures.push(report);
    }
    for (const notice of notices) outcome.notices.push({ ...notice, line });
    result += text + end;
    if (text === before) continue;
    outcome.edited = true;
    const mark = index === 0 ? run.mark : '';
    if (settings.diff) diff += diffOfLine(line, mark + before + end, mark + text + end);
  }
  return { text: result, diff };
}
