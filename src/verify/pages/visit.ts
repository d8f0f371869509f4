import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, BrowserContext, Page, Request } from 'playwright-core';
import { holdFrame, readFrame, type Fact, type FrameReading } from './in-page.js';
import { withoutOwnOrigin, type PageHost, type Pin, type Side } from './host.js';

/** What a page showed once it had come to rest. */
export interface Sight {
  facts: Fact[];
  pins: Pin[];
  /** The version of the global `Plotly`. */
  release?: string;
  errors: string[];
  /** The URLs of the scripts and data that nothing here could answer. */
  missing: string[];
}

export interface Visit {
  host: PageHost;
  side: Side;
  seconds: number;
  /** Whether all that is expected is there. If not, the page gets longer to come up with it. */
  isComplete?(facts: Fact[]): boolean;
}

export class TimeLimitError extends Error {}

const PAUSE_MS = 150;
/** How long a page that lacks something has to do nothing before it counts as finished. */
const QUIET_PAUSES = 6;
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
  const { host, side } = visit;
  const [errors, missing] = [new Set<string>(), new Set<string>()];
  await context.addInitScript(holdFrame);
  await context.route(
    () => true,
    (route, request) => {
      const answer = host.answer(new URL(request.url()), side);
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
  const pending = trackRequests(page);
  await page.goto(host.url, { timeout: 0 });
  const shown = await readAtRest(page, pending, visit);
  return { ...shown, errors: [...errors], missing: [...missing].map(withoutOwnOrigin) };
}

/** The requests that are on their way. */
function trackRequests(page: Page): Set<Request> {
  const pending = new Set<Request>();
  page.on('request', (request) => pending.add(request));
  page.on('requestfinished', (request) => pending.delete(request));
  page.on('requestfailed', (request) => pending.delete(request));
  return pending;
}

/** Counts pauses and not time, so that a busy machine does not cut a page short. */
async function readAtRest(
  page: Page,
  pending: Set<Request>,
  { isComplete = (facts) => facts.some(({ kind }) => kind === 'plot') }: Visit,
): Promise<Omit<Sight, 'errors' | 'missing'>> {
  const isScript = (request: Request): boolean =>
    request.resourceType() === 'script' && /^https?:/.test(request.url());
  for (let pauses = 1, quiet = 0, last = ''; ; pauses++) {
    do await page.waitForTimeout(PAUSE_MS);
    while ([...pending].some(isScript));
    const wasLoading = pending.size > 0;
    const frames = await readFrames(page);
    const facts = frames.flatMap((frame) => frame.facts);
    const now = JSON.stringify(facts);
    const isBusy = wasLoading || pending.size > 0 || frames.some((frame) => frame.hasTimers);
    quiet = now === last && !isBusy ? quiet + 1 : 0;
    if (quiet >= (isComplete(facts) ? 1 : QUIET_PAUSES) || pauses === MOST_PAUSES) {
      const release = frames.find((frame) => frame.release)?.release;
      return { facts, release, pins: frames.flatMap((frame) => frame.pins) };
    }
    last = now;
  }
}

/** A frame that was refused has no URL and would never answer. Another may go while it is read. */
async function readFrames(page: Page): Promise<FrameReading[]> {
  const inner = page.frames().filter((frame) => frame.parentFrame() && frame.url() !== '');
  const readings = inner.map((frame) => frame.evaluate(readFrame).catch(() => []));
  return (await Promise.all([page.evaluate(readFrame), ...readings])).flat();
}
