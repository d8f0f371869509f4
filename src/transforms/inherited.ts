import { templatedTraces, traceSetting } from '../axis/settings.js';
import { getPath, setPath } from '../figure/path.js';
import type { Figure } from '../figure/types.js';
import { putColumns } from './point-arrays.js';

/** Settings that decide what transforms do to a trace or to its neighbours, and not only its look. */
const DECISIVE =
  `visible xaxis yaxis xcalendar ycalendar zcalendar orientation stackgroup fill textinfo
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
