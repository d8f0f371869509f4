import { asColumn } from '../../../figure/arrays.js';
import { axesOf, type SubplotAxis } from '../../../model/axis/axes.js';
import type { FigureAxes } from '../../../model/axis/figure-axes.js';
import type { TemplatedTrace } from '../../../model/axis/settings.js';
import { isSet, statedValue, usesVariable } from '../shared/stated.js';
import { categoryReader } from '../shared/categories-drawn.js';
import { defineCorrections, type Correction } from '../shared/corrections.js';
import { spellsMidnight } from '../shared/midnight.js';
import { hasHoverLabels } from '../shared/shown.js';
import { listedTicks } from '../shared/ticks.js';
import { nameLengthOf } from './hover-names.js';

const HIDDEN_AXIS: Omit<Correction, 'since' | 'types'> = {
  attribute: 'hoverinfo',
  affects: (trace, axes) =>
    (hasHoverLabels(trace, axes.figure) || isSet(trace, 'texttemplate')) &&
    axesOf(trace).some((axis) => {
      const isAngle = axis.attribute === 'theta' && axes.typeOf(axis) === 'linear';
      const hasAffix =
        isAngle || axes.setting(axis, 'tickprefix') || axes.setting(axis, 'ticksuffix');
      return axes.setting(axis, 'visible') === false && Boolean(hasAffix);
    }),
  message:
    'the prefix, suffix or degree sign of a hidden axis was left out on hover and in a texttemplate; it now shows',
  aspects: ['hover', 'text'],
};

function showsMidnight(trace: TemplatedTrace, axes: FigureAxes, axis: SubplotAxis): boolean {
  const format = axes.setting(axis, 'hoverformat') ?? axes.setting(axis, 'tickformat');
  return axes.typeOf(axis) === 'date' && spellsMidnight(format, trace.own[axis.attribute]);
}

/** Whether `ticktext` gives some category another name. */
function renames(axes: FigureAxes, axis: SubplotAxis): boolean {
  const values = listedTicks((key) => axes.setting(axis, key));
  const texts = asColumn(axes.setting(axis, 'ticktext'));
  if (!values || !texts || !axis.id) return false;
  const names = categoryReader(axes)(axis.id)?.names ?? [];
  return Array.from(values as unknown[]).some((value, at) => {
    const name = names.includes(String(value)) ? String(value) : names[Number(value)];
    return name !== undefined && at < texts.length && name !== String(texts[at]);
  });
}

export const hoverText = defineCorrections(
  {
    name: 'hover-text',
    description:
      'Reports hover labels that ignored a setting and now follow it, such as `namelength: 0` or the `ticksuffix` of a hidden axis. The figure is `changed`.',
    sign: {
      name: /^(namelength|link|polar\d*|measure|ticktext|(tick|hover)format|tick(pre|suf)fix)$/,
      notIn: 'template',
    },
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
      since: '1.42',
      types: /^sankey$/,
      attribute: 'hoverinfo',
      affects: (trace) => /^(skip|none)$/.test(String(statedValue(trace, 'hoverinfo'))),
      message: "a sankey had hover labels in spite of 'skip' or 'none'; it now has none",
      aspects: ['hover'],
    },
    {
      since: '1.47',
      types: /./,
      attribute: 'hoverlabel.namelength',
      affects: (trace, { figure }) => nameLengthOf(trace, figure) === 0,
      message: 'a namelength of 0 was ignored; it now hides the name on hover',
      aspects: ['hover'],
    },
    { since: '1.48', types: /^(?!.*(polar|3d))/, ...HIDDEN_AXIS },
    { since: '2.6', types: /polar/, ...HIDDEN_AXIS },
    {
      since: '2.24.2',
      types: /^waterfall$/,
      attribute: 'hovertemplate',
      affects: (trace) =>
        Array.from(asColumn(trace.own.measure) ?? []).some((one) => /^[at]/.test(String(one))) &&
        usesVariable(trace, 'hovertemplate', /^(delta|initial|final)$/),
      message: '%{delta}, %{initial} and %{final} were not filled in on a total; they now are',
      aspects: ['hover'],
    },
    {
      since: '2.27',
      types: /./,
      attribute: 'hoverinfo',
      affects: (trace, axes) =>
        hasHoverLabels(trace, axes.figure) &&
        axesOf(trace).some((axis) => showsMidnight(trace, axes, axis)),
      message: 'the time 00:00 was left out of hover labels; it now shows',
      aspects: ['hover'],
    },
    {
      since: '4.3',
      types: /^heatmap$/,
      attribute: 'hoverinfo',
      affects: (trace, axes) =>
        hasHoverLabels(trace, axes.figure) && axesOf(trace).some((axis) => renames(axes, axis)),
      message: 'hover labels named the category of a cell; they now give its ticktext',
      aspects: ['hover'],
    },
  ],
);
