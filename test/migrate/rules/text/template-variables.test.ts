import { expect, test } from 'vitest';
import { figureFrom, plainRecipe } from '../../../../properties/schema/recipe.js';
import { lackOf } from '../../../../src/migrate/rules/text/template-gaps/missing-values.js';
import { useReleases } from '../../../support/real.js';

const real = useReleases();
const NAMES =
  `a b c x y z r v i xLabel zLabel label value color percent percentInitial percentParent
  parent root entry currentPath id lat theta real base width delta final count open q1 meta name`.split(
    /\s+/,
  );
const WITH_TEXT =
  'scatter bar waterfall funnel histogram pie funnelarea scatterpolar scatterternary scattersmith scattercarpet';
const cases = [
  ...`${WITH_TEXT} heatmap contour histogram2d sunburst treemap icicle barpolar`
    .split(' ')
    .map((type) => [type, 'hovertemplate']),
  ...WITH_TEXT.split(' ').map((type) => [type, 'texttemplate']),
];

test.each(cases)(
  'the variables of a %s in its %s are those that 2.35.3 fills in',
  async (type, name) => {
    const figure = figureFrom(plainRecipe(type));
    const trace = Object.assign(figure.data.at(-1)!, {
      [name]: NAMES.map((one) => `%{${one}}`).join(' '),
      ...(type.startsWith('scatter') && { mode: 'markers+text' }),
    });
    const [drawing] = await real.get('2').paint(figure);
    const { hover, marks } = drawing.traces.at(-1).paint;
    const labels = name === 'hovertemplate' ? hover.map(({ says }) => says) : marks.texts;
    expect(NAMES.filter((one) => !lackOf(trace, name, one))).toEqual(
      NAMES.filter((one) => labels.some((label) => !label.includes(`%{${one}}`))),
    );
  },
);
