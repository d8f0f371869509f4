import { plainTrace } from '../schema/plain-traces.js';
import { keeping, settingsIn, type Recipe, type RecipeSetting } from '../schema/recipe.js';

type Test = (candidate: Recipe) => Promise<boolean>;

/**
 * The fewest traces and settings that still show a difference. Each try costs two drawings, so
 * the likeliest go first: the trace at `trace`, and the settings that `suspicion` rates highest.
 */
export async function narrow(
  recipe: Recipe,
  shows: Test,
  {
    trace = 0,
    suspicion,
  }: { trace?: number; suspicion(recipe: Recipe, setting: RecipeSetting): number },
): Promise<Recipe> {
  const fewer = await withFewerTraces(recipe, shows, trace);
  const settings = settingsIn(fewer).sort((a, b) => suspicion(fewer, b) - suspicion(fewer, a));
  const only = (kept: RecipeSetting[]): Recipe =>
    keeping(fewer, ({ owner, path }) =>
      kept.some((one) => one.owner === owner && one.path === path),
    );
  const top = settings.filter((one) => suspicion(fewer, one) === suspicion(fewer, settings[0]!));
  const needed = await neededOf(settings, top.length, (kept) => shows(only(kept)));
  return withFewerTraces(only(needed), shows, 0);
}

/** A cause in the layout is shown on a scatter trace if it can be, as the chart that all know. */
export async function onScatter(recipe: Recipe, shows: Test): Promise<Recipe> {
  const settings = settingsIn(recipe);
  const isInLayout =
    settings.length > 0 && settings.every(({ owner }) => typeof owner !== 'number');
  const plainer = { ...recipe, data: [{ type: 'scatter' }] };
  return isInLayout && (await shows(plainer)) ? plainer : recipe;
}

async function withFewerTraces(recipe: Recipe, shows: Test, likeliest: number): Promise<Recipe> {
  const { data } = recipe;
  const canStand = (traces: Recipe['data']): boolean =>
    traces.every(({ type }) => {
      const { beside = type } = plainTrace(type);
      return traces.some((other) => other.type === beside);
    });
  const alone = [...new Set([data[likeliest] ?? data[0]!, ...data])].map((trace) => [trace]);
  const butOne = data.length > 2 ? data.map((_, at) => data.toSpliced(at, 1)) : [];
  for (const traces of data.length > 1 ? [...alone, ...butOne].filter(canStand) : []) {
    if (await shows({ ...recipe, data: traces })) return { ...recipe, data: traces };
  }
  return recipe;
}

/** Halving finds the shortest start of the list that is enough. Its last item is then a needed one. */
async function neededOf<T>(
  items: T[],
  firstGuess: number,
  isEnough: (kept: T[]) => Promise<boolean>,
): Promise<T[]> {
  const needed: T[] = [];
  for (let rest = items; rest.length > 0 && !(await isEnough(needed));) {
    let [tooFew, enough] = [0, rest.length];
    while (enough - tooFew > 1) {
      const count =
        firstGuess > tooFew && firstGuess < enough ? firstGuess : (tooFew + enough) >> 1;
      if (await isEnough([...needed, ...rest.slice(0, count)])) enough = count;
      else tooFew = count;
    }
    needed.push(rest[enough - 1]!);
    rest = rest.slice(0, enough - 1);
  }
  return needed;
}
