// The ways in which released plotly.js is known to break the invariants. Each is a named fault of
// the models, and accepts a failure only if the model with that fault does exactly the same.
import { FAULTS } from '../src/model/bins/shipped/shipped.js';
import { histograms, STACK, type BinFault } from '../src/model/bins/shipped/release.js';
import { isTypedArray } from '../src/figure/arrays.js';
import type { Figure } from '../src/figure/types.js';
import { atLeast } from '../src/figure/version.js';
import { afflicts } from '../src/model/fault.js';
import { PLOT_FAULTS } from '../src/model/plot/behaviour.js';
import { call } from './suites/parts.js';
import type { Build, Case, Deviation } from './types.js';

/** Where a plainer invariant than `draws-reference` shows a fault of the bins, or a plainer case. */
const SHOWN_BY: Record<string, [invariant: string, example?: Case]> = {
  'sibling-end-drops-maximum': ['samples-counted-once'],
  'maximum-rounded-out': ['samples-counted-once'],
  'hidden-trace-splits-group': ['group-bins-match'],
  'template-bins-ignored': ['first-explicit-size-wins'],
  'edges-cut-to-12-digits': [
    'draws-reference',
    {
      figure: histograms([{ x: [1e10 + 0.4], xbins: { start: 1e10 + 0.1, size: 0.07 } }]),
      calls: [],
    },
  ],
  'single-value-written-back': ['data-not-mutated'],
  'sibling-end-resolved-as-start': [
    'resolved-bins-as-drawn',
    {
      figure: histograms([{ x: [1, 2, 3, 6], xbins: { end: 20 } }, { x: [1, 3, 5, 9] }], STACK),
      calls: [],
    },
  ],
  'resolved-bins-incomplete': [
    'restyle-autobin-false-freezes',
    {
      figure: histograms([{ x: [0] }, { x: [0], xbins: { start: -21 } }], STACK),
      calls: [call('restyle', 'autobinx', false)],
    },
  ],
};

const OF_PLOTS: Record<keyof typeof PLOT_FAULTS, Omit<Deviation, 'name' | 'since'>> = {
  'restyled-object-shared': {
    explanation:
      'An object that restyle sets on several traces is shared by them, so a later edit inside it for one trace changes them all.',
    invariant: 'data-not-mutated',
    example: {
      figure: histograms([{ x: [1, 4] }, { x: [1, 4] }], { barmode: 'overlay' }),
      calls: [call('restyle', 'xbins', { size: 1 }), call('restyle', 'xbins.size', 2, [0])],
    },
  },
  'short-autobin-list-copies-bins': {
    explanation:
      'When restyle gets fewer autobinx flags than traces, a repeated false freezes the bins of the earlier trace into the later one.',
    invariant: 'restyle-autobin-false-freezes',
    example: {
      figure: histograms([{ x: [1, 2] }, { x: [10, 40] }], { barmode: 'overlay' }),
      calls: [call('restyle', 'autobinx', [false])],
    },
  },
  'style-edit-forgets-bins': {
    explanation:
      'After an edit of style, the resolved bins lack an automatic start or end of exactly 0, and all the automatic xbins of a 2D histogram, so autobinx: false does not freeze them.',
    invariant: 'restyle-autobin-false-freezes',
    example: {
      figure: histograms([{ x: [4.9, 21.1] }]),
      calls: [call('restyle', 'opacity', 0.5), call('restyle', 'autobinx', false)],
    },
  },
  'hidden-group-not-frozen': {
    explanation:
      'While every trace of a group is hidden in the legend, restyle with autobinx: false freezes none of its automatic bins.',
    invariant: 'draws-reference',
    example: {
      figure: histograms([{ x: [1, 5], visible: 'legendonly' }]),
      calls: [call('restyle', 'autobinx', false)],
    },
  },
  'selection-after-gaps-throws': {
    explanation:
      'A trace with selectedpoints throws when a transform keeps a gap that an earlier filter left with preservegaps.',
    invariant: 'transforms-draw-reference',
    example: {
      figure: {
        data: [
          {
            x: [1, 2],
            y: [1, 2],
            selectedpoints: [],
            transforms: [{ type: 'filter', value: 2, preservegaps: true }, { type: 'sort' }],
          },
        ],
      },
      calls: [],
    },
  },
  'histograms-binned-twice': {
    explanation:
      'A transformed histogram is binned before its transforms and again after them, and the second time holds on to some of the first. An overlaid group with one value then gives its bounds to the other groups, which lose samples; a hidden histogram counts with all its rows; and beside a hidden or emptied one, drawing can throw.',
    invariant: 'transforms-draw-reference',
    example: {
      figure: histograms(
        [{ x: [1, 5, 6, 7], transforms: [{ type: 'groupby', groups: ['a', 'b', 'b', 'b'] }] }],
        { barmode: 'overlay' },
      ),
      calls: [],
    },
  },
  'rows-skip-earlier-transforms': {
    explanation:
      'The input rows that a point reports, in events and for selectedpoints, leave out the transforms listed before a groupby, and all of them if the last one had no effect.',
    invariant: 'arrays-stay-aligned',
    example: {
      figure: {
        data: [
          {
            x: [1, 2],
            y: [1, 2],
            transforms: [
              { type: 'filter', target: 'y', value: 2 },
              { type: 'groupby', groups: ['a', 'a'] },
            ],
          },
        ],
      },
      calls: [],
    },
  },
};

export const DEVIATIONS: readonly Deviation[] = [
  ...FAULTS.map(fromFault),
  ...Object.entries(OF_PLOTS).map(([name, deviation]) => ({
    name,
    ...PLOT_FAULTS[name as keyof typeof PLOT_FAULTS],
    ...deviation,
  })),
];

/** Those of the build's release. A later release or a fork is expected to have them until seen not to. */
export function deviationsOf({ version, isModel }: Build): Deviation[] {
  if (isModel || !atLeast(version, '1.42')) return [];
  return DEVIATIONS.filter((deviation) => afflicts(deviation, version));
}

function fromFault({ name, since, until, description, figure }: BinFault): Deviation {
  const [invariant = 'draws-reference', example] = SHOWN_BY[name] ?? [];
  return {
    ...{ name, since, until, explanation: description, invariant },
    example: example ?? { figure: withEncodedArrays(figure), calls: [] },
  };
}

/** JSON has no typed arrays, and plotly.js reads `bdata` into the same ones. */
function withEncodedArrays(figure: Figure): Figure {
  const encode = (_: string, value: unknown): unknown =>
    isTypedArray(value)
      ? { dtype: 'f8', bdata: Buffer.from(Float64Array.from(value).buffer).toString('base64') }
      : value;
  return JSON.parse(JSON.stringify(figure, encode)) as Figure;
}
