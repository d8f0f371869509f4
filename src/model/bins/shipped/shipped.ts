// What releases since 1.42 really draw: the reference, and named faults on top of it.
import { cached } from '../../../figure/collections.js';
import type { Figure } from '../../../figure/types.js';
import type { Version } from '../../../figure/version.js';
import { afflicts } from '../../fault.js';
import { bin, type Binning } from '../draw.js';
import type { DrawOptions } from '../types.js';
import { AXIS_FAULTS } from './axis-faults.js';
import { FREEZE_FAULTS } from './freeze-faults.js';
import { GROUP_FAULTS } from './group-faults.js';
import { INPUT_FAULTS } from './input-faults.js';
import { ShippedBinner, type BinFault } from './release.js';
import { SINGLE_VALUE_FAULTS } from './single-value-faults.js';

/** Each fault is applied on top of those before it. */
export const FAULTS: readonly BinFault[] = [
  ...GROUP_FAULTS,
  ...FREEZE_FAULTS,
  ...SINGLE_VALUE_FAULTS,
  ...INPUT_FAULTS,
  ...AXIS_FAULTS,
];

export interface ShippedOptions extends DrawOptions {
  /** The faults to switch on. Default: all that the release has. */
  faults?: readonly BinFault[];
  /** False gives an overlaid trace with one value the bins that it would get outside overlay. */
  borrows?: boolean;
}

const byRelease = new Map<Version, readonly BinFault[]>();

export function faultsOf(version: Version): readonly BinFault[] {
  return cached(byRelease, version, () => FAULTS.filter((fault) => afflicts(fault, version)));
}

export function binShipped(
  figure: Figure,
  version: Version,
  options: ShippedOptions = {},
): Binning {
  const { faults = faultsOf(version), previous, borrows = true } = options;
  const Faulty = cached(byList, faults, () => binnerWith(faults));
  return bin(figure, (copy) => new Faulty(copy, version, previous, borrows), options);
}

const byList = new WeakMap<readonly BinFault[], typeof ShippedBinner>();
const byNames = new Map<string, typeof ShippedBinner>();

function binnerWith(faults: readonly BinFault[]): typeof ShippedBinner {
  const active = FAULTS.filter((fault) => faults.includes(fault));
  return cached(byNames, active.map(({ name }) => name).join(), () =>
    active.reduce((Base, fault) => fault.patch(Base), ShippedBinner),
  );
}
