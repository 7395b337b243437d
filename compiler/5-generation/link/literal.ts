/** Reads the data in a partial declaration from its syntax tree. Nothing is ever evaluated. */
import type {Node} from 'oxc-parser';
import {LINK} from '../../1-foundations/diagnostics/catalogue/link.ts';
import {diagnose, DiagnosticError} from '../../1-foundations/diagnostics/diagnostic.ts';
import type {Expression} from '../../1-foundations/javascript/ast.ts';
import {isIdentifierName} from '../../1-foundations/javascript/escape.ts';
import type {MaybeForward} from '../../3-analysis/metadata/model.ts';
import {type EmbeddedText, literalText} from '../../1-foundations/text/embedded.ts';
import type {Location, SourceText} from '../../1-foundations/text/source.ts';

const PRIMARY = new Set([
  'Identifier',
  'Literal',
  'MemberExpression',
  'ArrayExpression',
  'ObjectExpression',
]);
const PURE_MARK = /\/\*\s*[@#]__PURE__\s*\*\/\s*$/;
const PURE_MARK_REACH = 40;

/** One expression of a declaration. Each accessor throws a positioned error for another shape. */
export class LiteralReader {
  readonly #node: Node;
  readonly #file: SourceText;

  constructor(node: Node, file: SourceText) {
    this.#node = node;
    this.#file = file;
  }

  get location(): Location {
    return this.#file.locate(this.#node);
  }

  get shape(): 'string' | 'null' | 'array' | 'object' | 'function' | 'other' {
    const node = this.#node;
    switch (node.type) {
      case 'ArrayExpression':
        return 'array';
      case 'ObjectExpression':
        return 'object';
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
        return 'function';
      default:
        if (node.type === 'Literal' && node.raw === 'null') return 'null';
        return stringOf(node) === null ? 'other' : 'string';
    }
  }

  expected(what: string): never {
    throw new DiagnosticError(diagnose(LINK.malformed, this.location, {expected: what}));
  }

  /** The code as written, to be copied into the definition. */
  code(): Expression {
    const {type, start, end} = this.#node;
    const file = this.#file;
    const primary = PRIMARY.has(type);
    const before = primary ? '' : file.text.slice(Math.max(0, start - PURE_MARK_REACH), start);
    const mark = PURE_MARK.exec(before)?.[0].length ?? 0;
    const code: Expression = {kind: 'source', source: {file, start: start - mark, end}, primary};
    return type === 'SequenceExpression' ? {kind: 'parenthesized', operand: code} : code;
  }

  /** The code, fit to stand before a dot. */
  receiver(): string {
    const {type, start, end} = this.#node;
    const text = this.#file.text.slice(start, end);
    return type === 'Identifier' || type === 'MemberExpression' ? text : `(${text})`;
  }

  codeOrNull(): Expression | null {
    return this.shape === 'null' ? null : this.code();
  }

  string(): string {
    return stringOf(this.#node) ?? this.expected('a string');
  }

  text(): EmbeddedText {
    return literalText(this.string(), this.location);
  }

  /** Minifiers write `!0` and `!1`. */
  boolean(): boolean {
    const node = this.#node;
    if (node.type === 'Literal' && typeof node.value === 'boolean') return node.value;
    if (node.type === 'UnaryExpression' && node.operator === '!') {
      const {argument} = node;
      if (argument.type === 'Literal' && typeof argument.value === 'number') return !argument.value;
    }
    return this.expected('true or false');
  }

  /** The last name of `A` or `i1.A`, from which generated functions take theirs. */
  identifier(): string {
    const name = lastNameOf(this.#node);
    return name !== null && isIdentifierName(name) ? name : this.expected('a name');
  }

  /** The member of an enum, such as `i0.ViewEncapsulation.None`. */
  oneOf<Name extends string>(names: readonly Name[]): Name {
    const name = lastNameOf(this.#node);
    return names.find((each) => each === name) ?? this.expected(`one of ${names.join(', ')}`);
  }

  items(): LiteralReader[] {
    const node = this.#node;
    if (node.type !== 'ArrayExpression') return this.expected('an array');
    return node.elements.map((element) =>
      element && element.type !== 'SpreadElement'
        ? new LiteralReader(element, this.#file)
        : this.expected('an array without holes or spreads'),
    );
  }

  strings(): string[] {
    return this.items().map((item) => item.string());
  }

  fields(): ObjectReader {
    const node = this.#node;
    if (node.type !== 'ObjectExpression') return this.expected('an object');
    const values = new Map<string, LiteralReader>();
    for (const property of node.properties) {
      if (property.type !== 'Property' || property.kind !== 'init' || property.method) {
        return new LiteralReader(property, this.#file).expected('a plain property');
      }
      const key = keyOf(property.key, property.computed);
      if (key === null)
        return new LiteralReader(property.key, this.#file).expected('a constant key');
      values.set(key, new LiteralReader(property.value, this.#file));
    }
    return new ObjectReader(values, this);
  }

  parameters(): string[] {
    const node = this.#node;
    if (node.type !== 'ArrowFunctionExpression' && node.type !== 'FunctionExpression') {
      return this.expected('a function');
    }
    return node.params.map((parameter) => new LiteralReader(parameter, this.#file).identifier());
  }

  /** What a function gives that does nothing but return it. */
  returned(): LiteralReader {
    const result = resultOf(this.#node);
    return result
      ? new LiteralReader(result, this.#file)
      : this.expected('a function of one return');
  }

  /** The class of `forwardRef(() => A)`, or any other expression as it is. */
  maybeForward(): MaybeForward {
    const node = this.#node;
    if (node.type !== 'CallExpression' || lastNameOf(node.callee) !== 'forwardRef') {
      return {expression: this.code(), forwardRef: 'none'};
    }
    if (node.arguments.length !== 1) return this.expected('one argument to forwardRef');
    const target = new LiteralReader(node.arguments[0], this.#file).returned();
    return {expression: target.code(), forwardRef: 'unwrapped'};
  }
}

/** The properties of an object literal. */
export class ObjectReader {
  readonly #values: ReadonlyMap<string, LiteralReader>;
  readonly #owner: LiteralReader;

  constructor(values: ReadonlyMap<string, LiteralReader>, owner: LiteralReader) {
    this.#values = values;
    this.#owner = owner;
  }

  optional(field: string): LiteralReader | undefined {
    return this.#values.get(field);
  }

  required(field: string): LiteralReader {
    const value = this.#values.get(field);
    if (value) return value;
    throw new DiagnosticError(diagnose(LINK.missingField, this.#owner.location, {field}));
  }

  flag(field: string, absent = false): boolean {
    return this.#values.get(field)?.boolean() ?? absent;
  }

  code(field: string): Expression | null {
    return this.#values.get(field)?.code() ?? null;
  }

  /** The items of an array that is left out when empty. */
  list(field: string): LiteralReader[] {
    return this.#values.get(field)?.items() ?? [];
  }

  /** The entries of an object that is left out when empty. */
  entries(field: string): [string, LiteralReader][] {
    const fields = this.#values.get(field)?.fields();
    return fields ? [...fields.#values] : [];
  }
}

function stringOf(node: Node): string | null {
  if (node.type === 'Literal') return typeof node.value === 'string' ? node.value : null;
  if (node.type !== 'TemplateLiteral' || node.expressions.length > 0) return null;
  return node.quasis[0].value.cooked;
}

function keyOf(key: Node, computed: boolean): string | null {
  if (key.type === 'Identifier') return computed ? null : key.name;
  return key.type === 'Literal' ? String(key.value) : stringOf(key);
}

/** `a`, `x.a`, `x["a"]` and `(0, x.a)` all end in `a`. */
export function lastNameOf(node: Node): string | null {
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'MemberExpression') return keyOf(node.property, node.computed);
  const last = node.type === 'SequenceExpression' ? node.expressions.at(-1) : undefined;
  return last ? lastNameOf(last) : null;
}

function resultOf(node: Node): Node | null {
  if (node.type !== 'ArrowFunctionExpression' && node.type !== 'FunctionExpression') return null;
  if (node.body?.type !== 'BlockStatement') return node.body;
  const [only, ...rest] = node.body.body;
  return only?.type === 'ReturnStatement' && rest.length === 0 ? only.argument : null;
}
