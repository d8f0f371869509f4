import { getPath } from '../../../figure/path.js';
import { isAttributes, type Attributes } from '../../../figure/types.js';
import { atLeast } from '../../../figure/version.js';
import type { RuleContext, Scope } from '../../types.js';
import { defineRule } from '../shared/define.js';

/** Buttons that a release dropped, each with its successor if it has one. */
const RETIRED: [name: string, since: string, successor?: string][] = [
  ['hoverClosestGl2d', '3', 'toggleHover'],
  ['editInChartStudio', '3.7'],
  ['sendDataToCloud', '4'],
  ['resetViewMapbox', '4', 'resetViewMap'],
  ['zoomInMapbox', '4', 'zoomInMap'],
  ['zoomOutMapbox', '4', 'zoomOutMap'],
];
const LISTS = ['config.modeBarButtonsToRemove', 'layout.modebar.remove'];
const BUTTONS: Scope = { aspects: ['layout'], paths: ['modebar.upload'] };

export const modeBar = defineRule({
  name: 'mode-bar',
  description:
    'Renames or removes retired buttons in `config.modeBarButtons`, on which `newPlot` would throw, and renames those of maps in the lists of buttons to remove. A figure that loses a button or link to Chart Studio is `changed`.',
  since: ['3', '3.7', '4'],
  readableSince: '2.35',
  example: {
    from: '2',
    figure: {
      data: [{ y: [1, 3, 2] }],
      config: { modeBarButtons: [['toImage', 'sendDataToCloud']] },
    },
  },
  needs: (figure) => isAttributes(figure.config) || getPath(figure, LISTS[1]!) !== undefined,
  apply(figure, context) {
    const retired = RETIRED.filter(([, since]) => atLeast(context.to, since));
    const successors = new Map(retired.map(([name, , successor]) => [name as unknown, successor]));
    for (const path of LISTS) {
      const names = getPath(figure, path);
      for (const [at, name] of Array.isArray(names) ? names.entries() : []) {
        if (!String(name).endsWith('Mapbox') || !successors.get(name)) continue;
        (names as unknown[])[at] = successors.get(name);
        context.edited(`${path}[${at}]`, `renamed to ${successors.get(name)}`);
      }
    }
    if (!isAttributes(figure.config)) return;
    replaceButtons(figure.config, successors, context);
    if (figure.config.showLink === true && atLeast(context.to, '4')) {
      const message = 'plotly.js 4 no longer shows the link to Chart Studio under the chart';
      context.differs({
        path: 'config.showLink',
        message,
        scope: { aspects: ['layout'], paths: ['layout.frame.texts'] },
      });
    }
  },
});

function replaceButtons(
  config: Attributes,
  successors: Map<unknown, string | undefined>,
  context: RuleContext,
): void {
  const groups: unknown = config.modeBarButtons;
  if (!Array.isArray(groups)) return;
  for (const [index, group] of groups.entries()) {
    if (!Array.isArray(group)) continue;
    groups[index] = group.flatMap((name: unknown, at) => {
      if (!successors.has(name)) return [name];
      const [path, successor] = [`config.modeBarButtons[${index}][${at}]`, successors.get(name)];
      context.edited(
        path,
        successor
          ? `renamed to ${successor}`
          : `removed: plotly.js ${context.to} throws on ${name}`,
      );
      if (successor) return [successor];
      const message =
        'the button that sent the chart to Chart Studio is gone; sendChartToCloud uploads to Plotly Cloud instead';
      context.differs({ path, message, scope: BUTTONS });
      return [];
    });
  }
}
