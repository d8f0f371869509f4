import { isAttributes } from '../../figure/types.js';
import { traceSetting, type TemplatedTrace } from '../axis/settings.js';

const FEWEST_POINTS_WITHOUT_MARKERS = 20;
const MODE_BY_LENGTH = /^scatter(gl|polar|polargl|ternary|smith|carpet)?$/;
const MODE = /^(none|(lines|markers|text)(\+(lines|markers|text))*)$/;

/** The trace's own value, else its template's. */
export function setting(trace: TemplatedTrace, path: string): unknown {
  const [own, template] = traceSetting(trace, path);
  return own ?? template ?? undefined;
}

/** Whether a scatter trace of any kind shows lines, markers or text. Undefined for other types. */
export function modeOf(trace: TemplatedTrace, length: number): string | undefined {
  const { type } = trace;
  if (!type.startsWith('scatter')) return undefined;
  const mode = setting(trace, 'mode');
  if (typeof mode === 'string' && MODE.test(mode)) return mode;
  if (!MODE_BY_LENGTH.test(type)) return type === 'scatter3d' ? 'lines+markers' : 'markers';
  const isStacked = type === 'scatter' && Boolean(setting(trace, 'stackgroup'));
  return isStacked || length >= FEWEST_POINTS_WITHOUT_MARKERS ? 'lines' : 'lines+markers';
}

/**
 * Whether plotly.js reads an attribute of this trace. It skips those of parts that are switched
 * off, and its transforms see only what it has read.
 */
export function isRead(trace: TemplatedTrace, length: number, path: string): boolean {
  if (path.length === 1) return true;
  const root = path.split('.', 1)[0]!;
  if (root.startsWith('error_')) {
    const bars = (key: string): unknown => setting(trace, `${root}.${key}`);
    const showsData = bars('visible') !== false && (bars('type') ?? 'data') === 'data';
    if (!isAttributes(trace.own[root]) || !showsData) return false;
    return !(path.endsWith('minus') && bars('symmetric') === true);
  }
  if (trace.type === 'box' || trace.type === 'violin') {
    const hasPoints = setting(trace, trace.type === 'box' ? 'boxpoints' : 'points') !== false;
    return hasPoints || !/^(marker|text|hovertext)$/.test(root);
  }
  const needs = root === 'marker' ? 'markers' : root === 'line' ? 'lines' : 'text';
  if (needs === 'text' && !/^text(position|font|template)$/.test(root)) return true;
  return modeOf(trace, length)?.includes(needs) ?? true;
}
