// These functions are sent to the browser as text, so each can use nothing from outside itself.
import type { Pin } from './host.js';

/** One thing that a reader sees. */
export interface Fact {
  /** Equal for the same thing on another release. It leaves out ids, which pages make up. */
  key: string;
  /** Such as `the text "Rain" in the plot #rain`. */
  name: string;
  kind: 'plot' | 'plot content' | 'text';
}

export interface FrameReading {
  facts: Fact[];
  pins: Pin[];
  hasTimers: boolean;
  release?: string;
}

type Values = Record<string, unknown>;

interface Plot extends HTMLElement {
  _fullLayout?: object;
  calcdata?: (Values & { trace?: Values })[][];
}

declare const navigation: EventTarget | undefined;
type Watched = typeof globalThis & { figshiftTimers?: Set<unknown>; Plotly?: { version?: string } };

/** Runs before the page's own code: keeps the page in place, and counts its short timers. */
export function holdFrame(): void {
  for (const name of ['RTCPeerConnection', 'webkitRTCPeerConnection']) {
    Reflect.deleteProperty(window, name);
  }
  if (window === window.top && typeof navigation !== 'undefined') {
    navigation.addEventListener('navigate', (event) => {
      const { destination } = event as Event & { destination: { sameDocument: boolean } };
      if (!destination.sameDocument) event.preventDefault();
    });
  }
  const timers = ((globalThis as Watched).figshiftTimers = new Set());
  const start = window.setTimeout.bind(window);
  Reflect.set(window, 'setTimeout', (run: TimerHandler, delay = 0, ...rest: unknown[]) => {
    const timer = start(run, delay, ...rest);
    if (delay <= 3000) {
      timers.add(timer);
      start(() => timers.delete(timer), delay);
    }
    return timer;
  });
}

/** The plots and the visible text of one frame. */
export function readFrame(): FrameReading {
  /** Words that a figure sets. Ticks are left out: releases choose other round numbers. */
  const WORDS = `text[class$="title"], .cbtitle text, .legendtext, .legendtitletext,
    .annotation-text, .updatemenu-item-text, .selector-text, .textpoint text, .cell-text`;
  const facts: Fact[] = [];
  const tidy = (text: string | null): string => (text ?? '').replace(/[\s\u200b]+/g, ' ').trim();

  /** Where each point of a line, a bar chart or a pie stands, and its value. */
  const pointsOf = (plot: Plot): number[][] =>
    (plot.calcdata ?? []).flatMap((points) => {
      const { type, visible } = points[0]?.trace ?? {};
      if (visible !== true || !/^(?:scatter|bar|histogram|pie)$/.test(`${type}`)) return [];
      return points
        .map(({ x, y, p, s, v }) => (type === 'scatter' ? [x, y] : [p ?? 1, s ?? v]) as number[])
        .filter((point) => point.every(Number.isFinite) && (type === 'scatter' || point[1] !== 0));
    });

  const kindsOf = (plot: Plot): string[] =>
    (plot.calcdata ?? []).flatMap(([first]) => {
      const { type, visible, _length } = first?.trace ?? {};
      if (visible !== true || _length === 0) return [];
      // A migration may put the successor of a retired type in its place.
      const kind = `${type}`.replace(/gl$|(?<=map)box$/, '');
      return { pointcloud: 'scatter', histogram: 'bar', area: 'barpolar' }[kind] ?? kind;
    });

  const plots = [...document.querySelectorAll<Plot>('.js-plotly-plot')];
  for (const [index, plot] of plots.entries()) {
    if (!plot._fullLayout || !plot.querySelector('.main-svg')) continue;
    const name = plot.id ? `the plot #${plot.id}` : `plot ${index + 1}`;
    const { width, height } = plot.querySelector('.main-svg')!.getBoundingClientRect();
    facts.push({ kind: 'plot', key: `plot, shown: ${width * height > 0}`, name });
    const add = (what: string, key = what): number =>
      facts.push({ kind: 'plot content', key, name: `${what} in ${name}` });
    for (const node of plot.querySelectorAll(WORDS)) {
      const text = tidy(node.textContent);
      if (text && !node.matches('.js-placeholder')) add(`the text ${JSON.stringify(text)}`);
    }
    for (const kind of new Set(kindsOf(plot))) add(`the ${kind} traces`);
    const points = pointsOf(plot);
    const sum = (term: (point: number[]) => number): string =>
      points.reduce((total, point) => total + Math.abs(term(point)), 0).toPrecision(8);
    const sums = [sum(([at]) => at!), sum(([, value]) => value!), sum(([a, b]) => a! * b!)];
    if (points.length > 0) add(`the values of ${points.length} points`, `${points.length} ${sums}`);
  }

  const texts = document.createTreeWalker(document, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const { parentElement: parent, textContent } = texts.currentNode;
    if (!parent?.checkVisibility({ visibilityProperty: true })) continue;
    if (parent.closest('.plot-container, .plotly-notifier, #js-plotly-tester')) continue;
    const text = tidy(textContent);
    const name = `the text ${JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text)}`;
    if (text) facts.push({ kind: 'text', key: `text ${text}`, name });
  }

  const pins = [...document.querySelectorAll('script[integrity], link[integrity]')].map((tag) => ({
    url: (tag as HTMLScriptElement).src ?? (tag as HTMLLinkElement).href,
    integrity: tag.getAttribute('integrity')!,
  }));
  for (const { textContent } of document.querySelectorAll('script[type="importmap"]')) {
    for (const [, url, integrity] of textContent!.matchAll(/"([^"]+)"\s*:\s*"(sha\d+-[^"]+)"/g)) {
      pins.push({ url: url!, integrity: integrity! });
    }
  }
  const { figshiftTimers, Plotly } = globalThis as Watched;
  return { facts, pins, hasTimers: Boolean(figshiftTimers?.size), release: Plotly?.version };
}
