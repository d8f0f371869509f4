import type { HoverLabel } from '../../drawing/paint.js';
import type { Internals, Page, PlotElement } from '../plotly-types.js';
import { intoWindow } from '../transfer.js';
import { paintedText } from './text.js';

/** Each label takes as long as a small trace, so few are tried. */
const MOST_TRACES = 12;

/** The hover labels of the first and last point, by the index of the trace. */
export function readHover(page: Page, gd: PlotElement, drawn: number[]): Map<number, HoverLabel[]> {
  const stride = Math.ceil(drawn.length / MOST_TRACES);
  // A point lies on the very edge of a fill, so whether it hits the fill is chance.
  const tried = drawn.filter(
    (index, at) => at % stride === 0 && gd._fullData[index].hoveron !== 'fills',
  );
  return new Map(tried.map((index) => [index, labelsOf(page, gd, index)]));
}

function endsOf<Item>(items: Item[]): Item[] {
  return items.length > 2 ? [items[0]!, items.at(-1)!] : items;
}

function labelsOf(page: Page, gd: PlotElement, index: number): HoverLabel[] {
  const { window, Plotly } = page;
  const trace: Internals = gd._fullData[index];
  if (!trace._module.hoverPoints) {
    return endsOf(listenersOf(gd, trace)).flatMap((node) => {
      const send = (type: string): unknown => node.dispatchEvent(new window.MouseEvent(type));
      const labels = labelsAfter(page, gd, () => ['mouseover', 'mousemove'].forEach(send));
      send('mouseout');
      return labels;
    });
  }
  const subplot = trace.subplot ?? `${trace.xaxis}${trace.yaxis}`;
  const labelsAt = (places: object[]): HoverLabel[] => {
    const points = intoWindow(
      window,
      // figshift's runtime counts input traces by `curveNumber`, and drawn ones by `expandedIndex`.
      places.map((place) => ({ curveNumber: index, expandedIndex: index, ...place })),
    );
    // Given a list of points, plotly.js labels them in one way whatever the hover mode.
    return labelsAfter(page, gd, () => Plotly.Fx.hover(gd, points, subplot));
  };
  const computed: Internals[] = gd.calcdata?.[index] ?? [];
  const isBox = trace.type === 'box' || trace.type === 'violin';
  return isBox ? labelsOfBox(trace, computed, labelsAt) : labelsAt(placesOf(trace, computed));
}

/** Whether the middle of a box is near one of its points is up to the jitter, so each is asked alone. */
function labelsOfBox(
  trace: Internals,
  boxes: Internals[],
  labelsAt: (places: object[]) => HoverLabel[],
): HoverLabel[] {
  const { hoveron } = trace;
  const labels = [false, true].flatMap((onPoints) => {
    const targets = hoveron.split('+').filter((one: string) => (one === 'points') === onPoints);
    const places = onPoints ? placesOfLastSample(boxes) : placesOf(trace, boxes);
    trace.hoveron = targets.join('+');
    return targets.length > 0 && places.length > 0 ? labelsAt(places) : [];
  });
  trace.hoveron = hoveron;
  return labels;
}

/** Only a sample that is painted beside its box has a place. */
function placesOfLastSample(boxes: Internals[]): object[] {
  const samples: Internals[] = boxes.flatMap(({ pts = [] }) => Array.from(pts));
  const last = samples.findLast(({ x, y }) => Number.isFinite(x + y));
  return last ? [{ xval: last.x, yval: last.y }] : [];
}

/** Slices, links and the like answer the mouse themselves. d3 keeps its listeners on the element. */
function listenersOf(gd: PlotElement, trace: Internals): Element[] {
  const groups = Array.from(gd.querySelectorAll<Element & Internals>('g.trace, g.sankey'));
  const own = groups.find(({ __data__: datum }) => (datum?.[0] ?? datum)?.trace?.uid === trace.uid);
  return Array.from(own?.querySelectorAll('*') ?? []).filter((node) =>
    Object.keys(node).some((key) => key.startsWith('__onmouseover')),
  );
}

/** By number where plotly.js takes one, since the nearest point depends on the layout. */
function placesOf(trace: Internals, points: Internals[]): object[] {
  const { x: columns, y: rows, z, t: shared } = points[0] ?? {};
  if (z?.[0]?.length) {
    // A heatmap has the edges of its cells, a contour their middles.
    const middle = (places: number[], count: number, at: number): number =>
      places.length > count ? (places[at]! + places[at + 1]!) / 2 : places[at]!;
    const filled = [...(z as number[][]).keys()].filter((j) => z[j].some(Number.isFinite));
    return endsOf(filled).map((j, at) => {
      const i = at === 0 ? z[j].findIndex(Number.isFinite) : z[j].findLastIndex(Number.isFinite);
      return { xval: middle(columns, z[j].length, i), yval: middle(rows, z.length, j) };
    });
  }
  if (trace.type === 'scattergl') {
    const all = Array.from(shared.x as number[], (xval, at) => ({ xval, yval: shared.y[at] }));
    return endsOf(all.filter(({ xval, yval }) => Number.isFinite(xval + yval)));
  }
  const shown = endsOf([...points.keys()].filter((at) => isShown(points[at]!)));
  if (!('pos' in (points[0] ?? {}))) return shown.map((pointNumber) => ({ pointNumber }));
  // A box or a candle has many labels, so one will do.
  return shown.slice(-1).map((at) => {
    const { pos, med, l: low, h: high } = points[at]!;
    const [across, along] = [pos + (shared.bPos ?? 0), med ?? (low + high) / 2];
    return trace.orientation === 'h'
      ? { xval: along, yval: across }
      : { xval: across, yval: along };
  });
}

/** Releases differ in the gaps and empty bins that they keep a place for. */
function isShown(point: Internals): boolean {
  const isGap = (key: string): boolean => key in point && !Number.isFinite(point[key]);
  if ('pos' in point) return !point.empty;
  return point.s !== 0 && !['x', 'y', 's', 'r'].some(isGap);
}

function labelsAfter({ Plotly }: Page, gd: PlotElement, act: () => void): HoverLabel[] {
  try {
    act();
    const layer: Element = gd._fullLayout._hoverlayer.node();
    return Array.from(layer.querySelectorAll('g.hovertext'), (label): HoverLabel => {
      const [says, name] = [label.querySelector('text.nums'), label.querySelector('text.name')];
      return { says: says ? paintedText(says) : '', name: name ? paintedText(name) : '' };
    });
  } catch {
    // The reader sees no label either.
    return [];
  } finally {
    if (gd._fullLayout._hoverlayer) Plotly.Fx.unhover(gd);
  }
}
