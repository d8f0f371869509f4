import { hasControls } from '../../../../figure/controls.js';
import { getOwn, getPath } from '../../../../figure/path.js';
import { objectsIn, type Figure } from '../../../../figure/types.js';
import {
  templatedTraces,
  traceSetting,
  type TemplatedTrace,
} from '../../../../model/axis/settings.js';
import type { Reason, RuleContext, Scope } from '../../../types.js';
import { forEachSite } from '../../../walk/walk.js';
import { crosses, defineRule } from '../../shared/define.js';
import { placeholdersIn, TEMPLATE_NAME } from '../../shared/placeholders.js';
import { tracesAt } from '../../shared/reach.js';
import { hasHoverLabels, mayShow } from '../../shared/shown.js';
import { COORDINATES, lackOf, PARTS, shapeLacks } from './missing-values.js';

/** What a frame or a button can set to open a gap. */
const SOURCES = [
  ...COORDINATES,
  'text',
  'hovertext',
  'customdata',
  'hovertemplate',
  'texttemplate',
];

export const templateGaps = defineRule({
  name: 'template-gaps',
  description:
    'Reports a `hovertemplate` or `texttemplate` whose variable has no value at some point. The label showed the raw `%{...}`. Since plotly.js 3.2 it shows `-`, and since 3.0.1 a `null` in `customdata` shows as `null` or, with a format, as 0. The figure is `changed`. If only the hover label of the frame around a treemap with several roots has a gap, it gets a warning.',
  since: ['3.0.1', '3.2'],
  sign: { name: TEMPLATE_NAME },
  example: {
    from: '2',
    figure: { data: [{ mode: 'text', y: [1, 3], text: ['peak'], texttemplate: '%{text}' }] },
  },
  needs: (figure, context) => gapsOf(figure, context).length > 0,
  apply(figure, context) {
    for (const { isMinor, ...gap } of gapsOf(figure, context)) {
      if (isMinor) context.warn(gap.path, gap.message, { ...gap.scope, only: 'as-meant' });
      else context.differs(gap);
    }
  },
});

type Gap = Omit<Reason, 'rule'> & { scope: Scope; isMinor?: boolean };

/** The first gap of each template: in the figure as it loads, else after a frame or a button. */
function gapsOf(figure: Figure, context: RuleContext): Gap[] {
  const gaps = new Map<string, Gap>();
  for (const [trace, setter] of statesOf(figure)) {
    for (const name of shownTemplatesOf(trace, figure)) {
      const place = `data[${trace.index}].${name}`;
      const gap = gaps.has(place) ? undefined : describeGap(trace, name, figure, context);
      if (!gap) continue;
      const scope: Scope = {
        aspects: [name.endsWith('hovertemplate') ? 'hover' : 'text'],
        traces: [trace.index],
      };
      gaps.set(place, { path: setter ?? place, ...gap, scope });
    }
  }
  return [...gaps.values(), ...(crosses(context, '3.2') ? shapeGapsOf(figure, context) : [])];
}

function shapeGapsOf({ layout }: Figure, context: RuleContext): Gap[] {
  return objectsIn(getOwn(layout, 'shapes')).flatMap(([index, shape]) => {
    const gap = placeholdersIn(getPath(shape, 'label.texttemplate')).find(({ variable }) =>
      shapeLacks(shape, variable),
    );
    if (!gap || shape.visible === false) return [];
    return {
      path: `layout.shapes[${index}].label.texttemplate`,
      message: `this shape has no ${gap.variable}: ${describeChange(gap.variable, '"-"', context)}`,
      scope: { aspects: ['layout'], paths: ['layout.shapes.texts'] },
    };
  });
}

/** Each trace as it loads, and as each frame or button leaves it, with the place of that. */
function statesOf(figure: Figure): [TemplatedTrace, setter?: string][] {
  const traces = templatedTraces(figure);
  const states = traces.map((trace): [TemplatedTrace, string?] => [trace]);
  if (!hasControls(figure)) return states;
  forEachSite(figure, (site) => {
    if (!site.is('trace') || site.position.medium === 'figure') return;
    const names = SOURCES.filter((name) => site.values(name).length > 0);
    if (names.length === 0) return;
    for (const [at, index] of tracesAt(site, figure).entries()) {
      const own = { ...traces[index]!.own };
      for (const name of names) own[name] = site.values(name)[at % site.values(name).length];
      states.push([{ ...traces[index]!, own }, site.path]);
    }
  });
  return states;
}

function shownTemplatesOf(trace: TemplatedTrace, figure: Figure): string[] {
  const setting = (key: string): unknown => traceSetting(trace, key).find(Boolean);
  const hasText = trace.type.startsWith('scatter')
    ? String(setting('mode')).includes('text')
    : setting('textposition') !== 'none';
  return [
    ...(PARTS[trace.type] ?? []).map((part) => `${part}.hovertemplate`).filter(setting),
    ...(setting('hovertemplate') && hasHoverLabels(trace, figure) ? ['hovertemplate'] : []),
    ...(setting('texttemplate') && hasText && mayShow(trace.own, figure) ? ['texttemplate'] : []),
  ];
}

function describeGap(
  trace: TemplatedTrace,
  name: string,
  { layout }: Figure,
  context: RuleContext,
): Pick<Gap, 'message' | 'isMinor'> | undefined {
  const own = { ...trace.own, meta: trace.own.meta ?? getOwn(layout, 'meta') };
  let minor: ReturnType<typeof describeGap>;
  for (const { variable, mark } of placeholdersIn(traceSetting(trace, name).find(Boolean))) {
    const lack = lackOf(own, name, variable);
    if (lack === 'null' && crosses(context, '3.0.1')) {
      const change = describeChange(variable, mark === ':' ? 'a zero' : '"null"', context);
      return { message: `${variable} is null at some points: ${change}; put "" in place of null` };
    }
    if (!lack || lack === 'null' || !crosses(context, '3.2')) continue;
    const change = describeChange(
      variable,
      trace.type === 'sankey' ? '"undefined"' : '"-"',
      context,
    );
    if (lack === 'absent') return { message: `${variable} has no value at some points: ${change}` };
    minor ??= {
      message: `the frame around the roots has no ${variable}: ${change}`,
      isMinor: true,
    };
  }
  return minor;
}

function describeChange(variable: string, shown: string, { from, to }: RuleContext): string {
  return `plotly.js ${from} showed %{${variable}} itself there, and ${to} shows ${shown}`;
}
