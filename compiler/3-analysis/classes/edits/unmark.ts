/** Takes out of lowered code what was only there to steer the lowering. Source maps still hold. */
import {parseProgram} from '../../../1-foundations/javascript/parse.ts';
import {SourceText} from '../../../1-foundations/text/source.ts';
import type {EmittedFile} from '../../../1-foundations/typescript/outputs.ts';
import {marksOf, USUAL_MARKS} from './marks.ts';
import {isPropertyName, walk} from '../syntax/nodes.ts';
import type {FileFacts} from '../../resolve/facts.ts';

/** A statement that keeps an import has a line to itself, which stays. A suffix becomes spaces. */
export function unmarked({path, text}: EmittedFile, source: FileFacts): string {
  if (!text.includes(USUAL_MARKS.keep) && !text.includes(USUAL_MARKS.self)) return text;
  const {keep, self} = marksOf(source);
  const file = new SourceText(path, text);
  // A script that stays TypeScript has the path of its source.
  const lang = path.endsWith('ts') ? 'ts' : path.endsWith('tsx') ? 'tsx' : 'jsx';
  const {program, errors} = parseProgram(file, {lang, sourceType: 'unambiguous'});
  if (errors.length > 0 && program.body.length === 0) {
    throw new Error(`The script of ${source.file.path} cannot be parsed: ${errors[0].message}`);
  }
  let result = '';
  let next = 0;
  const replace = (start: number, end: number, replacement: string): void => {
    if (start < next) return;
    result += text.slice(next, start) + replacement;
    next = end;
  };
  walk(program, (node, parent) => {
    const {start, end} = node;
    if (
      node.type === 'Identifier' &&
      node.name.endsWith(self) &&
      !(parent && isPropertyName(node, parent))
    ) {
      const at = text.indexOf(self, start);
      replace(at, at + self.length, ' '.repeat(self.length));
    } else if (node.type === 'ExpressionStatement' && node.expression.type === 'CallExpression') {
      const {callee} = node.expression;
      if (callee.type === 'Identifier' && callee.name === keep) replace(start, end, '');
    }
  });
  return result + text.slice(next);
}
