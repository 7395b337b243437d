/** What names and expressions mean, found from syntax alone. Nodes are oxc's ESTree. */
import type {Class, Node} from 'oxc-parser';
import type {SourceText} from '../text/source.ts';

/** A declaration. There is one object for each while its file is unchanged, so `===` compares. */
export interface Declaration {
  readonly kind: 'class' | 'function' | 'variable' | 'enum' | 'namespace' | 'type' | 'expression';
  readonly name: string;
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
    | 'uninitialized'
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
