import type { Version } from '../../figure/version.js';
import type { PlotElement, Internals } from '../plotly-types.js';
import { axisPathsOf, pathOfAxis } from './axes.js';
import { picker, type Values } from './pick.js';
import { readColorScale } from './style.js';
import { readSubplots } from './subplots.js';

const pickPage = picker(['paper_bgcolor', 'font.color']);
const pickAxis = picker(['tickmode', 'matches', 'color', 'tickfont.color']);
const pickShape = picker(['type', 'xref', 'yref', 'fillcolor']);
const ITEMS = {
  annotations: picker(['text', 'xref', 'yref', 'bgcolor', 'font.color']),
  shapes(shape: Internals, into: Values, prefix: string): void {
    pickShape(shape, into, prefix);
    if (shape.line?.width) into[`${prefix}line.color`] = shape.line.color;
  },
};

export function readLayout(gd: PlotElement, release: Version): Values {
  const fullLayout: Internals = gd._fullLayout;
  // The polar charts of plotly.js 1 were painted by other code, from the input alone.
  if (gd.framework?.isPolar) return { legacyPolar: true };
  const values: Values = {};
  pickPage(fullLayout, values);
  for (const [list, pick] of Object.entries(ITEMS)) {
    const shown = (fullLayout[list] ?? []).filter((item: Internals) => item.visible === true);
    for (let at = 0; at < shown.length; at++) pick(shown[at], values, `${list}[${at}].`);
  }
  for (const [name, path] of Object.entries(axisPathsOf(fullLayout))) {
    if (name.includes('.')) continue;
    if (fullLayout[path]?.visible) pickAxis(fullLayout[path], values, `${pathOfAxis(name)}.`);
    values.plot_bgcolor = fullLayout.plot_bgcolor;
  }
  for (const id of Object.keys(fullLayout._colorAxes ?? {})) {
    readColorScale(fullLayout[id] ?? {}, values, `${id}.`, release);
  }
  readSubplots(fullLayout, values);
  return values;
}
