import { templatedTraces } from '../axis/settings.js';
import { isHistogramType } from '../bins/chart.js';
import { binRelease } from '../bins/models.js';
import { FAULTS } from '../bins/shipped/shipped.js';
import type { Decision } from '../bins/types.js';
import type { Drawing, DrawnTrace } from '../../drawing/types.js';
import type { Figure, Trace } from '../../figure/types.js';
import { atLeast } from '../../figure/version.js';
import { flattenTransforms, type Flattened } from '../transforms/flatten/flatten.js';
import { binTwice } from './binned-twice/binned-twice.js';
import { drawPoints, markerStyleOf } from './draw-points.js';
import { withValue } from '../../figure/edit.js';
import { rowsIn, selectionThrows } from './reported-rows.js';
import { hasFault, type Behaviour } from './behaviour.js';

const WRITTEN_BACK = ['xbins', 'ybins', 'autobinx', 'autobiny'];

/** One drawing by a model, of which only the bins have been worked out so far. */
export interface Sketch {
  /** What `gd.data` holds afterwards. */
  data: Trace[];
  /** Those of `legendonly` traces too. */
  decisions: Decision[];
  /**
   * The histograms, scatter traces and bars of the figure. It states only part of each, so it is
   * compared with `partial`.
   */
  draw(): Drawing;
}

/** Transforms, then bins. */
export function sketch(
  figure: Figure,
  behaviour: Behaviour,
  previous: readonly Decision[],
): Sketch {
  const { version } = behaviour;
  const data = behaviour.hasTransforms ? figure.data : figure.data.map(withoutTransforms);
  const options = { release: version, corrected: atLeast(version, '1.42') };
  const flat = flattenTransforms({ ...figure, data }, options);
  const faults = FAULTS.filter(({ name }) => behaviour.faults.has(name));
  const twice = hasFault(behaviour, 'histograms-binned-twice')
    ? binTwice(flat, version, faults)
    : undefined;
  const binning = binRelease(flat.figure, version, { faults, previous, settled: twice?.bins });
  return {
    data: figure.data.map((trace, input) => {
      const written = twice?.writtenBack.get(input);
      if (written)
        return written.bins ? withValue(trace, `${written.letter}bins`, written.bins) : trace;
      const drawn = binning.data[flat.origins.findIndex((origin) => origin.input === input)]!;
      return WRITTEN_BACK.reduce((result, key) => withValue(result, key, drawn[key]), trace);
    }),
    decisions: binning.error === undefined ? [...binning.decisions, ...binning.undrawn()] : [],
    draw() {
      const drawing = binning.draw();
      // Flattening spells out a sorted order, but the release sorted for itself, and could throw at it.
      const unflattened = flat.pins.shared ? flat.expansion.scales.axes.figure : undefined;
      const error =
        twice?.error ?? (unflattened && binRelease(unflattened, version, { faults }).error);
      if (error !== undefined) drawing.error = error;
      if (selectionThrows(flat, behaviour)) drawing.error = 'A selected point has no rows';
      return { ...drawing, traces: drawing.error ? [] : tracesOf(flat, drawing, behaviour) };
    },
  };
}

function withoutTransforms(trace: Trace): Trace {
  return withValue(trace, 'transforms', null);
}

function tracesOf(flat: Flattened, bins: Drawing, behaviour: Behaviour): DrawnTrace[] {
  const binned = new Map(bins.traces.map((trace) => [trace.index, trace]));
  // A fill takes away the opacity of its trace, and of the one that it reaches to.
  const hasFills = flat.figure.data.some(({ fill, stackgroup }) => fill ?? stackgroup);
  let index = -1;
  return templatedTraces(flat.figure).flatMap((trace, at): DrawnTrace[] => {
    const { input, part, color } = flat.origins[at]!;
    const family = flat.expansion.families[input]!;
    const isFirst = flat.origins[at - 1]?.input !== input;
    // A trace with `visible: false` is not expanded.
    if (isFirst || family.parent.own.visible !== false) index++;
    const marks = isHistogramType(trace.type)
      ? binned.get(at)
      : /^(scatter|bar)$/.test(trace.type) && drawPoints(trace, flat.figure, behaviour.version);
    if (!marks) return [];
    const isColored = !trace.type.startsWith('histogram2d');
    const style = {
      ...marks.style,
      opacity: hasFills ? undefined : trace.own.opacity,
      ...(isColored && markerStyleOf(trace, marks.style?.mode, color)),
    };
    const rows = part && rowsIn(part, family, behaviour);
    const name = String(trace.own.name ?? trace.template?.name ?? `trace ${input}`);
    const uid = `${input}-${part ? family.parts.indexOf(part) : ''}`;
    return [{ ...marks, type: trace.type, input, index, uid, name, style, ...(rows && { rows }) }];
  });
}
