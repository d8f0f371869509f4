import { getOwn } from '../../figure/path.js';
import {
  isAttributes,
  objectsIn,
  type Attributes,
  type Figure,
  type Trace,
} from '../../figure/types.js';
import { advance, LISTS, type FigurePosition } from './position.js';
import { pathTo, Site, type Argument } from './site.js';

/**
 * Visits every owner of attributes in a figure, parents first: in traces, the layout, templates,
 * group styles, frames and the arguments of buttons and sliders. The visitor may edit its site.
 */
export function forEachSite(figure: Figure, visit: (site: Site) => void): void {
  new Walk(figure.data, visit).figure(figure);
}

class Walk {
  constructor(
    private readonly data: Trace[],
    private readonly visit: (site: Site) => void,
  ) {}

  figure({ layout, frames }: Figure): void {
    for (const [index, trace] of objectsIn(this.data)) {
      this.#object(trace, start('trace', 'figure', [trace]), `data[${index}]`);
    }
    this.#object(layout, start('layout', 'figure'), 'layout');
    for (const [index, frame] of objectsIn(frames)) this.#frame(frame, `frames[${index}]`);
  }

  #frame(frame: unknown, path: string): void {
    for (const [index, trace] of objectsIn(getOwn(frame, 'data'))) {
      const traces = this.#tracesAt(getOwn(getOwn(frame, 'traces'), index) ?? index);
      this.#object(trace, start('trace', 'frame', traces), `${path}.data[${index}]`);
    }
    this.#object(getOwn(frame, 'layout'), start('layout', 'frame'), `${path}.layout`);
  }

  #object(holder: unknown, position: FigurePosition, path: string, argument?: Argument): void {
    if (!isAttributes(holder)) return;
    const seen = new Set<string>();
    const visit = (at: FigurePosition, prefix: string): void => {
      if (seen.has(prefix) || (at.root !== 'trace' && at.root !== 'layout')) return;
      seen.add(prefix);
      this.visit(new Site(at, holder, path, prefix, argument));
    };
    visit(position, '');
    const readsDots = argument !== undefined || position.medium === 'frame';
    if (readsDots) for (const key of Object.keys(holder)) follow(position, key, visit);

    for (const key of Object.keys(holder)) {
      const value = holder[key];
      if (typeof value !== 'object' || value === null) continue;
      const inner = readsDots ? follow(position, key) : advance(position, key);
      if (!inner) continue;
      const isList = position.root === 'types' || LISTS.has(key.slice(key.lastIndexOf('.') + 1));
      this.#value(
        value,
        inner,
        pathTo(path, key),
        Number(isList) + Number(argument?.isPerTrace ?? false),
      );
    }
    if (/^(updatemenus\.buttons|sliders\.steps)$/.test(position.owner)) this.#control(holder, path);
  }

  /** `depth` is how many lists may stand around the objects. */
  #value(value: unknown, position: FigurePosition, path: string, depth: number): void {
    if (!Array.isArray(value)) return this.#object(value, position, path);
    for (let at = 0; depth > 0 && at < value.length; at++) {
      if (typeof value[at] === 'object')
        this.#value(value[at], position, `${path}[${at}]`, depth - 1);
    }
  }

  #control(control: Attributes, path: string): void {
    for (const key of ['args', 'args2']) {
      const args = control[key];
      if (Array.isArray(args)) this.#call(control.method ?? 'restyle', args, `${path}.${key}`);
    }
  }

  #call(method: unknown, args: unknown[], path: string): void {
    const layout = start('layout', 'call');
    const traces = (at: number): FigurePosition => start('trace', 'call', this.#tracesAt(args[at]));
    if (method === 'relayout') this.#update(args, layout, path);
    else if (method === 'restyle')
      this.#update(args, traces(typeof args[0] === 'string' ? 2 : 1), path);
    else if (method === 'update') {
      this.#object(args[0], traces(2), `${path}[0]`, { isPerTrace: true });
      this.#object(args[1], layout, `${path}[1]`, { isPerTrace: false });
    } else if (method === 'animate') {
      this.#frame(args[0], `${path}[0]`);
      for (const [at, frame] of objectsIn(args[0])) this.#frame(frame, `${path}[0][${at}]`);
    }
  }

  /** A key and a value are walked as an object, and become one if they no longer make one pair. */
  #update(args: unknown[], position: FigurePosition, path: string): void {
    const isPerTrace = position.root === 'trace';
    if (typeof args[0] !== 'string')
      return this.#object(args[0], position, `${path}[0]`, { isPerTrace });
    if (args.length < 2) return;
    const holder = { [args[0]]: args[1] };
    const writeBack = (): void => {
      const entries = Object.entries(holder);
      if (args[0] !== holder) args.splice(0, 2, ...(entries.length === 1 ? entries[0]! : [holder]));
    };
    this.#object(holder, { ...position, isKeyed: true }, path, { isPerTrace, writeBack });
  }

  /** The traces that a call's indices name. Without any, it names all. */
  #tracesAt(indices: unknown): Trace[] {
    const list = [indices ?? []].flat();
    const traces = list.length > 0 ? list.map((index) => this.data[Number(index)]) : this.data;
    return traces.filter(isAttributes);
  }
}

function start(
  root: FigurePosition['root'],
  medium: FigurePosition['medium'],
  traces: Trace[] = [],
): FigurePosition {
  return { root, owner: '', medium, traces };
}

/** The position at the end of a dotted key. `passing` hears of each owner on the way. */
function follow(
  from: FigurePosition,
  key: string,
  passing?: (position: FigurePosition, prefix: string) => void,
): FigurePosition | undefined {
  let position: FigurePosition | undefined = from;
  let prefix = '';
  for (const part of key.split('.')) {
    passing?.(position, prefix);
    position = advance(position, part.replace(/\[.*/, ''));
    if (!position) return undefined;
    prefix += `${part}.`;
  }
  return position;
}
