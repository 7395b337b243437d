/**
 * ngc holds a directive's inputs, outputs and host entries in plain objects, where keys that are
 * whole numbers come first, in ascending order. Instructions run in that order.
 */
export function inKeyOrder<Item>(items: Map<string, Item>): Map<string, Item> {
  for (const key of items.keys()) {
    if (key[0] <= '9' && key[0] >= '0') return new Map(Object.entries(Object.fromEntries(items)));
  }
  return items;
}
