// Every place where a figure states a number or date format, and the numbers that it spells there.
import { cached } from '../../../figure/collections.js';
import { hasControls } from '../../../figure/controls.js';
import { getPath } from '../../../figure/path.js';
import type { Trace } from '../../../figure/types.js';
import { toNumber } from '../../../model/axis/numbers.js';
import type { FigureAxes } from '../../../model/axis/figure-axes.js';
import type { Scope } from '../../types.js';
import type { Site } from '../../walk/site.js';
import type { Sign } from '../../walk/survey.js';
import { forEachSite } from '../../walk/walk.js';
import { PRICES } from '../shared/axis-values.js';
import { numbersIn } from '../shared/numbers.js';
import {
  placeholdersIn,
  pointValuesOf,
  TEMPLATE_NAME,
  withFormats,
} from '../shared/placeholders.js';
import { axesLike, axisAt, reachOf, tracesAt } from '../shared/reach.js';

const FORMAT_NAME = /^(tick|[a-z]*hover|value|label)?format$/;
const DATE_DIRECTIVE = /%[-_0\d]?[a-z]/i;

export interface FormatUse {
  format: string;
  /** What it is given to spell. */
  kind: 'number' | 'date';
  site: Site;
  /** The attribute that holds it. */
  name: string;
  /** The variable that it formats, in a template. */
  variable?: string;
}

/** Shows in a figure with a format that passes the test. */
export function formatSign(test: (format: string) => boolean): Sign {
  const holds = (value: unknown, name: string): boolean => {
    if (name === 'tickformatstops') return true;
    if (Array.isArray(value)) return value.some((one) => holds(one, name));
    if (typeof value !== 'string') return false;
    if (!TEMPLATE_NAME.test(name)) return test(value);
    return (
      /%\{[^}]*[:|]/.test(value) &&
      placeholdersIn(value).some(({ format }) => format && test(format))
    );
  };
  const names = [FORMAT_NAME.source, TEMPLATE_NAME.source, '^tickformatstops$'];
  return { name: new RegExp(names.join('|')), when: holds };
}

export function looksLikeDate(format: string): boolean {
  return DATE_DIRECTIVE.test(format);
}

/** Visits each format once for each attribute, and writes back what the visitor returns in its place. */
export function forEachFormat(axes: FigureAxes, visit: (use: FormatUse) => string | void): void {
  forEachSite(axes.figure, (site) => {
    const isStop = site.position.owner.endsWith('tickformatstops');
    for (const name of site.names()) {
      const isTemplate = TEMPLATE_NAME.test(name);
      if (!isTemplate && !FORMAT_NAME.test(name) && !(isStop && name === 'value')) continue;
      const known = new Map<string, unknown>();
      const spell = (format: string, kind?: FormatUse['kind'], variable?: string): string => {
        const other = format && kind && visit({ format, kind, site, name, variable });
        // `void` does not keep a visitor from returning some other value.
        return typeof other === 'string' && other !== '' ? other : format;
      };
      const rewrite = (value: unknown): unknown => {
        if (Array.isArray(value)) {
          const items = value.map(rewrite);
          return items.some((item, at) => item !== value[at]) ? items : value;
        }
        if (typeof value !== 'string') return value;
        return cached(known, value, () =>
          isTemplate
            ? withFormats(value, ({ variable, mark, format }) =>
                spell(format!, mark === '|' ? 'date' : 'number', variable),
              )
            : spell(value, kindAt(site, value, axes)),
        );
      };
      site.update(name, rewrite);
    }
  });
}

/** Categories take no format. Where no axis with data tells, the format itself does. */
function kindAt(site: Site, format: string, axes: FigureAxes): FormatUse['kind'] | undefined {
  const { root, owner, traces } = site.position;
  const ofCarpet = root === 'trace' && getPath(traces[0], [owner.split('.')[0]!, 'type']);
  if (site.get('type') === 'date' || ofCarpet === 'date') return 'date';
  const axis = site.position.medium === 'figure' ? axisAt(site) : undefined;
  const reached = axis ? (site.isPlain ? [axis] : axesLike(axis, axes.figure)) : [];
  const types = new Set(
    reached.filter((one) => axes.ownTraces(one).length > 0).map((one) => axes.typeOf(one)),
  );
  const [type] = types.size === 1 ? types : [];
  // An angular axis has no dates, whatever its data.
  if (type === 'date') return axis!.attribute === 'theta' ? 'number' : type;
  if (!type || hasControls(axes.figure)) return looksLikeDate(format) ? 'date' : 'number';
  return type === 'category' ? undefined : 'number';
}

/** The data that a format spells, in labels or on hover. Undefined where it is not all in the figure. */
export function numbersOf(use: FormatUse, axes: FigureAxes): number[] | undefined {
  const columns = columnsOf(use, axes);
  return columns.includes(undefined) ? undefined : numbersIn(columns);
}

/** The same for each trace. */
export function columnsOf(use: FormatUse, { figure, traces }: FigureAxes): unknown[] {
  const path = use.variable ?? dataPathOf(use);
  return tracesAt(use.site, figure).map((index) => {
    const trace = traces[index]!.own;
    if (use.variable) return pointValuesOf(trace, path!);
    if (path === 'y' && trace.close) return PRICES.map((price) => trace[price]);
    const stated = (path ? [path] : COLOR_DATA).map((one) => getPath(trace, one));
    return stated.find((one) => one != null) ?? (path && firstSteps(trace, path));
  });
}

/** The first two positions that the likes of `x0` and `dx` stand for. */
function firstSteps(trace: Trace, name: string): unknown[] | undefined {
  const [start, step] = [trace[`${name}0`], trace[`d${name}`]];
  if (start == null && step == null) return undefined;
  return [start, toNumber(start ?? 0) + toNumber(step ?? 1)];
}

const COLOR_DATA = ['marker.color', 'line.color', 'intensity', 'surfacecolor', 'z'];

function dataPathOf({ site, name }: FormatUse): string | undefined {
  const { owner } = site.position;
  if (owner.includes('colorbar')) return undefined;
  if (name === 'format') return `${owner}.values`;
  if (name === 'valueformat') return site.isOf(/^sankey$/) ? 'link.value' : 'value';
  return axisAt(site)?.attribute ?? name.replace(/(hover)?format$/, '');
}

export function scopeOfFormat({ site, name }: FormatUse, { figure }: FigureAxes): Scope {
  // Listed ticks take an axis's `hoverformat`, and the text of a funnel or a carpet either format.
  const isOfAxis = /^(tickformat|value)$/.test(name) || (name === 'hoverformat' && axisAt(site));
  const labels = isOfAxis ? ['ticks', 'texts'] : name.includes('hover') ? [] : ['texts'];
  const paths = [name, ...labels, ...(name === 'texttemplate' ? [] : ['hover'])];
  return { aspects: ['axes', 'text', 'hover', 'layout'], paths, ...reachOf(site, figure) };
}
