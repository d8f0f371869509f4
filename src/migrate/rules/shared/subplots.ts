import { subplotOf, templatedTraces } from '../../../model/axis/settings.js';
import { setPath } from '../../../figure/path.js';
import { isAttributes, type Figure } from '../../../figure/types.js';

/** The ids of the subplots (`geo`, `geo2`) that hold traces of some types. */
export function subplotsWith(figure: Figure, types: RegExp, kind: string): string[] {
  const traces = templatedTraces(figure).filter((trace) => types.test(trace.type));
  return [...new Set(traces.map((trace) => subplotOf(trace, kind)))];
}

export function setInLayout(figure: Figure, path: string, value: unknown): void {
  if (!isAttributes(figure.layout)) figure.layout = {};
  const [owner] = path.split('.') as [string];
  // A list would take the key, and JSON would then lose it.
  if (Array.isArray(figure.layout[owner])) figure.layout[owner] = {};
  setPath(figure.layout, path, value);
}
