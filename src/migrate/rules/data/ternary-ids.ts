import { asColumn } from '../../../figure/arrays.js';
import { defineCorrections } from '../shared/corrections.js';
import { statedValue } from '../shared/stated.js';

export const ternaryIds = defineCorrections(
  {
    name: 'ternary-ids',
    description:
      'Reports `ids` on a `scatterternary` trace. Until plotly.js 3 only one of its points had a marker and a text; now all do, so the figure is `changed`.',
    sign: { name: /^ids$/ },
    example: {
      from: '2',
      figure: {
        data: [
          {
            type: 'scatterternary',
            mode: 'markers',
            ids: ['p', 'q'],
            a: [1, 2],
            b: [3, 1],
            c: [1, 1],
          },
        ],
      },
    },
  },
  [
    {
      since: '3',
      types: /^scatterternary$/,
      attribute: 'ids',
      affects: (trace) =>
        (asColumn(statedValue(trace, 'ids'))?.length ?? 0) > 0 &&
        statedValue(trace, 'mode') !== 'lines',
      message:
        'a ternary trace with ids had a marker and a text for one point only; now all have them',
      aspects: ['points', 'text'],
      paths: ['shown', 'texts'],
    },
  ],
);
