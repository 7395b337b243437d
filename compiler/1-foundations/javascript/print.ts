/** Prints `ast.ts` as text that means the same to a JavaScript and to a TypeScript parser. */
import type {Location, Span} from '../text/source.ts';
import type {Expression, LiteralValue, Property, Statement} from './ast.ts';
import {commentText, isIdentifierName, propertyKey, quote, templateText} from './escape.ts';
import {
  ASSIGNMENT,
  chainHasOptional,
  CONDITIONAL,
  type Grouping,
  isNegative,
  leftMinimum,
  leftmostOf,
  POSTFIX,
  precedenceOf,
  rightMinimum,
  SEQUENCE,
  sourceTextOf,
  startsLikeArguments,
  UNARY,
} from './precedence.ts';

export interface PrinterOptions {
  /** The text for an export of a module, or with a null `name` for its namespace. */
  importName(module: string, name: string | null): string;
  readonly mappings?: boolean;
  /** Marks pure calls for Closure Compiler. */
  readonly closure?: boolean;
  /** `compiler` when absent. */
  readonly grouping?: Grouping;
  /** One level of indentation. Two spaces when absent. */
  readonly indent?: string;
  /** Whether a later step must see this name in the text. With it, `Printed.inert` is filled in. */
  readonly isLive?: (name: string) => boolean;
  /** Keys that get quotes, though they need none. */
  readonly quotedKeys?: ReadonlySet<string>;
  /** Picks the nodes for `Printed.noted`. */
  readonly isNoted?: (node: Expression) => boolean;
}

/** The text from `offset` on comes from `location.start`. A node's end has an empty location. */
export interface Mapping {
  readonly offset: number;
  readonly location: Location;
}

export interface Printed {
  readonly text: string;
  /** By ascending offset, at most one for each. */
  readonly mappings: readonly Mapping[];
  /** In order: the whole text, or values of properties in it. */
  readonly inert: readonly Inert[];
  readonly noted?: readonly Expression[];
}

/** Printed code that holds none of the user's, and no live name. */
export interface Inert extends Span {
  readonly isStatement: boolean;
}

type Node<Kind extends Expression['kind']> = Extract<Expression, {kind: Kind}>;

