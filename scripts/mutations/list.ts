/** A one-line change to an unminified bundle, which a default run of the gate must catch. */
export interface Mutation {
  name: string;
  release: '2.35.3' | '4.3.1';
  /** The text to replace, at its first place after `after`. */
  find: string;
  put: string;
  after?: string;
}

type Row = [name: string, find: string, put: string, after?: string];

const CALC = 'function calcAllAutoBins(';
const TALLY = 'var nonuniformBins =';
const GROUPS = 'var mustMatchTracesLookup';
const AUTO = 'axes.autoBin = function';

const OF_BINS: Row[] = [
  ['stacks bin apart', 'barmode !== "overlay"', 'barmode === "group"', GROUPS],
  ['subplots share bins', 'getAxisGroup(fullLayout, traceOut.yaxis)', '""', GROUPS],
  ['alignmentgroup is ignored', '&& traceOut.alignmentgroup', '&& false', GROUPS],
  ['a group mixes calendars', 'calendar === binOpts2.calendar', 'true'],
  ['2D bingroup joins x and y', 'binGroup + "__" + binDir', 'binGroup', GROUPS],
  ['legendonly samples are left out', 'if (tracei.visible)', 'if (tracei.visible === true)', CALC],
  ['only the last trace is pooled', 'Lib.concat(allPos, pos0)', 'pos0', CALC],
  ['a later start moves up', 'newStart > pa2.r2l(traceStart)', 'false', CALC],
  ['a later end is ignored', 'pa2.l2r(traceEnd)', 'mainEnd', CALC],
  ['nbins is one more', '(dataMax - dataMin) / nbins', '(dataMax - dataMin) / (nbins + 1)', AUTO],
  ['nbinsy is ignored', 'binOpts.nbins, has2dMap', 'traces[0].nbinsx, has2dMap', CALC],
  ['2D bins are as fine as 1D', 'is2d ? 0.25 : 0.4', '0.4', AUTO],
  ['edges are dodged too late', 'dataCount * 0.3', 'dataCount * 0.4', AUTO],
  ['whole years are shifted as months', 'numMonths % 12 === 0', 'false', AUTO],
  ['the half bin is a third', 'prevSum + vi2 / 2', 'prevSum + vi2 / 3', CALC],
  ['decreasing exclude includes', 'size.shift();', 'size.pop();', 'function cdf('],
  ['a running density stays one', 'cumulativeSpec.enabled && densityNorm', 'false', TALLY],
  ['an end on an edge gets a bin', 'while (i2 < binEnd', 'while (i2 <= pr2c(binSpec.end)', TALLY],
  [
    'bins are written back',
    'binOpts.size = newBinSpec.size;',
    'binOpts.size = trace._input.size = newBinSpec.size;',
    CALC,
  ],
  ['a stored false stays', 'delete trace._input[autoBinAttr];', '', CALC],
  ['a stored autobiny keeps its bins', 'delete trace.ybins;', '', 'if (trace.autobiny)'],
  ['the shim forgets autobiny', ' || ai2 === "autobiny"', ''],
  ['the shim freezes the wrong trace', 'fullData[traces[j2]][binAttr]', 'fullData[j2][binAttr]'],
  ['the shim resets on false', 'vi2 === false) vi2 = traces', 'vi2 === 0) vi2 = traces'],
  ['relative bars pile up', 'opts.mode === "relative",', 'false,'],
];

const INTERVALS = [
  ['[]', '>= coercedValue[0]', '> coercedValue[0]'],
  ['()', '< coercedValue[1]', '<= coercedValue[1]'],
  ['[)', '< coercedValue[1]', '<= coercedValue[1]'],
  ['(]', '> coercedValue[0]', '>= coercedValue[0]'],
  ['][', '>= coercedValue[1]', '> coercedValue[1]'],
  [')(', '< coercedValue[0]', '<= coercedValue[0]'],
  ['](', '<= coercedValue[0]', '< coercedValue[0]'],
  [')[', '>= coercedValue[1]', '> coercedValue[1]'],
] as const;
const AGGREGATE = 'function getAggregateFunction(';

const OF_TRANSFORMS: Row[] = [
  ['filter < takes its boundary', '(v) < coercedValue;', '(v) <= coercedValue;'],
  ['filter <= drops its boundary', '(v) <= coercedValue;', '(v) < coercedValue;'],
  ['filter > takes its boundary', '(v) > coercedValue;', '(v) >= coercedValue;'],
  ['filter >= drops its boundary', '(v) >= coercedValue;', '(v) > coercedValue;'],
  ...INTERVALS.map(([name, find, put]): Row => [
    `filter ${name} moves a boundary`,
    find,
    put,
    `case '${name}':\n      return function`,
  ]),
  ['filter {} misses its first value', '(v)) !== -1', '(v)) > 0', "case '{}':"],
  ['avg counts gaps', 'total / cnt', 'total / indices.length', AGGREGATE],
  [
    'count skips gaps',
    'return indices.length;',
    'return indices.filter((i) => array?.[i] !== null).length;',
    AGGREGATE,
  ],
  ['median sorts as text', 'sort(Lib.sorterAsc)', 'sort()', AGGREGATE],
  ['mode takes the last of a tie', 'counti > maxCnt', 'counti >= maxCnt', AGGREGATE],
  ['stddev is of the population', '? cnt - 1 : cnt', '? cnt : cnt', AGGREGATE],
  ['a lone trace names its groups', '_dataLength > 1', '_dataLength > 0'],
  ['groups are named by number', 'group: groupName', 'group: i', 'var suppliedName'],
  ['groups share a uid', 'fullTrace.uid + j', 'fullTrace.uid'],
];

export const MUTATIONS: Mutation[] = [
  ...OF_BINS.map((row) => mutationIn('4.3.1', row)),
  ...OF_TRANSFORMS.map((row) => mutationIn('2.35.3', row)),
];

function mutationIn(release: Mutation['release'], [name, find, put, after]: Row): Mutation {
  return { name, release, find, put, after };
}

/** Throws if the text is not there, so that a mutation is never counted as planted when it is not. */
export function plant(
  source: string,
  { name, find, put, after = '' }: Omit<Mutation, 'release'>,
): string {
  const at = source.includes(after) ? source.indexOf(find, source.indexOf(after)) : -1;
  if (at < 0) throw new Error(`The bundle has no place for the mutation "${name}"`);
  return source.slice(0, at) + put + source.slice(at + find.length);
}
