/** What the types in other files can learn from one file, private members included. */
import type {ArrowFunctionExpression, Class, Function, Node} from 'oxc-parser';
import {digestOf, digestOfFile} from '../../1-foundations/text/digest.ts';
import {isDeclarationPath} from '../../1-foundations/text/paths.ts';
import type {FileFacts} from '../../3-analysis/resolve/facts.ts';
import {boundNames, nodesAt, startOf, substatements} from '../../3-analysis/resolve/nodes.ts';
import {specifiersIn} from '../../3-analysis/resolve/specifiers.ts';
import {modulesNamedIn} from './imports.ts';

export interface TypeSurface {
  /** Of the file's text, without the bodies of functions that no type is inferred from. */
  readonly digest: string;
  /** Of the statements by which it passes on names, under which TypeScript may print a type. */
  readonly reexports: string;
  /** Null if its types may come from any file. */
  readonly specifiers: readonly string[] | null;
  /** Of all that makes TypeScript look for other files. */
  readonly lookups: string;
  /** Whether it may add to the types of files that do not import it. */
  readonly isGlobal: boolean;
}

export function surfaceOf(facts: FileFacts): TypeSurface {
  const {file, program, errors} = facts;
  // JavaScript has types in comments and assignments, and JSX imports its runtime unasked.
  if (errors.length > 0 || !/\.[cm]?ts$/.test(file.path)) {
    const digest = digestOfFile(file);
    return {digest, reexports: digest, lookups: digest, specifiers: null, isGlobal: true};
  }
  const textOf = ({start, end}: Node): string => file.text.slice(start, end);
  const isTypings = isDeclarationPath(file.path);
  const reexports = program.body.filter(passesOnNames);
  const listsLocals = reexports.some((node) => !('source' in node && node.source));
  // What a file exports by a list may be an import, or a variable that stands for one.
  const imports = listsLocals ? program.body.filter(({type}) => IMPORTS.has(type)) : [];
  return {
    digest: isTypings ? digestOfFile(file) : digestOf(withoutBodies(facts)),
    reexports: [...imports, ...reexports].map(textOf).join('\n'),
    specifiers: modulesNamedIn(program, file.text),
    lookups: lookupsOf(facts),
    isGlobal: !facts.isModule || program.body.some(augments),
  };
}

function lookupsOf({file: {text}, program, isModule}: FileFacts): string {
  const textOf = ({start, end}: Node): string => text.slice(start, end);
  const imports = specifiersIn(program, text).map(({value, start}) => {
    const owner = nodesAt(program, start).findLast(
      (node) => node.start < start && node.type !== 'TSLiteralType',
    );
    // An attribute can choose between the conditions of `import` and `require`.
    const attributes = (owner && 'attributes' in owner && owner.attributes) || [];
    const options = owner && 'options' in owner ? owner.options : null;
    return [value, owner?.type, attributes.map(textOf), options && textOf(options)];
  });
  const modules = program.body.filter(augments).map(textOf);
  // `/// <reference>` counts only before the first statement.
  const [first] = program.body;
  return digestOf(
    JSON.stringify([text.slice(0, first && startOf(first)), isModule, imports, modules]),
  );
}

const IMPORTS: ReadonlySet<Node['type']> = new Set([
  'ImportDeclaration',
  'TSImportEqualsDeclaration',
]);

function passesOnNames(node: Node): boolean {
  switch (node.type) {
    case 'ExportNamedDeclaration':
      return !node.declaration || node.declaration.type === 'TSImportEqualsDeclaration';
    case 'ExportDefaultDeclaration':
      return ['Identifier', 'MemberExpression'].includes(node.declaration.type);
    default:
      return node.type === 'ExportAllDeclaration' || node.type === 'TSExportAssignment';
  }
}

function augments(node: Node): boolean {
  if (node.type === 'ExportNamedDeclaration' && node.declaration) return augments(node.declaration);
  if (node.type === 'TSModuleDeclaration') return node.global || node.id.type === 'Literal';
  return node.type === 'TSNamespaceExportDeclaration';
}

function withoutBodies({file: {text}, program}: FileFacts): string {
  // Whether a closure sees a variable narrowed depends on whether any function assigns it.
  const variables = program.body.flatMap(mutableNames);
  const mayAssign = (body: string): boolean =>
    variables.length > 0 && (body.includes('\\u') || variables.some((name) => body.includes(name)));
  const kept: string[] = [];
  let from = 0;
  for (const {start, end} of program.body.flatMap(idleBodies)) {
    if (mayAssign(text.slice(start, end))) continue;
    kept.push(text.slice(from, start));
    from = end;
  }
  return [...kept, text.slice(from)].join('\0');
}

function mutableNames(node: Node | null): string[] {
  if (node?.type === 'ExportNamedDeclaration') return mutableNames(node.declaration);
  if (node?.type === 'TSModuleDeclaration') return node.body?.body.flatMap(mutableNames) ?? [];
  if (node?.type !== 'VariableDeclaration')
    return node ? substatements(node).flatMap(mutableNames) : [];
  if (node.kind === 'const') return [];
  return node.declarations.flatMap(({id}) => boundNames(id)).map(({name}) => name);
}

/** The bodies in a top-level statement that have no say in any type outside them, in order. */
function idleBodies(node: Node | null): Node[] {
  switch (node?.type) {
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return idleBodies(node.declaration);
    case 'FunctionDeclaration':
      return bodyIfIdle(node);
    case 'VariableDeclaration':
      return node.declarations.flatMap(({init}) => bodyOfTypedArrow(init));
    case 'ClassDeclaration':
      return idleBodiesOfClass(node);
    default:
      return [];
  }
}

function idleBodiesOfClass({body: {body: members}}: Class): Node[] {
  const infersFromConstructor = members.some(
    (member) =>
      'typeAnnotation' in member && 'value' in member && !member.typeAnnotation && !member.value,
  );
  return members.flatMap((member) => {
    if (member.type === 'PropertyDefinition') return bodyOfTypedArrow(member.value);
    if (member.type !== 'MethodDefinition') return [];
    return member.kind === 'constructor' && infersFromConstructor ? [] : bodyIfIdle(member.value);
  });
}

/** A declared function or a method that returns no value is `void`, even if it always throws. */
function bodyIfIdle({body, returnType, generator}: Function): Node[] {
  return body && (returnType || !(generator || returnsValue(body))) ? [body] : [];
}

function bodyOfTypedArrow(node: Node | null): ArrowFunctionExpression['body'][] {
  return node?.type === 'ArrowFunctionExpression' && node.returnType ? [node.body] : [];
}

function returnsValue(node: Node | null): boolean {
  if (node?.type === 'ReturnStatement') return node.argument !== null;
  return node !== null && substatements(node).some(returnsValue);
}
