/** Angular's repository builds a compiler that has no version yet, and its goldens say so. */
import type {Node} from 'oxc-parser';
import {quote} from '../compiler/1-foundations/javascript/escape.ts';
import {parseProgram} from '../compiler/1-foundations/javascript/parse.ts';
import {SourceText} from '../compiler/1-foundations/text/source.ts';
import {fieldsOf, stringOf, walk} from '../compiler/3-analysis/classes/syntax/nodes.ts';
import {Spliced} from '../compiler/5-generation/emit/splice.ts';
import type {Golden, GoldenFile} from './golden.ts';

const PLACEHOLDER = '0.0.0-PLACEHOLDER';

/**
 * The golden, with the version of the compiler that wrote `fresh` in the place of the placeholder
 * and of its own `version`s. So an update of Angular outdates it only where the output changes.
 */
export function withCurrentRelease(golden: Golden, fresh: readonly GoldenFile[]): Golden {
  const current = currentRelease(fresh);
  if (current === null) return golden;
  const files = golden.files.map((file) => {
    const open = file.text.includes(PLACEHOLDER) ? versionsIn(file, ['minVersion']) : [];
    const changes = [
      ...versionsIn(file, ['version']),
      ...open.filter((node) => stringOf(node) === PLACEHOLDER),
    ]
      .filter((node) => stringOf(node) !== current)
      .map(({start, end}) => ({start, end, pieces: [quote(current)]}));
    if (changes.length === 0) return file;
    return {...file, text: new Spliced(new SourceText(file.name, file.text), changes).text};
  });
  return files.every((file, index) => file === golden.files[index]) ? golden : {...golden, files};
}

function currentRelease(files: readonly GoldenFile[]): string | null {
  for (const file of files) {
    for (const node of versionsIn(file, ['version'])) return stringOf(node);
  }
  return null;
}

/** The values of these fields in the file's partial declarations. */
function versionsIn({name, text}: GoldenFile, fields: readonly string[]): Node[] {
  const values: Node[] = [];
  walk(parseProgram(new SourceText(name, text), {}).program, (node) => {
    if (node.type !== 'ObjectExpression') return;
    const written = fieldsOf(node);
    if (written.has('ngImport'))
      values.push(...fields.flatMap((field) => written.get(field) ?? []));
  });
  return values;
}
