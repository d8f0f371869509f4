import { HIDDEN_ENTRIES } from '../figure/controls.js';
import { getPath } from '../figure/path.js';
import { objectsIn } from '../figure/types.js';
import type { Call } from '../model/plot/types.js';
import { inputIndexOf, type PlotElement, type Internals, type Page } from './plotly-types.js';
import { intoWindow } from './transfer.js';

const UNCAUGHT = ['error', 'unhandledrejection'];

/** Makes one call on a real plot and waits until it has settled. */
export async function perform(page: Page, gd: PlotElement, call: Call): Promise<void> {
  if (call.method === 'press') return press(page, gd, call.args[0]);
  if (call.method === 'toggleLegend') return toggleLegend(page, gd, call.args[0]);
  return callApi(page, gd, call.method, intoWindow(page.window, call.args));
}

async function callApi(
  page: Page,
  gd: PlotElement,
  method: string,
  args: unknown[],
): Promise<void> {
  if (method !== 'animate') return page.Plotly[method](gd, ...args);
  // Only where an animation ends is compared, so it runs without its pauses.
  const options = (args[1] ?? {}) as Internals;
  const instant = (timing: object | object[] = {}): object =>
    Array.isArray(timing) ? timing.map((one) => instant(one)) : { ...timing, duration: 0 };
  const timing = { frame: instant(options.frame), transition: instant(options.transition) };
  const started = page.Plotly.animate(
    gd,
    args[0],
    intoWindow(page.window, { ...options, ...timing }),
  );
  // A pause button interrupts the queue, which rejects without an error.
  const ended = started.catch((error: unknown) => (error ? Promise.reject(error) : undefined));
  await unlessUncaught(page, ended);
}

/** A frame is drawn from a timer, and an animation that throws there never ends. */
async function unlessUncaught({ window }: Page, work: Promise<void>): Promise<void> {
  let hear!: (event: Internals) => void;
  const uncaught = new Promise<void>((_, reject) => {
    hear = ({ error, reason = error }) => void (reason && reject(reason));
  });
  for (const type of UNCAUGHT) window.addEventListener(type, hear);
  try {
    await Promise.race([work, uncaught]);
  } finally {
    for (const type of UNCAUGHT) window.removeEventListener(type, hear);
  }
}

/** Does what a click on the control does. Sliders need geometry to be clicked, which jsdom lacks. */
async function press(page: Page, gd: PlotElement, path: string): Promise<void> {
  if (path === HIDDEN_ENTRIES) return showHidden(page, gd);
  const [, ownerPath, items, index] = /^layout\.(.+)\.(buttons|steps)\[(\d+)\]$/.exec(path) ?? [];
  if (!ownerPath) throw new Error(`${path} is not the path of a button or a slider step`);
  const owner = getPath(gd._fullLayout, ownerPath) as Internals | undefined;
  const control = owner?.[items!]?.[index!] as Internals | undefined;
  if (!owner?.visible || !control || control.visible === false || control.execute === false) return;

  const switchesOff = Boolean(control.args2) && owner.active === Number(index);
  owner.active = switchesOff ? -1 : Number(index);
  const input = getPath(gd.layout, ownerPath) as Internals | undefined;
  if (input) input.active = owner.active;
  if (control.method === 'skip') return;
  await callApi(page, gd, control.method, (switchesOff ? control.args2 : control.args) ?? []);
}

/** A group can be hidden by its trace, or by its style in a groupby. */
async function showHidden(page: Page, gd: PlotElement): Promise<void> {
  const hidden = (gd._fullData as Internals[]).filter(({ visible }) => visible === 'legendonly');
  for (const index of new Set<number>(hidden.map(inputIndexOf))) {
    const update: Internals = { visible: true };
    for (const [at, { styles }] of objectsIn(gd.data[index].transforms)) {
      for (const [entry, { value }] of objectsIn(styles)) {
        if (getPath(value, 'visible') !== 'legendonly') continue;
        update[`transforms[${at}].styles[${entry}].value.visible`] = true;
      }
    }
    await callApi(page, gd, 'restyle', intoWindow(page.window, [update, index]));
  }
}

async function toggleLegend({ window }: Page, gd: PlotElement, index: number): Promise<void> {
  const entry = [...gd.querySelectorAll<Element & Internals>('.infolayer g.traces')].find(
    (node) => node.__data__[0].trace === gd._fullData[index],
  );
  const toggle = entry?.querySelector('rect[class$=toggle]');
  if (!toggle) return;
  // Releases before 1.50 wait a fixed 300 ms for a second click; later ones follow the config.
  const delay: number = gd._context.doubleClickDelay ?? 300;
  gd._legendMouseDownTime = 0;
  for (const type of ['mousedown', 'mouseup']) toggle.dispatchEvent(new window.MouseEvent(type));
  await new Promise((resolve) => window.setTimeout(resolve, delay + 1));
}
