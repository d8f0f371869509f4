import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, BrowserContext, Page, Request } from 'playwright-core';
import { prepareFrame, readFrame, type Fact } from './in-page.js';
import type { Pin, Side, Site } from './site.js';

/** What a page showed once it had come to rest. */
export interface Sight {
  facts: Fact[];
  pins: Pin[];
  errors: string[];
  /** The URLs of the scripts and data that nothing here could answer. */
  missing: string[];
}

export interface Visit {
  site: Site;
  side: Side;
  seconds: number;
  /** Whether all that is expected is there. If not, the page gets longer to come up with it. */
  isComplete?(facts: Fact[]): boolean;
}

export class TimeLimitError extends Error {}

const PAUSE_MS = 150;
/** A page that never rests, such as one with a clock, is taken as it is after this many pauses. */
const MOST_PAUSES = 30;
const BLOCKED = /Content Security Policy|'integrity' attribute/;
/** A map says this of each tile, in words that differ between releases. */
const NO_TILES = /^(?:Map(?:box)? error\.?|AJAXError.*|Failed to fetch.*)$/;

/** Opens a page in a context of its own, which shares no storage with any other. */
export async function visitPage(browser: Browser, visit: Visit): Promise<Sight> {
  const context = await browser.newContext({ serviceWorkers: 'block', acceptDownloads: false });
  const limit = new AbortController();
  const timeUp = sleep(visit.seconds * 1000, undefined, limit).then(() => {
    throw new TimeLimitError(`it did not come to rest within ${visit.seconds} s`);
  });
  try {
    return await Promise.race([watch(context, visit), timeUp]);
  } finally {
    limit.abort();
    await context.close();
  }
}

async function watch(context: BrowserContext, visit: Visit): Promise<Sight> {
  const { site, side } = visit;
  const [errors, missing] = [new Set<string>(), new Set<string>()];
  await context.addInitScript(prepareFrame);
  await context.route(
    () => true,
    (route, request) => {
      const answer = site.answer(new URL(request.url()), side);
      if (!answer && /script|xhr|fetch/.test(request.resourceType())) missing.add(request.url());
      if (!answer) return route.abort();
      const { body, contentType } = answer;
      return route.fulfill({ body, contentType, headers: { 'access-control-allow-origin': '*' } });
    },
  );
  const page = await context.newPage();
  page.on('popup', (popup) => popup.close().catch(() => {}));
  page.on('pageerror', ({ message }) => NO_TILES.test(message) || errors.add(message));
  page.on('console', (line) => {
    if (line.type() === 'error' && BLOCKED.test(line.text())) errors.add(line.text());
  });
  const isLoading = trackScripts(page);
  await page.goto(site.url, { timeout: 0 });
  const shown = await readAtRest(page, isLoading, visit);
  return { ...shown, errors: [...errors], missing: [...missing] };
}

/** Returns a test of whether a script or a frame is still on its way. */
function trackScripts(page: Page): () => boolean {
  const pending = new Set<Request>();
  page.on('request', (request) => {
    if (/script|document/.test(request.resourceType())) pending.add(request);
  });
  page.on('requestfinished', (request) => pending.delete(request));
  page.on('requestfailed', (request) => pending.delete(request));
  page.on('framedetached', (frame) => {
    for (const request of pending) if (request.frame() === frame) pending.delete(request);
  });
  return () => pending.size > 0;
}

/** Counts pauses and not time, so that a busy machine does not cut a page short. */
async function readAtRest(
  page: Page,
  isLoading: () => boolean,
  { isComplete = () => true }: Visit,
): Promise<Pick<Sight, 'facts' | 'pins'>> {
  for (let pauses = 1, last = ''; ; pauses++) {
    do await page.waitForTimeout(PAUSE_MS);
    while (isLoading());
    const frames = await Promise.all(
      // An inner frame may go away while it is read.
      page.frames().map((frame) => {
        const reading = frame.evaluate(readFrame);
        return frame.parentFrame() ? reading.catch(() => []) : reading;
      }),
    ).then((readings) => readings.flat());
    const facts = frames.flatMap((frame) => frame.facts);
    const now = JSON.stringify(facts);
    const isResting = now === last && !isLoading() && !frames.some((frame) => frame.hasTimers);
    if ((isResting && isComplete(facts)) || pauses === MOST_PAUSES) {
      return { facts, pins: frames.flatMap((frame) => frame.pins) };
    }
    last = now;
  }
}
