import { getPath } from '../../../figure/path.js';
import { objectsIn } from '../../../figure/types.js';
import { defineRule } from '../shared/define.js';

const REFERS_TO_AXES = /^([xy]axis\d*|grid|annotations|shapes|images|updatemenus|sliders)$/;

export const splomAxes = defineRule({
  name: 'splom-axes',
  description:
    'Keeps the axis numbers of a `splom` that shows one half and no diagonal. After 1.41 they shift by one, and with them every axis setting.',
  since: '1.42',
  readableSince: '1.42',
  sign: { name: /^type$/, when: (type) => type === 'splom', notIn: 'template' },
  example: {
    from: '1.41',
    figure: {
      data: [
        {
          type: 'splom',
          showupperhalf: false,
          diagonal: { visible: false },
          dimensions: [{ values: [1, 2] }, { values: [5, 90] }],
        },
      ],
      layout: { yaxis: { type: 'log' } },
    },
  },
  // The numbers matter only if something else refers to them.
  needs: ({ data, layout }) =>
    objectsIn(data).some(([, trace]) => trace.type !== 'splom' || trace.xaxes || trace.yaxes) ||
    Object.keys(layout ?? {}).some((key) => REFERS_TO_AXES.test(key)),
  apply(figure, context) {
    for (const [index, trace] of objectsIn(figure.data)) {
      const { type, dimensions, showupperhalf, showlowerhalf } = trace;
      const isHalf = (showupperhalf === false) !== (showlowerhalf === false);
      if (type !== 'splom' || !Array.isArray(dimensions) || !isHalf) continue;
      if (getPath(trace, 'diagonal.visible') !== false) continue;
      // The first dimension has no axis on this side, but now takes up the first id.
      const letter = showupperhalf === false ? 'y' : 'x';
      const given = trace[`${letter}axes`];
      if (Array.isArray(given) && given.length >= dimensions.length) continue;
      const ids = dimensions.map((_, at) => (at === 0 ? letter : `${letter}${at + 1}`));
      trace[`${letter}axes`] = [ids.at(-1), ...(Array.isArray(given) ? given : ids.slice(0, -1))];
      context.edited(`data[${index}].${letter}axes`, 'set so that each dimension keeps its axis');
      context.warn(
        `data[${index}].${letter}axes`,
        'Plotly.validate objects to any list of axes here, though this one is read',
      );
    }
  },
});
