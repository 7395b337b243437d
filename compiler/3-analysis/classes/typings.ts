/** Types and names from the source, rewritten to be valid in the class's `.d.ts`. */
import type {Node, TSTypeName} from 'oxc-parser';
import {CLASSES} from '../../1-foundations/diagnostics/catalogue/classes.ts';
import {diagnose} from '../../1-foundations/diagnostics/diagnostic.ts';
import * as js from '../../1-foundations/javascript/build.ts';
import type {TypeText} from '../metadata/model.ts';
import {nameLocation} from '../resolve/mentions.ts';
import {dottedName} from '../resolve/nodes.ts';
import {
  locationOf,
  referenceTo,
  type Declaration,
  type Reference,
  type Site,
} from '../resolve/values.ts';
import {fail, type DecoratorReader} from './decorator-reader.ts';
import {walk} from './syntax/nodes.ts';

/** `a.b.c` without the file's own imports, which TypeScript drops from typings that do not use them. */
export function nameForTypings({shape}: DecoratorReader, node: Node): js.Expression {
  const [root = '', ...rest] = dottedName(node) ?? [];
  const imported = shape.facts.scopeOf(root, node.start, 'value')?.imports.get(root);
  const start: js.Expression = imported
    ? {kind: 'import', module: imported.module, name: imported.name}
    : js.name(root);
  return rest.reduce((owner, part) => js.member(owner, part), start);
}

/** The type that the transform of `input` accepts. `owner` is the package that it was found through. */
export function transplantType(
  reader: DecoratorReader,
  type: Site,
  owner: Reference['owner'],
  input: string,
): TypeText {
  const {text} = type.file;
  const pieces: (string | js.Expression)[] = [];
  let copied = type.node.start;
  walk(type.node, (node) => {
    if (node.type !== 'TSTypeReference') return;
    const found = declarationNamed(reader, type, node.typeName, owner);
    if (!found) return;
    const {reference, name} = found;
    const {declaration} = reference;
    const {context, file} = reader;
    if (declaration.path === file.path) {
      const isWhole = name === node.typeName && context.mode !== 'declarations';
      if (isWhole && !isExported(reader, declaration)) {
        const note = {message: 'It is declared here.', location: nameLocation(declaration)};
        const values = {input, name: declaration.name};
        fail(diagnose(CLASSES.transformTypeNotExported, locationOf(type), values, [note]));
      }
    }
    const {expression} =
      context.resolver.tryRefer(reference, file, 'type') ??
      context.resolver.refer(reference, file, type.file.locate(node), 'check');
    pieces.push(text.slice(copied, name.start), expression);
    copied = name.end;
  });
  return [...pieces, text.slice(copied, type.node.end)];
}

/** ngc sees an export list only where it names a value. */
function isExported(reader: DecoratorReader, declaration: Declaration): boolean {
  return declaration.kind === 'type'
    ? reader.locateDeclaration(declaration).start < declaration.node.start
    : reader.context.resolver.isExported(declaration);
}

/** What the start of a type's name stands for. Null for a global, which every file can name. */
function declarationNamed(
  {context: {resolver}}: DecoratorReader,
  {file}: Site,
  typeName: TSTypeName,
  owner: Reference['owner'],
): {readonly reference: Reference; readonly name: Node} | null {
  const prefixes: Node[] = [typeName];
  while (prefixes[0].type === 'TSQualifiedName') prefixes.unshift(prefixes[0].left);
  const [root] = prefixes;
  if (root.type !== 'Identifier') return null;
  const meaning = prefixes.length > 1 ? 'namespace' : 'type';
  const facts = resolver.factsOf(file.path);
  const scope = facts?.scopeOf(root.name, root.start, meaning);
  if (!scope || !facts?.isModule) return null;
  const imported = scope.imports.get(root.name);
  const name = imported?.name === null ? prefixes.at(1) : root;
  const declaration = name && resolver.declarationOf(file, name, 'type');
  if (!name || !declaration || declaration.node.type === 'TSTypeParameter') return null;
  const isPackage = imported && !imported.module.startsWith('.');
  const via = isPackage ? {specifier: imported.module, fromPath: file.path} : owner;
  return {reference: referenceTo(declaration, via), name};
}
