import { setPath } from '../../../figure/path.js';
import { templatedTraces } from '../../../model/axis/settings.js';
import { defineRule } from '../shared/define.js';
import { isSet, statedValue } from '../shared/stated.js';

/** By name or by number. Open ones, and those that point another way, leave the line alone. */
const ARROW = /^(arrow-(bar-)?up|4[59])$/;

const hasArrow = (symbols: unknown): boolean =>
  [symbols].flat().some((symbol) => ARROW.test(String(symbol)));

export const arrowLines = defineRule({
  name: 'arrow-lines',
  description:
    'Sets `line.backoff: 0` on a line whose markers are arrows that point up. Since plotly.js 2.15 it would break off before each of them.',
  since: '2.15',
  sign: { name: /^symbol$/, when: (symbols) => Array.isArray(symbols) || hasArrow(symbols) },
  example: {
    from: '1',
    figure: { data: [{ y: [1, 3, 2], marker: { symbol: 'arrow-up', size: 20 } }] },
  },
  apply(figure, context) {
    for (const trace of templatedTraces(figure)) {
      const mode = String(statedValue(trace, 'mode') ?? 'lines+markers');
      const isJoined = mode.includes('lines') && mode.includes('markers');
      if (!/^scatter(polar|ternary|carpet)?$/.test(trace.type) || !isJoined) continue;
      if (!hasArrow(statedValue(trace, 'marker.symbol')) || isSet(trace, 'line.backoff')) continue;
      setPath(trace.own, 'line.backoff', 0);
      context.edited(`data[${trace.index}].line.backoff`, 'set to 0, so that the line stays whole');
    }
  },
});
