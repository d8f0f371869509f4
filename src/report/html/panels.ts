import { compareDrawings } from '../../drawing/compare.js';
import type { Aspect, Difference, Drawing } from '../../drawing/types.js';
import { EngineError } from '../../engine/real-plotly.js';
import type { Releases } from '../../engine/releases.js';
import type { FigureReport } from '../../batch/outcome.js';
import type { MigrateOptions } from '../../migrate/types.js';
import type { Call } from '../../model/plot/types.js';
import { shippedForm } from '../../verify/shipped-form.js';
import { describeStep, tourOf } from '../../verify/tour.js';
import { sideBySide, whyNoPicture, type Subject, type Taken } from '../pictures/side-by-side.js';
import { svgDocument } from '../pictures/svg.js';

export interface Panel {
  caption: string;
  svg?: string;
  /** A screenshot in base64, in place of `svg`. */
  png?: string;
  /** Why there is no picture, or what the picture lacks. */
  note?: string;
  /** How its drawing compares with the first panel's. */
  verdict?: { isSame: boolean; text: string };
}

const SIZE = { width: 500, height: 380 };
const LARGEST_SVG = 2 ** 20;
const MOST_STEPS = 12;
const ASPECTS: Record<Aspect, string> = {
  error: 'whether it draws',
  traces: 'traces',
  name: 'names',
  legend: 'legend',
  style: 'style',
  bins: 'bins',
  points: 'points',
  text: 'labels',
  hover: 'hover labels',
  axes: 'axes',
  titles: 'titles',
  layout: 'layout',
};

/** A figure before, upgraded without migration, and migrated. */
export async function panelsOf(
  report: FigureReport,
  figures: NonNullable<FigureReport['figures']>,
  options: MigrateOptions,
  releases: Releases,
): Promise<Panel[]> {
  const { original, migrated, keepWorkingOn, needsRuntime: runtime } = figures;
  const [source, target] = [releases.get(report.from!), releases.get(report.to!)];
  const last = report.heldBack.length > 0 && keepWorkingOn ? releases.get(keepWorkingOn) : target;
  const shipped = report.reasons.some(({ tooLargeToDraw }) => tooLargeToDraw)
    ? `it is too large for ${source.name} to draw`
    : shippedForm(original, options);
  const isEdited = migrated !== original || runtime;
  const subjects: Subject[] = [
    ...(typeof shipped === 'string' ? [] : [{ release: source, figure: shipped, calls: [] }]),
    { release: target, figure: typeof shipped === 'string' ? original : shipped, calls: [] },
    ...(isEdited ? [{ release: last, figure: migrated, calls: [], runtime }] : []),
  ];
  const calls = typeof shipped === 'string' ? [] : await callsToFirstDifference(subjects);
  const taken = await sideBySide(
    subjects.map((subject) => ({ ...subject, calls })),
    SIZE,
  );
  if (typeof shipped === 'string') taken.unshift(shipped);

  const step = calls.length > 0 ? `, ${describeStep(calls.at(-1))}` : '';
  const result = report.status === 'failed' ? 'Rejected migration' : 'Migrated';
  const captions = [
    `Before, on ${source.name}`,
    `Not migrated, on ${target.name}`,
    `${result}, on ${last.name}${runtime ? ' with the runtime' : ''}${last === target ? '' : ' until the page is updated'}`,
  ];
  const panels = taken.map((one, at) => panelOf(captions[at] + step, one, at > 0 && taken[0]!));
  return isEdited
    ? panels
    : [...panels, { caption: 'Migrated', note: 'The figure is left as it was.' }];
}

/** Some figures start out the same, and differ only once a button is pressed or a frame shown. */
async function callsToFirstDifference(subjects: Subject[]): Promise<Call[]> {
  const calls = tourOf(subjects[0]!.figure).slice(0, MOST_STEPS);
  if (calls.length === 0) return [];
  try {
    const [before, ...others] = await Promise.all(
      subjects.map(({ release, figure, runtime }) => release.paint(figure, calls, { runtime })),
    );
    const step = before!.findIndex((drawing, at) =>
      others.some((other) => compareDrawings(drawing, other[at]!).some(isContent)),
    );
    return calls.slice(0, Math.max(0, step));
  } catch (error) {
    if (error instanceof EngineError) return [];
    throw error;
  }
}

export function panelOf(caption: string, taken: Taken, before: Taken | false): Panel {
  const note = whyNoPicture(taken);
  if (typeof taken === 'string') return { caption, note };
  const verdict = typeof before === 'object' ? verdictOf(before.drawing, taken.drawing) : undefined;
  if (note !== undefined) return { caption, note, verdict };
  if (taken.markup!.length > LARGEST_SVG) {
    return { caption, verdict, note: 'Cannot be pictured: it has too many marks for this page.' };
  }
  const svg = svgDocument(taken.width, taken.height, taken.markup!);
  if (taken.missing.length > 0) {
    return { caption, verdict, svg, note: `Not pictured: ${taken.missing.join(', ')}.` };
  }
  const isEmpty = taken.drawing.traces.length === 0;
  return { caption, verdict, svg, ...(isEmpty && { note: 'This release draws no trace.' }) };
}

function verdictOf(before: Drawing, after: Drawing): Panel['verdict'] {
  if (before.error !== undefined && after.error !== undefined) return undefined;
  const differences = compareDrawings(before, after);
  const aspects = new Set(differences.filter(isContent).map(({ aspect }) => ASPECTS[aspect]));
  if (aspects.size > 0) return { isSame: false, text: `Differs in ${[...aspects].join(', ')}` };
  return {
    isSame: true,
    text: differences.length > 0 ? 'Differs in look only' : 'No difference found',
  };
}

function isContent({ kind }: Difference): boolean {
  return kind === 'content';
}

/** What Chromium showed under `--browser`. */
export function screenshotPanels({ screenshots, verification }: FigureReport): Panel[] {
  if (!screenshots || !verification?.drawnBy) return [];
  const { step, before, after, marked } = screenshots;
  const { from, to } = verification.drawnBy;
  return [
    { caption: `Before, on ${from} in Chromium, ${step}`, png: before },
    { caption: `Migrated, on ${to[0]} in Chromium`, png: after },
    { caption: 'The pixels that differ', png: marked },
  ];
}
