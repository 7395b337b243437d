/** The value of a `*directive` attribute: `let item of items; index as i; trackBy: id`. */
import type {Span} from '../../1-foundations/text/source.ts';
import type {Release} from '../../1-foundations/releases/release.ts';
import type {TemplateExpression, Name} from './ast.ts';
import type {ExpressionSource} from './lexer.ts';
import {ExpressionParser} from './parser.ts';
import {TokenReader} from './tokens.ts';

export type Clause = Span & {readonly key: Name} & (
    | {readonly kind: 'input'; readonly value: TemplateExpression | null}
    /** A null `member` reads the context's `$implicit`. */
    | {readonly kind: 'variable'; readonly member: Name | null}
  );

/** Throws a `Fault` at the first error. */
export function parseMicrosyntax(
  directive: Name,
  source: ExpressionSource,
  release: Release,
): Clause[] {
  const tokens = new TokenReader(source, release);
  const parser = new ExpressionParser(tokens, false);
  const clauses: Clause[] = [];

  /** Takes a separator, if there is one, and gives the offset where the clause before it ends. */
  const endClause = (): number => {
    if (!tokens.accept(';')) tokens.accept(',');
    return tokens.at('end') ? tokens.end : tokens.next.start;
  };
  const addAlias = (member: Name): void => {
    const key = readKey(tokens);
    clauses.push({kind: 'variable', start: member.start, end: endClause(), key, member});
  };
  const addInput = (key: Name): void => {
    tokens.accept(':');
    const value = tokens.at('end') || tokens.at('as') || tokens.at('let') ? null : parser.parse();
    const aliased = tokens.at('as');
    const end = aliased ? tokens.next.start : endClause();
    clauses.push({kind: 'input', start: key.start, end, key, value});
    if (aliased && tokens.accept('as')) addAlias(key);
  };

  addInput(directive);
  while (!tokens.at('end')) {
    const {start} = tokens.next;
    if (tokens.accept('let')) {
      const key = readKey(tokens);
      const member = tokens.accept('=') ? readKey(tokens) : null;
      clauses.push({kind: 'variable', start, end: endClause(), key, member});
    } else {
      const key = readKey(tokens);
      const suffix = key.name.charAt(0).toUpperCase() + key.name.slice(1);
      if (tokens.accept('as')) addAlias(key);
      else addInput({...key, name: directive.name + suffix});
    }
    endClause();
  }
  return clauses;
}

/** A key may hold dashes: `let-me`. */
function readKey(tokens: TokenReader): Name {
  const {start} = tokens.next;
  let name = tokens.expectKey().text;
  while (tokens.accept('-')) name += `-${tokens.expectKey().text}`;
  return {start, end: start + name.length, name};
}
