import { hasControls } from '../../../../figure/controls.js';
import { deepEqual } from '../../../../figure/equal.js';
import { LATEST } from '../../../../figure/version.js';
import { FigureAxes } from '../../../../model/axis/figure-axes.js';
import type { RuleContext } from '../../../types.js';
import { crosses, defineRule } from '../../shared/define.js';
import { numbersIn } from '../../shared/numbers.js';
import { axisAt } from '../../shared/reach.js';
import { spellsComputed } from '../computed-numbers.js';
import {
  columnsOf,
  forEachFormat,
  formatSign,
  looksLikeDate,
  numbersOf,
  scopeOfFormat,
  type FormatUse,
} from '../format-uses.js';
import {
  ALL_DIGITS,
  DEFAULT_DIGITS,
  UNFORMATTED,
  roundedOtherwise,
  spellingsOf,
  styleOn,
  type NumberStyle,
} from './readings.js';

/** For numbers so large that `ALL_DIGITS` would give them an exponent. */
const [LARGE, DIGITS_OF_LARGE] = [5e11, 15];
const OWN_SPELLING = new RegExp(`\\.(${ALL_DIGITS}|${DIGITS_OF_LARGE})~`);

export const numberFormat = defineRule({
  name: 'number-format',
  description:
    "Rewrites number formats that plotly.js 2.3 reads otherwise, in ticks, hover labels, templates, tables and indicators: `'%'` gave 20% and now gives 20.000000%. A format that had no effect and now has one, such as `'+.1f'` before 4, makes the figure `changed`.",
  since: ['2.3', '4'],
  readableSince: '2.3',
  sign: formatSign(mayDiffer),
  example: {
    from: '1',
    figure: { data: [{ y: [0.12, 0.3] }], layout: { yaxis: { tickformat: '%' } } },
  },
  apply(figure, context) {
    const axes = new FigureAxes(figure, context.from);
    forEachFormat(axes, (use) => (use.kind === 'number' ? keep(use, axes, context) : undefined));
  },
});

/** False for the likes of `.2f`, which show the same digits on every release, whatever the data. */
function mayDiffer(format: string): boolean {
  const [first, ...later] = [LATEST['1'], LATEST['2'], LATEST['4']].map((one) =>
    styleOn(one, format),
  );
  return (
    later.some((one) => !deepEqual(one, first)) ||
    first!.trims ||
    Boolean(first!.padding[1]) ||
    /d$|\.\d+[prs]/.test(format)
  );
}

/** Returns the format that keeps what the source release showed, if it takes another. */
function keep(use: FormatUse, axes: FigureAxes, context: RuleContext): string | void {
  const { from, to } = context;
  const { format } = use;
  const path = use.site.pathOf(use.name);
  const declare = (message: string): void =>
    context.differs({ path, message, scope: scopeOfFormat(use, axes) });
  let was = styleOn(from, format);
  const is = styleOn(to, format);

  if (was && crosses(context, '2.3')) {
    const numbers = numbersIn(columnsOf(use, axes));
    const garbled =
      garbledBy(was, numbers) ??
      blankOnLogAxis(was, use, axes) ??
      roundingOf(was, spellsData(use) ? numbers : []);
    if (garbled) declare(`'${format}' ${garbled}`);
    else if (was.type === 'd' && spellsComputed(use, axes)) warnOfBlanks(use, axes, context);
    const isLarge = numbers.some((one) => Math.abs(one) >= LARGE);
    if (isLarge && was.trims && was.type === 'g') was = { ...was, digits: DIGITS_OF_LARGE };
  }
  if (deepEqual(was ?? UNFORMATTED, is ?? UNFORMATTED)) return;

  if (!was || (is && /[~(]/.test(format))) {
    const message = `plotly.js ${from} could not read the format '${format}', and ${to} applies it`;
    if (!OWN_SPELLING.test(format)) return declare(message);
    return context.warn(path, message, { ...scopeOfFormat(use, axes), only: 'as-meant' });
  }
  if (looksLikeDate(format)) {
    return declare(
      `the date format '${format}' showed these numbers as percentages, and is now ignored`,
    );
  }
  const isCutShort = was.digits === ALL_DIGITS && deepEqual({ ...was, digits: DEFAULT_DIGITS }, is);
  if (isCutShort && fitsDefaultDigits(use, axes)) return;

  const spelling = spellingsOf(was).find((one) => deepEqual(styleOn(to, one), was));
  if (!spelling) return declare(`plotly.js ${to} cannot read the format '${format}'; shorten it`);
  context.edited(path, `'${format}' rewritten as '${spelling}', which shows the same digits`);
  return spelling;
}

/** Whether such a number has a fraction is not known here, and a blank was never meant. */
function warnOfBlanks(use: FormatUse, axes: FigureAxes, context: RuleContext): void {
  context.warn(
    use.site.pathOf(use.name),
    `'${use.format}' left a computed number, such as an error or a quartile, blank if it had a fraction, and now rounds it`,
    { ...scopeOfFormat(use, axes), paths: ['hover', 'texts'], only: 'as-meant' },
  );
}

/** What the old releases made of these numbers that no format can make again. */
function garbledBy(style: NumberStyle, numbers: number[]): string | undefined {
  const { type, digits, padding, comma } = style;
  if (padding[1] && (comma || /[%ps]/.test(type)))
    return 'now counts signs and units in its width, and so pads less';
  if (/[prs]/.test(type) && digits === 0) return 'wrote 20 as 2e+1, and now writes it out';
  const isBlank = type === 'd' && !numbers.every(Number.isInteger);
  return isBlank ? 'left a number with a fraction blank, and now rounds it' : undefined;
}

function roundingOf(style: NumberStyle, numbers: number[]): string | undefined {
  const half = numbers.find((one) => roundedOtherwise(one, style));
  return half === undefined ? undefined : `rounded the last 5 of ${half} the other way`;
}

/** False for a format that only spells ticks. */
function spellsData({ site, name }: FormatUse): boolean {
  const skipsHover = site.has('hoverformat') || site.position.owner.endsWith('colorbar');
  return name !== 'tickformat' || !skipsHover;
}

/** Ten to the power of a tick's place is rarely a whole number in floating point. */
function blankOnLogAxis(
  { type }: NumberStyle,
  use: FormatUse,
  axes: FigureAxes,
): string | undefined {
  const axis = axisAt(use.site);
  return type === 'd' && axis && axes.typeOf(axis) === 'log'
    ? 'left most labels of a log axis blank, and they now show'
    : undefined;
}

/** A format like `s` showed all digits and now shows six, which is enough for round ticks. */
function fitsDefaultDigits(use: FormatUse, axes: FigureAxes): boolean {
  if (!spellsData(use)) return true;
  const fits = (one: number): boolean =>
    +one.toPrecision(DEFAULT_DIGITS) === +one.toPrecision(ALL_DIGITS);
  if (hasControls(axes.figure) || spellsComputed(use, axes)) return false;
  return Boolean(numbersOf(use, axes)?.every(fits));
}
