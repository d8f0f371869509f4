import type { Mutation } from './list.js';

/** A one-line change to the unminified bundle of 4.3.1, which a default run of `compare` must find. */
export interface PlantedChange extends Omit<Mutation, 'release'> {
  /** Matches the title and differences of a cause that can only be this change. */
  cause: RegExp;
}

type Row = [name: string, cause: RegExp, find: string, put: string, after?: string];

const ROWS: Row[] = [
  [
    'steps rise before they run',
    /shape "hv"/,
    '"H" + roundX(p1[0]) + "V" + roundEnd(p1, 1, isLastPoint)',
    '"V" + roundY(p1[1]) + "H" + roundEnd(p1, 0, isLastPoint)',
    'hv: function(',
  ],
  [
    'stacked fractions are percentages',
    /groupnorm "fraction"/,
    'groupnorm === "fraction" ? sumj',
    'groupnorm === "none" ? sumj',
  ],
  [
    'error bars are in thousandths',
    /error_.\.(type "percent"|visible true)/,
    'dataPt * value2 / 100',
    'dataPt * value2 / 1000',
  ],
  ['notches are wider', /notched true/, '1.57 * (cdi.q3', '2.57 * (cdi.q3'],
  ['violins are smoother', /^plain violin/, '1.059 * a2', '2.059 * a2'],
  [
    'densities are doubled',
    /histnorm "density"/,
    'size[n2] *= inc[n2] * yinc',
    'size[n2] *= 2 * inc[n2] * yinc',
  ],
  [
    'a waterfall total is zero',
    /^waterfall.* measure /,
    'cdi.s = previousSum;\n',
    'cdi.s = 0;\n',
    'previousSum = cdi.s;',
  ],
  [
    'pies are always sorted',
    /^pie.* sort false/,
    'isAggregated : trace.sort',
    'isAggregated : true',
  ],
  [
    'branch totals are remainders',
    /branchvalues "total"/,
    'switch (trace.branchvalues)',
    'switch ("remainder")',
  ],
  [
    'a relative delta is of the value',
    /delta\.relative true/,
    '(lastReading - deltaRef) / deltaRef',
    '(lastReading - deltaRef) / lastReading',
  ],
  [
    'a flat candle rises',
    /^plain (ohlc|candlestick)/,
    'increasing = ci2 > cPrev',
    'increasing = true',
  ],
  ['grids are not transposed', /transpose true/, 'trace && trace.transpose', 'trace && false'],
  ['billions are G', /\dB\b.*\dG\b/, 'v2 += "B"', 'v2 += "G"'],
  [
    'categories by total go the other way',
    /categoryorder "\w+ descending"/,
    'order === "descending" ? sortDescending',
    'order === "none" ? sortDescending',
  ],
  [
    'labels are not skipped',
    /ticklabelstep/,
    'ticklabelstep > 1 && majorId',
    'ticklabelstep > 99 && majorId',
  ],
];

export const PLANTED_CHANGES: PlantedChange[] = ROWS.map(([name, cause, find, put, after]) => ({
  name,
  cause,
  find,
  put,
  after,
}));
