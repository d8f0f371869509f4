// `figshift gate` from its settings to its result: invariants, stored figures and the baseline.
import { existsSync, writeFileSync } from 'node:fs';
import { formatBaseline, readBaseline, updatedBaseline, type BaselineEntry } from './baseline.js';
import { compareFigures, FIGURES_UNCHANGED, type FiguresResult } from './figures.js';
import { openBuild } from './open.js';
import { selectInvariants } from './plan.js';
import { readReplay } from './replay.js';
import type { GateResult } from './result.js';
import { GateRun, type GateOptions } from './run.js';

export interface GateSettings extends Omit<
  GateOptions,
  'invariants' | 'baseline' | 'replay' | 'exhaustive'
> {
  plotly?: string;
  only?: readonly string[];
  figures?: readonly string[];
  against?: string;
  /** Files. */
  baseline?: string;
  replay?: string;
  updateBaseline?: boolean;
}

export async function gate(settings: GateSettings): Promise<GateResult> {
  const { only, figures, against, shard, jobs = 1, updateBaseline } = settings;
  const chosen = selectInvariants(only, [FIGURES_UNCHANGED.name]);
  const replay = settings.replay === undefined ? undefined : readReplay(settings.replay, chosen);
  const invariants = chosen.filter(
    (one) => replay?.some((task) => task.invariants.includes(one)) ?? true,
  );
  const baseline = baselineOf(settings);
  const build = await openBuild(settings.plotly, { jobs });
  try {
    // Stored figures come first, so that a mistyped path does not cost a whole run.
    const stored =
      figures && (only?.includes(FIGURES_UNCHANGED.name) ?? true)
        ? await compareFigures(build, { paths: figures, against, shard, jobs, baseline })
        : undefined;
    const run = new GateRun(build, {
      ...settings,
      invariants,
      baseline,
      replay,
      exhaustive: updateBaseline,
    });
    const result = await run.result();
    if (stored) addFigures(result, stored, shard ? [] : baseline);
    const found = [...run.unexplained, ...(stored?.unexplained ?? [])];
    return updateBaseline ? accept(result, found, baseline, settings.baseline!) : result;
  } finally {
    build.close();
  }
}

function baselineOf({ baseline, updateBaseline }: GateSettings): BaselineEntry[] {
  return baseline === undefined || (updateBaseline && !existsSync(baseline))
    ? []
    : readBaseline(baseline);
}

function addFigures(result: GateResult, stored: FiguresResult, baseline: BaselineEntry[]): void {
  result.invariants.push(stored.invariant);
  result.violations.push(...stored.unexplained.map(({ violation }) => violation));
  result.notes.push(...stored.notes);
  result.errors.push(...stored.errors);
  for (const { name, explanation, invariant } of baseline) {
    if (invariant !== FIGURES_UNCHANGED.name) continue;
    result.deviations.push({
      name,
      explanation,
      reproduces: Object.hasOwn(stored.invariant.known, name),
    });
  }
}

/** Writes the violations into the baseline, and gives the result that the next run will have. */
function accept(
  result: GateResult,
  found: GateRun['unexplained'],
  baseline: BaselineEntry[],
  file: string,
): GateResult {
  // A build that gave no answer has no output to accept, and the run it cut short proves nothing.
  if (found.some(({ fingerprints }) => fingerprints.includes(''))) {
    return { ...result, notes: [...result.notes, `${file} was left as it was.`] };
  }
  const entries = updatedBaseline(baseline, result, found);
  writeFileSync(file, formatBaseline(entries));
  const violations = result.violations.filter(({ deviation }) => deviation !== undefined);
  const invariants = result.invariants.map((one) => {
    const accepted =
      one.outcome === 'fails' && !violations.some(({ invariant }) => invariant === one.name);
    return accepted ? { ...one, outcome: 'known' as const } : one;
  });
  const removed = baseline.length + found.length - entries.length;
  const note = `Wrote ${file}: ${found.length} added, ${removed} removed.`;
  return { ...result, invariants, violations, notes: [...result.notes, note] };
}
