/** Names in a namespace are written `:svg:circle`. */

/** `svg` for `:svg:circle`; null for a plain name. */
export function namespaceOf(name: string): string | null {
  const end = name[0] === ':' ? name.indexOf(':', 1) : -1;
  return end > 1 ? name.slice(1, end) : null;
}

export function withoutNamespace(name: string): string {
  const end = name[0] === ':' ? name.indexOf(':', 1) : -1;
  return end > 1 ? name.slice(end + 1) : name;
}
