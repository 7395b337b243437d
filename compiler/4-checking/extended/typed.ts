/** Extended diagnostics that hang on a type. code/shown.ts has those about values that are shown. */
import {EXTENDED} from '../../1-foundations/diagnostics/catalogue/extended.ts';
import type {Call, Index, Member, TemplateExpression} from '../../2-parsing/expression/ast.ts';
import type {ForBlock, Listener} from '../../2-parsing/template/ast.ts';
import type {Span} from '../../1-foundations/text/source.ts';
import type {CheckedTemplate} from '../checked-template.ts';

const NEVER_JUDGED = ['parenthesized', 'this', 'template', 'regex', 'arrow', 'pipe'];

/** ngc passes over the variables of a template, and over a few forms of expression. */
function isJudged(subject: CheckedTemplate, node: TemplateExpression): boolean {
  return node.kind === 'identifier'
    ? !subject.locals.uses.has(node)
    : !NEVER_JUDGED.includes(node.kind);
}

const isJudgedRead = (subject: CheckedTemplate, node: TemplateExpression): boolean =>
  (node.kind === 'identifier' || node.kind === 'member') && isJudged(subject, node);

const textOf = ({template}: CheckedTemplate, {start, end}: Span): string =>
  template.source.text.slice(start, end);

/** `statement` is one of those that make up the listener. */
export function lintUncalledHandler(
  subject: CheckedTemplate,
  listener: Listener,
  statement: TemplateExpression,
): void {
  if (subject.options.has.noUncalledHandlerCheck || !isJudgedRead(subject, statement)) return;
  const lint = 'uninvokedFunctionInEventBinding';
  const values = {name: textOf(subject, statement)};
  subject.warnIf(statement, 'callable', lint, EXTENDED.handlerNotCalled, listener, values);
}

export function lintUncalledTrack(subject: CheckedTemplate, loop: ForBlock): void {
  if (!isJudgedRead(subject, loop.track)) return;
  const trait = subject.options.has.signalsMayBeTracked ? 'method' : 'callable';
  const values = {name: textOf(subject, loop.track)};
  subject.warnIf(
    loop.track,
    trait,
    'uninvokedTrackFunction',
    EXTENDED.trackNotCalled,
    loop,
    values,
  );
}

/** A `??` or `?.` whose left side is always there. `holder` is where ngc shows it, if not at itself. */
export function lintNeedlessGuard(
  subject: CheckedTemplate,
  node: TemplateExpression,
  holder: Span | undefined,
): void {
  const {options} = subject;
  const isWithoutUndefined = (left: TemplateExpression): boolean =>
    !options.checksIndexes && options.has.guardsAfterIndexesPass && comesFromIndex(left);

  if (node.kind === 'binary' && node.operator === '??') {
    if (!isJudged(subject, node.left) || isWithoutUndefined(node.left)) return;
    const lint = 'nullishCoalescingNotNullable';
    subject.warnIf(node.left, 'present', lint, EXTENDED.needlessCoalescing, holder ?? node, {});
  } else if (isOptionalLink(node)) {
    const left = node.kind === 'call' ? node.callee : node.object;
    const followsIndex = left.kind === 'index' && !left.optional;
    if (followsIndex && !options.checksIndexes && options.has.chainsAfterIndexPass) return;
    if (!isJudged(subject, left) || isWithoutUndefined(left)) return;
    const span = holder ?? spanOfLink(subject, node);
    subject.warnIf(left, 'present', 'optionalChainNotNullable', EXTENDED.needlessChain, span, {});
  }
}

function isOptionalLink(
  node: TemplateExpression,
): node is (Member | Index | Call) & {optional: true} {
  return (node.kind === 'member' || node.kind === 'index' || node.kind === 'call') && node.optional;
}

/** An element may be missing though its type doesn't say so. */
function comesFromIndex(node: TemplateExpression): boolean {
  if (node.kind === 'parenthesized' || node.kind === 'nonNull') return comesFromIndex(node.operand);
  if (isOptionalLink(node)) return comesFromIndex(node.kind === 'call' ? node.callee : node.object);
  return node.kind === 'index';
}

function spanOfLink({options}: CheckedTemplate, node: Member | Index | Call): Span {
  if (node.kind === 'member') return node.nameSpan;
  return node.kind === 'index' && options.has.safeReadsNarrow ? node.key : node;
}

/**
 * The parts of `node` about which ngc shows a lint elsewhere, each with that place. `own` is the
 * place of `node` itself.
 */
export function holdersIn(
  subject: CheckedTemplate,
  node: TemplateExpression,
  own: Span | undefined,
): (readonly [TemplateExpression, Span])[] {
  const {has} = subject.options;
  switch (node.kind) {
    case 'chain': {
      const [first] = node.expressions;
      const start = has.safeReadsNarrow && first.kind === 'member' ? first.nameSpan : first;
      return node.expressions.slice(-1).map((last) => [last, start]);
    }
    case 'object':
      return node.properties
        .filter((entry) => entry.kind === 'property')
        .map(({key, value}) => [value, has.objectErrorsAtKey ? key : value]);
    case 'unary':
      return '+-'.includes(node.operator) && !has.safeReadsNarrow
        ? [[node.operand, node.operand]]
        : [];
    case 'member':
      return has.safeReadsNarrow && !has.safeChainsContinue && node.object.kind === 'member'
        ? [[node.object, own ?? node.nameSpan]]
        : [];
    default:
      return [];
  }
}
