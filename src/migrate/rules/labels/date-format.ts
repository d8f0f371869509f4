import { FigureAxes } from '../../../model/axis/figure-axes.js';
import { crosses, defineRule } from '../shared/define.js';
import { forEachFormat, formatSign, scopeOfFormat } from './format-uses.js';

/** The release that added each directive. Before it, `%q` printed `q`. */
const ADDED: Record<string, string> = { '1.55': 'qQsuV', '2.2': 'h', '4': 'gG' };

export const dateFormat = defineRule({
  name: 'date-format',
  description:
    'Reports a date format with a directive that the source release printed as a letter, such as `%q` for the quarter before 1.55. It now works, so the figure is `changed`.',
  since: Object.keys(ADDED),
  sign: formatSign((format) => Object.values(ADDED).some((letters) => usedIn(format, letters))),
  example: {
    from: '1.41',
    figure: {
      data: [{ x: ['2020-01-01', '2020-12-01'], y: [1, 2] }],
      layout: { xaxis: { tickformat: 'Q%q' } },
    },
  },
  apply(figure, context) {
    const axes = new FigureAxes(figure, context.from);
    const added = Object.entries(ADDED).filter(([release]) => crosses(context, release));
    const letters = added.map(([, some]) => some).join('');
    forEachFormat(axes, (use) => {
      const letter = use.kind === 'date' && usedIn(use.format, letters);
      if (!letter) return;
      context.differs({
        path: use.site.pathOf(use.name),
        message: `plotly.js ${context.from} printed %${letter} as "${letter}", and ${context.to} fills it in`,
        scope: scopeOfFormat(use, axes),
      });
    });
  },
});

function usedIn(format: string, letters: string): string | undefined {
  const used = Array.from(format.matchAll(/%[-_0]?(.)/g), ([, letter]) => letter!);
  return used.find((letter) => letters.includes(letter));
}
