import type { Picture, PictureOptions, AutoRange } from '../../engine/picture/types.js';
import { EngineError, type RealPlotly } from '../../engine/real-plotly.js';
import type { Attributes, Figure } from '../../figure/types.js';
import type { Call } from '../../model/plot/types.js';

export interface Subject {
  release: RealPlotly;
  figure: Figure;
  calls: readonly Call[];
  /** Draws with figshift's runtime. */
  runtime?: boolean;
}

/** A picture, or why the release gave none. */
export type Taken = Picture | string;

/** A chart that would get less of a shared axis than this could no longer be read. */
const LEAST_SHARE = 0.1;
/** Ranges this close look the same, and are not worth drawing again for. */
const SAME_RANGE = 0.004;

/** Pictures to be compared. Axes whose range plotly.js chose get one range, where all stay legible. */
export async function sideBySide(
  subjects: Subject[],
  size: Pick<PictureOptions, 'width' | 'height'>,
): Promise<Taken[]> {
  const take = (at: number, view?: Attributes): Promise<Taken> => {
    const { release, figure, calls, runtime } = subjects[at]!;
    const options = { ...size, idPrefix: `p${at}-`, view, runtime };
    return release.picture(figure, calls, options).catch(excuse);
  };
  const first = await Promise.all(subjects.map((_, at) => take(at)));
  const shared = sharedScales(first.filter(hasMarks));
  return Promise.all(
    first.map(async (taken, at) => {
      const view = typeof taken === 'string' ? {} : viewFor(taken, shared);
      if (Object.keys(view).length === 0) return taken;
      const again = await take(at, view);
      return typeof again === 'string' ? taken : again;
    }),
  );
}

function excuse(error: unknown): string {
  if (error instanceof EngineError) return error.message;
  throw error;
}

function hasMarks(taken: Taken): taken is Picture {
  return typeof taken !== 'string' && taken.drawing.traces.length > 0;
}

const lengthOf = ({ range }: AutoRange): number => range[1] - range[0];

function sharedScales(pictures: Picture[]): Map<string, AutoRange> {
  const shared = new Map<string, AutoRange>();
  for (const name of new Set(pictures.flatMap(({ scales }) => Object.keys(scales)))) {
    const scales = pictures.flatMap((picture) => picture.scales[name] ?? []);
    const ends = scales.flatMap(({ range }) => range);
    const all: AutoRange = { type: scales[0]!.type, range: [Math.min(...ends), Math.max(...ends)] };
    if (lengthOf(scales[0]!) < 0) all.range.reverse();
    const fits = (scale: AutoRange): boolean =>
      scale.type === all.type && lengthOf(scale) / lengthOf(all) >= LEAST_SHARE;
    if (scales.every(fits)) shared.set(name, all);
  }
  return shared;
}

function viewFor({ scales }: Picture, shared: Map<string, AutoRange>): Attributes {
  const view: Attributes = {};
  for (const [name, all] of shared) {
    const own = scales[name];
    if (own?.type !== all.type) continue;
    const gaps = own.range.map((end, side) => Math.abs((end - all.range[side]!) / lengthOf(all)));
    if (Math.max(...gaps) < SAME_RANGE) continue;
    // A number would be read as a time in this machine's zone.
    view[`${name}.range`] = all.range.map((end) =>
      all.type === 'date' ? new Date(end).toISOString() : end,
    );
  }
  return view;
}

/** Why there is nothing to show, if so. */
export function whyNoPicture(taken: Taken): string | undefined {
  if (typeof taken === 'string') return `Cannot be pictured: ${taken}.`;
  if (taken.drawing.error !== undefined) return `plotly.js throws: ${taken.drawing.error}`;
  if (taken.markup !== undefined) return undefined;
  return `Cannot be pictured: ${taken.missing.join(' and ')} need a browser.`;
}
