import fs from 'node:fs';
import {posix} from 'node:path';
import MagicString from 'magic-string';
import {parseSync, type Program} from 'oxc-parser';
import {quote} from '../../../../compiler/1-foundations/javascript/escape.ts';
import {specifiersIn} from '../../../../compiler/3-analysis/resolve/specifiers.ts';
import {writeFile} from '../action.ts';
import {compiledFrom, isRelative} from '../modules.ts';
import type {Boundary} from './boundary.ts';
import type {EntryPoint} from './manifest.ts';
import {rollUp} from './roll-up.ts';

/** Writes the typings into `out`. Returns the name of each entry point's file there. */
export async function writeTypings(
  entryPoints: readonly EntryPoint[],
  boundary: Boundary,
  root: string,
  out: string,
): Promise<string[]> {
  const indexes = entryPoints.map(({index}) => compiledFrom(index, 'typing'));
  const {files, needsItsFiles} = collect(indexes, boundary, root);
  const entries = Object.fromEntries(
    entryPoints.map(({bundleName}, at) => [bundleName, indexes[at]]),
  );
  for (const [name, text] of needsItsFiles ? files : await rollUp(files, entries)) {
    writeFile(posix.join(out, name), text);
  }
  return needsItsFiles ? indexes : Object.keys(entries).map((name) => `${name}.d.ts`);
}

/**
 * The declaration files that `indexes` reach, with imports that resolve in any project. They cannot
 * be joined if one adds to another, or is no module, or is JSON.
 */
function collect(
  indexes: readonly string[],
  boundary: Boundary,
  root: string,
): {files: Map<string, string>; needsItsFiles: boolean} {
  const files = new Map<string, string>();
  const reached = new Set(indexes);
  let needsItsFiles = false;
  for (const from of reached) {
    const text = fs.readFileSync(posix.join(root, from), 'utf8');
    const edited = new MagicString(text);
    const parsed = from.endsWith('.json') ? undefined : parseSync(from, text);
    needsItsFiles ||= !parsed?.module.hasModuleSyntax || addsToAFile(parsed.program);
    for (const {value, start, end} of parsed ? specifiersIn(parsed.program, text) : []) {
      const {place, published} = boundary.follow(value, from, 'typing');
      if (place !== undefined) reached.add(place);
      edited.update(start, end, quote(place === undefined ? published : specifierOf(place, from)));
    }
    files.set(from, edited.toString());
  }
  return {files, needsItsFiles};
}

const addsToAFile = ({body}: Program): boolean =>
  body.some(
    (each) =>
      each.type === 'TSModuleDeclaration' &&
      each.id.type === 'Literal' &&
      isRelative(each.id.value),
  );

function specifierOf(place: string, from: string): string {
  const relative = posix.relative(posix.dirname(from), compiledFrom(place, 'script'));
  return relative.startsWith('../') ? relative : `./${relative}`;
}
