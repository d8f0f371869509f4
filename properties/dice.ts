import fc from 'fast-check';

/** Draws values from fast-check one at a time, so that a suite reads like the figure it builds. */
export class Dice {
  constructor(private readonly generate: fc.GeneratorValue) {}

  int(min: number, max: number): number {
    return this.generate(integerBetween, min, max);
  }

  chance(probability: number): boolean {
    return this.int(1, 1000) > 1000 * (1 - probability);
  }

  pick<const T>(choices: readonly T[]): T {
    return choices[this.int(0, choices.length - 1)]!;
  }

  list<T>(length: number, item: (at: number) => T): T[] {
    return Array.from({ length }, (_, at) => item(at));
  }

  shuffled<T>(items: readonly T[]): T[] {
    const left = [...items];
    return items.map(() => left.splice(this.int(0, left.length - 1), 1)[0]!);
  }

  /** The attributes, some of the time: `{ ...dice.maybe(0.3, { nbinsx: 5 }) }`. */
  maybe<T extends object>(probability: number, attributes: T): T | undefined {
    return this.chance(probability) ? attributes : undefined;
  }

  from<T>(arbitrary: fc.Arbitrary<T>): T {
    return this.generate(() => arbitrary);
  }
}

function integerBetween(min: number, max: number): fc.Arbitrary<number> {
  return fc.integer({ min, max });
}

/** The combination with this number, so that consecutive numbers go through them all. */
export function nth<const T extends readonly (readonly unknown[])[]>(
  number: number,
  ...choices: T
): { [K in keyof T]: T[K][number] } {
  let rest = number;
  return choices.map((options) => {
    const option = options[rest % options.length];
    rest = Math.floor(rest / options.length);
    return option;
  }) as { [K in keyof T]: T[K][number] };
}
