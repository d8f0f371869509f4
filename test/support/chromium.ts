export { launchChromium } from '../../src/engine/chromium.js';

/** One window for a whole test file, kept open by a blank tab: a window takes seconds to open. */
export async function openContext(browser, options = {}) {
  const context = await browser.newContext(options);
  await context.newPage();
  return context;
}
