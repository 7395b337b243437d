/** Template expressions. Spans are offsets into the whole template's text. */
import type {
  AssignmentOperator,
  BinaryOperator,
  UnaryOperator,
} from '../../1-foundations/javascript/ast.ts';
import type {Span} from '../../1-foundations/text/source.ts';

interface Node<Kind extends string> extends Span {
  readonly kind: Kind;
}

export interface Name extends Span {
  readonly name: string;
}

/** Nothing was written, or what was written did not parse. */
export type Empty = Node<'empty'>;
export type This = Node<'this'>;

/** A bare name: a template variable if one is in scope, else a member of the component. */
export interface Identifier extends Node<'identifier'> {
  readonly name: string;
}
export interface Literal extends Node<'literal'> {
  readonly value: string | number | boolean | null | undefined;
}
export interface Regex extends Node<'regex'> {
  readonly body: string;
  readonly flags: string;
}
export interface ArrayLiteral extends Node<'array'> {
  readonly elements: readonly TemplateExpression[];
}
export interface ObjectLiteral extends Node<'object'> {
  readonly properties: readonly (ObjectProperty | Spread)[];
}
export interface ObjectProperty extends Node<'property'> {
  readonly key: Name;
  readonly quoted: boolean;
  readonly shorthand: boolean;
  readonly value: TemplateExpression;
}
export interface Spread extends Node<'spread'> {
  readonly operand: TemplateExpression;
}
export interface Member extends Node<'member'> {
  readonly object: TemplateExpression;
  readonly name: string;
  readonly nameSpan: Span;
  readonly optional: boolean;
}
export interface Index extends Node<'index'> {
  readonly object: TemplateExpression;
  readonly key: TemplateExpression;
  readonly optional: boolean;
}
export interface Call extends Node<'call'> {
  readonly callee: TemplateExpression;
  readonly args: readonly TemplateExpression[];
  readonly optional: boolean;
}
export interface Pipe extends Node<'pipe'> {
  readonly input: TemplateExpression;
  readonly name: string;
  readonly nameSpan: Span;
  readonly args: readonly TemplateExpression[];
}
export interface Unary extends Node<'unary'> {
  readonly operator: UnaryOperator;
  readonly operand: TemplateExpression;
}
export interface NonNull extends Node<'nonNull'> {
  readonly operand: TemplateExpression;
}
export interface Parenthesized extends Node<'parenthesized'> {
  readonly operand: TemplateExpression;
}
export interface Binary extends Node<'binary'> {
  readonly operator: Exclude<BinaryOperator, AssignmentOperator | '|' | '&'>;
  readonly left: TemplateExpression;
  readonly right: TemplateExpression;
}
export interface Assignment extends Node<'assignment'> {
  readonly operator: AssignmentOperator;
  readonly target: TemplateExpression;
  readonly value: TemplateExpression;
}
/** `a++` or `--a`. The operand is a name, member or index, perhaps inside `(…)`, `!` or `$any(…)`. */
export interface Update extends Node<'update'> {
  readonly operator: '++' | '--';
  readonly prefix: boolean;
  readonly operand: TemplateExpression;
}
export interface Conditional extends Node<'conditional'> {
  readonly test: TemplateExpression;
  readonly whenTrue: TemplateExpression;
  readonly whenFalse: TemplateExpression;
}
/** There is one more text than there are expressions. */
export interface TemplateLiteral extends Node<'template'> {
  readonly tag: TemplateExpression | null;
  readonly texts: readonly string[];
  readonly expressions: readonly TemplateExpression[];
}
export interface Arrow extends Node<'arrow'> {
  readonly params: readonly Name[];
  readonly body: TemplateExpression;
}
/** The statements of a listener: `a(); b()`. */
export interface Chain extends Node<'chain'> {
  readonly expressions: readonly TemplateExpression[];
}

export type TemplateExpression =
  | Empty
  | This
  | Identifier
  | Literal
  | Regex
  | ArrayLiteral
  | ObjectLiteral
  | Spread
  | Member
  | Index
  | Call
  | Pipe
  | Unary
  | NonNull
  | Parenthesized
  | Binary
  | Assignment
  | Update
  | Conditional
  | TemplateLiteral
  | Arrow
  | Chain;

/** `a{{b}}c`. There is one more text than there are expressions. */
export interface Interpolation extends Node<'interpolation'> {
  readonly texts: readonly string[];
  readonly expressions: readonly TemplateExpression[];
}
