/** What is done with the files that change. */
export type RunAction = 'nothing' | 'check' | 'write' | 'stream' | { folder: string };

/** How a run was called, as far as a report words its advice by that. */
export interface Invocation {
  action: RunAction;
  updateScript: boolean;
  browser: boolean;
  baseline?: { path: string; isUpdated: boolean };
  /** The command for the same inputs and settings, with these flags in place of those for output. */
  commandWith(...flags: string[]): string;
}
