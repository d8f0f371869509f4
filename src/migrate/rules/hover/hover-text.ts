import { asColumn } from '../../../figure/arrays.js';
import { getOwn } from '../../../figure/path.js';
import { axesOf } from '../../../model/axis/axes.js';
import { layoutSetting } from '../../../model/axis/settings.js';
import { statedValue } from '../shared/stated.js';
import { defineCorrections } from '../shared/corrections.js';
import { placeholdersIn } from '../shared/placeholders.js';

export const hoverText = defineCorrections(
  {
    name: 'hover-text',
    description:
      'Reports hover labels that ignored a setting and now follow it, such as `namelength: 0` or the `ticksuffix` of a hidden polar axis. The figure is `changed`.',
    sign: { name: /^(namelength|polar\d*|measure)$/, notIn: 'template' },
    example: {
      from: '1',
      figure: {
        data: [{ type: 'scatterpolar', r: [1, 2], theta: [0, 45] }],
        layout: { polar: { radialaxis: { visible: false, ticksuffix: ' km' } } },
      },
    },
  },
  [
    {
      since: '1.47',
      types: /./,
      attribute: 'hoverlabel.namelength',
      affects: (trace, { figure }) =>
        (statedValue(trace, 'hoverlabel.namelength') ??
          getOwn(layoutSetting(figure, 'hoverlabel')[0], 'namelength')) === 0,
      message: 'a namelength of 0 was ignored; it now hides the name on hover',
      aspects: ['hover'],
    },
    {
      since: '2.6',
      types: /^(scatterpolar(gl)?|barpolar)$/,
      attribute: 'hoverinfo',
      affects: (trace, axes) =>
        axesOf(trace).some((axis) => {
          const isAngle = axis.attribute === 'theta' && axes.typeOf(axis) === 'linear';
          const hasAffix =
            isAngle || axes.setting(axis, 'tickprefix') || axes.setting(axis, 'ticksuffix');
          return axes.setting(axis, 'visible') === false && Boolean(hasAffix);
        }),
      message:
        'the prefix, suffix or degree sign of a hidden polar axis was left out on hover; it now shows',
      aspects: ['hover'],
    },
    {
      since: '2.24.2',
      types: /^waterfall$/,
      attribute: 'hovertemplate',
      affects: (trace) =>
        Array.from(asColumn(trace.own.measure) ?? []).some((one) => /^[at]/.test(String(one))) &&
        placeholdersIn(statedValue(trace, 'hovertemplate')).some(({ variable }) =>
          /^(delta|initial|final)$/.test(variable),
        ),
      message: '%{delta}, %{initial} and %{final} were not filled in on a total; they now are',
      aspects: ['hover'],
    },
  ],
);
