/** Names and values of inline styles. */

/** `fontSize` becomes `font-size`. */
export function hyphenate(name: string): string {
  return name.replace(/([a-z])([A-Z])/g, '$1-$2').toLowerCase();
}

export function withoutImportant(name: string): string {
  const at = name.indexOf('!important');
  return at < 0 ? name : name.slice(0, at);
}

/** `a: b; c: url(d;e)` becomes `['a', 'b', 'c', 'url(d;e)']`. */
export function splitDeclarations(style: string): string[] {
  const parts: string[] = [];
  let name = '';
  let nameStart = 0;
  let valueStart = 0;
  let depth = 0;
  let quote = '';
  for (const {0: sign, index} of style.matchAll(/[()'":;]/g)) {
    if (sign === '(') depth++;
    else if (sign === ')') depth--;
    else if (sign === '"' || sign === "'") quote = quote === sign ? '' : quote || sign;
    else if (depth !== 0 || quote) continue;
    else if (sign === ':' && !name) {
      name = hyphenate(style.slice(nameStart, index).trim());
      valueStart = index + 1;
    } else if (sign === ';' && name) {
      parts.push(name, style.slice(valueStart, index).trim());
      name = '';
      nameStart = index + 1;
    }
  }
  if (name) parts.push(name, style.slice(valueStart).trim());
  return parts;
}
