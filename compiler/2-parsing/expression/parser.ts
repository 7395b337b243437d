import {SYNTAX} from '../../1-foundations/diagnostics/catalogue/syntax.ts';
import type {AssignmentOperator} from '../../1-foundations/javascript/ast.ts';
import {LIMITS} from '../../1-foundations/text/limits.ts';
import type {Span} from '../../1-foundations/text/source.ts';
import {finished, NOTHING} from '../lists.ts';
import {fault, type Fault} from '../report.ts';
import type {Binary, TemplateExpression, Name, ObjectProperty, Spread} from './ast.ts';
import type {Token, TokenKind} from './lexer.ts';
import {isUpdatable} from './targets.ts';
import type {TokenReader} from './tokens.ts';
import {forEachChild} from './walk.ts';

/** Unlike JavaScript, `??` binds tighter than `&&` and `||`, and mixes with them. */
// prettier-ignore
const PRECEDENCE: ReadonlyMap<TokenKind, number> = new Map<Binary['operator'], number>([
  ['||', 1], ['&&', 2], ['??', 3],
  ['==', 4], ['!=', 4], ['===', 4], ['!==', 4],
  ['<', 5], ['>', 5], ['<=', 5], ['>=', 5], ['in', 5], ['instanceof', 5],
  ['+', 6], ['-', 6], ['*', 7], ['/', 7], ['%', 7], ['**', 8],
]);
// prettier-ignore
const ASSIGNMENTS: ReadonlySet<TokenKind> = new Set<AssignmentOperator>([
  '=', '+=', '-=', '*=', '/=', '%=', '**=', '&&=', '||=', '??=',
]);
const CONSTANTS = {true: true, false: false, null: null, undefined} as const;

function isBinaryOperator(kind: TokenKind): kind is Binary['operator'] {
  return PRECEDENCE.has(kind);
}

function isAssignmentOperator(kind: TokenKind): kind is AssignmentOperator {
  return ASSIGNMENTS.has(kind);
}

/** The grammar of expressions. The first error throws a `Fault`. */
export class ExpressionParser {
  readonly #tokens: TokenReader;
  /** Listeners and the bodies of arrow functions may assign, and may not use pipes. */
  #inAction: boolean;
  #depth = 0;

  constructor(tokens: TokenReader, inAction: boolean) {
    this.#tokens = tokens;
    this.#inAction = inAction;
  }

  /** One expression whose tree is within the depth limit. */
  parse(): TemplateExpression {
    const expression = this.#piped();
    // Loops build `a + b + …` and `a.b.…` without recursing, so their depth is measured afterwards.
    if (this.#tokens.end - expression.start > LIMITS.expressionDepth) checkDepth(expression);
    return expression;
  }

  #descend(): void {
    if (++this.#depth > LIMITS.expressionDepth) throw tooDeep(this.#tokens.next);
  }

  #piped(): TemplateExpression {
    const tokens = this.#tokens;
    let input = this.#conditional();
    while (tokens.at('|')) {
      if (this.#inAction) throw fault(SYNTAX.pipeInAction, tokens.next, {});
      tokens.take();
      const {text: name, start, end} = tokens.expectWord('the name of a pipe');
      const args: TemplateExpression[] = [];
      while (tokens.accept(':')) args.push(this.#conditional());
      const nameSpan = {start, end};
      input = {
        kind: 'pipe',
        start: input.start,
        end: tokens.end,
        input,
        name,
        nameSpan,
        args: finished(args),
      };
    }
    return input;
  }

  #conditional(): TemplateExpression {
    const tokens = this.#tokens;
    this.#descend();
    let result = this.#binary(1);
    if (tokens.accept('?')) {
      const test = result;
      const whenTrue = this.#piped();
      tokens.expect(':');
      const whenFalse = this.#piped();
      result = {kind: 'conditional', start: test.start, end: tokens.end, test, whenTrue, whenFalse};
    }
    this.#depth--;
    return result;
  }

  #binary(minimum: number): TemplateExpression {
    const tokens = this.#tokens;
    let left = this.#prefixed();
    for (let operator = tokens.next.kind; isBinaryOperator(operator); operator = tokens.next.kind) {
      const precedence = PRECEDENCE.get(operator) ?? 0;
      if (precedence < minimum) break;
      if (operator === '**' && left.kind === 'unary') throw fault(SYNTAX.unaryPower, left, {});
      if (operator === 'instanceof') tokens.require('instanceofOperator');
      tokens.take();
      this.#descend();
      const right = this.#binary(operator === '**' ? precedence : precedence + 1);
      this.#depth--;
      left = {kind: 'binary', start: left.start, end: tokens.end, operator, left, right};
    }
    return left;
  }

