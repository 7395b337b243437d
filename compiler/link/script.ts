/** Parses published JavaScript, and finds nodes in it without walking all of it. */
import type {Node, Program} from 'oxc-parser';
import {LINK} from '../diagnostics/catalogue/link.ts';
import {diagnose, DiagnosticError} from '../diagnostics/diagnostic.ts';
import {parseProgram} from '../javascript/parse.ts';
import type {SourceText} from '../text/source.ts';

export function parseScript(file: SourceText): Program {
  const {errors, program} = parseProgram(file, {
    lang: 'js',
    sourceType: 'unambiguous',
    preserveParens: false,
  });
  const error = errors.find(({severity}) => severity === 'Error');
  if (!error) return program;
  const location = file.locate(error.labels[0] ?? {start: 0, end: 0});
  throw new DiagnosticError(diagnose(LINK.unparsable, location, {reason: error.message}));
}

/** A node, and the way up from it to the program. */
export interface Trail {
  readonly node: Node;
  readonly parent: Trail | null;
}

const isNode = (value: unknown): value is Node =>
  typeof value === 'object' && value !== null && 'type' in value;

/** Every node whose text contains `word`, each before its children and in the order of the file. */
export function nodesContaining(word: string, program: Program, text: string): Trail[] {
  const offsets: number[] = [];
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) offsets.push(at);
  const contains = ({start, end}: Node): boolean => {
    let [low, high] = [0, offsets.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (offsets[middle] < start) low = middle + 1;
      else high = middle;
    }
    return low < offsets.length && offsets[low] < end;
  };

  const found: Trail[] = [];
  const pending: Trail[] = [{node: program, parent: null}];
  for (let parent = pending.pop(); parent; parent = pending.pop()) {
    found.push(parent);
    const children = Object.values(parent.node).flat().filter(isNode).filter(contains);
    for (const node of children.sort((a, b) => b.start - a.start)) pending.push({node, parent});
  }
  return found;
}
