/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Splits a list wherever an item does not continue the one before it. */
export function runsOf<Item>(
  items: readonly Item[],
  continues: (before: Item, item: Item) => boolean,
): [Item, ...Item[]][] {
  const runs: [Item, ...Item[]][] = [];
  items.forEach((item, index) => {
    const run = runs.at(-1);
    if (run && continues(items[index - 1] as Item, item)) run.push(item);
    else runs.push([item]);
  });
  return runs;
}

export const ascending = (a: number, b: number): number => a - b;
export const compareText = (a: string, b: string): number => Number(a > b) - Number(a < b);

/** A map's value for a key, made and kept if there is none yet. */
export function obtain<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make()));
  return value;
}
