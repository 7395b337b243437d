/** What follows `on` in a `@defer` block: `idle, timer(2s), viewport({trigger: ref})`. */
import {SYNTAX} from '../../../1-foundations/diagnostics/catalogue/syntax.ts';
import type {Span} from '../../../1-foundations/text/source.ts';
import type {TemplateExpression, ObjectLiteral} from '../../expression/ast.ts';
import type {Token, TokenKind} from '../../expression/lexer.ts';
import {TokenReader} from '../../expression/tokens.ts';
import type {Code} from '../../html/ast.ts';
import {fault, type Fault, type Reporter} from '../../report.ts';
import type {DeferTrigger} from '../ast.ts';
import {parseCode, sliceCode} from './parameters.ts';

type Head = Pick<DeferTrigger, 'start' | 'end' | 'phase'>;

/** The first trigger's span begins at `start`, so that it takes in the keywords. */
export function parseOnTriggers(
  code: Code,
  start: number,
  phase: Head['phase'],
  reporter: Reporter,
): DeferTrigger[] {
  const tokens = new TokenReader(code, reporter.release);
  const triggers: DeferTrigger[] = [];
  try {
    for (let isFirst = true; !tokens.at('end'); isFirst = false) {
      const name = tokens.expect('name');
      const hasArguments = tokens.at('(');
      const args = hasArguments ? readArguments(tokens, code) : [];
      const head = {start: isFirst ? start : name.start, end: tokens.end, phase};
      if (!tokens.at('end') && !tokens.accept(',')) {
        if (hasArguments) throw tokens.unexpected("','");
        reporter.caught(tokens.unexpected("','"));
        continue;
      }
      try {
        triggers.push(triggerOf(name, args, head, reporter));
      } catch (thrown) {
        reporter.caught(thrown);
      }
    }
  } catch (thrown) {
    reporter.caught(thrown);
  }
  return triggers;
}

const CLOSERS: Partial<Record<TokenKind, TokenKind>> = {'(': ')', '[': ']', '{': '}'};

function readArguments(tokens: TokenReader, code: Code): Code[] {
  const args: Code[] = [];
  const awaited: TokenKind[] = [];
  let first: Token | null = null;
  for (let last = tokens.take(); ;) {
    if (tokens.at('end'))
      throw fault(SYNTAX.unexpectedToken, last, {expected: "')'", found: 'the end of the trigger'});
    const {end} = last;
    const {kind} = (last = tokens.take());
    if (awaited.length === 0 && (kind === ')' || (kind === ',' && first))) {
      if (first) args.push(sliceCode(code, first.start - code.start, end - code.start));
      if (kind === ')') return args;
      first = null;
      continue;
    }
    first ??= last;
    const closer = CLOSERS[kind];
    if (closer) awaited.push(closer);
    else if (kind === awaited.at(-1)) awaited.pop();
  }
}

function triggerOf(
  name: Token,
  args: readonly Code[],
  head: Head,
  reporter: Reporter,
): DeferTrigger {
  const {text: kind} = name;
  const [argument, extra] = args;
  const takes = (expected: string): Fault =>
    fault(SYNTAX.triggerParameters, name, {name: kind, expected});
  const time = argument && !extra ? millisecondsOf(argument.text) : null;
  const isHydration = head.phase === 'hydrate';
  switch (kind) {
    case 'immediate':
      if (argument) throw takes('no parameters');
      return {kind, ...head};
    case 'idle':
      if (argument && time === null) throw takes("at most one duration, such as '500ms'");
      if (argument) reporter.require('idleTimeout', name);
      return {kind, ...head, timeout: time};
    case 'timer':
      if (time === null) throw takes("one duration, such as '500ms' or '2s'");
      return {kind, ...head, delay: time};
    case 'hover':
    case 'interaction':
      if (isHydration && argument) throw takes("no parameters after 'hydrate'");
      if (extra) throw takes('at most one reference');
      return {kind, ...head, reference: argument?.text ?? null};
    case 'viewport': {
      if (extra) throw takes('at most one reference or object of options');
      const hasOptions = argument?.text.startsWith('{');
      if (hasOptions) reporter.require('viewportOptions', name);
      const {reference, options} = hasOptions
        ? viewportOptions(parseCode(argument, reporter, head), name)
        : {reference: argument?.text ?? null, options: null};
      if (isHydration && reference !== null) throw takes("no reference after 'hydrate'");
      return {kind, ...head, reference, options};
    }
    default:
      throw fault(SYNTAX.unknownTrigger, name, {name: kind});
  }
}

function viewportOptions(
  object: TemplateExpression,
  name: Span,
): {reference: string | null; options: ObjectLiteral | null} {
  const mustBe = (expected: string): Fault => fault(SYNTAX.viewportOptions, name, {expected});
  if (object.kind === 'empty') return {reference: null, options: null};
  if (object.kind !== 'object') throw mustBe('an object literal');
  const properties = object.properties.filter((each) => each.kind === 'property');
  if (properties.length < object.properties.length) throw mustBe('written without a spread');
  if (properties.some(({key}) => key.name === 'root')) throw mustBe("without 'root'");
  const trigger = properties.find(({key}) => key.name === 'trigger');
  if (trigger && trigger.value.kind !== 'identifier')
    throw mustBe("such that 'trigger' names a reference");
  const options = {...object, properties: properties.filter((each) => each !== trigger)};
  if (!isConstant(options)) throw mustBe('literal values');
  return {reference: trigger?.value.kind === 'identifier' ? trigger.value.name : null, options};
}

function isConstant(node: TemplateExpression): boolean {
  if (node.kind === 'array') return node.elements.every(isConstant);
  if (node.kind !== 'object') return node.kind === 'literal';
  return node.properties.every((each) =>
    isConstant(each.kind === 'spread' ? each.operand : each.value),
  );
}

/** Of `100`, `100ms` or `1.5s`; null for anything else. */
export function millisecondsOf(text: string): number | null {
  const match = /^\d+(?:\.\d*)?(ms|s)?$/.exec(text);
  return match && parseFloat(text) * (match[1] === 's' ? 1000 : 1);
}
