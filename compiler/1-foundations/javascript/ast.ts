/**
 * The JavaScript that the back ends produce. Nodes are immutable and may be shared. The printer
 * adds the parentheses that precedence needs and escapes every string and key.
 */
import type {Location} from '../text/source.ts';

interface Annotated {
  /** Where the source map leads from this node. */
  readonly location?: Location;
  /** Puts a comment in front that silences TypeScript, as ngc does where types may not fit. */
  readonly unchecked?: boolean;
}

export type LiteralValue = string | number | boolean | null | undefined;
export type UnaryOperator = '!' | '-' | '+' | 'typeof' | 'void';
export type AssignmentOperator =
  '=' | '+=' | '-=' | '*=' | '/=' | '%=' | '**=' | '&&=' | '||=' | '??=';
export type BinaryOperator =
  | AssignmentOperator
  | '??'
  | '||'
  | '&&'
  | '|'
  | '&'
  | '=='
  | '!='
  | '==='
  | '!=='
  | '<'
  | '>'
  | '<='
  | '>='
  | 'in'
  | 'instanceof'
  | '+'
  | '-'
  | '*'
  | '/'
  | '%'
  | '**';

export type Expression = Annotated &
  (
    | {readonly kind: 'literal'; readonly value: LiteralValue}
    | {readonly kind: 'regex'; readonly body: string; readonly flags: string}
    | {readonly kind: 'name'; readonly name: string}
    /** An export of another module, or with a null `name` its namespace: `i1.NgIf`. */
    | {readonly kind: 'import'; readonly module: string; readonly name: string | null}
    /** The user's own code, copied as written. `primary` code never needs parentheses. */
    | {
        readonly kind: 'source';
        readonly source: Location;
        readonly primary: boolean;
        /** Text to put in on the way, by ascending offset, in place of all up to `until`. */
        readonly insertions?: readonly {
          readonly at: number;
          readonly until?: number;
          readonly text: string;
        }[];
      }
    | {readonly kind: 'array'; readonly elements: readonly Expression[]}
    | {readonly kind: 'object'; readonly properties: readonly Property[]}
    | {readonly kind: 'spread'; readonly operand: Expression}
    | {
        readonly kind: 'member';
        readonly object: Expression;
        readonly name: string;
        readonly optional?: boolean;
      }
    | {
        readonly kind: 'index';
        readonly object: Expression;
        readonly key: Expression;
        readonly optional?: boolean;
      }
    | {
        readonly kind: 'call';
        readonly callee: Expression;
        readonly args: readonly Expression[];
        readonly optional?: boolean;
        readonly pure?: boolean;
      }
    | {readonly kind: 'new'; readonly callee: Expression; readonly args: readonly Expression[]}
    /** A computed URL is marked so that Vite leaves it alone. */
    | {readonly kind: 'dynamicImport'; readonly module: string | Expression}
    | {readonly kind: 'unary'; readonly operator: UnaryOperator; readonly operand: Expression}
    | {
        readonly kind: 'update';
        readonly operator: '++' | '--';
        readonly prefix: boolean;
        readonly operand: Expression;
      }
    | {
        readonly kind: 'binary';
        readonly operator: BinaryOperator;
        readonly left: Expression;
        readonly right: Expression;
      }
    | {
        readonly kind: 'conditional';
        readonly test: Expression;
        readonly whenTrue: Expression;
        readonly whenFalse: Expression;
      }
    | {readonly kind: 'sequence'; readonly expressions: readonly Expression[]}
    /** Parentheses that are printed whether or not precedence needs them. */
    | {readonly kind: 'parenthesized'; readonly operand: Expression}
    | {
        readonly kind: 'template';
        readonly tag: Expression | null;
        readonly texts: readonly TemplateText[];
        readonly expressions: readonly Expression[];
      }
    | {
        readonly kind: 'function';
        readonly name: string | null;
        readonly params: readonly string[];
        readonly body: readonly Statement[];
      }
    | {
        readonly kind: 'arrow';
        readonly params: readonly string[];
        readonly body: Expression | readonly Statement[];
      }
  );

/** A piece of a template literal. Without `raw`, the printer escapes `cooked`. */
export interface TemplateText {
  readonly location?: Location;
  readonly cooked: string;
  readonly raw?: string;
}

/** A key is quoted when it must be or when `quoted` says so, which keeps minifiers off it. */
export type Property =
  | {
      readonly key: string;
      readonly value: Expression;
      readonly quoted?: boolean;
      /** The user wrote the key in a literal, where `__proto__` sets the prototype. */
      readonly asWritten?: boolean;
    }
  | {readonly spread: Expression};

export type Statement = Annotated & {
  /** The lines of a JSDoc comment before the statement. */
  readonly doc?: readonly string[];
} & (
    | {readonly kind: 'expression'; readonly expression: Expression}
    | {
        readonly kind: 'variable';
        readonly keyword: 'const' | 'let';
        readonly name: string;
        readonly value: Expression | null;
      }
    | {
        readonly kind: 'function';
        readonly name: string;
        readonly params: readonly string[];
        readonly body: readonly Statement[];
      }
    | {readonly kind: 'return'; readonly value: Expression}
    | {
        readonly kind: 'if';
        readonly test: Expression;
        readonly whenTrue: readonly Statement[];
        readonly whenFalse: readonly Statement[];
      }
  );
