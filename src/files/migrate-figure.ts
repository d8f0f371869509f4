import { describeDifference } from '../drawing/describe.js';
import type { Figure } from '../figure/types.js';
import { standInFor, type Version } from '../figure/version.js';
import { storable } from '../formats/literal/storable.js';
import type { Redo, StoredFigure } from '../formats/types.js';
import { guessSource } from '../migrate/guess-source.js';
import { migrate } from '../migrate/migrate.js';
import type { MigrateOptions, MigrateResult } from '../migrate/types.js';
import type { Verification } from '../verify/verify.js';
import { withLocalVersion } from './local-release.js';
import { fail, failure, type FigureReport } from './outcome.js';

export type Verify = (original: Figure, result: MigrateResult) => Promise<Verification>;

/** A stored figure, migrated but not yet put back. */
export interface Migration {
  stored: StoredFigure;
  options: MigrateOptions;
  report: FigureReport;
  /** With the figure as it will be read back. Absent if the options do not fit the figure. */
  result?: MigrateResult;
  redo: Redo;
}

const DIFFERENCES_SHOWN = 5;

/** Migrates with what the file knows. Unless the page moves, it has to keep drawing the figure. */
export function migrateStored(
  stored: StoredFigure,
  file: string,
  given: MigrateOptions,
  pageMoves: boolean,
): Migration {
  const { place, line, column, dialect } = stored;
  const release = withLocalVersion(stored.release, file);
  const options = release ? withRelease(given, { ...stored, release }, pageMoves) : given;
  const redo: Redo = (figure) => storable(migrate(figure, options).figure, dialect) as Figure;
  try {
    const result = migrate(stored.figure, options);
    const { status, from, to, changes, reasons, warnings, heldBack } = result;
    const assumed =
      given.from === undefined && release?.version ? release.evidence : result.assumed;
    if (result.figure !== stored.figure) {
      result.figure = storable(result.figure, dialect) as Figure;
      const unknown =
        stored.inPage &&
        release &&
        !release.version &&
        `${release.evidence}, whose version was taken to be ${from}`;
      for (const message of [stored.caveat, unknown])
        if (message) warnings.push({ rule: 'read', path: '', message });
    }
    const report = {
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
    return { stored, options, report, result, redo };
  } catch (error) {
    const report = failure({ file, place, line, column }, 'read', (error as Error).message);
    return { stored, options, report, redo };
  }
}

function withRelease(
  given: MigrateOptions,
  stored: StoredFigure,
  pageMoves: boolean,
): MigrateOptions {
  const loaded = stored.release?.version;
  const from = given.from ?? loaded;
  if (!stored.inPage || pageMoves) return { ...given, from };
  return { ...given, from, keepWorkingOn: loaded ?? from ?? guessSource(stored.figure).from };
}

/** Draws before and after on real plotly.js, and fails the figure on an undeclared difference. */
export async function verifyStored(migration: Migration, verify: Verify): Promise<void> {
  const { stored, report } = migration;
  if (report.status === 'failed') return;
  for (const result of resultsToCheck(migration)) {
    const verification = await verify(stored.figure, result);
    if (report.verification?.outcome !== 'not-verified') report.verification = verification;
    if (verification.outcome !== 'differs') continue;
    report.verification = verification;
    const messages = verification.differences
      .slice(0, DIFFERENCES_SHOWN)
      .map((found) => `on ${result.to}, ${found.step}: ${describeDifference(found)}`);
    return fail(report, 'verify', messages);
  }
}

/**
 * A page's figure is checked on the release that the page loads, and on the target. If edits were
 * held back, the target gets them, as it will when the page moves.
 */
function resultsToCheck({ stored, options, result }: Migration): MigrateResult[] {
  const loaded = options.keepWorkingOn as Version | undefined;
  if (!result || !loaded || standInFor(loaded) === result.to) return result ? [result] : [];
  const onPage = result.figure === stored.figure ? [] : [{ ...result, to: loaded }];
  if (result.heldBack.length === 0) return [...onPage, result];
  const moved = migrate(result.figure, { ...options, keepWorkingOn: undefined });
  if (moved.status === 'failed') return onPage;
  return [...onPage, { ...moved, reasons: [...result.reasons, ...moved.reasons] }];
}
