// The files in legacy-cases/, which legacy-cases/schema.json describes.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Figure, Trace } from '../src/figure/types.js';
import type { Call, Snapshot } from '../src/model/plot/types.js';

interface Recording {
  traces: { index: number; binWidth: number; bars: { position: number; value: number }[] }[];
  data: Trace[];
}

interface LegacyCase {
  version: 1;
  id: string;
  title: string;
  description: string;
  figure: Figure;
  calls: Call[];
  /** By release: one for the figure, and one after each call. */
  recorded: Record<string, Recording[]>;
}

export const CASES_FOLDER = join(
  dirname(createRequire(import.meta.url).resolve('#package')),
  'legacy-cases',
);

/** Those of a single trace first, then those of many, then updates. */
export function readLegacyCases(folder = CASES_FOLDER): LegacyCase[] {
  const names = readdirSync(folder).sort();
  return ['S', 'M', 'U']
    .flatMap((kind) => names.filter((name) => name.startsWith(kind) && name.endsWith('.json')))
    .map((name) => {
      const file = join(folder, name);
      const found = JSON.parse(readFileSync(file, 'utf8')) as LegacyCase;
      if (found.version === 1) return found;
      throw new Error(
        `${file} has version ${JSON.stringify(found.version)}; this figshift reads 1`,
      );
    });
}

/** The part of a snapshot that a case keeps, as JSON holds it. */
export function recordingOf({ drawing, data }: Snapshot): Recording {
  const traces = drawing.traces.map(({ index, binWidth, bars = [] }) => ({
    index,
    binWidth,
    bars: bars.map(({ position, value }) => ({ position, value })),
  }));
  return JSON.parse(JSON.stringify({ traces, data })) as Recording;
}
