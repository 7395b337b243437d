/** Which names a piece of JavaScript declares. */
import {visitorKeys} from 'oxc-parser';
import type {Node} from 'oxc-parser';
import {boundNames} from '../../3-analysis/resolve/nodes.ts';

/** With a null for each absent child, so that places stay apart. */
export function childrenOf(node: Node): (Node | null)[] {
  return (visitorKeys[node.type] ?? []).flatMap((key) => fieldOf(node, key));
}

export function fieldOf(node: Node, key: string): (Node | null)[] {
  const value: Node | null | undefined | (Node | null)[] = Reflect.get(node, key);
  return Array.isArray(value) ? value : [value ?? null];
}

export const namesIn = (pattern: Node | null): string[] =>
  boundNames(pattern).map(({name}) => name);

export function declaredNames(statement: Node): string[] {
  switch (statement.type) {
    case 'VariableDeclaration':
      return statement.declarations.flatMap(({id}) => namesIn(id));
    case 'FunctionDeclaration':
    case 'TSDeclareFunction':
    case 'ClassDeclaration':
    case 'TSEnumDeclaration':
    case 'TSInterfaceDeclaration':
    case 'TSTypeAliasDeclaration':
      return statement.id ? [statement.id.name] : [];
    case 'TSModuleDeclaration':
    case 'TSImportEqualsDeclaration':
      return statement.id.type === 'Identifier' ? [statement.id.name] : [];
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return statement.declaration ? declaredNames(statement.declaration) : [];
    default:
      return [];
  }
}

const isVar = (node: Node): boolean => node.type === 'VariableDeclaration' && node.kind === 'var';

/** The names that belong to the block around these statements. */
export const lexicalNames = (statements: readonly (Node | null)[]): string[] =>
  statements.flatMap((statement) =>
    !statement || isVar(statement) ? [] : declaredNames(statement),
  );

/** The names that `var` declares for the function around `node`, in whichever block it stands. */
export function hoistedNames(node: Node | null): string[] {
  if (!node) return [];
  if (isVar(node)) return declaredNames(node);
  const holdsStatements = /(Statement|Block|Case|Clause)$/.test(node.type);
  return holdsStatements ? childrenOf(node).flatMap(hoistedNames) : [];
}

export const isFunction = ({type}: Node): boolean =>
  type === 'FunctionDeclaration' ||
  type === 'FunctionExpression' ||
  type === 'ArrowFunctionExpression';

/** The names that a source declares. Any other in its output was made up by a compiler. */
export interface WrittenNames {
  readonly topLevel: ReadonlySet<string>;
  readonly anywhere: ReadonlySet<string>;
}

export function writtenNamesOf(statements: readonly Node[]): WrittenNames {
  const topLevel = new Set(
    statements.flatMap((each) => [...declaredNames(each), ...hoistedNames(each)]),
  );
  const anywhere = new Set<string>();
  const pending = [...statements];
  for (let node; (node = pending.pop());) {
    const bound = node.type === 'AssignmentPattern' ? node.left : 'id' in node ? node.id : null;
    if (bound?.type === 'Identifier') anywhere.add(bound.name);
    for (const child of childrenOf(node)) if (child) pending.push(child);
  }
  return {topLevel, anywhere};
}
