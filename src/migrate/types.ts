import type { MinorScope, Scope } from '../drawing/scope.js';
import type { Figure } from '../figure/types.js';
import type { Version } from '../figure/version.js';
import type { Sign } from './walk/survey.js';

export type { MinorScope, Scope };

export interface MigrateOptions {
  /** The release that drew the figure: `1.41`, `1.58.5`, `2`. Default: guessed from the figure. */
  from?: string;
  /** The major release that is to draw it. Default 4. */
  to?: 2 | 3 | 4;
  /** `keep` (default) preserves the bars. `auto` drops the bins that 1.41 stored, to bin anew. */
  bins?: 'keep' | 'auto';
  /** Run only the rules with these names. */
  only?: readonly string[];
  /** Leave out the rules with these names. */
  skip?: readonly string[];
  /** Shared columns that the figure refers to but does not hold. */
  dataset?: readonly { id: string; values: unknown }[];
  /** A release that must still draw the result. Edits that it cannot read are held back. */
  keepWorkingOn?: string;
  /**
   * Lets a figure whose transforms cannot be expanded keep them, for figshift's runtime to apply.
   * `loaded` says that the runtime draws the figure already, so that all its transforms stay.
   */
  runtime?: boolean | 'loaded';
}

/**
 * - `unchanged`: nothing to do.
 * - `migrated`: edited, and draws the same.
 * - `changed`: draws differently, for the reasons given.
 * - `failed`: left as it was, for the reasons given.
 */
export type Status = 'unchanged' | 'migrated' | 'changed' | 'failed';

/** Something a rule has to say about one place in the figure. */
export interface Note {
  rule: string;
  /** The place, such as `data[0].autobinx`. Empty for the figure as a whole. */
  path: string;
  message: string;
}

/** Why a figure is `changed` or `failed`. */
export interface Reason extends Note {
  /** What differs. Verification accepts differences within this scope and no others. */
  scope?: Scope;
  /** What the source release drew and what the target will, such as a trace's bars. */
  before?: unknown;
  after?: unknown;
  /** The source release would run out of time or memory drawing it, so verification does not try. */
  tooLargeToDraw?: boolean;
}

/** Worth knowing, although the data is drawn the same as before. */
interface Warning extends Note {
  scope?: MinorScope;
}

export interface MigrateResult {
  status: Status;
  /** The argument itself when nothing was edited. Otherwise it may share long arrays of data with it. */
  figure: Figure;
  from: Version;
  to: Version;
  /** Why `from` was assumed, when it was not given. */
  assumed?: string;
  /** The edits made. */
  changes: Note[];
  reasons: Reason[];
  warnings: Warning[];
  /** Edits that the target needs and that `keepWorkingOn` ruled out. */
  heldBack: Note[];
  /** Set if the figure keeps transforms that only figshift's runtime applies on the target. */
  needsRuntime?: { calendars: boolean };
}

export interface RuleContext {
  readonly from: Version;
  readonly to: Version;
  /** True when `from` is a guess, so a rule can warn where another guess would matter. */
  readonly fromAssumed: boolean;
  readonly keepWorkingOn: Version | undefined;
  readonly options: MigrateOptions;
  /** The figure as it was before any rule ran. Never edit it. */
  readonly original: Figure;
  /** Records an edit. Every edit must be recorded, or it is discarded. */
  edited(path: string, message: string): void;
  /** Declares that the target will draw something differently: the figure becomes `changed`. */
  differs(reason: Omit<Reason, 'rule'> & { scope: Scope }): void;
  warn(path: string, message: string, scope?: MinorScope): void;
  /** Records that the result draws right only with figshift's runtime. */
  needsRuntime(needs: { calendars: boolean }): void;
  /** Records the index that each trace of `data` had until now, so that earlier scopes follow. */
  renumbered(origins: readonly number[]): void;
}

export interface Rule {
  /** The name that `--only` and `--skip` take. */
  readonly name: string;
  /** One sentence for `figshift rules`. */
  readonly description: string;
  /** The first release that reads what this rule writes, unless all do. */
  readonly readableSince?: string;
  /** A figure that needs the rule, for the rule reference and its test. */
  readonly example: { from: string; figure: Figure };
  /** The rule is asked only about a figure with this in it. Default: about every figure. */
  readonly sign?: Sign;
  /** A quick look that must not edit. False skips the rule; true may still end in no edit. */
  matches(figure: Figure, context: RuleContext): boolean;
  /** Edits the figure, which is a private copy, in place. Throws `Refusal` to fail the figure. */
  apply(figure: Figure, context: RuleContext): void;
}

/** No edit can keep what the figure drew, so it is to be left as it was. */
export class Refusal extends Error {
  constructor(
    readonly path: string,
    message: string,
  ) {
    super(message);
  }
}
