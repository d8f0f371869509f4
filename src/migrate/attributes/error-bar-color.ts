import { templatedTraces, traceSetting } from '../../axis/settings.js';
import { setPath } from '../../figure/path.js';
import { defineRule } from './define.js';

export const errorBarColor = defineRule({
  name: 'error-bar-color',
  description:
    "Keeps the error bars of outlined bars dark grey. After 1.41 they take the outline's colour, and a white outline hides them.",
  since: '1.42',
  sign: { name: /^error_[xy]$/ },
  example: {
    from: '1.41',
    figure: {
      data: [
        { type: 'bar', y: [3, 5], marker: { line: { color: 'white' } }, error_y: { value: 20 } },
      ],
    },
  },
  apply(figure, context) {
    for (const trace of templatedTraces(figure)) {
      const isSet = (path: string): boolean => traceSetting(trace, path).some((v) => v != null);
      if (!/^(bar|histogram)$/.test(trace.type) || !isSet('marker.line.color')) continue;
      const shows = (key: string): boolean =>
        traceSetting(trace, `${key}.visible`).find((value) => typeof value === 'boolean') ??
        (isSet(`${key}.array`) ||
          isSet(`${key}.value`) ||
          traceSetting(trace, `${key}.type`).includes('sqrt'));
      // Without a style of its own, `error_x` borrows that of `error_y`.
      const borrows = shows('error_y') && !isSet('error_x.thickness') && !isSet('error_x.width');
      for (const key of borrows ? ['error_y'] : ['error_x', 'error_y']) {
        if (!shows(key) || isSet(`${key}.color`)) continue;
        setPath(trace.own, [key, 'color'], '#444');
        context.edited(`data[${trace.index}].${key}.color`, 'set to the grey that was the default');
      }
    }
  },
});
