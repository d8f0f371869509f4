// What the attributes at a site can bear on, for the scope of a reason.
import { typeOf, type Figure } from '../../../figure/types.js';
import { axesOf, cartesianAxis, type SubplotAxis } from '../../../model/axis/axes.js';
import {
  templatedTraces,
  traceSetting,
  type TemplatedTrace,
} from '../../../model/axis/settings.js';
import type { Scope } from '../../types.js';
import type { Site } from '../../walk/site.js';

type Reach = Pick<Scope, 'axes' | 'steps'> & { traces: number[] };

const STEP = /^(frames|layout\.(updatemenus\[\d+\]\.buttons|sliders\[\d+\]\.steps)\[\d+\])/;

export function reachOf(site: Site, figure: Figure): Reach {
  const axis = axisAt(site);
  const step = site.position.medium === 'figure' ? undefined : STEP.exec(site.path)?.[0];
  // What a template says of `xaxis` holds for every x axis.
  const axes = axis && site.position.via === 'template' ? axesLike(axis, figure) : axis && [axis];
  return {
    traces: tracesAt(site, figure),
    ...(axes && { axes: axes.map(({ id, path }) => id ?? path) }),
    ...(step && { steps: [step] }),
  };
}

/** The indices of the traces of these types. */
export function tracesOfType(figure: Figure, types: RegExp): number[] {
  return templatedTraces(figure).flatMap(({ type, index }) => (types.test(type) ? [index] : []));
}

/** The axis that the site belongs to, of whichever kind of subplot. */
export function axisAt(site: Site): SubplotAxis | undefined {
  if (site.position.root !== 'layout') return undefined;
  const [, subplot, name, number] =
    /^(\w+\.)?([a-z]+)axis(\d*)(\.tickformatstops)?$/.exec(site.position.owner) ?? [];
  if (!name) return undefined;
  if (!subplot) return /^[xy]$/.test(name) ? cartesianAxis(name + number) : undefined;
  const attribute = name === 'radial' ? 'r' : name === 'angular' ? 'theta' : name;
  return { path: `${subplot}${name}axis`, attribute };
}

/** The indices of the traces that the site styles, or that are on its axis or colour axis. */
export function tracesAt(site: Site, figure: Figure): number[] {
  const { root, via, owner, traces } = site.position;
  const [axis, colorAxis] = [axisAt(site), /^coloraxis\d*/.exec(owner)?.[0]];
  const isReached = (trace: TemplatedTrace): boolean => {
    if (root === 'trace') {
      return via === 'template' ? typeOf(traces[0]!) === trace.type : traces.includes(trace.own);
    }
    if (colorAxis) {
      const named = ['', 'marker.', 'line.'].flatMap((at) => traceSetting(trace, `${at}coloraxis`));
      return named.includes(colorAxis);
    }
    const own = axesOf(trace);
    const isAt = (one: SubplotAxis): boolean =>
      one.path === axis!.path || (via === 'template' && isLike(one, axis!));
    return !axis || own.length === 0 || own.some(isAt);
  };
  return templatedTraces(figure)
    .filter(isReached)
    .map(({ index }) => index);
}

/** The axis and the others of its kind that traces are on. */
export function axesLike(axis: SubplotAxis, figure: Figure): SubplotAxis[] {
  const all = templatedTraces(figure).flatMap(axesOf);
  return [axis, ...all.filter((one) => isLike(one, axis))];
}

function isLike({ path }: SubplotAxis, first: SubplotAxis): boolean {
  return path.replace(/\d+/, '') === first.path;
}
