import { beforeAll, onTestFinished } from 'vitest';
import { intoWindow } from '../../src/engine/transfer.js';
import { Browser } from './page.js';

export const x = [1, 2, 3, 4, 5, 6];
export const y = [3, 1, 4, 1, 5, 9];
export const groupby = { type: 'groupby', groups: ['a', 'b', 'a', 'b', 'a', 'c'] };
export const above = (value) => ({ type: 'filter', target: 'y', operation: '>', value });
export const grouped = (more = {}) => ({
  x,
  y,
  transforms: [{ ...groupby, nameformat: '%{group}' }, above(0)],
  ...more,
});
export const filtered = (value = 0) => ({ x, y, name: 'f', transforms: [above(value)] });
export const plain = { x: [1, 2], y: [7, 8], name: 'p' };
export const ALL = { a: [3, 4, 5], b: [1, 1], c: [9] };
export const INSTANT = { frame: { duration: 0, redraw: false }, transition: { duration: 0 } };

/** The y values of the points that are in the page, by trace name. */
export function painted(gd) {
  const traces = [...gd.querySelectorAll('.scatterlayer .trace')].map((trace) => [
    trace.__data__[0].trace.name,
    [...trace.querySelectorAll('.point')].map((point) => point.__data__.y),
  ]);
  return Object.fromEntries(traces.filter(([, values]) => values.length > 0));
}

export function record(gd, name: string) {
  const events: any[] = [];
  gd.on(name, (event) => void events.push(event));
  return events;
}

const browsers: Record<string, Browser> = {};

export function inRelease(release: string) {
  beforeAll(() => void (browsers[release] ??= new Browser(release)));
  return async (figure?: object) => {
    const browser = browsers[release];
    const gd = figure ? await browser.plot(figure) : browser.element();
    onTestFinished(() => browser.remove(gd));
    const mutable = <T>(value: T): T => intoWindow(browser.window, value);
    const call = (method: string, ...args: unknown[]) => browser.call(method, gd, ...args);
    return { browser, gd, Plotly: browser.Plotly, mutable, call };
  };
}
