import { mkdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { isAttributes } from '../../figure/types.js';
import { AtomicFile } from '../../io/atomic-file.js';
import { causeOf } from '../../io/errors.js';
import { identityOf } from '../../io/inputs.js';
import { readStoredList } from '../../io/stored-list.js';

const FORMAT = { kind: 'migrate baseline', version: 1, list: 'accepted' };

/** A reason that someone has reviewed. */
export interface AcceptedReason {
  /** From the baseline's folder. */
  file: string;
  rule: string;
  /** The reason as it was worded, for people. */
  reason: string;
  /** The user's to edit. Updates keep it. */
  explanation: string;
  fingerprint: string;
  /** How many times the file may have this very reason. */
  count: number;
}

export function readAccepted(path: string): AcceptedReason[] {
  return readStoredList(path, FORMAT, isAcceptedReason);
}

function isAcceptedReason(entry: unknown): entry is AcceptedReason {
  return (
    isAttributes(entry) &&
    [entry.file, entry.rule, entry.reason, entry.fingerprint].every(
      (text) => typeof text === 'string',
    ) &&
    Number.isInteger(entry.count)
  );
}

/** Sorted, so that a diff of the file shows only what was accepted or dropped. */
export function writeAccepted(path: string, entries: AcceptedReason[]): void {
  const order = ({ file, rule, fingerprint }: AcceptedReason): string =>
    `${file}\0${rule}\0${fingerprint}`;
  const accepted = entries.toSorted((a, b) => (order(a) < order(b) ? -1 : 1));
  try {
    const target = identityOf(path);
    mkdirSync(dirname(target), { recursive: true });
    const file = new AtomicFile(target);
    file.write(Buffer.from(`${JSON.stringify({ version: FORMAT.version, accepted }, null, 2)}\n`));
    file.commit(statSync(target, { throwIfNoEntry: false })?.mode ?? 0o666 & ~process.umask());
  } catch (error) {
    throw new Error(`${path}: the baseline was not written: ${causeOf(error)}`, { cause: error });
  }
}
