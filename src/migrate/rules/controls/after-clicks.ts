import { hasControls } from '../../../figure/controls.js';
import type { Figure } from '../../../figure/types.js';
import { rehearse, type RehearsedNote } from '../../rehearse.js';
import type { Rule, RuleContext, Scope } from '../../types.js';
import { Survey } from '../../walk/survey.js';
import { kindsOfClick } from './clicked-figures.js';

/** Each takes as long as a migration. */
const MOST_KINDS = 20;

/** An edit that the figure needs only after a click cannot be made, and anything may then differ. */
const ANYTHING: Scope = {
  aspects: ['points', 'bins', 'style', 'text', 'hover', 'legend', 'axes', 'layout', 'error'],
  wholeFigure: true,
};

/** `rules` are those that judge a figure by its first drawing. */
export function afterClicks(rules: readonly Rule[]): Rule {
  const survey = new Survey(rules.flatMap((rule) => rule.sign ?? []));
  const findingsIn = (figure: Figure, context: RuleContext): RehearsedNote[] => {
    const signs = survey.of(figure);
    return rules
      .filter(
        ({ name, sign }) =>
          (!sign || signs.includes(sign)) && !context.options.skip?.includes(name),
      )
      .flatMap((rule) => rehearse(rule, figure, context));
  };
  return {
    name: 'after-clicks',
    description:
      "Asks the rules for labels, colours, bars and hover again for the figure as a button, a slider step, a frame or showing its hidden traces leaves it, such as with a `type` of `'contour'` or `'log'`. What they find only there is reported, with that control. Of controls that differ only in numbers, data and traces, the first stands for all.",
    example: {
      from: '1',
      figure: {
        data: [{ mode: 'text', y: [10, 300], texttemplate: '%{y}' }],
        layout: {
          updatemenus: [{ buttons: [{ method: 'relayout', args: ['yaxis.type', 'log'] }] }],
        },
      },
    },
    matches: (figure, { from, to }) =>
      from !== to && mayChange(figure) && kindsOfClick(figure).length > 0,
    apply(figure, context) {
      const known = findingsIn(figure, context);
      const kinds = kindsOfClick(figure);
      for (const { path, steps, clicked } of kinds.slice(0, MOST_KINDS)) {
        for (const found of findingsIn(clicked(), context)) {
          if (known.some((one) => isSame(one, found, path))) continue;
          const after = `after a click that sets this, at ${found.path}:`;
          const later = { steps, values: undefined };
          if (found.kind === 'warning') {
            context.warn(
              path,
              `${after} ${found.message}`,
              found.scope && { ...found.scope, ...later },
            );
          } else if (found.kind === 'reason') {
            const scope = { ...found.scope, ...later };
            context.differs({ path, message: `${after} ${found.message}`, scope });
          } else {
            const message = `${after} it is drawn as before only if this is ${found.message}`;
            context.differs({ path, message, scope: { ...ANYTHING, steps } });
          }
        }
      }
      const unchecked = kinds[MOST_KINDS]?.path;
      if (unchecked)
        context.warn(
          unchecked,
          `only the first ${MOST_KINDS} kinds of control are followed; --verify presses all`,
        );
    },
  };
}

function mayChange(figure: Figure): boolean {
  return hasControls(figure) || figure.data.some((trace) => trace?.visible === 'legendonly');
}

/** A rule that names the control has followed it itself. */
function isSame(known: RehearsedNote, found: RehearsedNote, control: string): boolean {
  return (
    known.rule === found.rule && (known.path === found.path || known.path.startsWith(`${control}.`))
  );
}
