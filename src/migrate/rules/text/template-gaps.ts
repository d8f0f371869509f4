import { asColumn } from '../../../figure/arrays.js';
import { hasControls } from '../../../figure/controls.js';
import { getOwn, getPath, parsePath } from '../../../figure/path.js';
import type { Figure, Trace } from '../../../figure/types.js';
import {
  templatedTraces,
  traceSetting,
  type TemplatedTrace,
} from '../../../model/axis/settings.js';
import type { RuleContext } from '../../types.js';
import { crosses, defineRule } from '../shared/define.js';
import {
  placeholdersIn,
  pointValuesOf,
  TEMPLATE_NAME,
  type Placeholder,
} from '../shared/placeholders.js';
import { reachOf } from '../shared/reach.js';
import { hasHoverLabels, mayShow } from '../shared/shown.js';
import { forEachSite } from '../../walk/walk.js';

/** What plotly.js works out for a point of some type of trace, so that no array need hold it. */
const COMPUTED = new RegExp(
  `^(${String.raw`[a-z] _?[xy]other_? [a-z]+Label [xy]axis data fullData meta curveNumber \w*Numbers? \w*Ind(ex|ices)
  labels? values? color percent\w* parent root entry currentPath id lat lon location properties ct theta real imag
  base width delta initial final norm divergence intensity source target flow \w+Links count probability category
  \w+count open high low close min max q1 q3 median mean sd \w+fence`
    .split(/\s+/)
    .join('|')})$`,
);
/** Their points are the rows of their arrays. Others have cells, bins or sectors. */
const ROW_TYPES = /^(scatter|bar|funnel$|waterfall|choropleth)/;
const COORDINATES = ['x', 'y', 'z', 'r', 'theta', 'a', 'b', 'lon', 'lat', 'locations'];
const LATER = [...COORDINATES, 'text', 'hovertext', 'customdata', 'hovertemplate', 'texttemplate'];

export const templateGaps = defineRule({
  name: 'template-gaps',
  description:
    'Reports a `hovertemplate` or `texttemplate` whose variable has no value at some point. The label showed the raw `%{...}`. Since plotly.js 3.2 it shows `-`, and since 3.0.1 a `null` in `customdata` shows as `null` or, with a format, as 0. The figure is `changed`.',
  since: ['3.0.1', '3.2'],
  sign: { name: TEMPLATE_NAME },
  example: {
    from: '2',
    figure: { data: [{ mode: 'text', y: [1, 3], text: ['peak'], texttemplate: '%{text}' }] },
  },
  needs: (figure, context) => gapsOf(figure, context).length > 0,
  apply(figure, context) {
    for (const reason of gapsOf(figure, context)) context.differs(reason);
  },
});

type Gap = Parameters<RuleContext['differs']>[0];

/** One for each template: in the traces as they are, else after a frame or a button. */
function gapsOf(figure: Figure, context: RuleContext): Gap[] {
  const gaps = new Map<string, Gap>();
  const check = (trace: TemplatedTrace, place: string): void => {
    for (const name of shownTemplatesOf(trace, figure)) {
      const key = `${trace.index} ${name}`;
      const template = traceSetting(trace, name).find(Boolean);
      const [message] = gaps.has(key)
        ? []
        : placeholdersIn(template).flatMap((one) => gapIn(trace, one, context) ?? []);
      if (!message) continue;
      const aspects = [name === 'hovertemplate' ? ('hover' as const) : ('text' as const)];
      gaps.set(key, {
        path: place || `data[${trace.index}].${name}`,
        message,
        scope: { aspects, traces: [trace.index] },
      });
    }
  };
  const traces = templatedTraces(figure);
  for (const trace of traces) check(trace, '');
  if (!hasControls(figure)) return [...gaps.values()];
  forEachSite(figure, (site) => {
    const names =
      site.is('trace') && site.position.medium !== 'figure'
        ? LATER.filter((name) => site.values(name).length)
        : [];
    for (const [at, index] of names.length > 0 ? reachOf(site, figure).traces.entries() : []) {
      const own = { ...traces[index]!.own };
      for (const name of names) own[name] = site.values(name)[at % site.values(name).length];
      check({ ...traces[index]!, own }, site.path);
    }
  });
  return [...gaps.values()];
}

function shownTemplatesOf(trace: TemplatedTrace, figure: Figure): string[] {
  const setting = (key: string): unknown => traceSetting(trace, key).find(Boolean);
  const hasText = trace.type.startsWith('scatter')
    ? String(setting('mode')).includes('text')
    : setting('textposition') !== 'none';
  return [
    ...(setting('hovertemplate') && hasHoverLabels(trace, figure) ? ['hovertemplate'] : []),
    ...(setting('texttemplate') && hasText && mayShow(trace.own, figure) ? ['texttemplate'] : []),
  ];
}

/** What changes about a placeholder, if it lacks a value anywhere. */
function gapIn(
  { type, own }: TemplatedTrace,
  { variable, mark }: Placeholder,
  context: RuleContext,
): string | undefined {
  const [root, inner] = parsePath(variable);
  if (COMPUTED.test(String(root))) return undefined;
  const raw = `plotly.js ${context.from} showed %{${variable}} itself there`;
  const missing = crosses(context, '3.2')
    ? `${variable} has no value at some points: ${raw}, and ${context.to} shows "-"`
    : undefined;
  if (!ROW_TYPES.test(type)) {
    const isFilled = getPath(own, [root!]) != null || (root === 'text' && own.hovertext != null);
    return isFilled ? undefined : missing;
  }
  const values = pointValuesOf(own, variable);
  if (!values)
    return type.startsWith('scatter') || getOwn(own, root!) == null ? missing : undefined;
  const drawn = drawnRowsOf(own).map((row) => values[row]);
  if (
    inner !== undefined &&
    root === 'customdata' &&
    drawn.includes(null) &&
    crosses(context, '3.0.1')
  ) {
    return `${variable} is null at some points: ${raw}, and ${context.to} shows ${mark === ':' ? 'a zero' : '"null"'}; put "" in place of null`;
  }
  return drawn.includes(undefined) ? missing : undefined;
}

function drawnRowsOf(trace: Trace): number[] {
  const columns = COORDINATES.map((name) => asColumn(trace[name])).filter(
    (one) => one !== undefined,
  );
  const rows = Array.from({ length: columns[0]?.length ?? 0 }, (_, row) => row);
  return rows.filter((row) => columns.every((column) => column[row] != null));
}
