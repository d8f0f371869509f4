import { getOwn } from '../../figure/path.js';
import type { Attributes } from '../../figure/types.js';
import type { GraphDiv, Listener } from '../types.js';
import { insidesOf } from './types.js';

/** Listeners can cancel these, so plotly.js calls them itself and not through `gd.emit`. */
const CANCELLABLE = ['legend', 'legenddouble', 'sunburst', 'treemap', 'icicle'].map(
  (kind) => `plotly_${kind}click`,
);

const intercepted = new WeakSet<object>();

/**
 * Puts the runtime before all listeners: they get what `replace` returns, or for a cancellable event
 * what `edit` has left of it. `newPlot` and `purge` make a new emitter, which needs this again.
 */
export function interceptEvents(
  gd: GraphDiv,
  replace: (name: string, event: unknown) => unknown,
  edit: Listener,
): void {
  const [{ emit }, { _ev: emitter }] = [gd, insidesOf(gd)];
  if (!emitter || intercepted.has(emitter)) return;
  intercepted.add(emitter);
  gd.emit = (name, event) => emit(name, replace(name, event));

  const goFirst = (name: string): void => {
    if (!CANCELLABLE.includes(name)) return;
    emitter.removeListener(name, edit);
    emitter.prependListener(name, edit);
  };
  CANCELLABLE.forEach(goFirst);
  // `removeAllListeners` may have taken ours away too.
  for (const method of ['on', 'once'] as const) {
    const listen = gd[method];
    gd[method] = (name, listener) => (goFirst(name), listen(name, listener));
  }
}

/** A legend entry can stand for a shape, which only the data bound to its node tells. */
export function isAboutShape(legendEvent: Attributes): boolean {
  const [item] = (getOwn(legendEvent.node, '__data__') ?? []) as Attributes[];
  return Boolean(getOwn(item?.trace, '_isShape'));
}
