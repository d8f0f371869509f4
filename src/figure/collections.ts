/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Key, Item>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) cached(groups, keyOf(item), () => []).push(item);
  return groups;
}

interface Store<Key, Value> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** The value under a key of a map, which is computed and stored if it is not there yet. */
export function cached<Key, Value>(
  store: Store<Key, Value>,
  key: Key,
  compute: () => NoInfer<Value>,
): Value {
  let value = store.get(key);
  if (value === undefined && !store.has(key)) store.set(key, (value = compute()));
  return value as Value;
}

/** A function that keeps its answers, and starts afresh at `most`, so that input cannot fill the memory. */
export function memoized<Key, Value>(
  most: number,
  compute: (key: Key) => Value,
): (key: Key) => Value {
  const answers = new Map<Key, Value>();
  return (key) => {
    let answer = answers.get(key);
    if (answer === undefined) {
      if (answers.size >= most) answers.clear();
      answers.set(key, (answer = compute(key)));
    }
    return answer;
  };
}
