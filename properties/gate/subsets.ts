/** Smallest first. */
export function subsetsOf(names: string[]): string[][] {
  return names
    .reduce<string[][]>((sets, name) => [...sets, ...sets.map((set) => [...set, name])], [[]])
    .sort((a, b) => a.length - b.length);
}

/**
 * Those of `names` that are needed, beside `given`, for `suffices` to hold. All of them together
 * suffice and `given` alone does not. Few are needed as a rule, so halving finds them in few tries.
 */
export async function fewestOf(
  names: string[],
  given: string[],
  suffices: (chosen: string[]) => Promise<boolean>,
): Promise<string[]> {
  if (names.length <= 1) return names;
  const middle = Math.floor(names.length / 2);
  const [first, second] = [names.slice(0, middle), names.slice(middle)];
  for (const half of [first, second]) {
    if (await suffices([...given, ...half])) return fewestOf(half, given, suffices);
  }
  const ofFirst = await fewestOf(first, [...given, ...second], suffices);
  return [...ofFirst, ...(await fewestOf(second, [...given, ...ofFirst], suffices))];
}
