/** Carries types that are written in one file over to the check code of another. */
import {visitorKeys, type Node} from 'oxc-parser';
import {dottedName} from '../../3-analysis/resolve/nodes.ts';
import {referenceTo, type ClassDeclaration, type Site} from '../../3-analysis/resolve/values.ts';
import type {ClassReference} from '../../3-analysis/scope/summary.ts';
import type {CheckImports} from './imports.ts';

/** Null when it names something that its file keeps to itself. */
export function copyType({file, node: type}: Site, imports: CheckImports): string | null {
  const {resolver} = imports;
  const facts = resolver.factsOf(file.path);
  let text = '';
  let copiedTo = type.start;

  const nameFor = (name: Node): string | null => {
    const parts = dottedName(name) ?? [];
    const scope = facts?.scopeOf(parts[0], name.start, parts.length > 1 ? 'namespace' : 'type');
    const declaration = scope && facts?.isModule && resolver.declarationOf(file, name, 'type');
    const isVisible = !scope || (declaration && declaration.node.type === 'TSTypeParameter');
    if (isVisible || declaration === false) return parts.join('.');
    if (!declaration) return null;
    const specifier = facts?.imports.get(parts[0])?.module;
    const isPackage = specifier !== undefined && !specifier.startsWith('.');
    const owner = isPackage ? {specifier, fromPath: file.path} : null;
    return imports.tryNameOf(referenceTo(declaration, owner));
  };
  const copy = (node: Node): boolean => {
    if (node.type === 'TSImportType') return false;
    if (node.type === 'TSTypeReference') {
      const name = nameFor(node.typeName);
      if (name === null) return false;
      text += file.text.slice(copiedTo, node.typeName.start) + name;
      copiedTo = node.typeName.end;
    }
    return childrenOf(node).every(copy);
  };
  return copy(type) ? text + file.text.slice(copiedTo, type.end) : null;
}

function childrenOf(node: Node): Node[] {
  return (visitorKeys[node.type] ?? [])
    .flatMap((key): Node | readonly Node[] => Reflect.get(node, key) ?? [])
    .sort((a, b) => a.start - b.start);
}

export interface Generics {
  /** `<T extends Bound = Default>`; empty for a class that is not generic. */
  readonly parameters: string;
  /** The class applied to them: `List<T>`. */
  readonly instance: string;
}

/**
 * Restates the type parameters of a class; one without a default gets `any`. A bound or default
 * that cannot be named is recovered from the class, by what `infer` gives when it learns nothing.
 */
export function genericsOf(reference: ClassReference, imports: CheckImports): Generics {
  const name = imports.nameOf(reference);
  const {file, node} = reference.declaration;
  const declared = node.typeParameters?.params ?? [];
  if (declared.length === 0) return {parameters: '', instance: name};

  const names = declared.map((parameter) => parameter.name.name);
  const parameters = declared.map(({constraint, default: fallback, const: isConst}, index) => {
    const before = names.slice(0, index);
    const pattern = `${name}<${names.map((own, at) => (at < index ? own : `infer __${own}`))}>`;
    const recovered = (from: string): string =>
      `([${from}]extends[${pattern}]?__${names[index]}:never)`;
    const bound = constraint && (copyType({file, node: constraint}, imports) ?? recovered('never'));
    const initial =
      fallback &&
      (copyType({file, node: fallback}, imports) ??
        recovered(index === 0 ? name : `${name}<${before}>`));
    return `${isConst ? 'const ' : ''}${names[index]}${bound ? ` extends ${bound}` : ''} =${initial ?? 'any'}`;
  });
  return {parameters: `<${parameters}>`, instance: `${name}<${names}>`};
}

/** Whether the bounds and defaults of a class's type parameters can be written in the check code. */
export function hasNameableParameters(
  {file, node}: ClassDeclaration,
  imports: CheckImports,
): boolean {
  return (node.typeParameters?.params ?? [])
    .flatMap((parameter) => [parameter.constraint, parameter.default])
    .every((type) => !type || copyType({file, node: type}, imports) !== null);
}

/** The class with `any` for each type argument. */
export function erasedType(reference: ClassReference, imports: CheckImports): string {
  const name = imports.nameOf(reference);
  const declared = reference.declaration.node.typeParameters?.params ?? [];
  return declared.length > 0 ? `${name}<${declared.map(() => 'any')}>` : name;
}
