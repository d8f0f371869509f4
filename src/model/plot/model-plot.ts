import { withAxisTypes } from '../axis/written-types.js';
import type { Decision } from '../bins/types.js';
import { clone } from '../../figure/clone.js';
import { getOwn } from '../../figure/path.js';
import type { Figure } from '../../figure/types.js';
import { hasTransforms } from '../transforms/expand.js';
import { applyCall, legendRestyle } from './apply.js';
import { readUpdateCall, type UpdateCall } from './arguments.js';
import { restyleBinned } from './bin-edits.js';
import { sketch, type Sketch } from './draw-model.js';
import { press } from './press.js';
import { hasFault, type Behaviour } from './behaviour.js';
import type { Call, Snapshot } from './types.js';

const STYLE = /^(name|opacity|showlegend|hoverinfo)$/;

/** A plot over time, as a model draws it. It never mutates what it is given. */
export class ModelPlot {
  /** What `gd.data` and `gd.layout` hold, with what drawing wrote into them. */
  figure: Figure;
  /** The bins of the last drawing, those of `legendonly` traces included. */
  decisions: readonly Decision[] = [];
  #sketch: Sketch;

  constructor(
    figure: Figure,
    private readonly rules: Behaviour,
  ) {
    this.figure = clone(figure);
    this.#sketch = this.#draw();
  }

  snapshot(): Snapshot {
    return { drawing: this.#sketch.draw(), data: this.figure.data };
  }

  /** Throws `InvalidCall` where plotly.js throws. */
  apply(call: Call): void {
    if (call.method === 'toggleLegend') return this.apply(legendRestyle(this.figure, call.args[0]));
    if (call.method === 'press') {
      const pressed = press(this.figure, call.args[0]);
      this.figure = pressed.figure;
      return pressed.call && this.apply(pressed.call);
    }
    const [{ method, args }, { data }] = [clone(call), this.figure];
    this.figure = applyCall(this.figure, { method, args });
    // A release remembers its last bins only while the number of traces stays the same.
    if (method === 'newPlot' || this.figure.data.length !== data.length) this.decisions = [];
    const isUpdate = method === 'restyle' || method === 'update';
    const update = isUpdate ? readUpdateCall(method, args, data.length) : undefined;
    if (update) this.figure.data = restyleBinned(data, update, this.decisions, this.rules);
    this.#sketch = this.#draw();
    if (update && isOnlyStyle(update) && hasFault(this.rules, 'style-edit-forgets-bins')) {
      this.decisions.forEach(forget);
    }
  }

  #draw(): Sketch {
    // With transforms the types are detected from the groups, which the expansion sees to.
    const isExpanded = this.rules.hasTransforms && this.figure.data.some(hasTransforms);
    const figure = isExpanded ? this.figure : withAxisTypes(this.figure, this.rules.version);
    const drawn = sketch(figure, this.rules, this.decisions);
    [this.figure, this.decisions] = [{ ...figure, data: drawn.data }, drawn.decisions];
    if (hasFault(this.rules, 'hidden-group-not-frozen')) forgetHidden(drawn.decisions);
    return drawn;
  }
}

/** Edits after which plotly.js fills the resolved bins in from memory, without binning again. */
function isOnlyStyle({ traceUpdate, layoutUpdate }: UpdateCall): boolean {
  return Object.keys({ ...traceUpdate, ...layoutUpdate }).every((path) => STYLE.test(path));
}

/** That memory holds no zeros, and only the last direction of a 2D histogram. */
function forget({ dimension, resolved, remembered = {} }: Decision): void {
  const isLost = dimension !== dimension.histogram.dimensions.at(-1);
  for (const [part, value] of Object.entries(remembered))
    if (isLost || value === 0) delete resolved[part];
}

/** A group with no trace on show is not binned, so its resolved bins hold only what is stated. */
function forgetHidden(decisions: Decision[]): void {
  const isShown = ({ dimension }: Decision): boolean => dimension.histogram.visible === true;
  const binned = new Set(decisions.filter(isShown).map(({ group }) => group));
  for (const { dimension, resolved } of decisions.filter(({ group }) => !binned.has(group))) {
    const stated = dimension.histogram.trace.own[`${dimension.letter}bins`];
    for (const part of ['start', 'end', 'size']) {
      resolved[part] = getOwn(stated, part);
      if (resolved[part] == null) delete resolved[part];
    }
  }
}
