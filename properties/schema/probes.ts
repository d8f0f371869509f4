// The figures that every run draws, whatever its seed: what the two schemas say has changed.
import { changeOf, type Groups, type Specs } from './attributes.js';
import { RecipeDraft } from './draft.js';
import { plainTrace } from './plain-traces.js';
import { plainRecipe, type Recipe } from './recipe.js';

const PROBES_PER_FIGURE = 16;

/** `value` is asked for once the figure's data is known. An unset attribute shows its default. */
interface Probe {
  path: string;
  value(suitable: unknown[]): unknown;
}

/** Each trace type as it is, then each removed attribute or value and each changed default. */
export function probingDrafts(earlier: Groups, later: Groups, types: string[]): RecipeDraft[] {
  const plain = types.map((type) => new RecipeDraft(earlier, plainRecipe(type)));
  const probing = [...earlier].flatMap(([group, specs]) => {
    const [kind, part = ''] = group.split(' ');
    const host = hostOf(part, types);
    // A type that is gone shows that by itself.
    if (!host || (kind === 'trace' && !later.has(group))) return [];
    return batchesOf(probesOf(specs, later.get(group))).map((batch) => {
      const draft = new RecipeDraft(earlier, structuredClone(host));
      const at = draft.recipe.data.length - 1;
      for (const { path, value } of batch)
        draft.set(group, path, value(draft.valuesOf(group, path, at)), at);
      return draft;
    });
  });
  return [...plain, ...probing];
}

/** A plain figure on which a group of attributes has an effect. */
function hostOf(part: string, types: string[]): Recipe | undefined {
  if (part === 'coloraxis') return { data: [{ type: 'heatmap', coloraxis: part }] };
  const type = types.find((one) => ['', one, ...plainTrace(one).subplots].includes(part));
  return type === undefined ? undefined : plainRecipe(type);
}

function probesOf(earlier: Specs, later: Specs | undefined): Probe[] {
  return [...earlier].flatMap(([path, spec]): Probe[] => {
    const { removed, defaultChanged } = changeOf(spec, later?.get(path)) ?? {};
    return [
      ...(defaultChanged ? [{ path, value: () => undefined }] : []),
      ...(removed?.values?.map((value) => ({ path, value: () => value })) ?? []),
      ...(removed && !removed.values ? [{ path, value: ([first]: unknown[]) => first }] : []),
    ];
  });
}

/** Two probes of one attribute, or of one inside the other, cannot share a figure. */
function batchesOf(probes: Probe[]): Probe[][] {
  const batches: Probe[][] = [];
  const clash = (a: string, b: string): boolean =>
    `${a}.`.startsWith(`${b}.`) || `${b}.`.startsWith(`${a}.`);
  for (const probe of probes) {
    const open = batches.find(
      (batch) =>
        batch.length < PROBES_PER_FIGURE && !batch.some(({ path }) => clash(path, probe.path)),
    );
    if (open) open.push(probe);
    else batches.push([probe]);
  }
  return batches;
}
