// The figures of a comparison, made from the earlier release's schema with fast-check.
import fc from 'fast-check';
import { cached } from '../../src/figure/collections.js';
import { Dice } from '../dice.js';
import { arrange } from './arrange.js';
import { allows, type Groups, type Spec } from './attributes.js';
import { Deck } from './deck.js';
import { RecipeDraft } from './draft.js';
import { enlargeFor, positionFor } from './needed-data.js';
import { plainDataRecipes } from './plain-data.js';
import { plainTrace } from './plain-traces.js';
import { probingDrafts } from './probes.js';
import type { Recipe } from './recipe.js';
import { USUAL_CHARTS } from './usual-charts.js';
import { weigher } from './weights.js';

export interface PlanOptions {
  seed: number;
  /** How many random figures follow the probes. */
  runs: number;
  browser?: boolean;
}

interface DealtAttribute {
  group: string;
  path: string;
  /** Counts its deals, so that it goes through its values. */
  turn: number;
  /** The trace that it is for, or whose data it fits. */
  at: number;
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
  const usual = USUAL_CHARTS.filter(
    (recipe) => painted.includes(recipe.data[0]!.type) && allows(earlier, recipe),
  );
  let dealer: Dealer | undefined;
  const drafts = fc.gen().map((generate) => {
    const dice = new Dice(generate);
    return (dealer ??= new Dealer(dice, earlier, painted, usual)).draft(dice);
  });
  const random =
    painted.length > 0 ? fc.sample(drafts, { seed, numRuns: runs, unbiased: true }) : [];
  const otherData = [...plainDataRecipes(painted), ...usual].map(
    (recipe) => new RecipeDraft(earlier, recipe),
  );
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
    private readonly usual: Recipe[],
  ) {
    this.#types = new Deck(dice, types, (type) => COMMON_TYPES[type] ?? 1);
    this.#weightOf = weigher(groups);
  }

  draft(dice: Dice): RecipeDraft {
    const { item: type } = this.#types.deal(1)[0]!;
    const usual = this.usual.filter(({ data }) => data[0]!.type === type);
    const start =
      usual.length > 0 && dice.chance(0.2)
        ? structuredClone(dice.pick(usual))
        : arrange(dice, type, this.groups);
    const draft = new RecipeDraft(this.groups, start);
    const { data } = draft.recipe;
    const first = data.findIndex((trace) => trace.type === type);
    const hand = (group: string, count: number, at = first): DealtAttribute[] =>
      this.#hand(dice, group, count, at);
    const deal = (group: string, count: number): void => play(dice, draft, hand(group, count));
    const { subplots } = plainTrace(type);
    // A trace that fills a domain has no axes to share the figure with.
    const perTrace = PER_TRACE * (subplots.length > 0 ? 1 : 2);
    const onData = [
      ...data.flatMap((trace, at) => hand(`trace ${trace.type}`, perTrace, at)),
      ...subplots.flatMap((name) => hand(`layout ${name}`, PER_SUBPLOT[name] ?? PER_OTHER_SUBPLOT)),
    ];
    // Before any value is fitted to the data. People also set a period on data that are no dates.
    const bringsPositions = dice.chance(0.8);
    for (const { path } of onData) {
      if (bringsPositions) positionFor(path, start);
      enlargeFor(path, start);
    }
    play(dice, draft, onData);
    if (JSON.stringify(data).includes('"coloraxis"')) deal('layout coloraxis', PER_OTHER_SUBPLOT);
    deal(`layout ${type}`, Math.min(2, data.length));
    deal('layout', PER_LAYOUT);
    if (dice.chance(0.2)) deal('config', 1);
    return draft;
  }

  #hand(dice: Dice, group: string, count: number, at: number): DealtAttribute[] {
    const dealt = this.#deckOf(dice, group).deal(count);
    // An axis's attributes with one stem, such as those of ticks, act on each other most.
    const kin = dealt.flatMap(({ item: [path] }) =>
      path.includes('axis.') && dice.chance(0.4)
        ? this.#deckOf(dice, group, stemOf(path)).deal(1)
        : [],
    );
    // An axis's type comes first, since its range is written in the type's units.
    return [...dealt, ...kin]
      .map(({ item: [path], turn }) => ({ group, path, turn, at }))
      .sort((a, b) => Number(isType(b.path)) - Number(isType(a.path)));
  }

  #deckOf(dice: Dice, group: string, stem = ''): Deck<[string, Spec]> {
    return cached(this.#decks, `${group} ${stem}`, () => {
      const specs = [...(this.groups.get(group) ?? [])].filter(([path]) => path.startsWith(stem));
      return new Deck(dice, specs, (entry) => this.#weightOf(...entry));
    });
  }
}

function play(dice: Dice, draft: RecipeDraft, hand: DealtAttribute[]): void {
  for (const { group, path, turn, at } of hand) {
    const values = draft.valuesOf(group, path, at);
    if (values.length === 0) continue;
    const inTemplate = group !== 'config' && dice.chance(0.04);
    const prefix = inTemplate ? templatePrefix(group) : '';
    draft.set(group, path, values[turn % values.length], at, prefix);
  }
}

const isType = (path: string): boolean => path.endsWith('.type');
const stemOf = (path: string): string => path.slice(0, path.lastIndexOf('.') + 5);

function templatePrefix(group: string): string {
  const [kind, type] = group.split(' ');
  return kind === 'trace' ? `template.data.${type}[0].` : 'template.layout.';
}
