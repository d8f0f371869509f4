import fc from 'fast-check';
import { runs } from '../../support/runs.js';

/**
 * Tries generated figures, and gives every one that has problems, so that a long run is not lost
 * at its first. Those that `judge` passes over, by giving undefined, are replaced by others.
 */
export async function survey(
  figures,
  quick: number,
  judge: (figure) => Promise<unknown[] | undefined>,
) {
  const failures = [];
  let judged = 0;
  const property = fc.asyncProperty(figures, async (figure) => {
    const problems = await judge(figure);
    fc.pre(problems !== undefined);
    if (problems.length > 0)
      failures.push(`${fc.stringify(figure)}\n${JSON.stringify(problems.slice(0, 3))}`);
    if (problems.length > 0) console.error(failures.at(-1));
    if (++judged % 250 === 0) console.log(`${judged} figures, ${failures.length} with problems`);
  });
  await fc.assert(property, { ...runs(quick), endOnFailure: true });
  return failures;
}
