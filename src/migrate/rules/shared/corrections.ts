// Rules that only report: a release corrected what it drew, and no edit brings the old output back.
import type { Aspect } from '../../../drawing/types.js';
import type { Figure } from '../../../figure/types.js';
import { FigureAxes } from '../../../model/axis/figure-axes.js';
import type { TemplatedTrace } from '../../../model/axis/settings.js';
import type { Rule, RuleContext } from '../../types.js';
import { crosses, defineRule } from './define.js';
import { mayShow } from './shown.js';

export interface Correction {
  /** The release that made it. */
  since: string;
  types: RegExp;
  /** The attribute of the trace that the reason points at. */
  attribute: string;
  affects(trace: TemplatedTrace, axes: FigureAxes): boolean;
  /** What was drawn, and what is now. */
  message: string;
  aspects: Aspect[];
  paths?: string[];
}

type Definition = Pick<Rule, 'name' | 'description' | 'example' | 'sign'>;

export function defineCorrections(rule: Definition, corrections: Correction[]): Rule {
  const affectedIn = (figure: Figure, context: RuleContext): [Correction, number][] => {
    const axes = new FigureAxes(figure, context.from);
    return corrections
      .filter(({ since }) => crosses(context, since))
      .flatMap((correction) =>
        axes.traces
          .filter((trace) => correction.types.test(trace.type) && mayShow(trace.own, figure))
          .filter((trace) => correction.affects(trace, axes))
          .map(({ index }): [Correction, number] => [correction, index]),
      );
  };
  return defineRule({
    ...rule,
    since: corrections.map(({ since }) => since),
    needs: (figure, context) => affectedIn(figure, context).length > 0,
    apply(figure, context) {
      for (const [{ since, attribute, message, aspects, paths }, index] of affectedIn(
        figure,
        context,
      )) {
        context.differs({
          path: `data[${index}].${attribute}`,
          message: `until plotly.js ${since}, ${message}`,
          scope: { aspects, traces: [index], ...(paths && { paths }) },
        });
      }
    },
  });
}
