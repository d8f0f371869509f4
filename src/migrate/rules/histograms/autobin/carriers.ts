// Adding settings to the buttons, slider steps and frames that change a histogram.
import type { StatedBins } from '../../../../model/bins/values.js';
import { getOwn, getPath } from '../../../../figure/path.js';
import {
  isAttributes,
  type Attributes,
  type Figure,
  type Frame,
} from '../../../../figure/types.js';
import { readUpdateCall, valueFor } from '../../../../model/plot/arguments.js';
import type { Trial } from './trial.js';

const PARTS = ['start', 'end', 'size'] as const;

/** Makes a control or frame also set these bins, by trace. A control leaves alone what it did before. */
export function carryBins(
  trial: Trial,
  carrier: string,
  letter: string,
  bins: Map<number, StatedBins>,
): void {
  const { figure } = trial;
  const name = `${letter}bins`;
  if (isCall(carrier)) {
    if (!setBinsInCall(figure, carrier, name, bins)) return;
  } else {
    for (const [trace, values] of bins) {
      const patch = patchFor(getPath(figure, carrier) as Frame, trace);
      for (const part of PARTS) delete patch[`${name}.${part}`];
      patch[name] = { ...values };
    }
  }
  trial.note(carrier, `now also sets ${name}, so that it gives the same bars as before`);
}

export function carryLayout(trial: Trial, carrier: string, key: string, value: unknown): void {
  if (isCall(carrier)) {
    const args = asUpdate(trial.figure, carrier);
    args[1] = { ...(args[1] as Attributes), [key]: value };
  } else {
    const frame = getPath(trial.figure, carrier) as Frame;
    frame.layout = { ...(frame.layout as Attributes), [key]: value };
  }
  trial.note(carrier, `now also sets ${key}, so that it gives the same bars as before`);
}

function isCall(carrier: string): boolean {
  return /\.args2?$/.test(carrier);
}

function controlOf(figure: Figure, carrier: string): Attributes {
  return getPath(figure, carrier.replace(/\.args2?$/, '')) as Attributes;
}

/** The parts are set one by one: plotly.js would share a whole object with the trace, and edit it. */
function setBinsInCall(
  figure: Figure,
  carrier: string,
  name: string,
  bins: Map<number, StatedBins>,
): boolean {
  const { method } = controlOf(figure, carrier);
  const args =
    method === 'relayout' ? asUpdate(figure, carrier) : (getPath(figure, carrier) as unknown[]);
  const kind = method === 'relayout' || method === 'update' ? 'update' : 'restyle';
  const { traces, traceUpdate } = readUpdateCall(kind, args, figure.data.length);
  if (!traces.some((trace) => bins.has(trace))) return false;
  const { [name]: whole, ...update } = traceUpdate;
  for (const part of PARTS) {
    const values = traces.map((trace, at) => {
      const given = valueFor(update[`${name}.${part}`], at);
      const holder =
        valueFor(whole, at) === undefined ? getOwn(figure.data[trace], name) : valueFor(whole, at);
      return (
        bins.get(trace)?.[part] ?? (given === undefined ? getOwn(holder, part) : given) ?? null
      );
    });
    update[`${name}.${part}`] = values.every((value) => value === values[0]) ? values[0] : values;
  }
  args.splice(0, typeof args[0] === 'string' ? 2 : 1, update);
  return true;
}

/** Turns a control into an `update`, which sets traces and layout at once. Gives its arguments. */
function asUpdate(figure: Figure, carrier: string): unknown[] {
  const control = controlOf(figure, carrier);
  const method = control.method === 'relayout' ? 'relayout' : 'restyle';
  for (const key of control.method === 'update' ? [] : ['args', 'args2']) {
    const args = control[key];
    if (!Array.isArray(args)) continue;
    const [update, ...rest] =
      typeof args[0] === 'string' ? [{ [args[0]]: args[1] }, ...args.slice(2)] : args;
    control[key] = method === 'relayout' ? [{}, update] : [update, {}, ...rest.slice(-1)];
  }
  control.method = 'update';
  return getPath(figure, carrier) as unknown[];
}

/** The part of a frame that applies to a trace, made if there is none. */
function patchFor(frame: Frame, trace: number): Attributes {
  const data: unknown[] = Array.isArray(frame.data) ? frame.data : (frame.data = []);
  let at = trace;
  if (frame.traces != null) {
    const traces = [frame.traces].flat().slice(0, data.length);
    if (!traces.includes(trace)) frame.traces = [...traces, trace];
    at = traces.includes(trace) ? traces.indexOf(trace) : traces.length;
  }
  while (data.length <= at) data.push({});
  return (isAttributes(data[at]) ? data[at] : (data[at] = {})) as Attributes;
}
