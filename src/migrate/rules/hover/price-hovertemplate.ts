import { defineRule } from '../shared/define.js';
import { reachOf } from '../shared/reach.js';
import { forEachSite } from '../../walk/walk.js';

const PRICES = /^(ohlc|candlestick)$/;

export const priceHovertemplate = defineRule({
  name: 'price-hovertemplate',
  description:
    'Warns of a `hovertemplate` on an `ohlc` or `candlestick` trace, which had no effect until 3.3. It is taken as meant, and now shows.',
  since: '3.3',
  sign: { name: /^hovertemplate$/ },
  example: {
    from: '2',
    figure: {
      data: [
        { type: 'ohlc', open: [1], high: [3], low: [0], close: [2], hovertemplate: '%{close}' },
      ],
    },
  },
  needs: ({ data }) => data.some((trace) => PRICES.test(String(trace?.type))),
  apply(figure, context) {
    forEachSite(figure, (site) => {
      if (!site.is('trace') || !site.isOf(PRICES) || !site.has('hovertemplate')) return;
      context.warn(
        site.pathOf('hovertemplate'),
        `plotly.js ${context.from} ignored this on prices; it now sets the hover label`,
        { aspects: ['hover'], ...reachOf(site, figure), only: 'as-meant' },
      );
    });
  },
});
