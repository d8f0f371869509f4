// A figure at each of its moments, as the model of one release bins it. Unlike `ModelPlot`, it
// branches from any earlier moment, and shares the drawings of states that controls lead back to.
import { visibilityOf } from '../../../../model/axis/settings.js';
import type { Binning } from '../../../../model/bins/draw.js';
import { getOwn, getPath } from '../../../../figure/path.js';
import { isAttributes, objectsIn, type Figure, type Frame } from '../../../../figure/types.js';
import type { Version } from '../../../../figure/version.js';
import { applyCall } from '../../../../model/plot/apply.js';
import { readUpdateCall, type UpdateCall } from '../../../../model/plot/arguments.js';
import { restyleBinned } from '../../../../model/plot/bin-edits.js';
import { InvalidCall } from '../../../../figure/edit.js';
import { applyFrame, framesByName, framesPlayed } from '../../../../model/plot/frames.js';
import { press } from '../../../../model/plot/press.js';
import { shippedBehaviour } from '../../../../model/plot/behaviour.js';
import type { Call } from '../../../../model/plot/types.js';
import type { Binnings } from './binnings.js';
import type { Moment, Reveal } from './moments.js';

export interface State {
  /** With what drawing wrote into it. */
  figure: Figure;
  binning: Binning;
  /** Where the figure holds the edit that led here: the arguments of a control, or a frame. */
  carrier?: string;
  /** Whether that edit names `xbins` or `autobinx`. */
  setsBins?: boolean;
}

/** After these plotly.js paints again without binning again. */
const TRACE_STYLE =
  /^(name|opacity|showlegend|legend|hover(info|label|template)|marker\.(color|opacity|line)|line|(un)?selected|colorbar|showscale|reversescale)/;
const LAYOUT_THAT_BINS =
  /^(bar|template|calendar|[xy]axis\d*($|\.(type|category|matches|calendar)))/;
const SETS_BINS = /^([xy]bins|autobin[xy])/;

/** A release, and where its drawings are kept. */
interface Release {
  version: Version;
  binnings: Binnings;
}

/** With the figure's frames, which no moment alters: by name, and the index of each. */
interface Stage extends Release {
  frames: Map<string, Frame>;
  frameIndices: Map<unknown, number>;
}

export function replay(figure: Figure, release: Release, moments: Moment[]): State[] {
  const frameIndices = new Map(objectsIn(figure.frames).map(([at, frame]) => [frame, at]));
  const stage = { ...release, frames: framesByName(figure), frameIndices };
  const states: State[] = [];
  for (const { after } of moments) {
    states.push(after ? advance(states[after.moment]!, after.call, stage) : draw(figure, stage));
  }
  return states;
}

function draw(figure: Figure, { version, binnings }: Release, before?: State): State {
  return binnings.draw(figure, version, before?.binning);
}

function advance({ figure, binning }: State, call: Call | Reveal, stage: Stage): State {
  try {
    if (call.method === 'reveal') return reveal({ figure, binning }, call.args[0], stage);
    if (call.method !== 'press') return perform({ figure, binning }, call, '', stage);
    const [path] = call.args;
    const pressed = press(figure, path);
    const state = { figure: pressed.figure, binning };
    const side = pressed.call?.args === getPath(figure, `${path}.args`) ? 'args' : 'args2';
    return pressed.call ? perform(state, pressed.call, `${path}.${side}`, stage) : state;
  } catch (error) {
    if (error instanceof InvalidCall) return { figure, binning };
    throw error;
  }
}

function reveal(state: State, only: number | undefined, stage: Stage): State {
  const hidden = state.binning.chart.traces
    .filter(
      (trace) => visibilityOf(trace) === 'legendonly' && (only ?? trace.index) === trace.index,
    )
    .map(({ index }) => index);
  return hidden.reduce(
    (before, index) =>
      perform(before, { method: 'restyle', args: [{ visible: true }, [index]] }, '', stage),
    state,
  );
}

function perform(state: State, call: Call, carrier: string, stage: Stage): State {
  if (call.method === 'animate') return animate(state, call.args, carrier, stage);
  const update = readUpdateCall(call.method as 'update', call.args, state.figure.data.length);
  const figure = { ...applyCall(state.figure, call), data: restyled(state, update, stage) };
  const keys = Object.keys(update.traceUpdate);
  const binsAgain =
    keys.some(
      (key) => !TRACE_STYLE.test(key) || [update.traceUpdate[key]].flat().some(Array.isArray),
    ) || Object.keys(update.layoutUpdate).some((key) => LAYOUT_THAT_BINS.test(key));
  if (!binsAgain) return { figure, binning: state.binning };
  return {
    ...draw(figure, stage, state),
    carrier,
    setsBins: keys.some((key) => SETS_BINS.test(key)),
  };
}

function restyled({ figure, binning }: State, call: UpdateCall, stage: Stage): Figure['data'] {
  const hasFlag = 'autobinx' in call.traceUpdate || 'autobiny' in call.traceUpdate;
  const decisions = hasFlag ? [...binning.decisions, ...binning.undrawn()] : [];
  const faults = new Set(['short-autobin-list-copies-bins']);
  return restyleBinned(figure.data, call, decisions, {
    ...shippedBehaviour(stage.version),
    faults,
  });
}

/** Each frame is binned for its transition, and again when it is redrawn. */
function animate(start: State, args: unknown[], argsPath: string, stage: Stage): State {
  const frames = framesPlayed(stage.frames, args);
  const redraws = getPath(args[1], 'frame.redraw') !== false;
  let state = start;
  for (const frame of frames) {
    state = draw(applyFrame(state.figure, frame), stage, state);
    if (redraws) state = draw(state.figure, stage, state);
  }
  const last = frames.at(-1);
  if (!last) return state;
  const keys = objectsIn(last.data).flatMap(([, patch]) => Object.keys(patch));
  const carrier = placeOf(last, stage, args[0], argsPath);
  return { ...state, carrier, setsBins: keys.some((key) => SETS_BINS.test(key)) };
}

function placeOf(
  frame: Frame,
  { frames, frameIndices }: Stage,
  asked: unknown,
  argsPath: string,
): string {
  if (isAttributes(asked)) return `${argsPath}[0]`;
  if (Array.isArray(asked) && asked.includes(frame))
    return `${argsPath}[0][${asked.indexOf(frame)}]`;
  const stored = frames.get(String(getOwn(frame, 'name')));
  return `frames[${frameIndices.get(stored)}]`;
}
