import { findFigures } from '../formats/find.js';
import type { JsonFindings } from '../formats/json.js';
import { readHtml } from '../formats/page.js';
import type { Obstacle } from '../pages/move.js';
import { resealed } from '../pages/reseal.js';
import { Attempt } from './attempt.js';
import type { MigratedText, UnitFile } from './texts.js';
import { fail, failure, type Notice } from './outcome.js';
import type { Tools } from './tools.js';

type Results = Map<UnitFile, MigratedText>;

const MOST_OBSTACLES_NAMED = 5;

/**
 * Migrates pages and the files that they load. A page moves with all of its figures or not at all,
 * since one left behind would change silently. Each page that has to stay may hold back a script
 * that others load, so the rest try again without it.
 */
export async function migrateUnit(
  given: (Omit<UnitFile, 'found'> & { found?: JsonFindings })[],
  tools: Tools,
): Promise<MigratedText[]> {
  const kept = new Map<string, Obstacle[]>();
  for (let isFirst = true; ; isFirst = false) {
    // Putting a figure back may alter what was read.
    const files = given.map((file) => ({
      ...file,
      found: (isFirst && file.found) || search(file),
    }));
    const attempt = new Attempt(files, tools, kept);
    const results = await attempt.run();
    if (!results) continue;
    for (const [{ file }, { notices }] of results)
      notices.push(...keptNotices(file, kept.get(file)));
    reseal(results);
    const lost = await tools.pageVerifier?.verify(attempt.pages, results);
    if (lost) abandon(results, 'verify', lost);
    for (const [{ file, text: before, found }, { page, text, notices }] of results) {
      if (page) page.edited = text !== before;
      if (found.noteIfEdited && text !== before)
        notices.push({ file, place: '', message: found.noteIfEdited });
    }
    return [...results.values()];
  }
}

/** A page that leaves all to its scripts may not mention plotly.js, and is read all the same. */
function search({ file, text, format, loads }: Omit<UnitFile, 'found'>): JsonFindings {
  return format === 'html' && loads ? readHtml(text) : findFigures(text, format, file);
}

function keptNotices(page: string, obstacles: Obstacle[] = []): Notice[] {
  const distinct = obstacles.filter(
    ({ message }, at) => obstacles.findIndex((other) => other.message === message) === at,
  );
  return distinct.slice(0, MOST_OBSTACLES_NAMED).map(({ file, place, line, column, message }) => {
    const where = [line && `line ${line}`, place, file !== page && file].filter(Boolean);
    const cause = where.length > 0 ? `of ${where.join(' of ')}: ${message}` : message;
    const position = file === page ? { place, line, column } : { place: '' };
    return { file: page, ...position, message: `kept its plotly.js, because ${cause}` };
  });
}

function reseal(results: Results): void {
  const files = [...results.keys()];
  const texts = resealed(
    files,
    Array.from(results.values(), ({ text }) => text),
  );
  const unnamed = files.find(({ isNamed, text }, at) => !isNamed && texts[at] !== text);
  if (unnamed) {
    const message = `${unnamed.file} holds the hash of a file that would be edited; name it too, so that both are`;
    return abandon(results, 'write', message);
  }
  for (const [at, [{ file }, result]] of [...results].entries()) {
    if (result.text === texts[at]) continue;
    result.text = texts[at]!;
    result.notices.push({ file, place: '', message: 'renewed the hashes of the edited scripts' });
  }
}

/** Leaves every file as it was, and fails those that were edited. */
function abandon(results: Results, rule: 'write' | 'verify', message: string): void {
  for (const [{ file, text }, result] of results) {
    const { figures, page } = result;
    if (result.text === text && page?.verification?.outcome !== 'differs') continue;
    const edited = figures.filter(({ changes }) => changes.length > 0);
    for (const report of edited) fail(report, rule, [message]);
    for (const report of figures)
      if (report.verification?.outcome === 'verified') report.verification = undefined;
    if (edited.length === 0) figures.push(failure({ file, place: '' }, 'write', message));
    if (page?.script === 'moved') page.script = 'kept';
    Object.assign(result, { text, notices: [] });
  }
}
