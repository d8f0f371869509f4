// `uirevision` for what plotly.js cannot follow itself: edits to groups, and selections of input rows.
import { deepEqual } from '../figure/equal.js';
import { getPath, setPath } from '../figure/path.js';
import type { Figure, Trace } from '../figure/types.js';
import { GroupStyles } from './group-styles.js';

interface Edit {
  input: number;
  uid: unknown;
  key: string;
  group?: string;
  /** What the app had there. */
  before: unknown;
}

/** The layout attribute that guards each kind of edit. The trace's `uirevision` guards the others. */
const GUARDS: Record<string, string> = {
  visible: 'legend.uirevision',
  selectedpoints: 'selectionrevision',
};

export class ReaderEdits {
  readonly #edits = new Map<string, Edit>();

  /** To be called before the reader's edit is made. */
  note(trace: Trace, input: number, key: string, group?: string): void {
    const [id, edit] = [JSON.stringify([input, key, group]), { input, uid: trace.uid, key, group }];
    if (!this.#edits.has(id)) this.#edits.set(id, { ...edit, before: valueIn(trace, edit) });
  }

  /**
   * Reads the edits from the figure on show. The function that it returns repeats them in the next
   * figure, where the revision is the same and the app has not changed the attribute itself.
   */
  carry(old: Figure): (next: Figure) => void {
    const carried = Array.from(this.#edits.values(), (edit) => {
      const trace = traceOf(old, edit);
      return {
        edit,
        value: trace && valueIn(trace, edit),
        revision: trace && revisionOf(old, trace, edit),
      };
    });
    return (next) => {
      this.#edits.clear();
      for (const { edit, value, revision } of carried) {
        const trace = traceOf(next, edit);
        if (!trace || !revision || revision !== revisionOf(next, trace, edit)) continue;
        if (!deepEqual(valueIn(trace, edit), edit.before)) continue;
        this.note(trace, next.data.indexOf(trace), edit.key, edit.group);
        write(trace, edit, value);
      }
    };
  }
}

function traceOf({ data }: Figure, { input, uid }: Edit): Trace | undefined {
  const named = uid ? data.find((trace) => trace.uid === uid) : undefined;
  return named ?? (data[input]?.uid ? undefined : data[input]);
}

function revisionOf({ layout }: Figure, trace: Trace, { key }: Edit): unknown {
  return (GUARDS[key] ? getPath(layout, GUARDS[key]) : trace.uirevision) ?? layout?.uirevision;
}

function valueIn(trace: Trace, { key, group }: Pick<Edit, 'key' | 'group'>): unknown {
  return group === undefined ? trace[key] : new GroupStyles(trace).get(group, key);
}

function write(trace: Trace, { key, group }: Edit, value: unknown): void {
  const styles = new GroupStyles(trace);
  if (group !== undefined && !styles.exist) return;
  const update = group === undefined ? { [key]: value } : styles.setting(group, key, value);
  for (const [path, one] of Object.entries(update)) setPath(trace, path, one);
}
