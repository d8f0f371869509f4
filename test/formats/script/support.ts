import { migrateStored } from '../../../src/batch/migrate-figure.js';
import { findFigures } from '../../../src/formats/find.js';
import { rewrite } from '../../../src/formats/rewrite.js';

/** Migrates a text as a run would. `named` has `line: path` for each break that is left to do by hand. */
export function migrateCode(text, format: any = 'script', options: any = { from: '2' }, file?) {
  const found = findFigures(text, format, file);
  const migrations = found.figures.map((stored) =>
    migrateStored(stored, file ?? '-', options, false),
  );
  const replacements = new Map(
    migrations
      .filter(({ report }) => report.changes.length > 0)
      .map(({ stored, result, redo }) => [stored, { figure: result.figure, redo }]),
  );
  const { text: after, refused } = rewrite(text, format, found, replacements);
  if (refused.size > 0) throw new Error([...refused.values()][0]);
  const reports = migrations.map(({ report }) => report);
  const reasons = reports
    .flatMap((report) => report.reasons)
    .filter((reason: any) => reason.byHand);
  const named = [...new Set(reasons.map(({ line, path }: any) => `${line}: ${path}`))];
  return { text: after, named, reasons, reports, found };
}

/** `«x»` marks a title that is to become `{ text: x }`. */
export function marked(template) {
  return {
    before: template.replace(/[«»]/g, ''),
    after: template.replaceAll('«', '{ text: ').replaceAll('»', ' }'),
  };
}
