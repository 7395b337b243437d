/**
 * The values of expressions, found without running them. It goes exactly as far as ngc does: what
 * ngc cannot evaluate (`??`, `satisfies`, arrow functions) is dynamic here too.
 */
import type {
  Argument,
  BinaryExpression,
  LogicalExpression,
  MemberExpression,
  Node,
  ObjectExpression,
  PropertyKey,
  TemplateLiteral,
} from 'oxc-parser';
import {evaluateCall} from './evaluate-call.ts';
import {memberValue, moduleFields, targetValue} from './evaluate-declaration.ts';
import {dynamic, through, type CallFrame} from './evaluation.ts';
import {keyName} from './nodes.ts';
import {BINARY_OPERATORS, UNARY_OPERATORS, isPrimitive, withoutEnum} from './operators.ts';
import {isDynamic, isReference, type Value} from './values.ts';

/** A dynamic result always stands at `node`, with whatever caused it as its chain. */
export function evaluate(frame: CallFrame, node: Node): Value {
  frame.run.enter();
  const value = valueOf(frame, node);
  frame.run.leave();
  return isDynamic(value) && value.node !== node
    ? dynamic(frame, node, 'dynamicInput', value)
    : value;
}

function valueOf(frame: CallFrame, node: Node): Value {
  switch (node.type) {
    case 'Literal':
      if ('regex' in node || 'bigint' in node) break;
      return node.value;
    case 'TemplateLiteral':
      return templateValue(frame, node);
    case 'Identifier':
      return nameValue(frame, node);
    case 'ArrayExpression':
      return {kind: 'array', elements: evaluateList(frame, node.elements, node)};
    case 'ObjectExpression':
      return objectValue(frame, node);
    case 'MemberExpression':
      return evaluateAccess(frame, node, evaluate(frame, node.object));
    case 'CallExpression':
      return evaluateCall(frame, node);
    case 'ParenthesizedExpression':
    case 'ChainExpression':
    case 'TSAsExpression':
    case 'TSNonNullExpression':
      return evaluate(frame, node.expression);
    case 'ConditionalExpression': {
      const test = evaluate(frame, node.test);
      return isDynamic(test) ? test : evaluate(frame, test ? node.consequent : node.alternate);
    }
    case 'UnaryExpression': {
      const apply = UNARY_OPERATORS[node.operator];
      if (!apply) break;
      const operand = evaluate(frame, node.argument);
      return isDynamic(operand) ? operand : apply(operand);
    }
    case 'BinaryExpression':
    case 'LogicalExpression':
      if (isOperation(node)) return operationValue(frame, node);
      break;
  }
  return dynamic(frame, node, 'unsupportedSyntax');
}

/** The elements of an array or the arguments of a call, with spreads expanded. */
export function evaluateList(
  frame: CallFrame,
  nodes: readonly (Argument | null)[],
  list: Node,
): Value[] {
  const values: Value[] = [];
  for (const node of nodes) {
    if (!node) values.push(dynamic(frame, list, 'unsupportedSyntax'));
    else if (node.type !== 'SpreadElement') values.push(evaluate(frame, node));
    else {
      const spread = evaluate(frame, node.argument);
      if (isDynamic(spread)) values.push(dynamic(frame, node, 'dynamicInput', spread));
      else if (isPrimitive(spread) || spread.kind !== 'array') {
        values.push(dynamic(frame, node, 'wrongType'));
      } else for (const element of spread.elements) values.push(element);
    }
  }
  return values;
}

export function evaluateKey(frame: CallFrame, key: PropertyKey, computed: boolean): string | null {
  if (!computed) return keyName(key);
  const value = evaluate(frame, key);
  return typeof value === 'string' ? value : null;
}

function nameValue(frame: CallFrame, node: Node & {readonly name: string}): Value {
  const {run, file} = frame;
  const found = run.names.resolve(file, node, 'value');
  if (!found)
    return node.name === 'undefined' ? undefined : dynamic(frame, node, 'unknownIdentifier');
  const specifier = run.files.factsIn(file).importOf(node)?.module;
  return mentioned(frame, node, targetValue(through(frame, specifier), found.target));
}

