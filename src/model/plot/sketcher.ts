import { withAxisTypes } from '../axis/written-types.js';
import type { Decision } from '../bins/types.js';
import { getOwn } from '../../figure/path.js';
import { hasTransforms } from '../transforms/expand.js';
import type { UpdateCall } from './arguments.js';
import { hasFault, type Behaviour } from './behaviour.js';
import { sketch, type Sketch } from './draw-model.js';
import type { Drawer } from './model-plot.js';

const STYLE = /^(name|opacity|showlegend|hoverinfo)$/;

/** Draws all that the models know of a plot: its transforms, bins and points. */
export function sketcher(behaviour: Behaviour): Drawer<Sketch> {
  return {
    behaviour,
    decisionsOf: ({ decisions }) => decisions,
    draw(given, before, update) {
      // With transforms the types are detected from the groups, which the expansion sees to.
      const isExpanded = behaviour.hasTransforms && given.data.some(hasTransforms);
      const figure = isExpanded ? given : withAxisTypes(given, behaviour.version);
      const drawn = sketch(figure, behaviour, before?.decisions ?? []);
      if (hasFault(behaviour, 'hidden-group-not-frozen')) forgetHidden(drawn.decisions);
      if (update && isOnlyStyle(update) && hasFault(behaviour, 'style-edit-forgets-bins'))
        drawn.decisions.forEach(forget);
      return { figure: { ...figure, data: drawn.data }, drawn };
    },
  };
}

/** Edits after which plotly.js fills the resolved bins in from memory, without binning again. */
function isOnlyStyle({ traceUpdate, layoutUpdate, traces }: UpdateCall): boolean {
  return (
    traces.length > 0 &&
    Object.keys({ ...traceUpdate, ...layoutUpdate }).every((path) => STYLE.test(path))
  );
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
