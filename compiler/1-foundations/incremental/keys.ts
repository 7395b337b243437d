/** The key of a shared query that has two parts. No path holds the character between them. */

export const keyOf = (path: string, name: string): string => `${path}\0${name}`;

export function partsOfKey(key: string): [path: string, name: string] {
  const end = key.indexOf('\0');
  return [key.slice(0, end), key.slice(end + 1)];
}
