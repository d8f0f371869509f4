import { asColumn } from '../../../figure/arrays.js';
import { defineRule } from '../shared/define.js';
import { reachOf } from '../shared/reach.js';
import { mayShow } from '../shared/shown.js';
import { forEachSite } from '../../walk/walk.js';

export const pieNegatives = defineRule({
  name: 'pie-negatives',
  description:
    'Reports a pie with a negative value under a label that occurs again. Such values were skipped; plotly.js 2.8 subtracts them from the slice, so the figure is `changed`.',
  since: '2.8',
  sign: {
    name: /^type$/,
    when: (type) => type === 'pie' || type === 'funnelarea',
    notIn: 'template',
  },
  example: {
    from: '1',
    figure: { data: [{ type: 'pie', labels: ['a', 'b', 'a'], values: [5, 3, -2] }] },
  },
  apply(figure, context) {
    forEachSite(figure, (site) => {
      if (!site.is('trace') || !site.isOf(/^(pie|funnelarea)$/)) return;
      const offered = (name: string): unknown[] =>
        site.has(name) ? site.values(name) : site.position.traces.map((trace) => trace[name]);
      if (!site.position.traces.some((trace) => mayShow(trace, figure))) return;
      if (!site.has('values') && !site.has('labels')) return;
      const signed = offered('values')
        .map(numbersIn)
        .filter((numbers) => numbers.some((one) => one < 0));
      if (signed.length === 0) return;
      const repeating = offered('labels')
        .map(namesIn)
        .filter((names) => new Set(names).size < names.length);
      if (!signed.some((numbers) => repeating.some((names) => subtracts(names, numbers)))) return;
      context.differs({
        path: site.pathOf('values'),
        message:
          'negative values were skipped and are now subtracted from their slice; remove them to keep the old slices',
        scope: { aspects: ['points', 'traces'], ...reachOf(site, figure) },
      });
    });
  },
});

function namesIn(labels: unknown): string[] {
  return Array.from(asColumn(labels) ?? [], String);
}

function numbersIn(values: unknown): number[] {
  return Array.from(asColumn(values) ?? [], (value) => parseFloat(String(value)));
}

function subtracts(names: string[], numbers: number[]): boolean {
  const counted = new Set(names.filter((_, at) => numbers[at]! >= 0));
  return names.some((name, at) => numbers[at]! < 0 && counted.has(name));
}
