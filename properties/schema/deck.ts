import type { Dice } from '../dice.js';

interface Card<T> {
  item: T;
  weight: number;
  due: number;
  turn: number;
}

/**
 * Deals each item in proportion to its weight, at even intervals from a random start. Unlike
 * independent draws, this reaches every item and each of its values after a known number of deals.
 */
export class Deck<T> {
  readonly #cards: Card<T>[];

  constructor(dice: Dice, items: readonly T[], weightOf: (item: T) => number) {
    this.#cards = items.map((item) => {
      const weight = weightOf(item);
      return { item, weight, due: dice.int(1, 1000) / 1000 / weight, turn: dice.int(0, 999) };
    });
  }

  /** `count` different items at most. An item's `turn` goes up by one each time that it is dealt. */
  deal(count: number): { item: T; turn: number }[] {
    const hand = this.#cards.sort((a, b) => a.due - b.due).slice(0, count);
    return hand.map((card) => {
      card.due += 1 / card.weight;
      return { item: card.item, turn: card.turn++ };
    });
  }
}
