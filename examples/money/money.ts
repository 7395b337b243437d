/** Splits an amount of cents into shares that differ by one cent at most. */
export function split(cents: number, people: number): number[] {
  const share = Math.floor(cents / people);
  return Array.from({length: people}, (_, index) => share + (index < cents % people ? 1 : 0));
}

export const format = (cents: number): string => (cents / 100).toFixed(2);
