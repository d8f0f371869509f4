import { asColumn } from '../../../figure/arrays.js';
import { cartesianAxisOf } from '../../../model/axis/axes.js';
import { cleanNumber } from '../../../model/axis/numbers.js';
import type { TemplatedTrace } from '../../../model/axis/settings.js';
import { positionLetterOf } from '../shared/bars.js';
import { isSet, statedValue } from '../shared/stated.js';
import { defineCorrections } from '../shared/corrections.js';
import { placeholdersIn } from '../shared/placeholders.js';

export const pointText = defineCorrections(
  {
    name: 'point-text',
    description:
      'Reports text on points, bars and slices that was missing or wrong and now shows as written, such as `%{y}` on a log axis or the outside text of an empty bar. The figure is `changed`.',
    sign: { name: /^((hover)?text|texttemplate|node)$/, notIn: 'layout' },
    example: {
      from: '1',
      figure: {
        data: [{ mode: 'text', y: [10, 300], texttemplate: '%{y}' }],
        layout: { yaxis: { type: 'log' } },
      },
    },
  },
  [
    {
      since: '1.46',
      types: /^bar$/,
      attribute: 'text',
      affects: (trace) => statedValue(trace, 'textposition') === 'outside' && labelsEmptyBar(trace),
      message: 'a bar without height had no outside text; it now shows',
      aspects: ['text'],
    },
    {
      since: '1.48',
      types: /^pie$/,
      attribute: 'text',
      affects: ({ own }) => [own.text, own.hovertext].some((texts) => asColumn(texts)?.includes(0)),
      message: 'the number 0 was left out as the text of a slice; it now shows',
      aspects: ['text', 'hover'],
    },
    {
      since: '2',
      types: /^(scatter(gl)?|bar|waterfall|funnel)$/,
      attribute: 'texttemplate',
      affects: (trace, axes) =>
        unformattedIn(trace).some((variable) =>
          (['x', 'y'] as const).some((letter) => {
            const alias = letter === positionLetterOf(trace) ? 'label' : 'value';
            const isSum = alias === 'value' && /^(initial|delta|final)$/.test(variable);
            const isOnAxis = variable === letter || variable === alias || isSum;
            return isOnAxis && axes.typeOf(cartesianAxisOf(trace, letter)) === 'log';
          }),
        ),
      message: 'a value on a log axis was printed as ten to its power; it is now printed as it is',
      aspects: ['text'],
    },
    {
      since: '2',
      types: /^sankey$/,
      attribute: 'node.label',
      affects: (trace) =>
        /<(br|b|i|em|su[bp]|span|a)\b[^>]*>|&\w+;/i.test(String(statedValue(trace, 'node.label'))),
      message: 'tags such as <br> were printed in the labels of nodes; they now take effect',
      aspects: ['text'],
    },
    {
      since: '2.8',
      types: /^(heatmap|contour|histogram2d(contour)?)$/,
      attribute: 'texttemplate',
      affects: (trace) => isSet(trace, 'texttemplate'),
      message: 'cells had no text; it now shows',
      aspects: ['text'],
    },
    {
      since: '4.2',
      types: /^funnel$/,
      attribute: 'texttemplate',
      affects: (trace) => unformattedIn(trace).includes('percentTotal'),
      message: '%{percentTotal} was printed as a fraction; it is now a percentage',
      aspects: ['text'],
    },
  ],
);

/** The variables of the trace's text that have no format of their own. */
function unformattedIn(trace: TemplatedTrace): string[] {
  const placeholders = placeholdersIn(statedValue(trace, 'texttemplate'));
  return placeholders.flatMap(({ variable, mark }) => (mark ? [] : [variable]));
}

function labelsEmptyBar(trace: TemplatedTrace): boolean {
  const { text, x, y } = trace.own;
  const [sizes, texts] = [asColumn(positionLetterOf(trace) === 'x' ? y : x), asColumn(text)];
  return Array.from(sizes ?? []).some(
    (size, row) => !cleanNumber(size) && (texts ? texts[row] : text),
  );
}
