/** fast-check parameters: short and seeded, unless FIGSHIFT_RUNS and FIGSHIFT_SEED ask for more. */
export function runs(quick: number) {
  return {
    numRuns: Number(process.env.FIGSHIFT_RUNS ?? quick),
    seed: Number(process.env.FIGSHIFT_SEED ?? 1),
  };
}
