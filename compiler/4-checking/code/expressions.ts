/**
 * Template expressions as TypeScript.
 *
 * The parentheses are not decoration. An error is placed by the mark in which it starts, so one on
 * `(operand)` belongs to the operator and one on a bare operand to the operand itself. They also
 * decide the error's code: `(a).b` gives TS2531 where `a.b` gives TS18047, and a call of
 * `this.f` inside `if((this).f)` does not excuse the test. ngc's errors follow the same rules.
 */
import {quote, templateText} from '../../1-foundations/javascript/escape.ts';
import type {ClassDeclaration} from '../../3-analysis/resolve/values.ts';
import type * as ast from '../../2-parsing/expression/ast.ts';
import type {TemplateExpression, Interpolation} from '../../2-parsing/expression/ast.ts';
import type {Span} from '../../1-foundations/text/source.ts';
import {builtInOf, writeTarget} from '../locals.ts';
import type {Locate} from '../locate.ts';
import type {TypeQuestion} from '../result.ts';
import type {CheckBlock} from './block.ts';
import {mayAlterFlow} from './effects.ts';
import {concat, join, ts, type Snippet} from './fragments.ts';
import type {Routine} from './routine.ts';
import {continuesChain, isUntypedWhenLoose} from './safe-navigation.ts';

/** What an expression can name beside the members of its class. */
export interface CheckNames {
  /** Whether a `@let` has been declared, whose value could be a condition. */
  readonly hasLets: boolean;
  /** What is asked about the types of expressions. */
  readonly questions: ReadonlyMap<TemplateExpression | Interpolation, readonly TypeQuestion[]>;
  /** The code for a variable, reference or `@let`; null for any other name. */
  local(node: ast.Identifier): string | null;
  isLocal(node: ast.Identifier): boolean;
  isLet(node: ast.Identifier): boolean;
  isUnparsed(node: ast.Empty): boolean;
  /** The code for an instance of the pipe. */
  pipe(node: ast.Pipe): string;
}

export const ANY = '(0 as any)';

export const NO_NAMES: CheckNames = {
  hasLets: false,
  questions: new Map(),
  local: () => null,
  isLocal: () => false,
  isLet: () => false,
  isUnparsed: () => false,
  pipe: () => ANY,
};

export interface Handler {
  readonly code: Snippet;
  readonly readsEvent: boolean;
}

/** The words that a template may use for a parameter and TypeScript may not, and our own names. */
const UNUSABLE_NAME =
  /^(?:_.*|await|break|case|catch|class|const|continue|debugger|default|delete|do|enum|export|extends|finally|for|function|import|new|return|super|switch|throw|try|while|with|yield)$/;

export class ExpressionWriter {
  readonly locate: Locate;
  readonly #routine: Routine;
  readonly #owner: ClassDeclaration;
  readonly #names: CheckNames;
  #parameters: readonly string[] = [];
  #handler: {readsEvent: boolean} | null = null;
  #tested: TemplateExpression | null = null;

  constructor(routine: Routine, owner: ClassDeclaration, locate: Locate, names: CheckNames) {
    this.#routine = routine;
    this.#owner = owner;
    this.locate = locate;
    this.#names = names;
  }

