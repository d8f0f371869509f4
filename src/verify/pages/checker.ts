import { readFileSync } from 'node:fs';
import type { Browser } from 'playwright-core';
import { findChromium, launchChromium } from '../../engine/chromium.js';
import { LATEST, type Version } from '../../figure/version.js';
import { causeOf } from '../../io/errors.js';
import { identityOf } from '../../io/inputs.js';
import type { Fact } from './in-page.js';
import { lacking, lossesOf, steadyFacts } from './losses.js';
import { NOTEBOOK_VIEWS, outputsIn } from './notebook-views.js';
import { PageHost, type Side } from './host.js';
import { TimeLimitError, visitPage, type Sight, type Visit } from './visit.js';

export interface PageToCheck {
  /** A page or a notebook, as it is before the edit. */
  path: string;
  /** The folder that it may load files from. */
  root: string;
  /** The new bytes of the page and of the files that it loads, by path. */
  edited: ReadonlyMap<string, Uint8Array>;
  /** The plotly.js for a URL that names no release, and for a notebook's JSON outputs before. */
  from?: Version;
  /** The plotly.js for a notebook's JSON outputs after. */
  to?: Version;
  /** A figure is known to change, so plots have to draw but may show other things. */
  declared?: boolean;
}

export type PageVerdict =
  /** After the edit it ran on `release`, and had to do without the scripts and data in `missing`. */
  | { outcome: 'verified'; plots: number; missing: string[]; release?: string }
  | { outcome: 'differs'; lost: string[] }
  | { outcome: 'not-verified'; reason: string };

/** A view in which there was nothing to lose. */
interface Blank {
  outcome: 'blank';
  reason: string;
}

/** Opens pages in Chromium before and after an edit. It runs their code, with no network. */
export class PageChecker {
  #browser: Promise<Browser> | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  /** `seconds` is for one opening of a page. Throws if there is no browser. */
  constructor(private readonly limits = { seconds: 60 }) {
    findChromium();
  }

  /** Rejects only if the browser does not start. */
  check(page: PageToCheck): Promise<PageVerdict> {
    const verdict = this.#queue.then(async (): Promise<PageVerdict> => {
      const browser = await this.#running();
      return checkFile(page, (visit) => visitPage(browser, { ...visit, ...this.limits })).catch(
        (error) => ({ outcome: 'not-verified', reason: causeOf(error).split('\n')[0]! }),
      );
    });
    this.#queue = verdict.catch(() => {});
    return verdict;
  }

  async close(): Promise<void> {
    await (await this.#browser?.catch(() => undefined))?.close();
  }

  /** A page can take the browser down with it. */
  async #running(): Promise<Browser> {
    if ((await this.#browser)?.isConnected()) return this.#browser!;
    // Pages that are opened from disk load scripts over http too.
    return (this.#browser = launchChromium(['--allow-running-insecure-content']));
  }
}

type Open = (visit: Omit<Visit, 'seconds'>) => Promise<Sight>;

async function checkFile(page: PageToCheck, open: Open): Promise<PageVerdict> {
  const { path, root, declared = false, from = LATEST['2'], to = LATEST['4'] } = page;
  const edited = new Map([...page.edited].map(([file, bytes]) => [identityOf(file), bytes]));
  const before = readFileSync(path);
  const after = Buffer.from(edited.get(identityOf(path)) ?? before);
  const hostOf = (document: Record<Side, Buffer>): PageHost =>
    new PageHost({ path, document, root, edited, unnamed: from });
  if (!/\.ipynb$/i.test(path)) {
    return overall([await compareSides(hostOf({ before, after }), declared, open)]);
  }
  const verdicts: (PageVerdict | Blank)[] = [];
  const [old, now] = [outputsIn(before), outputsIn(after)];
  for (const { name, render, hasOwnPlotly = false } of NOTEBOOK_VIEWS) {
    const document = {
      before: Buffer.from(render(old, from)),
      after: Buffer.from(render(now, to)),
    };
    if (!document.before.includes('Plotly')) continue;
    const verdict = await compareSides(hostOf(document), declared || hasOwnPlotly, open);
    if (verdict.outcome === 'differs') {
      return { ...verdict, lost: verdict.lost.map((loss) => `in a viewer ${name}, ${loss}`) };
    }
    verdicts.push(verdict);
  }
  return overall(verdicts);
}

/** One view that drew is enough, provided that no other had to be given up. */
function overall(verdicts: (PageVerdict | Blank)[]): PageVerdict {
  const judged = verdicts.filter((verdict) => verdict.outcome !== 'blank');
  const reason = verdicts.find((verdict) => verdict.outcome === 'blank')?.reason ?? NOTHING_DRAWN;
  const worst = judged.find(({ outcome }) => outcome !== 'verified');
  return worst ?? judged[0] ?? { outcome: 'not-verified', reason };
}

const NOTHING_DRAWN = 'it drew no plot before the edit';

async function compareSides(
  host: PageHost,
  mayPlotsChange: boolean,
  open: Open,
): Promise<PageVerdict | Blank> {
  let before = await open({ host, side: 'before' });
  if (host.trust(before.pins)) before = await open({ host, side: 'before' });
  const plots = before.facts.filter(({ kind }) => kind === 'plot').length;
  if (plots === 0) return { outcome: 'blank', reason: whyBlank(before) };

  const expected = before.facts.filter(({ kind }) => !mayPlotsChange || kind !== 'plot content');
  const isComplete = (facts: Fact[]): boolean => lacking(expected, facts).length === 0;
  const after = await open({ host, side: 'after', isComplete }).catch((error: Error) => error);
  if (!(after instanceof Error) && lossesOf(expected, before.errors, after).length === 0) {
    return { outcome: 'verified', plots, missing: after.missing, release: after.release };
  }
  // Only what the page does every time can be blamed on the edit.
  const again = await open({ host, side: 'before' });
  if (after instanceof Error) {
    const cause = after instanceof TimeLimitError ? after.message : 'it crashed the browser';
    return { outcome: 'differs', lost: [`after the edit ${cause}`] };
  }
  const steady = steadyFacts(expected, again.facts);
  const lost = lossesOf(steady, [...before.errors, ...again.errors], after);
  if (lost.length > 0) return { outcome: 'differs', lost };
  return steady.filter(({ kind }) => kind === 'plot').length === plots
    ? { outcome: 'verified', plots, missing: after.missing, release: after.release }
    : { outcome: 'not-verified', reason: 'it does not draw the same plots each time it is opened' };
}

function whyBlank({ missing: [url], errors: [error] }: Sight): string {
  if (url) return `${NOTHING_DRAWN}; it could not load ${url}`;
  return error ? `${NOTHING_DRAWN}: ${error.split('\n')[0]!.slice(0, 300)}` : NOTHING_DRAWN;
}
