import { traceSetting, type TemplatedTrace } from '../../../model/axis/settings.js';

/** The trace's own value, else its template's. */
export function statedValue(trace: TemplatedTrace, path: string): unknown {
  return traceSetting(trace, path).find((value) => value != null);
}

export function isSet(trace: TemplatedTrace, path: string): boolean {
  return statedValue(trace, path) !== undefined;
}
