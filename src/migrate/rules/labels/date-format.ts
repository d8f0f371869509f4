import { asColumn } from '../../../figure/arrays.js';
import { parseDate } from '../../../model/axis/dates.js';
import { FigureAxes } from '../../../model/axis/figure-axes.js';
import { crosses, defineRule } from '../shared/define.js';
import { CLOCK_FORMAT, spellsMidnight } from '../shared/midnight.js';
import { extentOf } from '../shared/numbers.js';
import { axisAt } from '../shared/reach.js';
import { settingAt } from '../shared/stated.js';
import { formattedTicks } from '../shared/ticks.js';
import {
  columnsOf,
  forEachFormat,
  formatSign,
  scopeOfFormat,
  type FormatUse,
} from './format-uses.js';

interface Change {
  since: string;
  /** The formats that it can concern. */
  concerns(format: string): boolean;
  /** What was shown and what is now, if that differs in this place. */
  describe(use: FormatUse, axes: FigureAxes): string | undefined;
}

/** What a date axis shows until it is given a range or finds one. */
const FIRST_RANGE = ['2000-01-01', '2001-01-01'];

const CHANGES: Change[] = [
  added('1.55', 'qQsuV'),
  added('2.2', 'h'),
  added('4', 'gG'),
  renumbered('U', 0, 'Sunday'),
  renumbered('W', 1, 'Monday'),
  {
    since: '2.27',
    concerns: (format) => CLOCK_FORMAT.test(format),
    describe({ site, name, format }, axes) {
      const setting = (key: string): unknown => settingAt(site, key, axes);
      return name === 'tickformat' &&
        axisAt(site) &&
        spellsMidnight(format, formattedTicks(setting))
        ? 'a tick of tickvals at 00:00 had no label, and now has one'
        : undefined;
    },
  },
];

export const dateFormat = defineRule({
  name: 'date-format',
  description:
    'Reports a date format that gives other text: a directive that the source release printed as a letter, such as `%q` for the quarter before 1.55; the week numbers `%U` and `%W` in some years; and a listed tick at `00:00`, which was blank. The figure is `changed`.',
  since: CHANGES.map(({ since }) => since),
  sign: formatSign((format) => CHANGES.some(({ concerns }) => concerns(format))),
  example: {
    from: '1.41',
    figure: {
      data: [{ x: ['2020-01-01', '2020-12-01'], y: [1, 2] }],
      layout: { xaxis: { tickformat: 'Q%q' } },
    },
  },
  apply(figure, context) {
    const axes = new FigureAxes(figure, context.from);
    const crossed = CHANGES.filter(({ since }) => crosses(context, since));
    forEachFormat(axes, (use) => {
      for (const { since, concerns, describe } of use.kind === 'date' ? crossed : []) {
        const change = concerns(use.format) && describe(use, axes);
        if (!change) continue;
        return context.differs({
          path: use.site.pathOf(use.name),
          message: `until plotly.js ${since}, ${change}`,
          scope: scopeOfFormat(use, axes),
        });
      }
    });
  },
});

function added(since: string, letters: string): Change {
  return {
    since,
    concerns: (format) => usedIn(format, letters) !== undefined,
    describe({ format }) {
      const letter = usedIn(format, letters);
      return `%${letter} was printed as "${letter}"; it is now filled in`;
    },
  };
}

/** A year that begins with a whole week began with week 00, and now begins with 01. */
function renumbered(letter: string, weekday: number, dayName: string): Change {
  return {
    since: '1.55',
    concerns: (format) => usedIn(format, letter) !== undefined,
    describe(use, axes) {
      const year = yearsOf(use, axes).find(
        (one) => new Date(Date.UTC(one, 0)).getUTCDay() === weekday,
      );
      if (year === undefined) return undefined;
      return `%${letter} gave a lower week number in a year that begins on a ${dayName}, as ${year} does`;
    },
  };
}

/** Every year from the first date that the format spells to the last. */
function yearsOf(use: FormatUse, axes: FigureAxes): number[] {
  const stated = ['range', 'tickvals'].map((key) => settingAt(use.site, key, axes));
  const isUnmoved = !stated[0] && settingAt(use.site, 'autorange', axes) === false;
  const dates = [isUnmoved ? FIRST_RANGE : [], ...columnsOf(use, axes), ...stated].flatMap((one) =>
    Array.from<unknown>(asColumn(one) ?? []),
  );
  const [first, last] = extentOf(dates.map((date) => new Date(parseDate(date)).getUTCFullYear()));
  return Array.from({ length: last - first + 1 }, (_, at) => first + at);
}

function usedIn(format: string, letters: string): string | undefined {
  const used = Array.from(format.matchAll(/%[-_0]?(.)/g), ([, letter]) => letter!);
  return used.find((letter) => letters.includes(letter));
}
