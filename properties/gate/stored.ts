import { getOwn } from '../../src/figure/path.js';
import { isAttributes } from '../../src/figure/types.js';
import type { Case } from '../types.js';

const METHODS =
  /^(newPlot|restyle|relayout|update|react|(add|delete|move|extend)Traces|animate|toggleLegend|press)$/;

export function isCase(value: unknown): value is Case {
  const [data, calls] = [getOwn(getOwn(value, 'figure'), 'data'), getOwn(value, 'calls')];
  const isCall = (call: unknown): boolean =>
    isAttributes(call) && METHODS.test(`${call.method}`) && Array.isArray(call.args);
  return (
    Array.isArray(data) && data.every(isAttributes) && Array.isArray(calls) && calls.every(isCall)
  );
}
