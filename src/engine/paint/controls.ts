import type { ResolvedSettings } from '../../drawing/paint.js';
import { groupBy } from '../../figure/collections.js';
import { getOwn } from '../../figure/path.js';
import { atLeast, type Version } from '../../figure/version.js';
import type { Internals, PlotElement } from '../plotly-types.js';
import { axisPathsOf, pathOfAxis } from '../read/axes.js';

const UPLOAD = /cloud|chartstudio/i;

/** The hover mode, the axes that zoom together, and the mode bar. `config` is the figure's own. */
export function readControls(gd: PlotElement, config: unknown, release: Version): ResolvedSettings {
  const values = {
    hovermode: getOwn(config, 'staticPlot') === true ? false : hoverModeOf(gd),
    ...tiesOf(gd),
    ...labelsOfControls(gd),
    ...modeBarOf(gd, config, release),
  };
  return Object.fromEntries(
    Object.entries(values).map(([path, value]) => [path, { value, matters: true }]),
  );
}

/** With one trace to a subplot, `x`, `y` and `closest` tell the reader the same. */
function hoverModeOf({ _fullLayout: { hovermode }, _fullData }: PlotElement): unknown {
  const hoverable = (_fullData as Internals[]).filter(
    ({ visible, xaxis, hoverinfo, _module }) =>
      visible === true && xaxis && _module.hoverPoints && !/^(skip|none)$/.test(hoverinfo),
  );
  const subplots = groupBy(hoverable, ({ xaxis, yaxis }) => xaxis + yaxis);
  return subplots.size === hoverable.length && /^[xy]$/.test(hovermode) ? 'closest' : hovermode;
}

/** A closed menu and a slider paint only some of their labels. */
function labelsOfControls({ _fullLayout: fullLayout }: PlotElement): Record<string, unknown> {
  const shown = (items: Internals[] = []): Internals[] =>
    items.filter((one) => one.visible !== false);
  const labelsIn = (list: string, items: string): unknown[] =>
    shown(fullLayout[list]).map((owner) => shown(owner[items]).map(({ label }) => String(label)));
  return {
    'updatemenus.labels': labelsIn('updatemenus', 'buttons'),
    'sliders.labels': labelsIn('sliders', 'steps'),
  };
}

function tiesOf({ _fullLayout: fullLayout }: PlotElement): Record<string, unknown> {
  const axes = Object.entries(axisPathsOf(fullLayout)).filter(([name]) => !name.includes('.'));
  return Object.fromEntries(
    axes.map(([name, path]) => [`${pathOfAxis(name)}.matches`, fullLayout[path]?.matches ?? false]),
  );
}

/** Without a config of the figure's own, the buttons are up to the page and to plotly.js. */
function modeBarOf(gd: PlotElement, config: unknown, release: Version): Record<string, unknown> {
  if (!config) return {};
  const buttons: Internals[] = gd._fullLayout._modeBar?.buttons?.flat() ?? [];
  const names = buttons.map(({ name }) => String(name).replace('Mapbox', 'Map'));
  const named = JSON.stringify([config, gd.layout.modebar?.remove]).toLowerCase();
  const isNamed = (name: string): boolean =>
    named.replaceAll('mapbox', 'map').includes(`"${name.toLowerCase()}"`);
  return {
    'modebar.shown': gd.querySelector('.modebar') !== null,
    'modebar.buttons': names.filter((name) => isNamed(name) && !UPLOAD.test(name)).sort(),
    // Until 1.43 every plot had a button for Chart Studio.
    ...(atLeast(release, '1.43') && { 'modebar.upload': names.some((name) => UPLOAD.test(name)) }),
  };
}
