import { toNumber } from '../../../model/axis/numbers.js';
import { asColumn } from '../../../figure/arrays.js';
import { hasControls } from '../../../figure/controls.js';
import { getOwn, getPath, setPath } from '../../../figure/path.js';
import { objectsIn, type Trace } from '../../../figure/types.js';
import { AUTOMATIC_SCALES, kindOfScale } from '../shared/automatic-scales.js';
import { defineRule } from '../shared/define.js';
import { extentOf } from '../shared/numbers.js';
import { forEachSite } from '../../walk/walk.js';

/** The arrays that a trace takes colours from by an automatic scale. */
export function scaledPathsOf({ type }: Trace): string[] {
  return type === 'choropleth' ? ['z'] : ['marker.color', 'marker.line.color', 'line.color'];
}

export const autoColorscale = defineRule({
  name: 'auto-colorscale',
  description:
    'Writes out an automatic colour scale where a button, slider or frame brings values of another sign. Until 1.43 the first values chose the scale for good.',
  since: '1.43',
  sign: { name: /^(color|z)$/, when: (values) => typeof values === 'object', notIn: 'layout' },
  example: {
    from: '1.41',
    figure: {
      data: [{ mode: 'markers', y: [1, 3], marker: { color: [1, 3] } }],
      layout: { updatemenus: [{ buttons: [{ args: ['marker.color', [[-2, 3]]] }] }] },
    },
  },
  needs: hasControls,
  apply(figure, context) {
    const indices = new Map(objectsIn(figure.data).map(([index, trace]) => [trace, index]));
    forEachSite(figure, (site) => {
      if (site.position.root !== 'trace' || site.position.medium === 'figure') return;
      for (const trace of site.position.traces) {
        for (const path of scaledPathsOf(trace)) {
          const name = path.split('.').at(-1)!;
          if (!site.is('trace', path.slice(0, -name.length - 1))) continue;
          const written = site.values(name).map((later) => keepScale(trace, trace, path, later));
          const place = written.find(Boolean);
          if (place) context.edited(`data[${indices.get(trace)}].${place}`, KEPT);
        }
      }
    });
  },
});

const KEPT = 'set to the scale that the first values chose';

/**
 * Gives `trace` the scale that the values at `path` of `first` chose, if `later` ones would choose
 * another. Returns the path that it wrote.
 */
export function keepScale(
  trace: Trace,
  first: Trace,
  path: string,
  later: unknown,
): string | undefined {
  const prefix = path.replace(/\w+$/, '');
  const owner = prefix ? getPath(first, prefix.slice(0, -1)) : first;
  const stated = ['colorscale', 'autocolorscale'].map((key) => getPath(trace, prefix + key));
  if (stated.some((value) => value != null)) return undefined;
  const letter = path === 'z' ? 'z' : 'c';
  const [min, max] = ['min', 'max'].map((end) => toNumber(getOwn(owner, letter + end)));
  if (min! < max! && getOwn(owner, `${letter}auto`) !== true) return undefined;
  const [was, is] = [getPath(first, path), later].map(scaleFor);
  if (!was || !is || was === is) return undefined;
  setPath(trace, `${prefix}colorscale`, was);
  return `${prefix}colorscale`;
}

function scaleFor(values: unknown): string | undefined {
  const [min, max] = extentOf(Array.from(asColumn(values) ?? [], toNumber));
  return min > max ? undefined : AUTOMATIC_SCALES[kindOfScale(min, max)];
}
