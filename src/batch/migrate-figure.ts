import type { Figure } from '../figure/types.js';
import { storable } from '../formats/literal/storable.js';
import type { Redo, StoredFigure } from '../formats/types.js';
import { guessSource } from '../migrate/guess-source.js';
import { migrate } from '../migrate/migrate.js';
import type { MigrateOptions, MigrateResult } from '../migrate/types.js';
import { failure, type FigureReport } from './outcome.js';

/** A stored figure, migrated but not yet put back. */
export interface Migration {
  stored: StoredFigure;
  options: MigrateOptions;
  report: FigureReport;
  /** With the figure as it will be read back. Absent if the options do not fit the figure. */
  result?: MigrateResult;
  redo: Redo;
}

/** Migrates with what the file knows. Unless the page moves, it has to keep drawing the figure. */
export function migrateStored(
  stored: StoredFigure,
  file: string,
  given: MigrateOptions,
  pageMoves: boolean,
): Migration {
  const { place, line, column, dialect } = stored;
  const options = optionsFor(stored, given, pageMoves);
  const redo: Redo = (figure) => storable(migrate(figure, options).figure, dialect) as Figure;
  try {
    const result = migrate(stored.figure, options);
    if (given.from === undefined && stored.release?.version)
      result.assumed = stored.release.evidence;
    if (result.figure !== stored.figure) {
      result.figure = storable(result.figure, dialect) as Figure;
      for (const message of caveatsOf(stored, result))
        result.warnings.push({ rule: 'read', path: '', message });
    }
    return { stored, options, report: reportOf(file, stored, result), result, redo };
  } catch (error) {
    const report = failure({ file, place, line, column }, 'read', (error as Error).message);
    return { stored, options, report, redo };
  }
}

function optionsFor(
  { release, inPage, figure }: StoredFigure,
  given: MigrateOptions,
  pageMoves: boolean,
): MigrateOptions {
  if (!release) return given;
  const from = given.from ?? release.version;
  if (!inPage || pageMoves) return { ...given, from };
  return { ...given, from, keepWorkingOn: release.version ?? from ?? guessSource(figure).from };
}

function caveatsOf({ caveat, inPage, release }: StoredFigure, { from }: MigrateResult): string[] {
  const caveats = caveat ? [caveat] : [];
  if (!inPage || !release || release.version) return caveats;
  return [...caveats, `${release.evidence}, whose version was taken to be ${from}`];
}

function reportOf(
  file: string,
  { place, line, column }: StoredFigure,
  result: MigrateResult,
): FigureReport {
  const { status, from, to, assumed, changes, reasons, warnings, heldBack } = result;
  return {
    file,
    place,
    line,
    column,
    status,
    from,
    to,
    assumed,
    changes,
    reasons,
    warnings,
    heldBack,
  };
}
