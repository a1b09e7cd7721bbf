import type { Side } from '../../../src/model/game.js';

/** An item of a list that is read as a ring. */
export function nth<Item>(items: readonly Item[], index: number): Item {
  const item = items.at(index % items.length);
  if (item === undefined) throw new RangeError('The sample league picked from an empty list.');
  return item;
}

export const sum = <Item>(items: readonly Item[], value: (item: Item) => number): number =>
  items.reduce((total, item) => total + value(item), 0);

export const times = <Item>(count: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => make(index));

export const bySide = <Value>(make: (side: Side) => Value): Record<Side, Value> => ({
  away: make('away'),
  home: make('home'),
});

/** Computes once for each object. */
export function once<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    const value = known.get(key) ?? compute(key);
    known.set(key, value);
    return value;
  };
}