  at(span: Span, code: Snippet): Snippet {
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
    const seen = (this.#handler = {readsEvent: false});
    const code = this.write(node);
    this.#handler = null;
    return {code, ...seen};
  }

  /** As a statement, which is where a call can assert. */
  state(node: TemplateExpression, block: CheckBlock): void {
    if (node.kind !== 'call') return block.evaluate(this.bare(node));
    block.add(this.write(node), mayAlterFlow(node, this.#owner, this.#names));
  }

  /** As the value of a binding to the DOM, which is a statement where input types are strict. */
  bind(node: TemplateExpression, block: CheckBlock): void {
    const {inputTypes, nullInputs} = this.#routine.options;
    if (inputTypes && nullInputs) this.state(node, block);
    else block.evaluate(this.bare(node));
  }

  /** In parentheses that belong to what surrounds it. */
  operand(node: TemplateExpression | Interpolation): Snippet {
    return ts`(${this.bare(node)})`;
  }

  /** Beside an operator that ngc adds, and that may take only the nearest operand: `x === a === b`. */
  spliced(node: TemplateExpression): Snippet {
    const isGrouped = node.kind === 'binary' && !this.#routine.options.has.guardsLoseGrouping;
    return isGrouped ? this.operand(node) : this.write(node);
  }

  /** As the value of a variable. A bare `[]` leaves its type yet to be found, an error to read. */
  initializer(node: TemplateExpression): Snippet {
    return isEmptyArray(node) ? this.write(withoutParentheses(node)) : this.operand(node);
  }

  /** For a place that raises no error about the value as a whole. */
  bare(node: TemplateExpression | Interpolation): Snippet {
    if (node.kind !== 'member' || node.optional) return this.write(node);
    return this.#probed(node, this.#member(node));
  }

  /** For a place that tests whether the value is truthy. */
  test(node: TemplateExpression): Snippet {
    return this.write(this.#noteTested(node));
  }

  #noteTested(node: TemplateExpression): TemplateExpression {
    this.#tested = withoutParentheses(node);
    return node;
  }

  write(node: TemplateExpression | Interpolation): Snippet {
    // Nested calls are the deepest recursion, and would not fit the stack with `#write`'s large frame.
    const code = node.kind === 'call' ? this.at(node, this.#call(node)) : this.#write(node);
    return this.#probed(node, code);
  }

  #probed(node: TemplateExpression | Interpolation, code: Snippet): Snippet {
    const questions = this.#names.questions.get(node);
    return questions ? this.#routine.marker.probe(code, questions) : code;
  }

  #write(node: Exclude<TemplateExpression, ast.Call> | Interpolation): Snippet {
    const {options, marker} = this.#routine;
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
        return `(/${node.body.replace(/[\n\r\u2028\u2029]/g, '\\n')}/${node.flags})`;
      case 'array': {
        const array = ts`[${join(node.elements.map((each) => marker.component(this.write(each))))}]`;
        return this.at(node, options.literalTypes ? array : ts`(${array}as any)`);
      }
      case 'object': {
        const object = ts`{${join(node.properties.map((each) => marker.component(this.#entry(each))))}}`;
        return ts`(${this.at(node, options.literalTypes ? object : ts`${object}as any`)})`;
      }
      case 'spread':
        return this.at(node, ts`...${this.operand(node.operand)}`);
      case 'member':
        if (node.optional) return this.#optionalMember(node);
        return continuesChain(node.object, options)
          ? this.#member(node)
          : this.at(node, ts`(${this.#member(node)})`);
      case 'index':
        return this.at(node, this.#index(node));
      case 'pipe':
        return this.at(node, this.#pipe(node));
      case 'unary':
        return node.operator === '-' || node.operator === '+'
          ? this.at(node, ts`(${node.operator} ${this.write(node.operand)})`)
          : this.at(node, concat(node.operator, this.operand(node.operand)));
      case 'nonNull':
        return this.at(node, ts`${this.operand(node.operand)}!`);
      case 'parenthesized':
        return ts`(${this.write(node.operand)})`;
      case 'binary':
        return this.at(node, this.#binary(node));
      case 'assignment':
      case 'update':
        return this.#change(node);
      case 'conditional': {
        const [test, whenTrue] = [this.test(node.test), this.write(node.whenTrue)];
        return this.at(node, ts`(${test} ? ${whenTrue}:${this.operand(node.whenFalse)})`);
      }
      case 'template':
        return this.#template(node);
      case 'arrow':
        return this.#arrow(node);
      case 'chain':
        return this.at(node, ts`(${join(node.expressions.map((each) => this.write(each)))})`);
      case 'interpolation':
        return join(['""', ...node.expressions.map((part) => this.operand(part))], '+');
    }
  }

  #binary({left, operator, right}: ast.Binary): Snippet {
    const tests = operator === '&&' || operator === '||' || operator === '??';
    const first = this.operand(tests ? this.#noteTested(left) : left);
    const code = ts`${first}${operator}${this.operand(tests ? this.#noteTested(right) : right)}`;
    return operator === '??' || operator === '**' ? ts`(${code})` : code;
  }

  #arguments(nodes: readonly TemplateExpression[]): Snippet {
    const written: Snippet[] = [];
    for (let i = 0; i < nodes.length; i++)
      written.push(this.#routine.marker.argument(this.write(nodes[i])));
    return join(written);
  }

  #entry(entry: ast.ObjectProperty | ast.Spread): Snippet {
    if (entry.kind === 'spread') {
      return this.atEndOf(entry.operand, ts`...${this.write(entry.operand)}`);
    }
    const [key, value] = [quote(entry.key.name), this.write(entry.value)];
    return this.#routine.options.has.objectErrorsAtKey
      ? ts`${this.at(entry.key, key)}:${value}`
      : this.atEndOf(entry.value, ts`${key}:${value}`);
  }

  #identifier(node: ast.Identifier): Snippet {
    const {name} = node;
    if (this.#handler && name === '$event') {
      this.#handler.readsEvent = true;
      return name;
    }
    if (this.#parameters.includes(name)) return this.#parameterName(name);
    // A constant that holds a condition would narrow a read-only `this.a`, but leaves `(this).a`.
    const receiver = node === this.#tested || this.#names.hasLets ? '(this).' : 'this.';
    return this.#names.local(node) ?? concat(receiver, this.#routine.marker.ownMember(name));
  }

  #receiver(object: TemplateExpression): Snippet {
    return continuesChain(object, this.#routine.options)
      ? this.write(object)
      : this.operand(object);
  }

  #member({object, name, nameSpan}: ast.Member): Snippet {
    const member = object.kind === 'this' ? this.#routine.marker.ownMember(name) : name;
    return this.at(nameSpan, ts`${this.#receiver(object)}.${member}`);
  }

  #optionalMember(node: ast.Member): Snippet {
    const {name, nameSpan} = node;
    const {safeNavigation, has} = this.#routine.options;
    const object = this.operand(node.object);
    if (safeNavigation && has.safeReadsNarrow) return this.at(nameSpan, ts`${object}?.${name}`);
    if (!safeNavigation && isUntypedWhenLoose(node.object)) {
      return this.at(nameSpan, ts`(${object}as any).${name}`);
    }
    return this.at(node, this.#unguarded(this.at(nameSpan, ts`${object}!.${name}`)));
  }

  #index({object, key, optional}: ast.Index): Snippet {
    if (!optional) return ts`${this.#receiver(object)}[${this.write(key)}]`;
    const [code, link] = [this.operand(object), ts`[${this.write(key)}]`];
    return this.#optionally(object, code, link, this.#routine.options.has.safeReadsNarrow);
  }

  #call(node: ast.Call): Snippet {
    const {callee, args, optional} = node;
    const builtIn = builtInOf(node);
    const isBuiltIn =
      builtIn === '$any' || (builtIn && this.#routine.options.has.safeNavigationMigration);
    if (isBuiltIn) return ts`(${this.write(args[0])}${builtIn === '$any' ? ' as any' : ''})`;

    const list = ts`(${this.#arguments(args)})`;
    if (!optional && !((callee.kind === 'member' || callee.kind === 'index') && callee.optional)) {
      return concat(callee.kind === 'member' ? this.#member(callee) : this.write(callee), list);
    }
    const {safeNavigation, has} = this.#routine.options;
    const code = optional
      ? this.#optionally(callee, this.operand(callee), list, has.safeCallsNarrow)
      : this.#optionally(node, this.write(callee), list, has.safeCallsNarrow);
    return safeNavigation && has.safeCallsNarrow && !has.safeChainsContinue ? ts`(${code})` : code;
  }

  #optionally(node: TemplateExpression, code: Snippet, link: Snippet, narrows: boolean): Snippet {
    const {safeNavigation} = this.#routine.options;
    if (safeNavigation && narrows) return ts`${code}?.${link}`;
    if (!safeNavigation && isUntypedWhenLoose(node)) return ts`(${code} as any)${link}`;
    return this.#unguarded(ts`${code}!${link}`);
  }

  /** The type of a `?.` that narrows nothing, from the access that takes its object to be there. */
  #unguarded(access: Snippet): Snippet {
    return this.#routine.options.safeNavigation
      ? ts`(0 as any?${access}:undefined)`
      : ts`(${access} as any)`;
  }

