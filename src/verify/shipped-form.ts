import { getOwn } from '../figure/path.js';
import {
  isAttributes,
  objectsIn,
  type Attributes,
  type Figure,
  type Trace,
} from '../figure/types.js';
import { migrate } from '../migrate/migrate.js';
import { actionsOf } from '../migrate/rules/transforms/controls/actions.js';
import type { MigrateOptions } from '../migrate/types.js';
import { neverShipped } from '../model/transforms/references.js';

/**
 * The figure as a real release can draw it: with shared columns and metadata written in place. Where
 * there is no such form, the reason why.
 */
export function shippedForm(original: Figure, { dataset }: MigrateOptions): Figure | string {
  const figure = migrate(original, { only: ['shared-columns'], dataset }).figure;
  const data = figure.data.map((trace) =>
    isAttributes(trace) ? withMetadataInPlace(trace) : trace,
  );
  const actions = actionsOf(figure).flatMap(({ patches }) => [...patches.values()]);
  const moved = actions.flatMap((patch) => Object.entries(patch));
  const written = [
    ...data.map((trace) => getOwn(trace, 'transforms')),
    ...moved.filter(([path]) => path.startsWith('transforms')).map(asTransform),
  ].flat();
  const design =
    written.filter(isAttributes).map(neverShipped).find(Boolean) ??
    (moved.some(([path]) => path.startsWith('metadata'))
      ? 'controls that change metadata'
      : undefined);
  return design ? `no plotly.js can draw the original, which uses ${design}` : { ...figure, data };
}

/** What a control sets, as far as it makes up a transform. */
function asTransform([path, value]: [string, unknown]): unknown {
  const key = /^transforms\[\d+\]\.(\w+)$/.exec(path)?.[1];
  return key ? { [key]: value } : value;
}

function withMetadataInPlace(trace: Trace): Trace {
  if (!Array.isArray(trace.transforms) || !trace.metadata) return trace;
  const columns = new Map<string, unknown>(
    objectsIn(trace.metadata)
      .map(([, { name, values }]) => [`metadata.${String(name)}`, values] as const)
      .reverse(),
  );
  let isAggregated = false;
  const transforms = trace.transforms.map((written: unknown) => {
    if (!isAttributes(written)) return written;
    const inPlace: Attributes = { ...written };
    for (const key of ['target', 'groups']) {
      // Metadata is aggregated with its points, which an array in a later transform is not.
      const values = columns.get(written[key] as string);
      if (values && (!isAggregated || written.type === 'groupby')) inPlace[key] = values;
    }
    isAggregated ||= written.type === 'aggregate' && written.enabled !== false;
    return inPlace;
  });
  return { ...trace, transforms };
}
