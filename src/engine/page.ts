import { readFileSync } from 'node:fs';
import { Script } from 'node:vm';
import { JSDOM, VirtualConsole, type DOMWindow } from 'jsdom';
import type { Internals, Page } from './plotly-types.js';
import { addQuickSelectors } from './quick-selectors.js';
import { addStandIns } from './stand-ins.js';

/** Loads a plotly.js bundle into a fresh jsdom window that cannot reach the network. */
export function openPage(bundle: string): Page {
  // Without `resources`, jsdom fetches no images, styles or frames.
  const dom = new JSDOM('<!doctype html><body></body>', {
    runScripts: 'outside-only',
    pretendToBeVisual: true,
    virtualConsole: new VirtualConsole(),
  });
  const { window } = dom;
  cutNetwork(window);
  addStandIns(window);
  addQuickSelectors(window);
  // plotly.js asks for this on every object that it checks, and jsdom is slow to say there is none.
  window.process = undefined;
  new Script(readFileSync(bundle, 'utf8'), { filename: bundle }).runInContext(
    dom.getInternalVMContext(),
  );
  const Plotly = window.Plotly as Internals | undefined;
  if (typeof Plotly?.newPlot !== 'function') throw new Error('it does not define window.Plotly');
  return { window, Plotly };
}

function cutNetwork(window: DOMWindow): void {
  const refuse = function (): never {
    throw new Error('figshift draws without a network');
  };
  for (const name of ['XMLHttpRequest', 'WebSocket', 'EventSource', 'fetch']) window[name] = refuse;
}
