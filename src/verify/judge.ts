import { compareDrawings } from '../drawing/compare.js';
import { departuresFrom } from '../drawing/coverage.js';
import type { Difference, Drawing } from '../drawing/types.js';
import type { MigrateResult } from '../migrate/types.js';
import type { Call } from '../model/plot/types.js';
import { sortOut } from './excuses.js';
import { comparePixels, type PixelDifference } from './pixels.js';
import { controlOf, describeStep } from './tour.js';
import type { Screenshots, StepDifference } from './verification.js';

/** Fewer differing pixels than this are lost on a reader. */
const FEWEST_PIXELS = 20;

export interface Judgement {
  declared: StepDifference[];
  undeclared: StepDifference[];
  looks: StepDifference[];
  screenshots?: Screenshots;
}

/** Compares the drawings of a tour, step by step. `suffix` ends the name of each step. */
export async function judgeTour(
  result: MigrateResult,
  calls: Call[],
  [befores, afters]: [Drawing[], Drawing[]],
  suffix = '',
): Promise<Judgement> {
  const judgement: Judgement = { declared: [], undeclared: [], looks: [] };
  const worked = new Set<string>();
  let shown: { step: string; pixels: PixelDifference } | undefined;
  for (const [at, before] of befores.entries()) {
    const [call, after] = [calls[at - 1], afters[at]!];
    if (call) worked.add(controlOf(call));
    const step = describeStep(call) + suffix;
    const { declared, undeclared } = sortOut(compareDrawings(before, after), result, {
      worked,
      before,
    });
    const content = undeclared.filter(({ kind }) => kind === 'content');
    if (at === 0 && suffix === '') content.push(...falseClaims(result, before, after));
    let looks = undeclared.filter(({ kind }) => kind === 'look');
    if (before.png && after.png) {
      const pixels = await comparePixels(before.png, after.png);
      const isExplained =
        result.reasons.length > 0 && declared.some(({ aspect }) => aspect !== 'hover');
      looks = asPixelsShow(looks, pixels.count, isExplained);
      if (!shown || (shown.pixels.count < FEWEST_PIXELS && pixels.count >= FEWEST_PIXELS)) {
        shown = { step, pixels };
      }
    }
    const stamp = (found: Difference): StepDifference => ({ step, ...found });
    judgement.declared.push(...declared.map(stamp));
    judgement.undeclared.push(...content.map(stamp));
    judgement.looks.push(...looks.map(stamp));
  }
  return { ...judgement, screenshots: shown?.pixels.screenshots(shown.step) };
}

function falseClaims({ reasons }: MigrateResult, before: Drawing, after: Drawing): Difference[] {
  const values = reasons.flatMap(({ scope }) => scope?.values ?? []);
  return values.flatMap((declared) => departuresFrom(declared, before, after));
}

/** Where there are pixels, they decide whether the look differs. They show no hover label. */
function asPixelsShow(looks: Difference[], count: number, isExplained: boolean): Difference[] {
  if (count < FEWEST_PIXELS) return looks.filter(({ aspect }) => aspect === 'hover');
  if (isExplained) return looks;
  return [{ kind: 'look', aspect: 'layout', path: 'pixels', expected: 0, actual: count }, ...looks];
}
