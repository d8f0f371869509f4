// A map needs its traces and its layout to agree. Where only one of them is known, the other is
// given what it must hold, so that the rules see both.
import type { ObjectShape, Shape } from './shapes.js';

const TRACE_OF_SUBPLOT = { mapbox: 'scattermapbox', geo: 'scattergeo' };

function object(entries: Record<string, Shape>, isOpen = true): ObjectShape {
  const all = Object.entries(entries).map(([key, shape]) => [key, { shape }] as const);
  return { kind: 'object', entries: new Map(all), sources: [], isOpen };
}

/** Makes a sampled shape one that the rules take, in place. */
export function completeFigure(figure: ObjectShape): ObjectShape {
  const { entries } = figure;
  const [given, layout] = [entries.get('data')?.shape, entries.get('layout')?.shape];
  const traces = given?.kind === 'list' ? given.items : [];
  entries.set('data', { shape: { kind: 'list', items: traces } });
  if (layout?.kind === 'hole') entries.set('layout', { shape: object({}) });
  for (const key of ['layout', 'config'])
    if (entries.get(key)?.shape.kind !== 'object') entries.delete(key);
  if (entries.get('frames')?.shape.kind !== 'list') entries.delete('frames');

  const types = traces.map(typeOfTrace);
  const settings = entries.get('layout')?.shape as ObjectShape | undefined;
  const names = settings ? namesIn(settings) : [];
  for (const [subplot, type] of Object.entries(TRACE_OF_SUBPLOT)) {
    const mayHaveTrace = given?.kind !== 'list' || types.includes(undefined);
    if (mayHaveTrace && names.includes(subplot))
      traces.push(object({ type: { kind: 'value', value: type } }));
  }
  if (
    settings?.isOpen &&
    !names.includes('mapbox') &&
    types.some((type) => type?.endsWith('mapbox'))
  )
    settings.entries.set('mapbox', { shape: object({ zoom: { kind: 'value', value: 1 } }) });
  return figure;
}

function typeOfTrace(trace: Shape): string | undefined {
  if (trace.kind !== 'object') return undefined;
  const type = trace.entries.get('type')?.shape;
  if (type) return type.kind === 'value' ? String(type.value) : undefined;
  return trace.isOpen ? undefined : 'scatter';
}

/** The first name of each key, also in the arguments of calls. */
function namesIn(shape: Shape): string[] {
  if (shape.kind === 'list') return shape.items.flatMap(namesIn);
  if (shape.kind !== 'object') return [];
  return [...shape.entries].flatMap(([key, { shape: inner }]) =>
    /^(?:updatemenus|buttons|args)$/.test(key) ? namesIn(inner) : key.split('.', 1),
  );
}
