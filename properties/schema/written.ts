// What people write where the schema says only "a string" or "anything". The lists go by what an
// attribute means, and know nothing of what differs between releases.
import { DAY } from '../../src/model/axis/dates.js';
import { rounded } from './columns.js';
import type { ValueContext } from './context.js';
import { plainTrace } from './plain-traces.js';

type Values = (context: ValueContext) => unknown[];

const NUMBER_FORMATS = [
  ...['f', '%', 's', 'e', 'g', 'r'].flatMap((type) => [type, `.2${type}`]),
  ...['d', ',d', ',', '.0f', '.0%', '$,.2f', '+.1f', '(.1f', '~s'],
];
const DATE_FORMATS = [
  '%Y',
  '%b %Y',
  '%d/%m/%y',
  '%a %e %B',
  '%H:%M',
  '%-d %b<br>%Y',
  'week %W',
  '%x',
];
const TEXTS = [
  'Sales',
  '<b>Net</b> sales<br>m<sup>2</sup>',
  'R&amp;D < 5%',
  'A rather long text that takes a lot of room',
];

const always =
  (...values: unknown[]): Values =>
  () =>
    values;
const perRow =
  (item: (at: number) => unknown) =>
  ({ rows }: ValueContext): unknown[] =>
    Array.from({ length: rows }, (_, at) => item(at));
const labels = perRow((at) => `p${at + 1}`);
const points: Values = ({ low, middle, high }) => [middle, low, high];
/** Within the data, and for numbers also zero and beyond it. */
const lowEnds: Values = ({ kind, low, high }) =>
  kind === 'numbers' ? [low, 0, -Math.abs(Number(high))] : [low];
const highEnds: Values = ({ kind, high, step }) =>
  kind === 'numbers' ? [high, rounded(Number(high) + 4 * step)] : [high];
const formats: Values = ({ kind }) => (kind === 'dates' ? DATE_FORMATS : NUMBER_FORMATS);

const steps: Values = ({ kind, step }) => {
  if (kind === 'words') return [1, 2];
  if (kind === 'numbers') return [step, rounded(step / 4), rounded(step * 1.5)];
  return step < 20 * DAY ? [step, 2 * step] : [step, 'M1', 'M3', 'M12'];
};

const ranges: Values = ({ kind, low, middle, high, step }) => {
  const [from, to] = kind === 'words' ? [0.5, 2] : [low, high];
  const wide =
    kind === 'numbers' ? [[rounded(Number(low) - 2 * step), rounded(Number(high) + 4 * step)]] : [];
  return [[from, to], [to, from], [null, to], [kind === 'words' ? 1 : middle, null], ...wide];
};

const templates: Values = ({ trace }) => {
  const { amounts, position = 'label', subplots } = plainTrace(String(trace.type));
  const [where, amount] = subplots.length > 0 ? [position, amounts[0] ?? 'y'] : ['label', 'value'];
  return [
    `%{${where}}: %{${amount}}`,
    `%{${amount}}<extra></extra>`,
    `%{${where}|%b %d}`,
    ...['text', 'customdata', 'customdata:.1f', 'percent', 'fullData.name', 'marker.color'].map(
      (name) => `%{${name}}`,
    ),
    ...NUMBER_FORMATS.map((format) => `%{${amount}:${format}}`),
  ];
};

const textColumns: Values = (context) => {
  const column = labels(context);
  return [
    column,
    column.slice(0, 2),
    column.with(1, null),
    perRow((at) => at * 1.5)(context),
    ...TEXTS.slice(0, 2),
  ];
};

/** By the end of the path. The first match counts. */
const WRITTEN: [RegExp, Values][] = [
  [/(^|\.)format$/, (context) => formats(context).map((format) => [format])],
  [/format$|tickformatstops\[0]\.value$/, formats],
  [
    /label\.texttemplate$/,
    always('%{x0} to %{x1}', ...NUMBER_FORMATS.map((format) => `%{y1:${format}}`)),
  ],
  [/(hover|text)template$/, templates],
  [/prefix$/, always('$', 'about ')],
  [/suffix$/, always('%', ' kg')],
  [/^(hover)?text$/, textColumns],
  [/(^|\.)(text|title|name|label)$/, always(...TEXTS)],
  [/(range|span)$(?<!autorange|fixedrange|dtickrange)/, ranges],
  [/tickvals$/, ({ low, middle, high }) => [[low, middle, high], [high, low], [middle]]],
  [/ticktext$/, always(['low', 'mid', 'high'], ['one'])],
  [/dtick$|(bins|contours)\.size$|period$/, steps],
  [
    /^[xy]axis\.type$/,
    ({ kind }) => (kind === 'numbers' ? ['log', 'category', 'log', 'linear'] : ['category']),
  ],
  [/^xaxis\.(matches|scaleanchor)$/, always('y')],
  [/^yaxis\.(matches|scaleanchor)$/, always('x')],
  [
    /categoryarray$/,
    ({ low, middle, high }) => [
      [high, low, middle],
      [middle, 'none'],
    ],
  ],
  [/labelalias$/, ({ middle }) => [{ [String(middle)]: 'alias' }]],
  [/([cz]min|isomin|\.start|minallowed|clipmin|period0|[xy]0)$/, lowEnds],
  [/([cz]max|isomax|\.end|maxallowed|clipmax|[xy]1)$/, highEnds],
  [
    /(tick0|[cz]mid|reference|include|^base|(contours|threshold)\.value|annotations\[0]\.[xy])$/,
    points,
  ],
  [/rangebreaks\[0]\.bounds$/, always(['sat', 'mon'], [17, 9])],
  [/rangebreaks\[0]\.values$/, ({ middle }) => [[middle]]],
  [
    /^customdata$/,
    (context) => [perRow((at) => at + 0.25)(context), perRow((at) => at || null)(context)],
  ],
  [
    /^measure$/,
    always(
      ['absolute', 'relative', 'relative', 'total'],
      ['relative', 'total', 'absolute', 'total'],
    ),
  ],
  [/^selectedpoints$/, always([1], [0, 2], [])],
  [/^(level|hiddenlabels)$/, always('b', ['b'])],
  [/^link\.source$/, always([0, 0, 0, 1], [0, 1, 2, 3], [0, 2, 2, 5])],
  [/^link\.target$/, always([3, 3, 3, 3], [1, 2, 3, 0], [2, 1, 3, 6])],
  [/^node\.[xy]$/, always([0.1, 0.2, 0.5, 0.9])],
  [/domain(\.[xy])?$/, always([0, 0.6], [0.3, 1])],
  [/(^|\.)colors$|colorway$/, always(['red', '#0a5', 'rgba(0,0,255,0.5)', 'orange'])],
  [/dash$/, always('dot', 'dash', 'longdashdot', '5px,2px')],
  [/family$/, always('Arial', 'Courier New, monospace')],
  [/\.path$/, always('M1,2 L3,7 L4,2 Z')],
  [
    /\.source$(?<!link\.source)/,
    always('data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw=='),
  ],
  [/^separators$/, always(',.', '. ')],
  [
    /^modeBarButtonsTo|^modebar\.(add|remove)$/,
    always(['toImage'], ['zoom2d', 'pan2d'], ['toggleSpikelines']),
  ],
  [/^locale$/, always('en-US', 'de')],
];

export function writtenValues(path: string): Values | undefined {
  return WRITTEN.find(([pattern]) => pattern.test(path))?.[1];
}
