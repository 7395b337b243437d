/**
 * Template expressions as TypeScript.
 *
 * The parentheses are not decoration. An error is placed by the mark in which it starts, so one on
 * `(operand)` belongs to the operator and one on a bare operand to the operand itself. They also
 * decide the error's code: `(a).b` gives TS2531 where `a.b` gives TS18047, and a call of
 * `this.f` inside `if((this).f)` does not excuse the test. ngc's errors follow the same rules.
 */
import {quote, templateText} from '../../1-foundations/javascript/escape.ts';
import type * as ast from '../../2-parsing/expression/ast.ts';
import type {TemplateExpression, Interpolation} from '../../2-parsing/expression/ast.ts';
import type {Span} from '../../1-foundations/text/source.ts';
import {builtInOf, writeTarget} from '../locals.ts';
import type {Locate} from '../locate.ts';
import {withoutMarks} from './marks.ts';
import type {Routine} from './routine.ts';
import {isInOptionalChain, isUntypedWhenLoose} from './safe-navigation.ts';

/** What an expression can name beside the members of its class. */
export interface CheckNames {
  /** Whether a `@let` has been declared, whose value could be a condition. */
  readonly hasLets: boolean;
  /** The code for a variable, reference or `@let`; null for any other name. */
  local(node: ast.Identifier): string | null;
  isLet(node: ast.Identifier): boolean;
  isUnparsed(node: ast.Empty): boolean;
  /** The code for an instance of the pipe. */
  pipe(node: ast.Pipe): string;
}

export const ANY = '(0 as any)';

export const NO_NAMES: CheckNames = {
  hasLets: false,
  local: () => null,
  isLet: () => false,
  isUnparsed: () => false,
  pipe: () => ANY,
};

export interface Handler {
  readonly code: string;
  readonly readsEvent: boolean;
  /** Whether it can narrow the code that follows it. */
  readonly hasEffects: boolean;
}

/** The words that a template may use for a parameter and TypeScript may not, and our own names. */
const UNUSABLE_NAME =
  /^(?:_.*|await|break|case|catch|class|const|continue|debugger|default|delete|do|enum|export|extends|finally|for|function|import|new|return|super|switch|throw|try|while|with|yield)$/;

export class ExpressionWriter {
  readonly locate: Locate;
  readonly #routine: Routine;
  readonly #names: CheckNames;
  #parameters: readonly string[] = [];
  #handler: {readsEvent: boolean; hasEffects: boolean} | null = null;
  #tested: TemplateExpression | null = null;

  constructor(routine: Routine, locate: Locate, names: CheckNames) {
    this.#routine = routine;
    this.locate = locate;
    this.#names = names;
  }

  at(span: Span, code: string): string {
    return this.#routine.marker.at(this.locate, span, code);
  }

