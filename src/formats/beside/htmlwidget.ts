import { deepEqual } from '../../figure/equal.js';
import { getOwn, getPath } from '../../figure/path.js';
import { isAttributes, type Attributes, type Figure } from '../../figure/types.js';
import { figureIn, holding, partsOf, USUAL_PARTS } from '../shape.js';
import { movesRows, type Widget } from './widget.js';

/** Signs that code knows the traces or rows of its plot by their numbers. */
const COUNTS_ON_ROWS =
  /\btransforms\b|\bPlotly\.(?!relayout|Plots\.resize)|\.(?:_full)?data\s*[[.]|\b(?:curveNumber|point(?:Number|Index))/i;

const HTMLWIDGET: Widget = {
  key: 'x',
  read: ({ x }) => figureIn(x as Attributes, USUAL_PARTS),
  fill(after, widget) {
    const before = HTMLWIDGET.read(widget);
    checkEvals(widget.evals, before, after);
    checkHooks(widget.jsHooks, before, after);
    return { ...widget, x: holding(widget.x as Attributes, USUAL_PARTS, after) };
  },
};

/** R stores a plot as `{x: figure, evals, jsHooks}`. */
export function htmlwidgetIn({ x, evals, jsHooks }: Attributes): Widget | undefined {
  const isWidget = (evals ?? jsHooks) !== undefined && isAttributes(x);
  return isWidget && partsOf(x) === USUAL_PARTS ? HTMLWIDGET : undefined;
}

/** `evals` lists the strings that are code, by paths such as `data.0.name`. */
function checkEvals(evals: unknown, before: Figure, after: Figure): void {
  for (const name of [evals].flat()) {
    if (typeof name !== 'string') continue;
    const steps = name.split(/(?<!\\)\./).map((step) => step.replaceAll('\\.', '.'));
    const code = getPath(before, steps);
    // The edits of traces may have rested on a value that was not known. None rest on `config`.
    const mayBeMisread = steps[0] !== 'config' && !deepEqual(before.data, after.data);
    if (code === undefined || (getPath(after, steps) === code && !mayBeMisread)) continue;
    throw new Error(
      `evals says that ${name} is code, whose value only running it would tell; give it a plain value in R`,
    );
  }
}

/** `jsHooks` has the code of `htmlwidgets::onRender()`. */
function checkHooks(hooks: unknown, before: Figure, after: Figure): void {
  const countsOnRows = (hook: unknown): boolean =>
    COUNTS_ON_ROWS.test(`${getOwn(hook, 'code') ?? hook}`);
  if (
    !movesRows(before, after) ||
    !Object.values(hooks ?? {})
      .flat()
      .some(countsOnRows)
  )
    return;
  throw new Error(
    'code in jsHooks works on its transforms, traces or rows, which expanding the transforms would take away or renumber; filter or group the data in R instead',
  );
}
