import type {Node, Program} from 'oxc-parser';
import {nodesAt} from './nodes.ts';
import type {Span} from '../../1-foundations/text/source.ts';

/** A module specifier. The span includes its quotes. */
export interface Specifier extends Span {
  readonly value: string;
}

/** What a file imports or re-exports, statically, dynamically or as a type. */
export function specifiersIn(program: Program, text: string): Specifier[] {
  // Descending to each keyword is far cheaper than visiting every node.
  const nested = Array.from(text.matchAll(/\b(?:import|require)\s*[(/]/g), ({index}) =>
    nodesAt(program, index).at(-1),
  );
  return [...new Set([...program.body, ...nested])].flatMap((node) => {
    const source = node && sourceOf(node);
    if (!source) return [];
    const value =
      source.type === 'TemplateLiteral' && source.expressions.length === 0
        ? source.quasis[0].value.cooked
        : source.type === 'Literal' && source.value;
    return typeof value === 'string' ? [{value, start: source.start, end: source.end}] : [];
  });
}

function sourceOf(node: Node): Node | null {
  if (node.type === 'TSExternalModuleReference') return node.expression;
  return 'source' in node ? node.source : null;
}