function mentioned({file}: CallFrame, node: Node, value: Value): Value {
  if (!isReference(value) || value.synthetic) return value;
  const {kind, declaration, owner, mentions} = value;
  return {kind, declaration, owner, mentions: mentions.concat({file, node}), synthetic: false};
}

/** `object` is the value of `node.object`. */
export function evaluateAccess(frame: CallFrame, node: MemberExpression, object: Value): Value {
  if (isDynamic(object)) return object;
  if (node.computed) {
    const key = evaluate(frame, node.property);
    if (isDynamic(key)) return key;
    const isKey = typeof key === 'string' || typeof key === 'number';
    return isKey ? memberValue(frame, node, object, key) : dynamic(frame, node, 'wrongType');
  }
  const value = memberValue(frame, node, object, keyName(node.property) ?? '');
  const isOfNamespaceImport =
    frame.run.release.has.reusedImports &&
    node.object.type === 'Identifier' &&
    isReference(value) &&
    frame.run.files.factsIn(frame.file).importOf(node) !== null;
  return isOfNamespaceImport ? mentioned(frame, node, value) : value;
}

function objectValue(frame: CallFrame, node: ObjectExpression): Value {
  const fields = new Map<string, Value>();
  for (const property of node.properties) {
    if (property.type === 'SpreadElement') {
      const spread = evaluate(frame, property.argument);
      if (isDynamic(spread)) return spread;
      if (isPrimitive(spread) || (spread.kind !== 'object' && spread.kind !== 'module')) {
        return dynamic(frame, property, 'wrongType');
      }
      const more = spread.kind === 'object' ? spread.fields : moduleFields(frame, spread);
      for (const [name, value] of more) fields.set(name, value);
      continue;
    }
    if (property.method || property.kind !== 'init') return dynamic(frame, node, 'unknown');
    const name = evaluateKey(frame, property.key, property.computed);
    if (name === null) return dynamic(frame, property.key, 'dynamicString');
    const {shorthand, value} = property;
    fields.set(name, shorthand ? shorthandValue(frame, value) : evaluate(frame, value));
  }
  return {kind: 'object', fields};
}

/** ngc does not follow an import that is written as `{name}`. */
function shorthandValue(frame: CallFrame, node: Node): Value {
  const {run, file} = frame;
  const found = !run.files.factsIn(file).importOf(node) && run.names.resolve(file, node, 'value');
  return found ? targetValue(frame, found.target) : dynamic(frame, node, 'unknown');
}

function templateValue(frame: CallFrame, {quasis, expressions}: TemplateLiteral): Value {
  let text = quasis[0].value.cooked ?? '';
  for (const [index, expression] of expressions.entries()) {
    const value = withoutEnum(evaluate(frame, expression));
    if (isDynamic(value)) return value;
    if (!isPrimitive(value)) return dynamic(frame, expression, 'dynamicString');
    text += `${value}${quasis[index + 1].value.cooked ?? ''}`;
    frame.run.reuse(value);
  }
  return text;
}

type Operation = BinaryExpression | LogicalExpression;

function isOperation(node: Node): node is Operation {
  if (node.type === 'LogicalExpression') return node.operator !== '??';
  return node.type === 'BinaryExpression' && node.operator in BINARY_OPERATORS;
}

/** A long `a + b + c` leans left, so it is folded in a loop. */
function operationValue(frame: CallFrame, root: Operation): Value {
  const chain: Operation[] = [];
  let first: Node = root;
  for (; isOperation(first); first = first.left) chain.push(first);
  let value = evaluate(frame, first);
  for (const node of chain.reverse()) {
    if (isDynamic(value)) return value;
    value = applyOperator(frame, node, value, evaluate(frame, node.right));
  }
  return value;
}

function applyOperator(frame: CallFrame, node: Operation, left: Value, right: Value): Value {
  const apply = BINARY_OPERATORS[node.operator];
  if (!apply) {
    if (isDynamic(right)) return right;
    return node.operator === '&&' ? left && right : left || right;
  }
  const [a, b] = [withoutEnum(left), withoutEnum(right)];
  if (!isPrimitive(a)) return isDynamic(a) ? a : dynamic(frame, node.left, 'wrongType');
  if (!isPrimitive(b)) return isDynamic(b) ? b : dynamic(frame, node.right, 'wrongType');
  frame.run.reuse(b);
  return apply(a, b);
}
