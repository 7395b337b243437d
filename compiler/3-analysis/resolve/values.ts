/** What names and expressions mean, found from syntax alone. Nodes are oxc's ESTree. */
import type {Class, Node} from 'oxc-parser';
import type {Location, SourceText} from '../../1-foundations/text/source.ts';

/**
 * A declaration; `===` compares. One at the top level of a file keeps its object through edits, and
 * its `file` and `node` are recorded reads of the current text. So ask for `path` where that is
 * enough, and remember what follows from `node` in a query, never in a plain map.
 */
export interface Declaration {
  readonly kind:
    | 'class'
    | 'function'
    | 'variable'
    | 'parameter'
    | 'enum'
    | 'member'
    | 'namespace'
    | 'type'
    | 'expression';
  readonly name: string;
  readonly path: string;
  readonly file: SourceText;
  readonly node: Node;
}

export interface ClassDeclaration extends Declaration {
  readonly kind: 'class';
  readonly node: Class;
}

/** A declaration, and how it was reached. */
export interface Reference<Target extends Declaration = Declaration> {
  readonly kind: 'reference';
  readonly declaration: Target;
  /** The last package specifier on the way, which is the best guess at who exports it. */
  readonly owner: {readonly specifier: string; readonly fromPath: string} | null;
  /** Where it was named on the way, so that generated code and errors can use those names. */
  readonly mentions: readonly Site[];
  /** Found through `forwardRef` or a function's return type rather than by evaluation. */
  readonly synthetic: boolean;
}

export interface Site {
  readonly file: SourceText;
  readonly node: Node;
}

/** A value that only exists at run time. `cause` continues the chain that explains why. */
export interface Dynamic extends Site {
  readonly kind: 'dynamic';
  readonly reason:
    | 'dynamicInput'
    | 'dynamicString'
    | 'externalReference'
    | 'unsupportedSyntax'
    | 'unknownIdentifier'
    | 'wrongType'
    | 'complexFunction'
    | 'dynamicType'
    | 'unknown'
    | 'tooDeep';
  readonly cause: Dynamic | Reference | null;
}

export type Value =
  | string
  | number
  | boolean
  | null
  | undefined
  | {readonly kind: 'array'; readonly elements: readonly Value[]}
  | {readonly kind: 'object'; readonly fields: ReadonlyMap<string, Value>}
  | {
      readonly kind: 'enumMember';
      readonly owner: Declaration;
      /** The package specifier through which the enum was reached. */
      readonly module: string | null;
      readonly name: string;
      readonly value: Value;
    }
  | {readonly kind: 'module'; readonly path: string; readonly owner: Reference['owner']}
  /** `RouterModule.forRoot(…)`: a call whose declared type is `ModuleWithProviders<T>`. */
  | {
      readonly kind: 'moduleWithProviders';
      readonly ngModule: Reference<ClassDeclaration>;
      readonly call: Site;
    }
  | Reference
  | Dynamic;

export function isDynamic(value: Value): value is Dynamic {
  return typeof value === 'object' && value?.kind === 'dynamic';
}

export function isReference(value: Value): value is Reference {
  return typeof value === 'object' && value?.kind === 'reference';
}

export function isClass(declaration: Declaration): declaration is ClassDeclaration {
  return declaration.kind === 'class';
}

export function isClassReference(value: Value): value is Reference<ClassDeclaration> {
  return isReference(value) && isClass(value.declaration);
}

/** A reference that knows nothing but its declaration. */
export function referenceTo<Target extends Declaration>(
  declaration: Target,
  owner: Reference['owner'] = null,
): Reference<Target> {
  return {kind: 'reference', declaration, owner, mentions: [], synthetic: false};
}

export function locationOf({file, node}: Site): Location {
  return {file, start: node.start, end: node.end};
}
