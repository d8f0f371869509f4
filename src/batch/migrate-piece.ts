import { holdsValue } from '../formats/detect.js';
import { diffOfLine, diffOfText } from '../io/diff.js';
import { causeOf } from '../io/errors.js';
import { migrateText } from './migrate-text.js';
import type { Tools } from './tools.js';
import { failedOutcome, type PieceOutcome } from './outcome.js';
import type { Settings } from './settings.js';
import type { Piece, TextPiece } from '../io/pieces.js';
import { inShard } from './shard.js';
import { NOT_UTF8, runsOf, type Run } from '../io/texts.js';

/** Migrates one piece. Writes nothing and never throws. */
export async function migratePiece(
  piece: Piece,
  settings: Settings,
  tools: Tools,
): Promise<PieceOutcome> {
  if (piece.container === 'unread') return failedOutcome(piece, 'read', piece.problem);
  const { file, container } = piece;
  const outcome: PieceOutcome = { figures: [], notices: [], edited: false, diff: '' };
  try {
    const runs = runsOf(piece);
    const texts: string[] = [];
    for (const run of runs) {
      const known = outcome.figures.length;
      const migrateRun = container === 'lines' ? migrateLines : migrateWhole;
      texts.push(await migrateRun(run, piece, { settings, tools, outcome }));
      if (run.isGuess && outcome.figures.length > known) {
        outcome.notices.push({ file, place: '', message: NOT_UTF8 });
      }
    }
    if (settings.output !== 'none' && runs.some((run, at) => run.text !== texts[at])) {
      outcome.output = Buffer.concat(runs.map((run, at) => run.encode(texts[at]!)));
    }
    return outcome;
  } catch (error) {
    return failedOutcome(piece, 'read', causeOf(error));
  }
}

interface Work {
  settings: Settings;
  tools: Tools;
  outcome: PieceOutcome;
}

async function migrateWhole(
  run: Run,
  { file, container }: TextPiece,
  { settings, tools, outcome }: Work,
): Promise<string> {
  const format = container === 'lines' ? 'json' : container;
  const { text, figures, notices } = await migrateText({ file, text: run.text, format }, tools);
  Object.assign(outcome, { figures, notices, edited: text !== run.text });
  if (settings.diff && outcome.edited)
    outcome.diff = await diffOfText(run.mark + run.text, run.mark + text);
  return text;
}

async function migrateLines(
  run: Run,
  { file }: TextPiece,
  { settings, tools, outcome }: Work,
): Promise<string> {
  const lines = run.text.split('\n');
  let result = '';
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
    if (settings.diff) outcome.diff += diffOfLine(line, mark + before + end, mark + text + end);
  }
  return result;
}
