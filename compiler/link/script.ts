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
export interface Trail<Found extends Node = Node> {
  readonly node: Found;
  readonly parent: Trail | null;
  /** What stands before the node, when it is in a list. */
  readonly previous: Node | null;
}

const isNode = (value: unknown): value is Node =>
  typeof value === 'object' && value !== null && 'type' in value;

/** The nodes that pass `test`, of those whose text contains `word`, in the order of the file. */
export function findNodes<Found extends Node>(
  program: Program,
  text: string,
  word: string,
  test: (node: Node) => node is Found,
): Trail<Found>[] {
  const offsets: number[] = [];
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) offsets.push(at);
  const found: Trail<Found>[] = [];
  const pending: Trail[] = [{node: program, parent: null, previous: null}];
  for (let parent = pending.pop(); parent; parent = pending.pop()) {
    if (test(parent.node))
      found.push({node: parent.node, parent: parent.parent, previous: parent.previous});
    for (const value of Object.values(parent.node)) {
      if (typeof value !== 'object') continue;
      let previous: Node | null = null;
      for (const node of Array.isArray(value) ? value : [value]) {
        if (!isNode(node)) continue;
        if (hasAny(offsets, node.start, node.end)) pending.push({node, parent, previous});
        previous = node;
      }
    }
  }
  return found.sort(({node: a}, {node: b}) => a.start - b.start || b.end - a.end);
}

function hasAny(sorted: readonly number[], start: number, end: number): boolean {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < start) low = middle + 1;
    else high = middle;
  }
  return low < sorted.length && sorted[low] < end;
}
