import { asColumn } from '../../../figure/arrays.js';
import { isNumeric, toNumber } from '../../../model/axis/numbers.js';
import { subplotSetting, type TemplatedTrace } from '../../../model/axis/settings.js';
import { isSet, statedValue } from '../shared/stated.js';
import { defineCorrections } from '../shared/corrections.js';

export const histogramColors = defineCorrections(
  {
    name: 'histogram-colors',
    description:
      'Reports a histogram with a colour scale and no `cmin` and `cmax`. Its bars were black until plotly.js 3.1.1, so the figure is `changed`.',
    sign: { name: /^type$/, when: (type) => type === 'histogram', notIn: 'template' },
    example: {
      from: '2',
      figure: { data: [{ type: 'histogram', x: [1, 1, 2, 3], marker: { color: [1, 2, 3] } }] },
    },
  },
  [
    {
      since: '3.1.1',
      types: /^histogram$/,
      attribute: 'marker.color',
      affects: (trace) => hasScale(trace) && endsOf(trace).includes(undefined),
      message:
        'a histogram found no range for its colour scale, and drew numbers black; they now have colours',
      aspects: ['style', 'text', 'legend', 'layout'],
      paths: ['marker', 'colors', 'colorbar', 'legend.color', 'layout.coloraxis'],
    },
    {
      since: '3.1.1',
      types: /^histogram$/,
      attribute: 'marker.colorscale',
      affects(trace, { figure }) {
        const [min, max] = endsOf(trace).map(toNumber);
        const isReplaced = min! * max! < 0 && subplotSetting(figure, 'colorscale', 'diverging');
        const takesAnother = min! * max! >= 0 || Boolean(isReplaced);
        return hasScale(trace) && takesAnother && !isSet(trace, 'marker.colorscale');
      },
      message:
        "a histogram's automatic colour scale ran from blue to red for any values; set it to 'RdBu' to keep that",
      aspects: ['style', 'text', 'legend'],
      paths: ['marker', 'colors', 'colorbar', 'legend.color'],
    },
  ],
);

function hasScale(trace: TemplatedTrace): boolean {
  const colors = Array.from(asColumn(statedValue(trace, 'marker.color')) ?? []);
  const hasBar = statedValue(trace, 'marker.showscale') ?? isSet(trace, 'marker.colorbar');
  return colors.some(isNumeric) || hasBar === true;
}

function endsOf(trace: TemplatedTrace): unknown[] {
  return ['cmin', 'cmax'].map((end) => statedValue(trace, `marker.${end}`));
}