  #prefixed(): TemplateExpression {
    const tokens = this.#tokens;
    const {kind: operator, start} = tokens.next;
    switch (operator) {
      case '!':
      case '-':
      case '+':
      case 'typeof':
      case 'void': {
        const operand = this.#prefixOperand();
        return {kind: 'unary', start, end: tokens.end, operator, operand};
      }
      case '++':
      case '--':
        return this.#update(start, operator, true, this.#prefixOperand());
      default: {
        const operand = this.#postfixed(this.#primary());
        const suffix = tokens.next.kind;
        if (suffix !== '++' && suffix !== '--') return operand;
        tokens.take();
        return this.#update(start, suffix, false, operand);
      }
    }
  }

  #prefixOperand(): TemplateExpression {
    this.#tokens.take();
    this.#descend();
    const operand = this.#prefixed();
    this.#depth--;
    return operand;
  }

  #update(
    start: number,
    operator: '++' | '--',
    prefix: boolean,
    operand: TemplateExpression,
  ): TemplateExpression {
    const {end} = this.#tokens;
    if (!this.#inAction) throw fault(SYNTAX.assignmentInBinding, {start, end}, {});
    if (!isUpdatable(operand)) throw fault(SYNTAX.notAssignable, operand, {});
    return {kind: 'update', start, end, operator, prefix, operand};
  }

  #postfixed(first: TemplateExpression): TemplateExpression {
    const tokens = this.#tokens;
    const {start} = first;
    for (let object = first; ;) {
      const optional = tokens.accept('?.');
      if (tokens.accept('(')) {
        const args = this.#arguments();
        object = {kind: 'call', start, end: tokens.end, callee: object, args, optional};
      } else if (tokens.accept('[')) {
        const key = this.#piped();
        const {end} = tokens.expect(']');
        object = this.#assigned({kind: 'index', start, end, object, key, optional});
      } else if (optional || tokens.accept('.')) {
        const {text: name, start: nameStart, end} = tokens.expectWord('the name of a property');
        const nameSpan = {start: nameStart, end};
        object = this.#assigned({kind: 'member', start, end, object, name, nameSpan, optional});
      } else if (tokens.accept('!')) {
        object = {kind: 'nonNull', start, end: tokens.end, operand: object};
      } else if (tokens.at('templatePart') || tokens.at('templateEnd')) {
        object = this.#template(start, object);
      } else {
        return object;
      }
    }
  }

  /** An assignment binds to the access before it, whatever precedes that: `a && b = 1` is valid. */
  #assigned(target: TemplateExpression): TemplateExpression {
    const tokens = this.#tokens;
    const operator = tokens.next.kind;
    if (!isAssignmentOperator(operator)) return target;
    if ('optional' in target && target.optional) throw fault(SYNTAX.notAssignable, target, {});
    // ngc lets `a[b] = c` through in a binding.
    if (!this.#inAction && target.kind !== 'index') {
      throw fault(SYNTAX.assignmentInBinding, tokens.next, {});
    }
    tokens.take();
    const value = this.#conditional();
    return {kind: 'assignment', start: target.start, end: tokens.end, operator, target, value};
  }

  #primary(): TemplateExpression {
    const tokens = this.#tokens;
    const {kind, start, end, text} = tokens.next;
    switch (kind) {
      case 'name':
        if (tokens.kindAhead(1) === '=>') return this.#arrow(start, [nameOf(tokens.take())]);
        tokens.take();
        return this.#assigned({kind: 'identifier', start, end, name: text});
      case 'string':
        tokens.take();
        return {kind: 'literal', start, end, value: text};
      case 'number':
        tokens.take();
        return {kind: 'literal', start, end, value: parseFloat(text.replaceAll('_', ''))};
      case 'true':
      case 'false':
      case 'null':
      case 'undefined':
        tokens.take();
        return {kind: 'literal', start, end, value: CONSTANTS[kind]};
      case 'this':
        tokens.take();
        return {kind: 'this', start, end};
      case '(':
        return this.#parenthesized(start);
      case '[':
        return this.#array(start);
      case '{':
        return this.#object(start);
      case 'templatePart':
      case 'templateEnd':
        return this.#template(start, null);
      case 'regex':
        tokens.require('regularExpressions');
        return regexOf(tokens.take());
      case 'in':
        if (tokens.release.has.reservedIn) throw tokens.unexpected('an expression');
        tokens.take();
        return {kind: 'literal', start, end, value: text};
      default:
        if (tokens.followsDoubleSign()) tokens.require('updateOperators');
        throw tokens.unexpected('an expression');
    }
  }

  #parenthesized(start: number): TemplateExpression {
    const tokens = this.#tokens;
    tokens.take();
    let ahead = 0;
    while (tokens.kindAhead(ahead) === 'name' || tokens.kindAhead(ahead) === ',') ahead++;
    if (tokens.kindAhead(ahead) !== ')' || tokens.kindAhead(ahead + 1) !== '=>') {
      const operand = this.#piped();
      return {kind: 'parenthesized', start, end: tokens.expect(')').end, operand};
    }
    const params: Name[] = [];
    if (ahead > 0) {
      do params.push(nameOf(tokens.expect('name')));
      while (tokens.accept(','));
    }
    tokens.expect(')');
    return this.#arrow(start, params);
  }

  #arrow(start: number, params: readonly Name[]): TemplateExpression {
    const tokens = this.#tokens;
    tokens.require('arrowFunctions');
    tokens.expect('=>');
    if (tokens.at('{')) throw fault(SYNTAX.arrowWithBlock, tokens.next, {});
    const outer = this.#inAction;
    this.#inAction = true;
    const body = this.#conditional();
    this.#inAction = outer;
    return {kind: 'arrow', start, end: tokens.end, params, body};
  }

  #arguments(): readonly TemplateExpression[] {
    const tokens = this.#tokens;
    if (tokens.accept(')')) return NOTHING;
    const args: TemplateExpression[] = [];
    do args.push(tokens.at('...') ? this.#spread() : this.#piped());
    while (tokens.accept(','));
    tokens.expect(')');
    return finished(args);
  }

  #spread(): Spread {
    this.#tokens.require('spreads');
    const {start} = this.#tokens.take();
    const operand = this.#piped();
    return {kind: 'spread', start, end: operand.end, operand};
  }

  #array(start: number): TemplateExpression {
    const tokens = this.#tokens;
    const elements: TemplateExpression[] = [];
    tokens.take();
    while (!tokens.at(']')) {
      elements.push(tokens.at('...') ? this.#spread() : this.#piped());
      if (!tokens.accept(',')) break;
    }
    return {kind: 'array', start, end: tokens.expect(']').end, elements};
  }

  #object(start: number): TemplateExpression {
    const tokens = this.#tokens;
    const properties: (ObjectProperty | Spread)[] = [];
    tokens.take();
    if (tokens.at('{')) throw fault(SYNTAX.interpolationInExpression, tokens.next, {});
    while (!tokens.at('}')) {
      properties.push(tokens.at('...') ? this.#spread() : this.#property());
      if (!tokens.accept(',')) break;
    }
    return {kind: 'object', start, end: tokens.expect('}').end, properties};
  }

  #property(): ObjectProperty {
    const tokens = this.#tokens;
    const quoted = tokens.at('string') || tokens.at('templateEnd');
    const key = nameOf(tokens.expectKey());
    const shorthand = !quoted && !tokens.at(':');
    if (!shorthand) tokens.expect(':');
    const value: TemplateExpression = shorthand ? {kind: 'identifier', ...key} : this.#piped();
    return {kind: 'property', start: key.start, end: value.end, key, quoted, shorthand, value};
  }

  #template(start: number, tag: TemplateExpression | null): TemplateExpression {
    const tokens = this.#tokens;
    const texts: string[] = [];
    const expressions: TemplateExpression[] = [];
    while (tokens.at('templatePart')) {
      texts.push(tokens.take().text);
      expressions.push(this.#piped());
      tokens.expect('}');
    }
    if (!tokens.at('templateEnd')) throw tokens.unexpected("'`'");
    texts.push(tokens.take().text);
    return {kind: 'template', start, end: tokens.end, tag, texts, expressions};
  }
}

function nameOf({start, end, text}: Token): Name {
  return {start, end, name: text};
}

function regexOf(token: Token): TemplateExpression {
  const {start, end, text} = token;
  const closing = text.lastIndexOf('/');
  const flags = text.slice(closing + 1);
  if (/[^dgimsuvy]/.test(flags) || new Set(flags).size < flags.length) {
    throw fault(SYNTAX.regexFlags, token, {flags});
  }
  return {kind: 'regex', start, end, body: text.slice(1, closing), flags};
}

function checkDepth(root: TemplateExpression): void {
  let level = [root];
  for (let depth = 1; level.length > 0; depth++) {
    if (depth > LIMITS.expressionDepth) throw tooDeep(level[0]);
    const below: TemplateExpression[] = [];
    for (const node of level) forEachChild(node, (child) => below.push(child));
    level = below;
  }
}

function tooDeep(span: Span): Fault {
  return fault(SYNTAX.expressionTooDeep, span, {limit: LIMITS.expressionDepth});
}
