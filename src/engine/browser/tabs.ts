import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Browser, Page as Tab, Route } from 'playwright-core';
import { launchChromium } from '../chromium.js';
import { runtimeScript } from '../runtime-script.js';

/** WebGL in software gives the same pixels with any graphics card, or none. SVG is quicker without it. */
const SOFTWARE_WEBGL = [
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  '--disable-gpu-compositing',
];
/** Requests for it are answered from the disk. All others are refused. */
const ORIGIN = 'http://figshift.invalid';
const OWN_SCRIPT = /^\/(browser-worker|chunks\/[\w-]+)\.js$/;
const BLANK_IMAGE = {
  contentType: 'image/svg+xml',
  headers: { 'access-control-allow-origin': '*' },
  body: '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>',
};
/** The size of a plot that states none. */
const VIEWPORT = { width: 700, height: 450 };

/** All tabs share one browser, which ends with the last of them. */
let browser: Promise<Browser> | undefined;
let tabs = 0;

/** A tab with a bundle of plotly.js and the worker loaded. `closeTab` ends it. */
export async function openTab(bundle: string, runtime: boolean): Promise<Tab> {
  tabs++;
  let tab: Tab | undefined;
  try {
    // One that has died is replaced.
    browser =
      browser?.then((one) => (one.isConnected() ? one : launchChromium(SOFTWARE_WEBGL))) ??
      launchChromium(SOFTWARE_WEBGL);
    tab = await (await browser).newPage({ viewport: VIEWPORT, timezoneId: 'UTC', locale: 'en-US' });
    tab.setDefaultTimeout(0);
    await tab.route('**', (route) => answer(route, bundle, runtime));
    await tab.goto(ORIGIN);
    if (!(await tab.evaluate('typeof window.Plotly?.newPlot === "function"'))) {
      throw new Error(`${bundle} did not load as a plotly.js bundle`);
    }
    return tab;
  } catch (error) {
    await closeTab(tab);
    throw error;
  }
}

export async function closeTab(tab: Tab | undefined): Promise<void> {
  const own = browser;
  const isLast = --tabs === 0;
  if (isLast) browser = undefined;
  // Either may have died already.
  await (isLast ? own?.then((one) => one.close()) : tab?.context().close())?.catch(() => {});
}

function answer(route: Route, bundle: string, runtime: boolean): Promise<void> {
  const { origin, pathname } = new URL(route.request().url());
  const script = { contentType: 'text/javascript; charset=utf-8' };
  // Releases differ in what they put in the place of an image that fails to load.
  if (route.request().resourceType() === 'image') return route.fulfill(BLANK_IMAGE);
  if (origin !== ORIGIN) return route.abort();
  if (pathname === '/plotly.js') return route.fulfill({ ...script, path: bundle });
  if (pathname === '/runtime.js') {
    return route.fulfill({ ...script, body: runtime ? runtimeScript({ calendars: true }) : '' });
  }
  if (OWN_SCRIPT.test(pathname)) {
    const dist = dirname(createRequire(import.meta.url).resolve('#dist/browser-worker.js'));
    return route.fulfill({ ...script, path: join(dist, pathname) });
  }
  if (pathname !== '/') return route.abort();
  const body = `<!doctype html><meta charset="utf-8"><body style="margin: 0">
    <script src="plotly.js"></script><script src="runtime.js"></script>
    <script type="module" src="browser-worker.js"></script>`;
  return route.fulfill({ contentType: 'text/html', body });
}