const UNCHECKED = '/* @ts-ignore */';
const STATEMENT_START = /^(?:\{|(?:async|class|function)\b)/;
const PARENTHESIZED = POSTFIX + 1;

export class Printer {
  readonly #options: PrinterOptions;
  #text = '';
  #mappings: Mapping[] = [];
  #inert: Inert[] = [];
  #noted: Expression[] = [];
  /** Where the last live name or piece of the user's code begins. */
  #liveAt = -1;
  #newline = '\n';
  readonly #indent: string;
  /** TypeScript reads `f(a < b, c > (d))` as a generic call unless `a < b` is parenthesized. */
  #typeArguments: 'none' | 'opened' | 'ambiguous' | 'guarded' = 'none';

  constructor(options: PrinterOptions) {
    this.#options = options;
    this.#indent = options.indent ?? '  ';
  }

  /** Text that can stand as an argument or an initializer. `indent` starts each later line. */
  expression(node: Expression, indent = ''): Printed {
    return this.#print(indent, () => this.#value(node));
  }

  statement(node: Statement, indent = ''): Printed {
    return this.#print(indent, () => {
      this.#statement(node);
      this.#noteIfInert(0, true);
    });
  }

  #print(indent: string, write: () => void, guarded = false): Printed {
    this.#text = '';
    this.#mappings = [];
    this.#inert = [];
    this.#noted = [];
    this.#liveAt = -1;
    this.#newline = `\n${indent}`;
    this.#typeArguments = guarded ? 'guarded' : 'none';
    write();
    if (this.#isAmbiguous()) return this.#print(indent, write, true);
    return {text: this.#text, mappings: this.#mappings, inert: this.#inert, noted: this.#noted};
  }

  #value(node: Expression): void {
    const start = this.#text.length;
    this.#operand(node, ASSIGNMENT);
    this.#noteIfInert(start, false);
  }

  /** Of the text from `start` on. It takes the place of the inert spans inside it. */
  #noteIfInert(start: number, isStatement: boolean): void {
    if (!this.#options.isLive || this.#liveAt >= start) return;
    const inert = this.#inert;
    while (inert.length > 0 && inert[inert.length - 1].start >= start) inert.pop();
    inert.push({start, end: this.#text.length, isStatement});
  }

  #isAmbiguous(): boolean {
    return this.#typeArguments === 'ambiguous';
  }

  #map(location: Location): void {
    const offset = this.#text.length;
    if (this.#mappings.at(-1)?.offset === offset) this.#mappings.pop();
    this.#mappings.push({offset, location});
  }

  #mapEnd({file, end}: Location): void {
    this.#map({file, start: end, end});
  }

  #statement(node: Statement): void {
    if (node.doc) this.#doc(node.doc);
    if (node.unchecked) this.#text += UNCHECKED + this.#newline;
    const location = this.#options.mappings ? node.location : undefined;
    if (location) this.#map(location);
    switch (node.kind) {
      case 'expression':
        this.#operand(
          node.expression,
          this.#startsLikeStatement(node.expression) ? PARENTHESIZED : 0,
        );
        this.#text += ';';
        break;
      case 'variable':
        this.#text += `${node.keyword} ${node.name}`;
        if (node.value) {
          this.#text += ' = ';
          this.#operand(node.value, ASSIGNMENT);
        }
        this.#text += ';';
        break;
      case 'function':
        this.#function(node.name, node.params, node.body);
        break;
      case 'return':
        this.#text += 'return ';
        this.#operand(node.value, SEQUENCE);
        this.#text += ';';
        break;
      case 'if':
        this.#text += 'if (';
        this.#operand(node.test, SEQUENCE);
        this.#text += ') ';
        this.#block(node.whenTrue);
        if (node.whenFalse.length) {
          this.#text += ' else ';
          this.#block(node.whenFalse);
        }
        break;
    }
    if (location) this.#mapEnd(location);
  }

  #doc(lines: readonly string[]): void {
    this.#text += '/**';
    for (const line of lines) this.#text += `${this.#newline} * ${commentText(line)}`;
    this.#text += `${this.#newline} */${this.#newline}`;
  }

  #block(body: readonly Statement[]): void {
    const outer = this.#newline;
    this.#newline += this.#indent;
    this.#text += '{';
    for (const statement of body) {
      this.#text += this.#newline;
      this.#statement(statement);
    }
    this.#newline = outer;
    this.#text += body.length ? `${outer}}` : '}';
  }

  #function(name: string | null, params: readonly string[], body: readonly Statement[]): void {
    this.#text += `function ${name ?? ''}(${params.join(', ')}) `;
    this.#block(body);
  }

  #operand(node: Expression, minimum: number): void {
    const wrap = minimum > SEQUENCE && precedenceOf(node) < minimum;
    if (wrap) this.#text += '(';
    if (node.unchecked) this.#text += `${UNCHECKED} `;
    const location = this.#options.mappings ? node.location : undefined;
    if (location) this.#map(location);
    this.#expression(node);
    if (location) this.#mapEnd(location);
    if (wrap) this.#text += ')';
  }

  #list(open: string, nodes: readonly Expression[], close: string): void {
    this.#text += open;
    for (let i = 0; i < nodes.length; i++) {
      if (i > 0) this.#text += ', ';
      this.#operand(nodes[i], ASSIGNMENT);
    }
    this.#text += close;
  }

  #expression(node: Expression): void {
    if (this.#options.isNoted?.(node)) this.#noted.push(node);
    switch (node.kind) {
      case 'literal':
        this.#text += literalText(node.value);
        return;
      case 'name':
        if (this.#options.isLive?.(node.name)) this.#liveAt = this.#text.length;
        this.#text += node.name;
        return;
      case 'import':
        this.#text += this.#options.importName(node.module, node.name);
        return;
      case 'call':
        if (node.pure) {
          this.#text += this.#options.closure ? '/** @pureOrBreakMyCode */ ' : '/*@__PURE__*/ ';
        }
        this.#operand(node.callee, this.#wrapsCallee(node) ? PARENTHESIZED : POSTFIX);
        return this.#list(node.optional ? '?.(' : '(', node.args, ')');
      case 'member':
        return this.#member(node);
      case 'index':
        this.#operand(node.object, POSTFIX);
        this.#text += node.optional ? '?.[' : '[';
        this.#operand(node.key, SEQUENCE);
        this.#text += ']';
        return;
      case 'array':
        return this.#list('[', node.elements, ']');
      case 'object':
        return this.#object(node.properties);
      case 'binary':
        return this.#binary(node);
      case 'unary':
        return this.#unary(node);
      case 'update':
        if (node.prefix) this.#text += node.operator;
        this.#operand(node.operand, POSTFIX);
        if (!node.prefix) this.#text += node.operator;
        return;
      case 'conditional':
        this.#operand(node.test, CONDITIONAL + 1);
        this.#text += ' ? ';
        this.#operand(node.whenTrue, ASSIGNMENT);
        this.#text += ' : ';
        // TypeScript can take `(b) : c => d` for an arrow function with a return type.
        return this.#operand(node.whenFalse, node.whenFalse.kind === 'arrow' ? UNARY : ASSIGNMENT);
      case 'source':
        return this.#source(node);
      case 'function':
        return this.#function(node.name, node.params, node.body);
      case 'arrow':
        return this.#arrow(node);
      case 'new':
        this.#text += 'new ';
        this.#operand(node.callee, chainHasOptional(node.callee, true) ? PARENTHESIZED : POSTFIX);
        return this.#list('(', node.args, ')');
      case 'spread':
        this.#text += '...';
        return this.#operand(node.operand, ASSIGNMENT);
      case 'sequence':
        return this.#list('', node.expressions, '');
      case 'parenthesized':
        return this.#operand(node.operand, PARENTHESIZED);
      case 'template':
        return this.#template(node);
      case 'regex':
        this.#text += `/${node.body}/${node.flags}`;
        return;
      case 'dynamicImport':
        if (typeof node.module === 'string') this.#text += `import(${quote(node.module)})`;
        else this.#list('import(/* @vite-ignore */ ', [node.module], ')');
        return;
    }
  }

  /** ngc writes `(function () {})()` and its linker `function () {}()`. */
  #wrapsCallee({callee}: Node<'call'>): boolean {
    return callee.kind === 'function' && this.#options.grouping !== 'linker';
  }

  /** Whether the parser would see a block or a declaration at the start of a statement. */
  #startsLikeStatement(node: Expression): boolean {
    const first = leftmostOf(node);
    if (first.kind === 'source') return STATEMENT_START.test(sourceTextOf(first));
    if (first.kind === 'function') return node.kind !== 'call' || !this.#wrapsCallee(node);
    return first.kind === 'object';
  }

  #member({object, name, optional}: Node<'member'>): void {
    this.#operand(object, POSTFIX);
    if (!isIdentifierName(name)) this.#text += `${optional ? '?.' : ''}[${quote(name)}]`;
    else if (optional) this.#text += `?.${name}`;
    else this.#text += endsInDigits(object) ? `..${name}` : `.${name}`;
  }

  /** An object that holds a function gets a line for each property. */
  #object(properties: readonly Property[]): void {
    if (properties.length === 0) {
      this.#text += '{}';
      return;
    }
    const outer = this.#newline;
    const multiline = properties.some((entry) => 'key' in entry && entry.value.kind === 'function');
    if (multiline) this.#newline += this.#indent;
    const gap = multiline ? this.#newline : ' ';
    let separator = '{';
    for (const property of properties) {
      if ('key' in property) {
        const quoted = property.quoted || this.#options.quotedKeys?.has(property.key);
        this.#text += `${separator}${gap}${propertyKey(property.key, quoted, property.asWritten)}: `;
        this.#value(property.value);
      } else {
        this.#text += `${separator}${gap}...`;
        this.#operand(property.spread, ASSIGNMENT);
      }
      separator = ',';
    }
    this.#newline = outer;
    this.#text += multiline ? `${outer}}` : ' }';
  }

  #binary(node: Node<'binary'>): void {
    const {operator, right} = node;
    const minimum = rightMinimum(node, this.#options.grouping ?? 'compiler');
    const guard = operator === '<' && this.#typeArguments === 'guarded';
    if (guard) this.#text += '(';
    this.#operand(node.left, leftMinimum(node));
    this.#text += ` ${operator} `;
    if (operator === '<' && this.#typeArguments === 'none') {
      this.#typeArguments = 'opened';
    } else if (operator === '>' && this.#typeArguments === 'opened') {
      if (startsLikeArguments(right, minimum)) this.#typeArguments = 'ambiguous';
    }
    this.#operand(right, minimum);
    if (guard) this.#text += ')';
  }

  #unary({operator, operand}: Node<'unary'>): void {
    const spaced = operator.length > 1 || (operator !== '!' && operator === leadingSignOf(operand));
    this.#text += spaced ? `${operator} ` : operator;
    this.#operand(operand, UNARY);
  }

  #arrow({params, body}: Node<'arrow'>): void {
    const simple = params.length === 1 && isIdentifierName(params[0]);
    this.#text += simple ? `${params[0]} => ` : `(${params.join(', ')}) => `;
    if ('kind' in body) this.#operand(body, startsWithBrace(body) ? PARENTHESIZED : ASSIGNMENT);
    else this.#block(body);
  }

  #template({tag, texts, expressions}: Node<'template'>): void {
    if (tag) this.#operand(tag, chainHasOptional(tag, false) ? PARENTHESIZED : POSTFIX);
    texts.forEach(({cooked, raw, location}, i) => {
      const mapped = this.#options.mappings ? location : undefined;
      if (mapped) this.#map(mapped);
      const last = i === expressions.length;
      this.#text += `${i === 0 ? '`' : '}'}${raw ?? templateText(cooked)}${last ? '`' : '${'}`;
      if (mapped) this.#mapEnd(mapped);
      if (!last) this.#operand(expressions[i], SEQUENCE);
    });
  }

  #source({source, insertions = []}: Node<'source'>): void {
    this.#liveAt = this.#text.length;
    let start = source.start;
    for (const {at, until = at, text} of insertions) {
      this.#copy({file: source.file, start, end: at});
      this.#text += text;
      start = until;
    }
    this.#copy({file: source.file, start, end: source.end});
    if (this.#options.mappings) this.#mapEnd(source);
  }

  /** The user's code keeps its own layout, and each of its lines leads back to itself. */
  #copy({file, start, end}: Location): void {
    const text = file.text.slice(start, end);
    if (!this.#options.mappings) {
      this.#text += text;
      return;
    }
    for (let from = 0; from < text.length;) {
      const to = text.indexOf('\n', from) + 1 || text.length;
      this.#map({file, start: start + from, end});
      this.#text += text.slice(from, to);
      from = to;
    }
  }
}

function literalText(value: LiteralValue): string {
  if (typeof value === 'string') return quote(value);
  return Object.is(value, -0) ? '-0' : String(value);
}

/** `- -a` must not become `--a`. */
function leadingSignOf(node: Expression): string | null {
  if (node.kind === 'unary' || (node.kind === 'update' && node.prefix)) return node.operator[0];
  return node.kind === 'literal' && isNegative(node.value) ? '-' : null;
}

/** A dot after `1` would be its decimal point. */
function endsInDigits(node: Expression): boolean {
  if (node.kind === 'source') return node.primary && /^[\d_]+$/.test(sourceTextOf(node));
  return node.kind === 'literal' && /^\d+$/.test(literalText(node.value));
}

function startsWithBrace(node: Expression): boolean {
  const first = leftmostOf(node);
  if (first.kind === 'source') return first.source.file.text[first.source.start] === '{';
  return first.kind === 'object';
}

const KEY_OPTIONS: PrinterOptions = {importName: (module, name) => `${quote(module)}#${name}`};

/** A text that two expressions share exactly when they print the same. Locations do not count. */
export function keyOf(node: Expression): string {
  if (node.kind === 'literal') return literalText(node.value);
  return new Printer(KEY_OPTIONS).expression(node).text;
}
