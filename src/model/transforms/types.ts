import type { Attributes, Trace } from '../../figure/types.js';
import type { Version } from '../../figure/version.js';
import type { AxisType } from '../axis/detect.js';
import type { Part } from './part.js';

/** One attribute of a transform, in the words of the plotly.js schema. */
export interface AttributeSpec {
  valType: 'any' | 'boolean' | 'data_array' | 'enumerated' | 'number' | 'string';
  /** Used when the attribute is missing or invalid. */
  dflt?: unknown;
  /** What an `enumerated` attribute allows. */
  values?: readonly unknown[];
  /** It may also be an array with one value for each point. */
  arrayOk?: boolean;
  description?: string;
}

/** A list of objects, such as `styles`. */
interface ListSpec {
  items: AttributeSpecs;
  description?: string;
}

export type AttributeSpecs = Record<string, AttributeSpec | ListSpec>;

export interface TransformContext {
  /** The input trace, and how many the figure has. */
  readonly trace: Trace;
  readonly traceCount: number;
  /** The transform's place in the trace's `transforms`. */
  readonly position: number;
  /** The release whose transforms are to be matched. */
  readonly release: Version;
  /** Reports something that the figure's author would want to know. */
  warn(message: string): void;
}

export interface TransformModule {
  /** The `type` that selects it. */
  name: string;
  /** Every transform also has `enabled`. Without this, attributes are passed on unchecked. */
  attributes?: AttributeSpecs;
  /** Completes the checked attributes, where a default depends on the trace or the figure. */
  defaults?(options: Attributes, context: TransformContext): Attributes;
  /** Turns one trace into any number. Returning `part` itself leaves the trace as it is. */
  transform(part: Part, options: Attributes, context: TransformContext): Part | Part[];
  /** The transform as it must be written for its groups to have these styles. */
  inverse?(written: Attributes, groups: GroupStyle[]): Attributes;
  /** Runs before the other transforms wherever it is listed, and before axis types are settled. */
  runsFirst?: boolean;
}

export interface GroupStyle {
  group: unknown;
  style: Attributes;
}

export interface SharedColumn {
  id: string;
  values: unknown;
}

export interface ExpandOptions {
  /** The release to match, faults included. Default 2.35.3. */
  release?: Version;
  /** Leaves out the faults of `release` that later releases mended. */
  corrected?: boolean;
  /** Shared columns besides those in the figure's own `dataset`. */
  dataset?: readonly SharedColumn[];
  /** The transforms are no longer as first drawn, so plotly.js would not read older spellings. */
  restyled?: boolean;
  /** Axis types by path, such as `xaxis2`, that an earlier drawing has already settled. */
  axisTypes?: ReadonlyMap<string, AxisType>;
  warn?(path: string, message: string): void;
}

/** A transform cannot be applied. The path is a place in the figure. */
export class TransformError extends Error {
  constructor(
    readonly path: string,
    message: string,
  ) {
    super(message);
  }
}
