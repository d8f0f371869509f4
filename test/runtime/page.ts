import { readFileSync } from 'node:fs';
import { openWindow } from '../../src/engine/page.js';
import { guardPainting } from '../../src/engine/painting.js';
import { readDrawing } from '../../src/engine/read/drawing.js';
import { bundleOf } from '../../src/engine/releases.js';
import { intoWindow, outOfWindow } from '../../src/engine/transfer.js';

export function deepFreeze<T>(value: T): T {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
  Object.values(value).forEach(deepFreeze);
  return Object.freeze(value);
}

/** A real release in jsdom with the script build of the runtime, and a reader who clicks in it. */
export class Browser {
  window: any;
  /** The release as it comes, and as `withTransforms` returns it. */
  bare: any;
  Plotly: any;
  /** What has been thrown in event handlers and timers. */
  #errors: unknown[] = [];

  constructor(release: string) {
    ({ window: this.window, Plotly: this.bare } = openWindow(bundleOf(release)));
    this.window.addEventListener('error', ({ error }) => this.#errors.push(error));
    // jsdom spends much of a drawing on matching style sheets, which lay nothing out here.
    this.window.getComputedStyle = (element) => element.style;
    this.load('dist/runtime.min.js');
    this.Plotly = this.window.figshift.withTransforms(this.bare);
  }

  load(script: string) {
    this.window.eval(readFileSync(script, 'utf8'));
  }

  /** The app's own copy of a value. plotly.js 2 writes into it; the runtime must not. */
  own<T>(value: T): T {
    const copy = intoWindow(this.window, value);
    return this.Plotly === this.bare ? copy : deepFreeze(copy);
  }

  /** Without `paints`, each drawing stops once its marks are computed, in a third of the time. */
  element(paints = true) {
    const { document } = this.window;
    const gd = document.body.appendChild(document.createElement('div'));
    guardPainting(gd, !paints);
    return gd;
  }

  async plot(figure: object, gd = this.element()) {
    const config = { displayModeBar: false, doubleClickDelay: 1, showTips: false };
    await this.Plotly.newPlot(gd, this.own({ config, ...figure }));
    return gd;
  }

  call(method: string, gd: any, ...args: unknown[]) {
    return this.Plotly[method](gd, ...this.own(args));
  }

  async remove(gd: any) {
    gd.remove();
    this.Plotly.purge(gd);
  }

  drawing(gd: any, painted: boolean) {
    return outOfWindow(readDrawing(gd, painted));
  }

  mouse(node: any, type: string, place: object = {}) {
    node.dispatchEvent(new this.window.MouseEvent(type, { bubbles: true, ...place }));
  }

  /** Waits for the timers that a click has started, and for any animation. */
  async settle(gd: any) {
    const tick = () => new Promise((resolve) => this.window.setTimeout(resolve, 2));
    await tick();
    for (let left = 500; left > 0; left--) {
      await tick();
      if (this.#errors.length > 0) throw this.#errors.splice(0)[0];
      if (!gd._transitioning && !gd._transitionData?._animationRaf) return;
    }
    throw new Error('the animation does not end');
  }

  async clickLegend(gd: any, entry: number, clicks: 1 | 2 = 1) {
    const toggles = gd.querySelectorAll('.infolayer g.traces rect[class$=toggle]');
    if (toggles.length === 0) return;
    // However busy the machine is, a second click comes in time and a first one does not.
    for (const lastPress of [0, Infinity].slice(0, clicks)) {
      gd._legendMouseDownTime = lastPress;
      for (const type of ['mousedown', 'mouseup'])
        this.mouse(toggles[entry % toggles.length], type);
    }
    await this.settle(gd);
  }

  async clickButton(gd: any, menu: number, button: number) {
    const group = gd.querySelectorAll('.updatemenu-header-group')[menu];
    const header = group.querySelector('.updatemenu-header');
    if (header) this.mouse(header, 'click');
    const buttons = header
      ? gd.querySelectorAll('.updatemenu-dropdown-button')
      : group.querySelectorAll('.updatemenu-button');
    this.mouse(buttons[button % buttons.length], 'click');
    await this.settle(gd);
  }

  async clickSlider(gd: any, slider: number, step: number) {
    const { _dims: size, steps } = gd._fullLayout.sliders[slider];
    const share = (step % steps.length) / (steps.length - 1);
    const clientX = size.inputAreaStart + 10 + share * (size.inputAreaLength - 20);
    this.mouse(gd.querySelectorAll('.slider-rail-touch-rect')[slider], 'mousedown', { clientX });
    this.mouse(gd, 'mouseup');
    await this.settle(gd);
  }
}
