import { clone } from '../../src/figure/clone.js';
import { MODELS } from '../../properties/models.js';

export const [reference, legacy] = MODELS;

type Edit = (...parts: any[]) => unknown;

/** A build that is a model but for one fault: in what it is given, or in each snapshot it gives. */
export function spoilt({ given, shown }: { given?: Edit; shown?: Edit }, model = reference) {
  return {
    ...model,
    name: 'spoilt',
    async play(figure, calls = []) {
      const input = clone({ figure, calls });
      given?.(input.figure, input.calls);
      const snapshots = clone(await model.play(input.figure, input.calls));
      snapshots.forEach((snapshot, step) => shown?.(snapshot, step));
      return snapshots;
    },
  };
}
