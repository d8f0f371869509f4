import { openWindow } from '../../../src/engine/page.js';
import { bundleOf } from '../../../src/engine/releases.js';
import { intoWindow } from '../../../src/engine/transfer.js';

const pages = new Map();

/** A window with a real release, for a look at what the engine's readers take on trust. */
export function pageOf(release) {
  if (!pages.has(release)) pages.set(release, openWindow(bundleOf(release)));
  return pages.get(release);
}

export async function draw({ window, Plotly }, { data, layout = {} }) {
  const gd = window.document.body.appendChild(window.document.createElement('div'));
  return Plotly.newPlot(gd, intoWindow(window, { data, layout, config: { staticPlot: true } }));
}