  #pipe(node: ast.Pipe): Snippet {
    const list = this.#arguments([node.input, ...node.args]);
    const method = this.at(node.nameSpan, `${this.#names.pipe(node)}.transform`);
    return this.#routine.options.bodies ? ts`${method}(${list})` : ts`(${method} as any)(${list})`;
  }

  #change(node: ast.Assignment | ast.Update): Snippet {
    const {marker} = this.#routine;
    const written = node.kind === 'update' ? node.operand : node.target;
    const updated = (code: Snippet, {operator, prefix}: ast.Update): Snippet =>
      prefix ? ts`(${operator}${code})` : ts`(${code}${operator})`;

    const target = writeTarget(written);
    const local = target.kind === 'identifier' ? this.#names.local(target) : null;
    if (target.kind === 'identifier' && local !== null) {
      const code =
        node.kind === 'update'
          ? updated(local, node)
          : ts`(${marker.component(local)}=${this.write(node.value)})`;
      return this.#names.isLet(target) ? marker.silent(code) : this.at(target, code);
    }
    if (node.kind === 'update') return this.at(node, updated(this.write(written), node));
    const left = marker.component(this.operand(written));
    return this.at(node, ts`${left} ${node.operator} ${this.operand(node.value)}`);
  }

  #template({tag, texts, expressions}: ast.TemplateLiteral): Snippet {
    const callee = tag ? this.write(tag) : '';
    const rest = expressions.map(
      (part, index) => ts`\${${this.write(part)}}${templateText(texts[index + 1])}`,
    );
    return ts`${callee}\`${templateText(texts[0])}${join(rest, '')}\``;
  }

  #arrow({params, body}: ast.Arrow): Snippet {
    const outer = this.#parameters;
    this.#parameters = [...outer, ...params.map(({name}) => name)];
    const result = this.#routine.marker.component(this.write(body));
    this.#parameters = outer;
    const list = join(params.map((each) => this.at(each, this.#parameterName(each.name))));
    return this.atEndOf(body, ts`${params.length === 1 ? list : ts`(${list})`}=>${result}`);
  }

  #parameterName(name: string): string {
    return UNUSABLE_NAME.test(name) ? `${this.#routine.imports.prefix}p${name}` : name;
  }

  /** ngc shows an error about a construct that ends with a bare expression at that expression. */
  atEndOf(node: TemplateExpression | Interpolation, code: Snippet): Snippet {
    const span = this.#ownSpan(node);
    return span ? this.at(span, code) : code;
  }

  #ownSpan(node: TemplateExpression | Interpolation): Span | null {
    const {options} = this.#routine;
    switch (node.kind) {
      case 'object':
        return options.has.guardsLoseGrouping ? null : node;
      case 'interpolation':
      case 'this':
      case 'regex':
      case 'parenthesized':
      case 'template':
        return null;
      case 'arrow':
        return this.#ownSpan(node.body);
      case 'member': {
        const isNative = node.optional && options.safeNavigation && options.has.safeReadsNarrow;
        return isNative || continuesChain(node, options) ? node.nameSpan : node;
      }
      default:
        return node;
    }
  }
}

export function isEmptyArray(node: TemplateExpression): boolean {
  const inner = withoutParentheses(node);
  return inner.kind === 'array' && inner.elements.length === 0;
}

function withoutParentheses(node: TemplateExpression): TemplateExpression {
  return node.kind === 'parenthesized' ? withoutParentheses(node.operand) : node;
}
