/** Attributes, bindings and listeners that compile and can hardly be meant. */
import {EXTENDED} from '../../1-foundations/diagnostics/catalogue/extended.ts';
import type {TemplateExpression, Interpolation} from '../../2-parsing/expression/ast.ts';
import type {Attribute, Binding, Listener} from '../../2-parsing/template/ast.ts';
import type {CheckedTemplate} from '../checked-template.ts';
import {lintUncalledHandler} from './typed.ts';

const SIDE = '(?:top|right|bottom|left)';
const AXIS = '(?:block|inline)';
const EDGE = `${AXIS}-(?:start|end)`;

/** The CSS properties for which a bare number other than zero is invalid. */
const LENGTH_PROPERTY = new RegExp(
  `^(?:${[
    `(?:min-|max-)?(?:width|height|${AXIS}-size)`,
    `(?:scroll-)?(?:margin|padding)(?:-(?:${SIDE}|${AXIS}|${EDGE}))?`,
    `border-(?:(?:${SIDE}|${AXIS}|${EDGE})-)?width|border-spacing`,
    'border-(?:(?:top|bottom)-(?:left|right)-|(?:start|end)-(?:start|end)-)?radius',
    `${SIDE}|inset(?:-${EDGE})?|outline-(?:width|offset)`,
    'font-size|(?:letter|word)-spacing|vertical-align',
    'text-(?:indent|decoration-thickness|underline-offset)',
    '(?:row-|column-|grid-)?gap|column-(?:rule-)?width|flex-basis',
    'grid-(?:template|auto)-(?:columns|rows)',
    'background-(?:size|position(?:-[xy])?)|object-position',
    '(?:transform|perspective)-origin|perspective|translate',
    'offset-(?:anchor|distance|position)|view-timeline-inset|shape-margin',
  ].join('|')})$`,
);

export function lintAttribute(subject: CheckedTemplate, attribute: Attribute): void {
  const {name, value} = attribute;
  if (/^(?:attr|style|class)\./.test(name)) {
    subject.warn('textAttributeNotBinding', EXTENDED.bindingWithoutBrackets, attribute, {name});
  } else if (name === 'ngSkipHydration' && value !== '' && value !== 'true') {
    subject.warn('skipHydrationNotStatic', EXTENDED.skipHydrationNotStatic, attribute, {});
  }
}

export function lintBinding(subject: CheckedTemplate, binding: Binding): void {
  const {name, type, unit, keySpan} = binding;
  if (name === 'ngSkipHydration') {
    subject.warn('skipHydrationNotStatic', EXTENDED.skipHydrationNotStatic, binding, {});
  } else if (type === 'attribute' && /\.(?:px|em|%)$/.test(name)) {
    subject.warn('suffixNotSupported', EXTENDED.unitOnAttribute, keySpan, {name});
  } else if (type === 'style' && !unit) {
    const value = numberIn(binding.value);
    if (value && LENGTH_PROPERTY.test(name.replace(/(?<=[a-z])[A-Z]/g, '-$&').toLowerCase())) {
      subject.warn('numericCssPropertyRequiresUnit', EXTENDED.lengthWithoutUnit, keySpan, {
        name,
        value,
      });
    }
  }
}

export function lintListener(subject: CheckedTemplate, listener: Listener): void {
  const {name, type, handler} = listener;
  if (name.startsWith('[') && name.endsWith(']')) {
    subject.warn('invalidBananaInBox', EXTENDED.bananaOutsideBox, listener, {
      name: name.slice(1, -1),
    });
  }
  if (type !== 'regular' && type !== 'legacyAnimation') return;
  for (const statement of statementsOf(handler)) {
    if (statement.kind !== 'arrow') lintUncalledHandler(subject, listener, statement);
    else subject.warn('uninvokedFunctionInEventBinding', EXTENDED.listenerNotCalled, listener, {});
  }
}

function statementsOf(handler: TemplateExpression): readonly TemplateExpression[] {
  if (handler.kind === 'chain') return handler.expressions;
  return handler.kind === 'conditional' ? [handler.whenTrue, handler.whenFalse] : [handler];
}

/** NaN unless it is a number, or a string that holds just a number. */
function numberIn(node: TemplateExpression | Interpolation): number {
  if (node.kind === 'unary' && node.operator === '+') return numberIn(node.operand);
  if (node.kind === 'unary' && node.operator === '-') return -numberIn(node.operand);
  const value = node.kind === 'literal' && node.value;
  return typeof value === 'number' || typeof value === 'string' ? Number(value) : NaN;
}
