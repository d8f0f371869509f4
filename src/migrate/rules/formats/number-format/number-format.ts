import { hasControls } from '../../../../figure/controls.js';
import { deepEqual } from '../../../../figure/equal.js';
import { LATEST, type Version } from '../../../../figure/version.js';
import { FigureAxes } from '../../../../model/axis/figure-axes.js';
import type { RuleContext } from '../../../types.js';
import { crosses, defineRule } from '../../shared/define.js';
import {
  forEachFormat,
  formatSign,
  looksLikeDate,
  numbersOf,
  scopeOfFormat,
  type FormatUse,
} from '../format-uses.js';
import { ALL_DIGITS, DEFAULT_DIGITS, PLAIN, spellingsOf, styleOn } from './readings.js';

export const numberFormat = defineRule({
  name: 'number-format',
  description:
    "Rewrites number formats that plotly.js 2.3 reads otherwise, in ticks, hover labels, templates, tables and indicators: `'%'` gave 20% and now gives 20.000000%. A format that had no effect and now has one, such as `'+.1f'` before 4, makes the figure `changed`.",
  since: ['2.3', '4'],
  readableSince: '2.3',
  sign: formatSign(
    (format) =>
      !readsAlike(format, LATEST['1'], LATEST['4']) ||
      !readsAlike(format, LATEST['2'], LATEST['4']) ||
      /(d|\.0s)$/.test(format),
  ),
  example: {
    from: '1',
    figure: { data: [{ y: [0.12, 0.3] }], layout: { yaxis: { tickformat: '%' } } },
  },
  apply(figure, context) {
    const axes = new FigureAxes(figure, context.from);
    forEachFormat(axes, (use) => (use.kind === 'number' ? keep(use, axes, context) : undefined));
  },
});

function readsAlike(format: string, from: Version, to: Version): boolean {
  return deepEqual(styleOn(from, format) ?? PLAIN, styleOn(to, format) ?? PLAIN);
}

/** Returns the format that keeps what the source release showed, if it takes another. */
function keep(use: FormatUse, axes: FigureAxes, context: RuleContext): string | void {
  const { from, to } = context;
  const { format } = use;
  const path = use.site.pathOf(use.name);
  const declare = (message: string): void =>
    context.differs({ path, message, scope: scopeOfFormat(use, axes) });
  const was = styleOn(from, format);
  const isOld = crosses(context, '2.3');

  if (isOld && was?.type === 'd' && numbersOf(use, axes)?.some((one) => !Number.isInteger(one))) {
    declare(`'${format}' left a number with a fraction blank, and now rounds it`);
  }
  if (isOld && was?.type === 's' && was.digits === 0) {
    declare(`'${format}' wrote 20,000 as 2e+1k, and now writes 20k`);
  }
  if (readsAlike(format, from, to)) return;
  if (!was || (/[~(]/.test(format) && styleOn(to, format))) {
    return declare(`plotly.js ${from} could not read the format '${format}', and ${to} applies it`);
  }
  if (looksLikeDate(format)) {
    return declare(
      `'${format}' is a date format on numbers, which were shown as percentages and are now left unformatted`,
    );
  }
  const isCutShort = deepEqual({ ...was, digits: DEFAULT_DIGITS }, styleOn(to, format));
  if (isCutShort && was.trims && fitsDefaultDigits(use, axes)) return;

  const spelling = spellingsOf(was).find((one) => deepEqual(styleOn(to, one), was));
  if (!spelling) return declare(`plotly.js ${to} cannot read the format '${format}'; shorten it`);
  context.edited(path, `'${format}' rewritten as '${spelling}', which shows the same digits`);
  return spelling;
}

/** A format like `s` showed all digits and now shows six, which is enough for round ticks. */
function fitsDefaultDigits(use: FormatUse, axes: FigureAxes): boolean {
  const { site, name } = use;
  if (
    name === 'tickformat' &&
    (site.has('hoverformat') || site.position.owner.endsWith('colorbar'))
  )
    return true;
  const fits = (one: number): boolean =>
    +one.toPrecision(DEFAULT_DIGITS) === +one.toPrecision(ALL_DIGITS);
  return !hasControls(axes.figure) && Boolean(numbersOf(use, axes)?.every(fits));
}
