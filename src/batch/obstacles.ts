// What the figures of a page have against its moving.
import type { Position } from '../formats/types.js';
import type { Obstacle, PageMove } from '../pages/move.js';
import { unseenPartsOf } from '../pages/unseen.js';
import type { Draft } from './draft.js';
import type { MigratedText, UnitFile } from './texts.js';
import type { FigureReport } from './outcome.js';

/** `stayerOf` names a page that also loads a file, and keeps its plotly.js. */
export function obstaclesIn(
  move: PageMove<UnitFile>,
  drafts: Map<UnitFile, Draft>,
  stayerOf: (file: UnitFile) => string | undefined,
): Obstacle[] {
  const { files } = move.page;
  const obstacles = files.flatMap((file) => {
    const reports = drafts.get(file)!.migrations.map(({ report }) => report);
    const stayer = stayerOf(file);
    const held = reports.find(({ heldBack }) => heldBack.length > 0);
    if (stayer !== undefined && (held || move.editsOf(file).length > 0)) {
      const message = `it needs edits, but ${stayer} loads it too and does not move; migrate both pages together, or give each its own copy`;
      return obstacleAt(file.file, held ?? { place: '' }, message);
    }
    return [...reports.flatMap(failureOf), ...unseenPartsOf(move.page, file)];
  });
  if (obstacles.length > 0 || files.some(({ found }) => found.figures.length > 0)) return obstacles;
  const message =
    'no figure was found in it, so what it draws could not be checked; change its plotly.js by hand once you have checked that';
  const { page, offset } = move.page.loaders[0]!;
  return [obstacleAt(move.page.fileOf(page).file, page.positionOf(offset), message)];
}

/** What only showed when the figures were verified and put back. */
export function failuresOf(
  move: PageMove<UnitFile>,
  results: Map<UnitFile, MigratedText>,
): Obstacle[] {
  return move.page.files.flatMap((file) => {
    const { text, figures } = results.get(file)!;
    const failures = figures.flatMap(failureOf);
    const whole = (message: string): Obstacle => obstacleAt(file.file, { place: '' }, message);
    if (failures.length > 0) return failures;
    if (text === file.text && move.editsOf(file).length > 0)
      return whole('the edited file could not be read again; change its plotly.js by hand');
    if (text === file.text || file.isNamed) return [];
    return whole('it needs edits too, and was not named; name both, or their folder');
  });
}

/** Why a figure fails, or what in its code only a person can suit to the target. */
function failureOf(report: FigureReport): Obstacle[] {
  const { file, place, status, reasons } = report;
  const blocking =
    status === 'failed' ? reasons.slice(0, 1) : reasons.filter(({ byHand }) => byHand);
  return blocking.map(({ line, path, byHand, message }) => {
    // In a notebook the place has the line.
    const position = line && place === '' ? { place, line } : report;
    const subject = byHand ? path : 'a figure would fail';
    return obstacleAt(file, position, subject ? `${subject}: ${message}` : message);
  });
}

function obstacleAt(file: string, { place, line, column }: Position, message: string): Obstacle {
  return { file, place, line, column, message };
}
