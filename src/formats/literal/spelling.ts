import { setOwn } from '../../figure/path.js';
import {
  childrenOf,
  type Dialect,
  type List,
  type Literal,
  type Scalar,
  type SourceText,
} from './types.js';

/** A new number, boolean or null. JSON has no word for infinity, but reads 1e999 as one. */
export function wordFor(value: unknown, dialect: Dialect): string {
  return dialect === 'json' ? String(value).replace('Infinity', '1e999') : String(value);
}

/** The last name of a key that is a path, such as `marker.size`. */
export function attributeIn(key: string): string {
  return key.slice(key.lastIndexOf('.') + 1);
}

/** Calls `visit` with each scalar, its text and the key above it. */
function eachScalar(
  node: Literal,
  source: SourceText,
  key: string,
  visit: (node: Scalar, raw: string, key: string, source: SourceText) => void,
): void {
  if (node.kind === 'scalar') visit(node, source.text.slice(node.start, node.end), key, source);
  else if (node.kind === 'list')
    for (const item of node.items) eachScalar(item, source, key, visit);
  else if (node.kind === 'dictionary') {
    for (const member of node.members) eachScalar(member.node, source, member.key, visit);
  } else if (node.kind === 'reference') {
    eachScalar(node.target, node.embedded?.source ?? source, key, visit);
  }
}

/** How a figure spells its values (`75.0`, `"\u00e9"`), so that they stay so wherever they move. */
export class Spellings {
  #byKey: Map<string, Map<unknown, string>> | undefined;
  readonly #anywhere = new Map<unknown, string>();
  readonly #byList = new Map<List, Map<unknown, { raws: string[]; used: number }>>();

  constructor(
    private readonly roots: readonly Literal[],
    private readonly source: SourceText,
  ) {}

  /** The spelling of a value that is to stand under `key`, which may be a path. */
  of(value: unknown, key: string): string | undefined {
    this.#byKey ??= this.#collect();
    return this.#byKey.get(attributeIn(key))?.get(value) ?? this.#anywhere.get(value);
  }

  /** The spelling of a value taken from `list`. Repeats get their spellings in turn. */
  from(list: List, value: unknown): string | undefined {
    let known = this.#byList.get(list);
    if (!known) {
      this.#byList.set(list, (known = new Map()));
      for (const { kind, start, end, value: item } of list.items) {
        if (kind !== 'scalar') continue;
        const raw = this.source.text.slice(start, end);
        if (!known.get(item)?.raws.push(raw)) known.set(item, { raws: [raw], used: 0 });
      }
    }
    const entry = known.get(value);
    return entry?.raws[entry.used++ % entry.raws.length];
  }

  #collect(): Map<string, Map<unknown, string>> {
    const byKey = new Map<string, Map<unknown, string>>();
    const note = ({ value }: Scalar, raw: string, key: string, source: SourceText): void => {
      if (typeof value === 'string') {
        if (source === this.source) this.#anywhere.set(value, raw);
      } else if (typeof value === 'number' && raw !== String(value)) {
        if (!byKey.has(key)) byKey.set(key, new Map());
        byKey.get(key)!.set(value, raw);
        // A whole number under another key is more likely a new index than a moved `1.0`.
        if (!Number.isSafeInteger(value)) this.#anywhere.set(value, raw);
      }
    };
    for (const root of this.roots) eachScalar(root, this.source, '', note);
    return byKey;
  }
}

/** More digits than a double holds: an integer past 2^53, or a decimal with 18 or more. */
export const LONG_NUMBER = /^-?(?:\d{16,}$|[0.]*[1-9](?:\.?\d){17})/;

/**
 * Different long numbers, such as neighbouring 64-bit ids, can read as one double. This gives each
 * a double of its own, in the tree, so that it can be followed through a migration. Returns whether
 * there were any.
 */
export function separateLongNumbers(roots: readonly Literal[], source: SourceText): boolean {
  const numbers: [Scalar, string][] = [];
  const long = new Set<unknown>();
  for (const root of roots) {
    eachScalar(root, source, '', (node, raw) => {
      if (typeof node.value !== 'number' || !Number.isFinite(node.value)) return;
      if (raw.length < 16) return;
      node.value = node.read ??= node.value;
      numbers.push([node, raw]);
      if (LONG_NUMBER.test(raw)) long.add(node.value);
    });
  }
  const taken = new Set(numbers.map(([node]) => node.value));
  const byRaw = new Map<string, number>();
  const latest = new Map<number, number>();
  for (const [node, raw] of numbers.filter(([{ value }]) => long.has(value))) {
    const read = node.value as number;
    if (!byRaw.has(raw)) {
      let own = latest.get(read) ?? read;
      while (latest.has(read) && taken.has(own)) own = nextDouble(own);
      taken.add(own);
      latest.set(read, own);
      byRaw.set(raw, own);
    }
    node.value = byRaw.get(raw);
  }
  if (long.size > 0) roots.forEach(refreshValue);
  return byRaw.size > latest.size;
}

function nextDouble(value: number): number {
  const double = Float64Array.of(value);
  new BigUint64Array(double.buffer)[0]!++;
  return double[0]!;
}

function refreshValue(node: Literal): void {
  childrenOf(node).forEach(refreshValue);
  if (node.kind === 'reference') node.value = node.target.value;
  else if (node.kind === 'list') node.value = node.items.map((item) => item.value);
  else if (node.kind === 'dictionary') {
    node.value = {};
    for (const member of node.members) setOwn(node.value, member.key, member.node.value);
  }
}
