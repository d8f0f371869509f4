// A transform that builds traces of another type: prices become rising and falling boxes.
//
//     { x: ['Mon', 'Tue'], transforms: [{ type: 'ohlc', open: [], high: [], low: [], close: [] }] }

const column = (description) => ({ valType: 'data_array', description });

export default {
  name: 'ohlc',

  // Arrays that are declared here follow their points through the other transforms.
  attributes: {
    open: column('The price at the start of each period.'),
    high: column('The highest price.'),
    low: column('The lowest price.'),
    close: column('The price at the end.'),
    risingcolor: { valType: 'string', dflt: '#3d9970' },
    fallingcolor: { valType: 'string', dflt: '#ff4136' },
  },

  defaults(options, context) {
    const isComplete = options.open && options.high && options.low && options.close;
    if (!isComplete) context.warn('has no effect without open, high, low and close');
    return { ...options, enabled: Boolean(isComplete) };
  },

  transform(part, { open, high, low, close, risingcolor, fallingcolor }) {
    const x = part.column('x');
    const length = Math.min(...[open, high, low, close, x ?? open].map((one) => one.length));
    const periods = [...Array(length).keys()].filter((at) =>
      [open, high, low, close].every((prices) => Number.isFinite(prices[at])),
    );
    const boxes = (direction, color, points) => {
      const each = (value) => points.map(value);
      const trace = {
        type: 'box',
        name: [part.get('name'), direction].filter(Boolean).join(' '),
        x: each((at) => (x ? x[at] : at)),
        lowerfence: each((at) => low[at]),
        q1: each((at) => Math.min(open[at], close[at])),
        median: each((at) => close[at]),
        q3: each((at) => Math.max(open[at], close[at])),
        upperfence: each((at) => high[at]),
        line: { color },
      };
      for (const key of ['xaxis', 'yaxis', 'visible']) {
        if (part.get(key) !== undefined) trace[key] = part.get(key);
      }
      return part.replace(trace, points);
    };
    return [
      boxes(
        'rising',
        risingcolor,
        periods.filter((at) => close[at] >= open[at]),
      ),
      boxes(
        'falling',
        fallingcolor,
        periods.filter((at) => close[at] < open[at]),
      ),
    ];
  },
};
