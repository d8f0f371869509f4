// The figures of a comparison, made from the earlier release's schema with fast-check.
import fc from 'fast-check';
import { cached } from '../../src/figure/collections.js';
import { Dice } from '../dice.js';
import { arrange } from './arrange.js';
import { type Groups, type Spec } from './attributes.js';
import { Deck } from './deck.js';
import { RecipeDraft } from './draft.js';
import { enlargeFor } from './magnitudes.js';
import { plainDataRecipes } from './plain-data.js';
import { plainTrace } from './plain-traces.js';
import { probingDrafts } from './probes.js';
import { weigher } from './weights.js';

export interface PlanOptions {
  seed: number;
  /** How many random figures follow the probes. */
  runs: number;
  browser?: boolean;
}

/** How many attributes a figure gets from each group. One drawing costs the same with few or many. */
const PER_TRACE = 6;
const PER_SUBPLOT: Record<string, number> = { xaxis: 4, yaxis: 4 };
const [PER_OTHER_SUBPLOT, PER_LAYOUT] = [8, 3];
/** Most charts are of these types. */
const COMMON_TYPES: Record<string, number> = {
  scatter: 4,
  bar: 3,
  histogram: 2,
  box: 2,
  pie: 2,
  heatmap: 2,
};

export function typesIn(groups: Groups): string[] {
  return [...groups.keys()].flatMap((group) => /^trace (.*)/.exec(group)?.[1] ?? []);
}

export function isPainted(type: string, browser = false): boolean {
  const { needs } = plainTrace(type);
  return needs === undefined || (needs === 'browser' && browser);
}

/** The same seed gives the same figures, and more runs only add to them. */
export function planDrafts(
  earlier: Groups,
  later: Groups,
  { seed, runs, browser }: PlanOptions,
): RecipeDraft[] {
  const types = typesIn(earlier);
  const painted = types.filter((type) => isPainted(type, browser) && later.has(`trace ${type}`));
  let dealer: Dealer | undefined;
  const drafts = fc.gen().map((generate) => {
    const dice = new Dice(generate);
    return (dealer ??= new Dealer(dice, earlier, painted)).draft(dice);
  });
  const random =
    painted.length > 0 ? fc.sample(drafts, { seed, numRuns: runs, unbiased: true }) : [];
  const otherData = plainDataRecipes(painted).map((recipe) => new RecipeDraft(earlier, recipe));
  return [...probingDrafts(earlier, later, types), ...otherData, ...random];
}

/** Keeps a deck for each group from figure to figure, so that a run goes evenly through the schema. */
class Dealer {
  readonly #types: Deck<string>;
  readonly #decks = new Map<string, Deck<[string, Spec]>>();
  readonly #weightOf: ReturnType<typeof weigher>;

  constructor(
    dice: Dice,
    private readonly groups: Groups,
    types: string[],
  ) {
    this.#types = new Deck(dice, types, (type) => COMMON_TYPES[type] ?? 1);
    this.#weightOf = weigher(groups);
  }

  draft(dice: Dice): RecipeDraft {
    const { item: type } = this.#types.deal(1)[0]!;
    const draft = new RecipeDraft(this.groups, arrange(dice, type, this.groups));
    const { data } = draft.recipe;
    const first = data.findIndex((trace) => trace.type === type);
    const deal = (group: string, count: number, at = first): void =>
      this.#deal(dice, draft, group, count, at);
    const { subplots } = plainTrace(type);
    // A trace that fills a domain has no axes to share the figure with.
    data.forEach((trace, at) =>
      deal(`trace ${trace.type}`, PER_TRACE * (subplots.length > 0 ? 1 : 2), at),
    );
    for (const name of subplots) deal(`layout ${name}`, PER_SUBPLOT[name] ?? PER_OTHER_SUBPLOT);
    if (JSON.stringify(data).includes('"coloraxis"')) deal('layout coloraxis', PER_OTHER_SUBPLOT);
    deal(`layout ${type}`, Math.min(2, data.length));
    deal('layout', PER_LAYOUT);
    if (dice.chance(0.2)) deal('config', 1);
    return draft;
  }

  #deal(dice: Dice, draft: RecipeDraft, group: string, count: number, at: number): void {
    const dealt = this.#deckOf(dice, group).deal(count);
    // An axis's attributes with one stem, such as those of ticks, act on each other most.
    const kin = dealt.flatMap(({ item: [path] }) =>
      path.includes('axis.') && dice.chance(0.4)
        ? this.#deckOf(dice, group, stemOf(path)).deal(1)
        : [],
    );
    // An axis's type comes first, since its range is written in the type's units.
    const hand = [...dealt, ...kin].sort(
      (a, b) => Number(isType(b.item[0])) - Number(isType(a.item[0])),
    );
    for (const { item } of hand) enlargeFor(item[0], draft.recipe);
    for (const {
      item: [path],
      turn,
    } of hand) {
      const values = draft.valuesOf(group, path, at);
      if (values.length === 0) continue;
      const inTemplate = group !== 'config' && dice.chance(0.04);
      draft.set(
        group,
        path,
        values[turn % values.length],
        at,
        inTemplate ? templatePrefix(group) : '',
      );
    }
  }

  #deckOf(dice: Dice, group: string, stem = ''): Deck<[string, Spec]> {
    return cached(this.#decks, `${group} ${stem}`, () => {
      const specs = [...(this.groups.get(group) ?? [])].filter(([path]) => path.startsWith(stem));
      return new Deck(dice, specs, (entry) => this.#weightOf(...entry));
    });
  }
}

const isType = (path: string): boolean => path.endsWith('.type');
const stemOf = (path: string): string => path.slice(0, path.lastIndexOf('.') + 5);

function templatePrefix(group: string): string {
  const [kind, type] = group.split(' ');
  return kind === 'trace' ? `template.data.${type}[0].` : 'template.layout.';
}
