import type { Figure } from '../figure/types.js';
import { atLeast } from '../figure/version.js';
import { storable } from '../formats/literal/storable.js';
import type { Redo, StoredFigure } from '../formats/types.js';
import { STDIN } from '../io/inputs.js';
import { guessSource } from '../migrate/guess-source.js';
import { migrate } from '../migrate/migrate.js';
import type { MigrateOptions, MigrateResult } from '../migrate/types.js';
import { failure, type FigureReport } from './outcome.js';
import { projectReleaseOf } from './project-release.js';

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
  const isSource = dialect === 'script' && place === '' && file !== STDIN;
  const project = isSource && !stored.release ? projectReleaseOf(file) : undefined;
  const drawn = project ? { ...stored, release: project, inPage: true } : stored;
  const options = optionsFor(drawn, given, pageMoves);
  const redo: Redo = (figure) => storable(migrate(figure, options).figure, dialect) as Figure;
  try {
    const result = stored.migrate?.(options) ?? migrate(stored.figure, options);
    if (given.from === undefined && drawn.release?.version) result.assumed = drawn.release.evidence;
    // In an application, what is held back is a break that `--check` is to fail on.
    if (project) result.heldBack = result.heldBack.map((note) => ({ line, ...note }));
    if (result.changes.length > 0) {
      if (!stored.unknown) result.figure = storable(result.figure, dialect) as Figure;
      const raise = project && pageMoves && !atLeast(project.version, result.to[0]!);
      const advice = raise ? [`raise ${project.dependency} to ${result.to}, and install it`] : [];
      for (const message of [...caveatsOf(stored, result), ...advice])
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
    ...(result.needsRuntime && { needsRuntime: true }),
  };
}
