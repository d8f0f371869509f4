// Grafana's plotly panels. Each plugin brings its own plotly.js, which the dashboard does not name,
// so their scripts and layouts are reported and not edited.
import { getPath } from '../figure/path.js';
import { isAttributes, type Attributes } from '../figure/types.js';
import { migrate } from '../migrate/migrate.js';
import { noOutcome, partialFigure, retiredUse } from './by-hand.js';
import { retiredWordsIn } from './retired-lines.js';
import type { Position, StoredFigure } from './types.js';

const PANEL_TYPE = /^\w+-plotly(?:js)?-panel$/;
const CODE = ['options.script', 'options.onclick', 'options.data', 'options.layout'];

export function isPlotlyPanel({ type }: Attributes): boolean {
  return typeof type === 'string' && PANEL_TYPE.test(type);
}

/** The entries for a panel. `positionOf` tells where a path within it is. */
export function entriesOfPanel(
  panel: Attributes,
  positionOf: (path: string[]) => Position,
): StoredFigure[] {
  const inCode = CODE.flatMap((path) => {
    const code = getPath(panel, path);
    if (typeof code !== 'string') return [];
    // A layout in YAML or JSON has no key above it to say what it is.
    const words = retiredWordsIn(
      path.endsWith('layout') ? `layout: {${code.replace(/^\s*\{/, '')}` : code,
    );
    return words.length > 0
      ? retiredUse(
          positionOf(path.split('.')),
          words.map(({ name }) => name),
        )
      : [];
  });
  // A layout beside a list of traces is a stored figure like any other.
  const owners = Array.isArray(getPath(panel, 'options.data'))
    ? ['pconfig']
    : ['pconfig', 'options'];
  const layouts = owners.flatMap((owner) => {
    const layout = getPath(panel, [owner, 'layout']);
    return isAttributes(layout) ? storedLayout(layout, positionOf([owner, 'layout'])) : [];
  });
  return [...inCode, ...layouts];
}

function storedLayout(layout: Attributes, position: Position): StoredFigure {
  return partialFigure(position, 'the panel makes its traces at run time', (options) => {
    const { changes, reasons } = migrate({ data: [], layout }, options);
    const steps = changes.map(({ message, ...note }) => ({
      ...note,
      message: `not edited, because the panel's plugin has its own plotly.js; once that is upgraded, this is needed: ${message}`,
      line: position.line,
      byHand: true as const,
    }));
    return [{ ...noOutcome(), reasons: [...steps, ...reasons] }];
  });
}