  /** A name can set off the writing of its declaration, which stands outside arrows and handlers. */
  apart<Result>(write: () => Result): Result {
    const [parameters, handler] = [this.#parameters, this.#handler];
    [this.#parameters, this.#handler] = [[], null];
    const result = write();
    [this.#parameters, this.#handler] = [parameters, handler];
    return result;
  }

  handler(node: TemplateExpression): Handler {
    const seen = (this.#handler = {readsEvent: false, hasEffects: false});
    const code = this.write(node);
    this.#handler = null;
    return {code, ...seen};
  }

  /** In parentheses that belong to what surrounds it. */
  operand(node: TemplateExpression | Interpolation): string {
    return `(${this.bare(node)})`;
  }

  /** For a place that raises no error about the value as a whole. */
  bare(node: TemplateExpression | Interpolation): string {
    return node.kind === 'member' && !node.optional ? this.#member(node) : this.write(node);
  }

  /** For a place that tests whether the value is truthy. */
  test(node: TemplateExpression): string {
    return this.write(this.#noteTested(node));
  }

  #noteTested(node: TemplateExpression): TemplateExpression {
    let inner = node;
    while (inner.kind === 'parenthesized') inner = inner.operand;
    this.#tested = inner;
    return node;
  }

  write(node: TemplateExpression | Interpolation): string {
    const {literalTypes} = this.#routine.options;
    switch (node.kind) {
      case 'empty':
        return this.#names.isUnparsed(node) ? ANY : this.at(node, 'undefined');
      case 'this':
        return 'this';
      case 'identifier':
        return this.at(node, this.#identifier(node));
      case 'literal':
        return this.at(node, typeof node.value === 'string' ? quote(node.value) : `${node.value}`);
      case 'regex':
        return `(/${withoutMarks(node.body).replace(/[\n\r\u2028\u2029]/g, '\\n')}/${node.flags})`;
      case 'array': {
        const array = `[${this.#list(node.elements)}]`;
        return this.at(node, literalTypes ? array : `(${array}as any)`);
      }
      case 'object': {
        const object = `{${node.properties.map((entry) => this.#entry(entry)).join()}}`;
        return `(${this.at(node, literalTypes ? object : `${object}as any`)})`;
      }
      case 'spread':
        return this.at(node, `...${this.operand(node.operand)}`);
      case 'member':
        if (node.optional) return this.#optionalMember(node);
        return this.#continuesChain(node.object)
          ? this.#member(node)
          : this.at(node, `(${this.#member(node)})`);
      case 'index':
        return this.at(node, this.#index(node));
      case 'call':
        return this.at(node, this.#call(node));
      case 'pipe':
        return this.at(node, this.#pipe(node));
      case 'unary':
        return node.operator === '-' || node.operator === '+'
          ? this.at(node, `(${node.operator} ${this.write(node.operand)})`)
          : this.at(node, node.operator + this.operand(node.operand));
      case 'nonNull':
        return this.at(node, `${this.operand(node.operand)}!`);
      case 'parenthesized':
        return `(${this.write(node.operand)})`;
      case 'binary':
        return this.at(node, this.#binary(node));
      case 'assignment':
      case 'update':
        return this.#change(node);
      case 'conditional': {
        const [test, whenTrue] = [this.test(node.test), this.write(node.whenTrue)];
        return this.at(node, `(${test} ? ${whenTrue}:${this.operand(node.whenFalse)})`);
      }
      case 'template':
        return this.#template(node);
      case 'arrow':
        return this.#arrow(node);
      case 'chain':
        if (this.#handler) this.#handler.hasEffects = true;
        return this.at(node, `(${this.#list(node.expressions)})`);
      case 'interpolation':
        return ['""', ...node.expressions.map((part) => this.operand(part))].join('+');
    }
  }

  #binary({left, operator, right}: ast.Binary): string {
    const tests = isLogical(operator);
    const first = this.operand(tests ? this.#noteTested(left) : left);
    const code = first + operator + this.operand(tests ? this.#noteTested(right) : right);
    return operator === '??' || operator === '**' ? `(${code})` : code;
  }

  #list(nodes: readonly TemplateExpression[]): string {
    return nodes.map((node) => this.write(node)).join();
  }

  #arguments(nodes: readonly TemplateExpression[]): string {
    return nodes.map((node) => this.#routine.marker.argument(this.write(node))).join();
  }

  #entry(entry: ast.ObjectProperty | ast.Spread): string {
    return entry.kind === 'spread'
      ? this.atEndOf(entry.operand, `...${this.write(entry.operand)}`)
      : `${this.at(entry.key, quote(entry.key.name))}:${this.write(entry.value)}`;
  }

  #identifier(node: ast.Identifier): string {
    const {name} = node;
    if (this.#handler && name === '$event') {
      this.#handler.readsEvent = true;
      return name;
    }
    if (this.#parameters.includes(name)) return parameterName(name);
    // A constant that holds a condition would narrow a read-only `this.a`, but leaves `(this).a`.
    const isWrapped = node === this.#tested || this.#names.hasLets;
    return this.#names.local(node) ?? (isWrapped ? `(this).${name}` : `this.${name}`);
  }

  /** Parentheses would end an optional chain, and let `undefined` through to the next link. */
  #continuesChain(object: TemplateExpression): boolean {
    return this.#routine.options.safeNavigation && isInOptionalChain(object);
  }

  #receiver(object: TemplateExpression): string {
    return this.#continuesChain(object) ? this.write(object) : this.operand(object);
  }

  #member({object, name, nameSpan}: ast.Member): string {
    return this.at(nameSpan, `${this.#receiver(object)}.${name}`);
  }

  #optionalMember(node: ast.Member): string {
    const {name, nameSpan} = node;
    const object = this.operand(node.object);
    if (this.#routine.options.safeNavigation) return this.at(nameSpan, `${object}?.${name}`);
    return isUntypedWhenLoose(node.object)
      ? this.at(nameSpan, `(${object}as any).${name}`)
      : this.at(node, `(${this.at(nameSpan, `${object}!.${name}`)} as any)`);
  }

  #index({object, key, optional}: ast.Index): string {
    if (!optional) return `${this.#receiver(object)}[${this.write(key)}]`;
    return this.#optionally(object, this.operand(object), `[${this.write(key)}]`);
  }

  #call(node: ast.Call): string {
    const {callee, args, optional} = node;
    const builtIn = builtInOf(node);
    if (builtIn) return `(${this.write(args[0])}${builtIn === '$any' ? ' as any' : ''})`;

    const list = `(${this.#arguments(args)})`;
    if (optional) return this.#optionally(callee, this.operand(callee), list);
    if ((callee.kind === 'member' || callee.kind === 'index') && callee.optional) {
      return this.#optionally(node, this.write(callee), list);
    }
    return (callee.kind === 'member' ? this.#member(callee) : this.write(callee)) + list;
  }

  #optionally(node: TemplateExpression, code: string, link: string): string {
    if (this.#routine.options.safeNavigation) return `${code}?.${link}`;
    return isUntypedWhenLoose(node) ? `(${code} as any)${link}` : `(${code}!${link}as any)`;
  }

  #pipe(node: ast.Pipe): string {
    const list = this.#arguments([node.input, ...node.args]);
    const method = this.at(node.nameSpan, `${this.#names.pipe(node)}.transform`);

    return this.#routine.options.strict ? `${method}(${list})` : `(${method} as any)(${list})`;
  }

  #change(node: ast.Assignment | ast.Update): string {
    if (this.#handler) this.#handler.hasEffects = true;
    const written = node.kind === 'update' ? node.operand : node.target;
    const updated = (code: string, {operator, prefix}: ast.Update): string =>
      prefix ? `(${operator}${code})` : `(${code}${operator})`;

    const target = writeTarget(written);
    const local = target.kind === 'identifier' ? this.#names.local(target) : null;
    if (target.kind === 'identifier' && local !== null) {
      const code =
        node.kind === 'update' ? updated(local, node) : `(${local}=${this.write(node.value)})`;
      return this.#names.isLet(target) ? this.#routine.marker.silent(code) : this.at(target, code);
    }
    return node.kind === 'update'
      ? this.at(node, updated(this.write(written), node))
      : this.at(node, `${this.operand(written)} ${node.operator} ${this.operand(node.value)}`);
  }

  #template({tag, texts, expressions}: ast.TemplateLiteral): string {
    const text = (index: number): string => withoutMarks(templateText(texts[index]));
    const callee = tag ? this.write(tag) : '';
    const rest = expressions.map((part, index) => `\${${this.write(part)}}${text(index + 1)}`);
    return `${callee}\`${text(0)}${rest.join('')}\``;
  }

  #arrow({params, body}: ast.Arrow): string {
    const outer = this.#parameters;
    this.#parameters = [...outer, ...params.map(({name}) => name)];
    const result = this.write(body);
    this.#parameters = outer;
    const list = params.map((each) => this.at(each, parameterName(each.name))).join();
    return this.atEndOf(body, `${params.length === 1 ? list : `(${list})`}=>${result}`);
  }

  /** ngc shows an error about a construct that ends with a bare expression at that expression. */
  atEndOf(node: TemplateExpression | Interpolation, code: string): string {
    const span = this.#ownSpan(node);
    return span ? this.at(span, code) : code;
  }

  #ownSpan(node: TemplateExpression | Interpolation): Span | null {
    switch (node.kind) {
      case 'interpolation':
      case 'this':
      case 'regex':
      case 'object':
      case 'parenthesized':
      case 'template':
        return null;
      case 'arrow':
        return this.#ownSpan(node.body);
      case 'member':
        return this.#continuesChain(node) ? node.nameSpan : node;
      default:
        return node;
    }
  }
}

export function isLogical(operator: ast.Binary['operator']): boolean {
  return operator === '&&' || operator === '||' || operator === '??';
}

function parameterName(name: string): string {
  return UNUSABLE_NAME.test(name) ? `_p${name}` : name;
}
