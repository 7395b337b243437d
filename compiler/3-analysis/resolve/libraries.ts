/**
 * The names that one of TypeScript's own files declares, such as lib.dom.d.ts. These files are
 * generated, regular and megabytes long, so their lines are read unparsed. libraries.spec.ts holds
 * the result to that of the parser.
 */
import type {Declaration} from './values.ts';

const DECLARATION =
  /^(?:declare (?:abstract )?)?(var|const|function|class|namespace|interface|type) ([\w$]+)/gm;
const KINDS: Readonly<Record<string, Declaration['kind']>> = {
  var: 'variable',
  const: 'variable',
  function: 'function',
  class: 'class',
  namespace: 'namespace',
};

/** Null for a file that is a module, whose globals only the parser can find. */
export function scanLibrary(text: string): ReadonlyMap<string, Declaration['kind']> | null {
  if (/^export \{\}/m.test(text)) return null;
  const kinds = new Map<string, Declaration['kind']>();
  for (const [, keyword, name] of text.matchAll(DECLARATION)) {
    const known = kinds.get(name);
    const kind = KINDS[keyword] ?? 'type';
    if (!known || known === 'type' || (known === 'namespace' && kind !== 'type')) {
      kinds.set(name, kind);
    }
  }
  return kinds;
}
