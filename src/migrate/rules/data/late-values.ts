import { asColumn, isEncodedArray } from '../../../figure/arrays.js';
import { cartesianAxisOf } from '../../../model/axis/axes.js';
import { numbersIn } from '../shared/numbers.js';
import { positionLetterOf } from '../shared/bars.js';
import { statedValue, usesVariable } from '../shared/stated.js';
import { defineCorrections } from '../shared/corrections.js';

const SHORT_ZONE = /^\d{4}-\d\d-\d\d[ T][\d:.]+[+-]\d\d$/;

const hasRoundExponent = (value: number): boolean => /e[+-]\d+0$/.test(value.toExponential());

const hasLevels = (positions: unknown): boolean =>
  Array.isArray(positions) && Array.isArray(positions[0]) && Array.isArray(positions[1]);

export const lateValues = defineCorrections(
  {
    name: 'late-values',
    description:
      "Reports values that the source release could not read and the target does: two levels of categories, a symbol's number as text, a date with a time zone like `+01`, a pie's value of 1e10, a gauge's threshold at 0, a heatmap's `customdata` as `bdata`. The figure is `changed`.",
    example: {
      from: '1.41',
      figure: { data: [{ y: [1, 2], mode: 'markers', marker: { symbol: '4' } }] },
    },
  },
  [
    {
      since: '1.43',
      types: /^(scatter(gl)?|bar|box|violin|histogram|heatmap|contour|ohlc|candlestick)$/,
      attribute: 'x',
      affects: (trace, axes) =>
        (['x', 'y'] as const).some(
          (letter) =>
            hasLevels(trace.own[letter]) && !axes.statedType(cartesianAxisOf(trace, letter)),
        ),
      message: 'two lists as positions drew nothing; they are now two levels of categories',
      aspects: ['traces', 'points', 'bins', 'axes', 'layout', 'error'],
      paths: ['traces', 'axes', 'layout.frame', 'error'],
    },
    {
      since: '1.55',
      types: /^scatter/,
      attribute: 'marker.symbol',
      affects(trace) {
        const symbol = statedValue(trace, 'marker.symbol');
        return typeof symbol === 'string' && /^[1-9]\d*$/.test(symbol);
      },
      message: "a symbol's number in quotes gave circles; it now gives that symbol",
      aspects: ['style'],
      paths: ['marker.symbol'],
    },
    {
      since: '1.55',
      types: /^(scatter(gl)?|bar|ohlc|candlestick)$/,
      attribute: 'x',
      affects: ({ own }) => SHORT_ZONE.test(String(asColumn(own.x)?.[0])),
      message: 'a time zone without minutes made these no dates; they are now read as dates',
      aspects: ['points', 'axes', 'traces'],
    },
    {
      since: '1.56',
      types: /^(pie|funnelarea|sunburst|treemap)$/,
      attribute: 'values',
      affects: ({ own }) => numbersIn(own.values).some(hasRoundExponent),
      message: 'a value such as 2e10 lost the last zero of its exponent; it is now spelt right',
      aspects: ['text', 'hover'],
    },
    {
      since: '2',
      types: /./,
      attribute: 'hovertemplate',
      affects: (trace) => usesVariable(trace, 'hovertemplate', /^_?[xy]other_?$/),
      message: '%{xother} and %{yother} were printed as written; they are now filled in',
      aspects: ['hover'],
    },
    {
      since: '2.8.2',
      types: /^(bar|waterfall|funnel)$/,
      attribute: 'texttemplate',
      affects(trace) {
        const letter = positionLetterOf(trace);
        return !trace.own[letter] && usesVariable(trace, 'texttemplate', new RegExp(`^${letter}$`));
      },
      message: 'the place of a bar was printed as its variable unless it was listed; it now shows',
      aspects: ['text'],
    },
    {
      since: '2',
      types: /^indicator$/,
      attribute: 'gauge.threshold.value',
      affects: (trace) => statedValue(trace, 'gauge.threshold.value') === 0,
      message: 'a threshold at 0 was not drawn; it now is',
      aspects: ['style', 'points'],
      paths: ['colors', 'marks.pixels'],
    },
    {
      since: '3.2',
      types: /^(heatmap|contour)$/,
      attribute: 'customdata',
      affects: (trace) =>
        isEncodedArray(trace.own.customdata) &&
        usesVariable(trace, 'hovertemplate', /^customdata$/),
      message: '%{customdata} was not filled in from a grid given as bdata; it now is',
      aspects: ['hover'],
    },
  ],
);
