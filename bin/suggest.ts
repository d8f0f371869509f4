/** The known word that a mistyped one most likely means, if any is close. */
export function nearest(typed: string, known: readonly string[]): string | undefined {
  const [best] = known
    .map((word) => ({
      word,
      cost: word.startsWith(typed) ? 1 : distance(typed.toLowerCase(), word.toLowerCase()),
    }))
    .sort((a, b) => a.cost - b.cost);
  return best && best.cost <= Math.max(1, Math.floor(typed.length / 3)) ? best.word : undefined;
}

/** How many letters to add, drop, change or swap. */
function distance(a: string, b: string): number {
  const costs = [Array.from({ length: b.length + 1 }, (_, column) => column)];
  for (let i = 1; i <= a.length; i++) {
    const [above, row] = [costs[i - 1]!, (costs[i] = [i])];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(
        above[j]! + 1,
        row[j - 1]! + 1,
        above[j - 1]! + Number(a[i - 1] !== b[j - 1]),
      );
      const isSwap = i > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      if (isSwap) row[j] = Math.min(row[j]!, costs[i - 2]![j - 2]! + 1);
    }
  }
  return costs[a.length]![b.length]!;
}
