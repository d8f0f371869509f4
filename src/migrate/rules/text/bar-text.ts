import { templatedTraces, traceSetting } from '../../../model/axis/settings.js';
import { asColumn } from '../../../figure/arrays.js';
import { hasControls } from '../../../figure/controls.js';
import { deepEqual } from '../../../figure/equal.js';
import { getPath } from '../../../figure/path.js';
import { objectsIn, typeOf, type Figure, type Trace } from '../../../figure/types.js';
import { atLeast } from '../../../figure/version.js';
import type { RuleContext } from '../../types.js';
import { defineRule } from '../shared/define.js';
import { setInLayout } from '../shared/subplots.js';
import { forEachSite } from '../../walk/walk.js';

const BARS = /^(bar|waterfall|histogram[xy]?)$/;
const TEXTS = ['text', 'texttemplate', 'textinfo'];
const POSITIONS: unknown[] = ['inside', 'outside', 'auto', 'none'];
const MESSAGE = "set to 'none', so that the text shows on hover only";

export const barText = defineRule({
  name: 'bar-text',
  description:
    "Sets `textposition: 'none'` on bars, histograms and waterfalls with `text`, which plotly.js 2 would print on the bars.",
  since: '2',
  alsoRuns: ({ fromAssumed }) => fromAssumed,
  sign: { name: /^text(template|info)?$/, notIn: 'layout' },
  example: {
    from: '1',
    figure: { data: [{ type: 'bar', y: [3, 5], text: ['from the census', 'an estimate'] }] },
  },
  needs: (figure) =>
    hasControls(figure) || objectsIn(figure.data).some(([, { type }]) => BARS.test(String(type))),
  apply(figure, context) {
    const { withText, becomeBars } = lookThrough(figure);
    for (const trace of templatedTraces(figure)) {
      const hasText =
        withText.has(trace.own) || TEXTS.some((key) => traceSetting(trace, key).some(isText));
      const position = traceSetting(trace, 'textposition').find(
        (v) => POSITIONS.includes(v) || Array.isArray(v),
      );
      const path = `data[${trace.index}].textposition`;
      if (!hasText || position === 'none') continue;
      if (!BARS.test(trace.type)) {
        if (becomeBars.has(trace.own) && !atLeast(context.from, '2'))
          pinInTemplate(figure, context);
      } else if (atLeast(context.from, '2')) {
        if (!position)
          context.warn(
            path,
            'this text is printed on the bars; plotly.js 1 showed it on hover only, so migrate from 1 if that drew the figure',
          );
      } else if (!position || trace.type.startsWith('histogram')) {
        // A histogram of plotly.js 1 printed no text, whatever its textposition.
        trace.own.textposition = 'none';
        context.edited(path, MESSAGE);
      }
    }
    if (!atLeast(context.from, '2')) fillPositions(figure, context);
  },
});

/** A gap in a list of positions, and a call that resets them, fell back on the old default too. */
function fillPositions(figure: Figure, context: RuleContext): void {
  const filled = (position: unknown): unknown => (POSITIONS.includes(position) ? position : 'none');
  forEachSite(figure, (site) => {
    if (!site.is('trace') || !site.has('textposition')) return;
    const types = site.position.traces.map(typeOf);
    if (types.length === 0 || !types.every((type) => BARS.test(type))) return;
    if (site.values('type').some((type) => !BARS.test(String(type)))) return;
    const wasEdited = site.update('textposition', (value) => {
      if (!Array.isArray(value)) return value === null && site.isArgument ? 'none' : value;
      const texts = site.position.traces.map(({ text }) => asColumn(text)?.length ?? 0);
      const length = Math.max(value.length, ...texts);
      const positions = Array.from({ length }, (_, at) => filled(value[at]));
      return deepEqual(positions, value) ? value : positions;
    });
    if (wasEdited) context.edited(site.pathOf('textposition'), MESSAGE);
  });
}

/** The traces that get text, or turn into bars, through a group style, a frame or a button. */
function lookThrough(figure: Figure): { withText: Set<Trace>; becomeBars: Set<Trace> } {
  const [withText, becomeBars] = [new Set<Trace>(), new Set<Trace>()];
  forEachSite(figure, (site) => {
    if (!site.is('trace') || site.isPlain) return;
    const setsText = [...site.values('text'), ...site.values('texttemplate')].some(isText);
    for (const trace of site.position.traces) {
      if (setsText) withText.add(trace);
      if (site.values('type').includes('bar')) becomeBars.add(trace);
    }
  });
  return { withText, becomeBars };
}

/** The trace's own `textposition` must stay one that suits its present type. */
function pinInTemplate(figure: Figure, context: RuleContext): void {
  const path = 'template.data.bar[0].textposition';
  if (getPath(figure.layout, path) !== undefined) return;
  setInLayout(figure, path, 'none');
  context.edited(`layout.${path}`, MESSAGE);
}

function isText(text: unknown): boolean {
  const column: ArrayLike<unknown> = asColumn(text) ?? [text];
  return Array.prototype.some.call(column, (value) => Boolean(value) || value === 0);
}
