import { getOwn, getPath, setPath } from '../../figure/path.js';
import { typeOf, type Attributes, type Figure } from '../../figure/types.js';
import { templatedTraces, traceSetting, type TemplatedTrace } from '../axis/settings.js';
import { putColumns } from './point-arrays.js';

/** Settings that decide what transforms do to a trace or to its neighbours, and not only its look. */
const DECISIVE =
  `visible xaxis yaxis xcalendar ycalendar zcalendar orientation mode stackgroup fill textinfo
  texttemplate coloraxis marker.coloraxis marker.line.coloraxis line.coloraxis`.split(/\s+/);

/** The figure with these written into the traces that take them from the template. */
export function withInherited(figure: Figure): Figure {
  if (!getPath(figure.layout, 'template.data')) return figure;
  const data = templatedTraces(figure).map((trace) => {
    let written = figure.data[trace.index]!;
    for (const path of trace.template ? DECISIVE : []) {
      const [own, inherited] = traceSetting(trace, path);
      if (own != null || inherited == null) continue;
      if (written === figure.data[trace.index]) written = putColumns(trace.own, new Map());
      setPath(written, path, inherited);
    }
    return written;
  });
  return { ...figure, data };
}

/** Traces take a template's entries in turn, but all the groups of a trace have their parent's. */
export function pinnedTemplates(
  { data, layout }: Figure,
  parentOf: (index: number) => TemplatedTrace,
): Attributes {
  const [lists, values]: [unknown, Attributes] = [getPath(layout, 'template.data'), {}];
  for (const type of lists ? new Set(data.map(typeOf)) : []) {
    const list = getOwn(lists, type);
    if (!Array.isArray(list) || list.length < 2) continue;
    const wanted = data.flatMap((trace, index) =>
      typeOf(trace) === type ? [parentOf(index).template] : [],
    );
    if (wanted.every((entry, turn) => entry === list[turn % list.length])) continue;
    values[`template.data.${type}`] = wanted.map((entry) => entry ?? {});
  }
  return values;
}
