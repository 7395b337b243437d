/** An NgModule's `imports` and `exports` as types, for typings that are emitted file by file. */
import type {Node} from 'oxc-parser';
import {CLASSES} from '../../../1-foundations/diagnostics/catalogue/classes.ts';
import {diagnose} from '../../../1-foundations/diagnostics/diagnostic.ts';
import type {TypeText} from '../../metadata/model.ts';
import {dottedName} from '../../resolve/nodes.ts';
import {isReference, type Value} from '../../resolve/values.ts';
import {elementsIn, type DecoratorReader} from '../decorator-reader.ts';
import {bare, elementsOf, forwardTarget} from '../syntax/nodes.ts';
import {nameForTypings} from '../typings.ts';

/** Null for a list that is absent or empty. */
export function writtenType(reader: DecoratorReader, list: Node | undefined): TypeText | null {
  if (!list) return null;
  const elements = elementsOf(list);
  if (!elements) return typeOf(reader, list);
  return elements.length > 0 ? tuple(elements.map((each) => typeOf(reader, each))) : null;
}

function tuple(types: readonly TypeText[]): TypeText {
  return ['[', ...types.flatMap((type, index) => (index > 0 ? [', ', ...type] : type)), ']'];
}

function typeOf(reader: DecoratorReader, node: Node): TypeText {
  const value = reader.evaluate(node);
  const elements = elementsIn(value)?.map((element) => evaluatedType(reader, element));
  if (elements?.length && elements.every((type) => type !== null)) return tuple(elements);
  return evaluatedType(reader, value) ?? spelledType(reader, node);
}

function evaluatedType({context, file}: DecoratorReader, value: Value): TypeText | null {
  const referral = isReference(value) ? context.resolver.tryRefer(value, file, 'type') : null;
  return referral && ['typeof ', referral.expression];
}

/** Whoever reads the typings follows `typeof` and `ReturnType` to the classes. */
function spelledType(reader: DecoratorReader, written: Node): TypeText {
  const node = bare(written);
  const target = forwardTarget(reader.shape.facts, node);
  if (target) return spelledType(reader, target);
  if (dottedName(node)) return ['typeof ', nameForTypings(reader, node)];
  if (node.type === 'CallExpression' && dottedName(node.callee)) {
    return ['ReturnType<typeof ', nameForTypings(reader, node.callee), '>'];
  }
  const what = "This entry of the NgModule's list";
  reader.diagnostics.push(diagnose(CLASSES.expressionInLocalMode, reader.locate(node), {what}));
  return ['never'];
}
