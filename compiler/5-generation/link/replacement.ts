/** Puts a definition where its declaration stood, without changing how the code around it parses. */
import type {Node} from 'oxc-parser';
import type {Printed} from '../../1-foundations/javascript/print.ts';
import type {Replacement} from './output.ts';
import type {Trail} from './script.ts';

export function replacementOf(call: Trail, printed: Printed, text: string): Replacement {
  const {start, end} = call.node;
  const statement = statementStartedBy(call);
  if (!statement) return {start, end, pieces: [printed]};
  const guard = followsOpenStatement(statement, text) ? ';' : '';
  const isFunction = printed.text.startsWith('function ');
  return {start, end, pieces: isFunction ? [`${guard}(`, printed, ')'] : [guard, printed]};
}

function statementStartedBy(call: Trail): Trail | null {
  let trail: Trail | null = call;
  while (trail && trail.node.start === call.node.start) {
    if (trail.node.type === 'ExpressionStatement') return trail;
    trail = trail.parent;
  }
  return null;
}

/** Where semicolons are left out, a leading parenthesis would call the line before. */
function followsOpenStatement({previous}: Trail, text: string): boolean {
  if (!previous || text[previous.end - 1] === ';') return false;
  const last: Node = ('declaration' in previous && previous.declaration) || previous;
  return last.type !== 'ClassDeclaration' && last.type !== 'FunctionDeclaration';
}
