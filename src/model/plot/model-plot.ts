import type { Decision } from '../bins/types.js';
import { getPath } from '../../figure/path.js';
import type { Figure, Frame } from '../../figure/types.js';
import { applyCall, legendRestyle } from './apply.js';
import { readUpdateCall, type UpdateCall } from './arguments.js';
import type { Behaviour } from './behaviour.js';
import { restyleBinned } from './bin-edits.js';
import { applyFrame, framesByName, framesPlayed } from './frames.js';
import { press } from './press.js';
import type { Call } from './types.js';

/** The part of a model that draws one state. `Drawn` is whatever it makes of it. */
export interface Drawer<Drawn> {
  behaviour: Behaviour;
  /** Gives the figure with what drawing writes into it. `update` is the edit since `before`. */
  draw(figure: Figure, before?: Drawn, update?: UpdateCall): { figure: Figure; drawn: Drawn };
  /** The bins that `autobinx: false` would freeze, those of `legendonly` traces included. */
  decisionsOf(drawn: Drawn): readonly Decision[];
}

/** What the last call came to. */
export interface Cause {
  /** The place of its arguments in the figure, if a control made it. */
  argsPath?: string;
  update?: UpdateCall;
  /** The last frame that it played, resolved. */
  frame?: Frame;
}

/** A plot at one moment. Calls give new plots, so any moment can be gone on from more than once. */
export class ModelPlot<Drawn> {
  private constructor(
    private readonly drawer: Drawer<Drawn>,
    /** What `gd.data` and `gd.layout` hold, with what drawing wrote into them. */
    readonly figure: Figure,
    readonly drawn: Drawn,
    readonly cause: Cause = {},
    private readonly frames: ReadonlyMap<string, Frame> = framesByName(figure),
  ) {}

  static of<Drawn>(given: Figure, drawer: Drawer<Drawn>): ModelPlot<Drawn> {
    const { figure, drawn } = drawer.draw(given);
    return new ModelPlot(drawer, figure, drawn);
  }

  /** Throws `InvalidCall` where plotly.js throws. */
  after(call: Call): ModelPlot<Drawn> {
    if (call.method === 'toggleLegend') return this.after(legendRestyle(this.figure, call.args[0]));
    if (call.method !== 'press') return this.#perform(this.figure, call, {});
    const { figure, call: made, argsPath } = press(this.figure, call.args[0]);
    return made
      ? this.#perform(figure, made, { argsPath })
      : this.#with({ figure, drawn: this.drawn }, {});
  }

  #perform(before: Figure, call: Call, cause: Cause): ModelPlot<Drawn> {
    const { method, args } = call;
    if (method === 'animate') return this.#animate(before, args, cause);
    const figure = applyCall(before, call);
    if (method !== 'restyle' && method !== 'relayout' && method !== 'update') {
      // A release remembers its last bins only while the number of traces stays the same.
      const remembers = method !== 'newPlot' && figure.data.length === before.data.length;
      return this.#with(this.drawer.draw(figure, remembers ? this.drawn : undefined), cause);
    }
    const update = readUpdateCall(method, args, before.data.length);
    const decisions = (): readonly Decision[] => this.drawer.decisionsOf(this.drawn);
    const data = restyleBinned(before.data, update, decisions, this.drawer.behaviour);
    return this.#with(this.drawer.draw({ ...figure, data }, this.drawn, update), {
      ...cause,
      update,
    });
  }

  /** Each frame is drawn for its transition, and again when it is redrawn. */
  #animate(figure: Figure, args: unknown[], cause: Cause): ModelPlot<Drawn> {
    const frames = framesPlayed(this.frames, args);
    const redraws = getPath(args[1], 'frame.redraw') !== false;
    let state = { figure, drawn: this.drawn };
    for (const frame of frames) {
      state = this.drawer.draw(applyFrame(state.figure, frame), state.drawn);
      if (redraws) state = this.drawer.draw(state.figure, state.drawn);
    }
    return this.#with(state, { ...cause, frame: frames.at(-1) });
  }

  #with({ figure, drawn }: { figure: Figure; drawn: Drawn }, cause: Cause): ModelPlot<Drawn> {
    const frames = figure.frames === this.figure.frames ? this.frames : undefined;
    return new ModelPlot(this.drawer, figure, drawn, cause, frames);
  }
}
