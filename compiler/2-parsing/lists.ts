export const NOTHING: readonly never[] = [];

/** A list that was pushed to has room for sixteen more. Trees live long, so they hold exact copies. */
export function finished<Item>(list: readonly Item[]): readonly Item[] {
  return list.length === 0 ? NOTHING : list.slice();
}

/** For the scanners' inner loops, where `at(-1)` takes several times as long. */
export function lastOf<Item>(list: readonly Item[]): Item | undefined {
  return list.length > 0 ? list[list.length - 1] : undefined;
}
