/** Takes out of lowered code what was only there to steer the lowering. Source maps still hold. */
import type {ParseResult, Program} from 'oxc-parser';
import {parseProgram} from '../../../1-foundations/javascript/parse.ts';
import {SourceText} from '../../../1-foundations/text/source.ts';
import type {EmittedFile} from '../../../1-foundations/typescript/outputs.ts';
import {marksOf, USUAL_MARKS, type Marks} from './marks.ts';
import {isPropertyName, walk} from '../syntax/nodes.ts';
import type {FileFacts} from '../../resolve/facts.ts';

/** A statement that keeps an import has a line to itself, which stays. A suffix becomes spaces. */
export function unmarked({path, text}: EmittedFile, source: FileFacts): string {
  if (!text.includes(USUAL_MARKS.keep) && !text.includes(USUAL_MARKS.self)) return text;
  const marks = marksOf(source);
  // Those statements stand last, and what is above them need not be parsed.
  const isAboveClean =
    !text.includes(USUAL_MARKS.self) && !source.file.text.includes(USUAL_MARKS.keep);
  const first = isAboveClean ? text.indexOf(marks.keep) : 0;
  const tail = text[first - 1] === '\n' ? parse(path, text.slice(first)) : null;
  if (tail?.errors.length === 0)
    return text.slice(0, first) + without(marks, tail.program, text.slice(first));
  const {program, errors} = parse(path, text);
  if (errors.length > 0 && program.body.length === 0) {
    throw new Error(`The script of ${source.file.path} cannot be parsed: ${errors[0].message}`);
  }
  return without(marks, program, text);
}

function parse(path: string, text: string): ParseResult {
  // A script that stays TypeScript has the path of its source.
  const lang = path.endsWith('ts') ? 'ts' : path.endsWith('tsx') ? 'tsx' : 'jsx';
  return parseProgram(new SourceText(path, text), {lang, sourceType: 'unambiguous'});
}

function without({keep, self}: Marks, program: Program, text: string): string {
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
