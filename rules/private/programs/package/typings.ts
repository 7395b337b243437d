import fs from 'node:fs';
import {posix} from 'node:path';
import MagicString from 'magic-string';
import {parseSync} from 'oxc-parser';
import {quote} from '../../../../compiler/1-foundations/javascript/escape.ts';
import {specifiersIn} from '../../../../compiler/3-analysis/resolve/specifiers.ts';
import {writeFile} from '../action.ts';
import {compiledFrom} from '../modules.ts';
import type {Boundary} from './boundary.ts';

/** Copies the declaration files that `indexes` reach, with imports that resolve in any project. */
export function writeTypings(
  indexes: readonly string[],
  boundary: Boundary,
  root: string,
  out: string,
): void {
  const reached = new Set(indexes);
  for (const from of reached) {
    const text = fs.readFileSync(posix.join(root, from), 'utf8');
    const edited = new MagicString(text);
    const imports = from.endsWith('.json') ? [] : specifiersIn(parseSync(from, text).program, text);
    for (const {value, start, end} of imports) {
      const {place, published} = boundary.follow(value, from, 'typing');
      if (place !== undefined) reached.add(place);
      edited.update(start, end, quote(place === undefined ? published : specifierOf(place, from)));
    }
    writeFile(posix.join(out, from), edited.toString());
  }
}

function specifierOf(place: string, from: string): string {
  const relative = posix.relative(posix.dirname(from), compiledFrom(place, 'script'));
  return relative.startsWith('../') ? relative : `./${relative}`;
}
