import { readFileSync } from 'node:fs';
import { Script } from 'node:vm';
import { JSDOM, VirtualConsole, type DOMWindow } from 'jsdom';
import type { Internals, Page } from './plotly-types.js';
import { addQuickSelectors } from './quick-selectors.js';
import { addStandIns } from './stand-ins.js';

/**
 * Loads a plotly.js bundle into a fresh jsdom window that cannot reach the network. `stock` leaves
 * out the shortcuts that make drawing faster, for benchmarks of what a plain script would take.
 */
export function openWindow(bundle: string, { stock = false } = {}): Page {
  // Without `resources`, jsdom fetches no images, styles or frames.
  const dom = new JSDOM('<!doctype html><body></body>', {
    runScripts: 'outside-only',
    pretendToBeVisual: true,
    virtualConsole: new VirtualConsole(),
  });
  const { window } = dom;
  cutNetwork(window);
  addStandIns(window);
  const source = readFileSync(bundle, 'utf8');
  if (!stock) {
    addQuickSelectors(window);
    // plotly.js asks for this on every object that it checks, and jsdom is slow to say there is none.
    window.process = undefined;
  }
  new Script(stock ? source : withLocalGlobals(source), { filename: bundle }).runInContext(
    dom.getInternalVMContext(),
  );
  const Plotly = window.Plotly as Internals | undefined;
  if (typeof Plotly?.newPlot !== 'function') throw new Error('it does not define window.Plotly');
  return { window, Plotly };
}

/** Each read of a global in a `vm` context calls out of V8, so the common ones are made local. */
function withLocalGlobals(source: string): string {
  const names =
    'window, document, Object, Array, ArrayBuffer, DataView, Math, Number, String, Date, RegExp, ' +
    'isNaN, isFinite, parseFloat, parseInt, NaN, Infinity';
  const exported = 'if (typeof Plotly !== "undefined") window.Plotly = Plotly;';
  return `((${names}) => function () {${source}\n;${exported}})(${names}).call(this);`;
}

function cutNetwork(window: DOMWindow): void {
  const refuse = function (): never {
    throw new Error('figshift draws without a network');
  };
  for (const name of ['XMLHttpRequest', 'WebSocket', 'EventSource', 'fetch']) window[name] = refuse;
}
