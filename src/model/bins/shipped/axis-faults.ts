// Faults in which a bound is read in the wrong units.
import { toNumber } from '../../axis/numbers.js';
import { summarise } from '../summary.js';
import type { DecidedBins, Dimension } from '../types.js';
import { checkBound, readBound, writeBound } from '../values.js';
import { histograms, STACK, type BinFault } from './release.js';

const LOG = { xaxis: { type: 'log' } };

const logBoundLost: BinFault = {
  name: 'log-start-lost',
  since: '1.42',
  description: 'On a log axis, automatic bins that start at or below zero draw nothing.',
  figure: histograms([{ x: [1, 10, 100, 1000] }], LOG),
  patch: (Base) =>
    class extends Base {
      override binsOf(dimension: Dimension): DecidedBins {
        const bins = super.binsOf(dimension);
        if (dimension.axis.type !== 'log') return bins;
        const positive = (bound: number): number => (bound > 0 ? bound : NaN);
        return { ...bins, start: positive(bins.start), end: positive(bins.end) };
      }
    },
};

const logMisplaced: BinFault = {
  name: 'log-samples-misplaced',
  since: '1.42',
  description:
    'On a log axis, bars are placed from the start and samples are counted from its logarithm, so they fall into the wrong bins or into none.',
  figure: histograms([{ x: [11, 12, 12, 14, 17], xbins: { start: 1, end: 1.5, size: 2 } }], LOG),
  patch: (Base) =>
    class extends Base {
      /** The group's bounds are then reconciled as exponents. */
      override bound(dimension: Dimension, part: 'start' | 'end'): number {
        if (dimension.axis.type !== 'log') return super.bound(dimension, part);
        return toNumber(this.stated(dimension, part));
      }

      override binsOf(dimension: Dimension): DecidedBins {
        const bins = super.binsOf(dimension);
        if (dimension.axis.type !== 'log') return bins;
        const group = this.groupOf(dimension);
        const isReplaced = this.isSingleValue(group) && bins.why.start.startsWith('half');
        const isExponent = (part: 'start' | 'end'): boolean =>
          !isReplaced && this.firstWith(part, group) !== undefined;
        return {
          ...bins,
          start: isExponent('start') ? 10 ** bins.start : bins.start,
          end: isExponent('end') ? 10 ** bins.end : bins.end,
          origin:
            isExponent('start') || bins.start <= 0 ? bins.start : Math.log(bins.start) / Math.LN10,
        };
      }
    },
};

function usesWorldCalendar({ axis, calendar }: Dimension): boolean {
  return axis.type === 'date' && (calendar !== 'gregorian' || axis.calendar !== 'gregorian');
}

function inAxisCalendar(value: unknown, { axis }: Dimension): number {
  return readBound(value, { axis, calendar: axis.calendar });
}

/** Written in the calendar of the axis, and read back in that of the trace. */
function misread(coordinate: number, dimension: Dimension): number {
  const { axis } = dimension;
  return readBound(writeBound(coordinate, { axis, calendar: axis.calendar }), dimension);
}

const calendarLost: BinFault = {
  name: 'calendar-lost-in-group',
  since: '1.42',
  description:
    "A start or end that is fitted to another trace's is worked out in the calendar of the axis and not in that of the trace.",
  figure: histograms(
    [
      { x: ['1440-01-05', '1440-01-20'], xcalendar: 'islamic', xbins: { start: '1440-01-01' } },
      { x: ['1440-01-07', '1440-01-25'], xcalendar: 'islamic' },
    ],
    STACK,
  ),
  patch: (Base) =>
    class extends Base {
      override startOf(dimension: Dimension, automatic: DecidedBins): [number, string] {
        const [start, why] = super.startOf(dimension, automatic);
        const fit = this.#fitting(dimension, 'start', automatic);
        if (!fit) return [start, why];
        if (Object.is(fit.own, fit.anchor)) return [fit.shared, why];
        const calendar = this.isFirstDrawn(dimension) ? dimension.calendar : 'gregorian';
        const wanted = Number.isNaN(fit.own) ? summarise([dimension]).min : fit.own;
        const edge = this.ruler({ ...dimension, calendar }, automatic.size).floor(
          wanted,
          fit.anchor,
        );
        return [misread(edge, dimension), why];
      }

      override endOf(dimension: Dimension, automatic: DecidedBins): [number, string] {
        const [end, why] = super.endOf(dimension, automatic);
        const fit = this.#fitting(dimension, 'end', automatic);
        if (!fit) return [end, why];
        if (Object.is(fit.own, fit.anchor)) return [fit.shared, why];
        return [
          misread(Number.isNaN(fit.own) ? summarise([dimension]).max : fit.own, dimension),
          why,
        ];
      }

      /** The group's bound, and it and the trace's own as the calendar of the axis reads them. */
      #fitting(
        dimension: Dimension,
        part: 'start' | 'end',
        automatic: DecidedBins,
      ): { shared: number; anchor: number; own: number } | undefined {
        const leader = this.firstWith(part, this.groupOf(dimension));
        if (!leader || !usesWorldCalendar(dimension)) return undefined;
        const shared =
          checkBound(this.stated(leader, part), leader) ?? writeBound(automatic[part], dimension);
        return {
          shared: readBound(shared, dimension),
          anchor: inAxisCalendar(shared, dimension),
          own: inAxisCalendar(this.stated(dimension, part), dimension),
        };
      }
    },
};

export const AXIS_FAULTS = [logMisplaced, logBoundLost, calendarLost];
