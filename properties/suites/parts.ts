// Pieces of histogram figures that several suites are built from.
import type { Letter } from '../../src/model/axis/settings.js';
import type { Attributes, Layout, Trace } from '../../src/figure/types.js';
import type { Call } from '../../src/model/plot/types.js';
import { scales, type SampleKind, type SampleDomain } from '../generators/samples.js';
import type { Dice } from '../dice.js';

export const LETTERS = ['x', 'y'] as const;
export const SHARING_MODES = ['stack', 'group', 'relative'] as const;
export const BARMODES = [...SHARING_MODES, 'overlay'] as const;

/** Every choice of explicit parts of `xbins`. */
export const PART_SETS = [
  ...[[], ['size'], ['start'], ['end'], ['start', 'size'], ['end', 'size'], ['start', 'end']],
  ['start', 'end', 'size'],
] as (readonly ('start' | 'end' | 'size')[])[];

const KINDS: SampleKind[] = [
  ...(['integers', 'integers', 'decimals', 'reals', 'dates', 'dates'] as const),
  ...(['categories', 'numeric-strings'] as const),
];

export function otherLetter(letter: Letter): Letter {
  return letter === 'x' ? 'y' : 'x';
}

export function call(method: Call['method'], ...args: unknown[]): Call {
  return { method, args } as Call;
}

/** Makes histograms along one axis, whose samples and bins overlap. */
export class Binned {
  readonly scale: SampleDomain;

  constructor(
    private readonly dice: Dice,
    readonly letter: Letter,
    kinds: readonly SampleKind[] = KINDS,
  ) {
    this.scale = dice.from(scales(kinds));
  }

  samples(): unknown[] {
    return this.dice.from(this.scale.samples) as unknown[];
  }

  part(name: 'start' | 'end' | 'size'): unknown {
    return this.dice.from(this.scale[name]);
  }

  /** `xbins` with these parts, or nothing without any. */
  bins(parts: (typeof PART_SETS)[number]): Attributes {
    const bins = Object.fromEntries(parts.map((name) => [name, this.part(name)]));
    return parts.length > 0 ? { [`${this.letter}bins`]: bins } : {};
  }

  count(): Attributes {
    return { [`nbins${this.letter}`]: this.dice.pick([1, 2, 3, 5, 8, 20, 40]) };
  }

  /** Samples, and with this probability some settings for the bins. */
  direction(explicit = 0): Attributes {
    const { dice, letter, scale } = this;
    return {
      [letter]: this.samples(),
      ...(scale.calendar && { [`${letter}calendar`]: scale.calendar }),
      ...dice.maybe(explicit, this.bins(dice.pick(PART_SETS))),
      ...dice.maybe(explicit / 2, this.count()),
    };
  }

  histogram(explicit = 0): Trace {
    return { type: 'histogram', ...this.direction(explicit) };
  }

  layout(barmode: string): Layout {
    const { axis } = this.scale;
    return { barmode, ...(axis && { [`${this.letter}axis`]: axis }) };
  }
}
