/** Parses published JavaScript, and finds nodes in it without walking all of it. */
import type {Node, Program} from 'oxc-parser';
import {LINK} from '../../1-foundations/diagnostics/catalogue/link.ts';
import {diagnose, DiagnosticError} from '../../1-foundations/diagnostics/diagnostic.ts';
import {parseProgram} from '../../1-foundations/javascript/parse.ts';
import type {SourceText} from '../../1-foundations/text/source.ts';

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
  const consider = (node: Node, parent: Trail, previous: Node | null): void => {
    const first = firstFrom(node.start, offsets);
    if (first === offsets.length || offsets[first] >= node.end) return;
    if (test(node)) {
      found.push({node, parent, previous});
      // Its own word apart, it would need another to hold a second match.
      if (first + 1 === offsets.length || offsets[first + 1] >= node.end) return;
    }
    pending.push({node, parent, previous});
  };
  for (let parent = pending.pop(); parent; parent = pending.pop()) {
    const values: unknown[] = Object.values(parent.node);
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (Array.isArray(value)) {
        for (let j = 0; j < value.length; j++) {
          if (value[j]) consider(value[j], parent, j > 0 ? value[j - 1] : null);
        }
      } else if (isNode(value)) {
        consider(value, parent, null);
      }
    }
  }
  return found.sort((a, b) => a.node.start - b.node.start || b.node.end - a.node.end);
}

/** The index of the first offset that is not below `start`. */
function firstFrom(start: number, sorted: readonly number[]): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < start) low = middle + 1;
    else high = middle;
  }
  return low;
}
