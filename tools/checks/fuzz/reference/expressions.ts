/** The reference compiler's expressions, in the shape of ours. */
import * as ng from '@angular/compiler';

const ASSIGNMENT = /^(?:\*\*|&&|\|\||\?\?|[-+*/%])?=$/;

export function expressionOf(ast: ng.AST): object {
  if (ast instanceof ng.ASTWithSource) return expressionOf(ast.ast);
  const shape = shapeOf(ast);
  const isImplied = ast instanceof ng.LiteralPrimitive && ast.value === undefined;
  if (isImplied || ast instanceof ng.EmptyExpr || ast instanceof ng.Interpolation) return shape;
  return {...shape, start: ast.sourceSpan.start, end: ast.sourceSpan.end};
}

function shapeOf(ast: ng.AST): object {
  if (ast instanceof ng.EmptyExpr) return {kind: 'empty'};
  if (ast instanceof ng.ThisReceiver) return {kind: 'this'};
  if (ast instanceof ng.LiteralPrimitive) return {kind: 'literal', value: ast.value};
  if (ast instanceof ng.RegularExpressionLiteral)
    return {kind: 'regex', body: ast.body, flags: ast.flags ?? ''};
  if (ast instanceof ng.LiteralArray)
    return {kind: 'array', elements: ast.expressions.map(expressionOf)};
  if (ast instanceof ng.LiteralMap) {
    return {
      kind: 'object',
      properties: ast.keys.map((key, index) => propertyOf(key, ast.values[index])),
    };
  }
  if (ast instanceof ng.PropertyRead || ast instanceof ng.SafePropertyRead) {
    const {
      name,
      receiver,
      nameSpan: {start, end},
    } = ast;
    if (receiver.constructor === ng.ImplicitReceiver) return {kind: 'identifier', name};
    const optional = ast instanceof ng.SafePropertyRead;
    return {kind: 'member', object: expressionOf(receiver), name, nameSpan: {start, end}, optional};
  }
  if (ast instanceof ng.KeyedRead || ast instanceof ng.SafeKeyedRead) {
    const optional = ast instanceof ng.SafeKeyedRead;
    return {
      kind: 'index',
      object: expressionOf(ast.receiver),
      key: expressionOf(ast.key),
      optional,
    };
  }
  if (ast instanceof ng.Call || ast instanceof ng.SafeCall) {
    const optional = ast instanceof ng.SafeCall;
    return {
      kind: 'call',
      callee: expressionOf(ast.receiver),
      args: ast.args.map(expressionOf),
      optional,
    };
  }
  if (ast instanceof ng.BindingPipe) {
    const {
      name,
      nameSpan: {start, end},
    } = ast;
    return {
      kind: 'pipe',
      input: expressionOf(ast.exp),
      name,
      nameSpan: {start, end},
      args: ast.args.map(expressionOf),
    };
  }
  if (ast instanceof ng.Conditional) {
    const [test, whenTrue, whenFalse] = [ast.condition, ast.trueExp, ast.falseExp].map(
      expressionOf,
    );
    return {kind: 'conditional', test, whenTrue, whenFalse};
  }
  if (ast instanceof ng.TaggedTemplateLiteral)
    return {...shapeOf(ast.template), tag: expressionOf(ast.tag)};
  if (ast instanceof ng.TemplateLiteral) {
    const texts = ast.elements.map(({text}) => text);
    return {kind: 'template', tag: null, texts, expressions: ast.expressions.map(expressionOf)};
  }
  if (ast instanceof ng.ArrowFunction) {
    return {
      kind: 'arrow',
      params: ast.parameters.map(({name}) => ({name})),
      body: expressionOf(ast.body),
    };
  }
  if (ast instanceof ng.Chain)
    return {kind: 'chain', expressions: ast.expressions.map(expressionOf)};
  if (ast instanceof ng.Interpolation) {
    return {
      kind: 'interpolation',
      texts: ast.strings,
      expressions: ast.expressions.map(expressionOf),
    };
  }
  return operationOf(ast);
}

function operationOf(ast: ng.AST): object {
  if (ast instanceof ng.Unary) {
    const {operator, isPrefix: prefix} = ast;
    const operand = expressionOf(ast.expr);
    return operator.length === 2
      ? {kind: 'update', operator, prefix, operand}
      : {kind: 'unary', operator, operand};
  }
  if (ast instanceof ng.Binary) {
    const [operator, left, right] = [
      ast.operation,
      expressionOf(ast.left),
      expressionOf(ast.right),
    ];
    if (ASSIGNMENT.test(operator))
      return {kind: 'assignment', operator, target: left, value: right};
    return {kind: 'binary', operator, left, right};
  }
  const wrappers = [
    [ng.PrefixNot, {kind: 'unary', operator: '!'}],
    [ng.TypeofExpression, {kind: 'unary', operator: 'typeof'}],
    [ng.VoidExpression, {kind: 'unary', operator: 'void'}],
    [ng.NonNullAssert, {kind: 'nonNull'}],
    [ng.ParenthesizedExpression, {kind: 'parenthesized'}],
    [ng.SpreadElement, {kind: 'spread'}],
  ] as const;
  for (const [type, shape] of wrappers) {
    if (ast instanceof type) return {...shape, operand: expressionOf(ast.expression)};
  }
  return {kind: ast.constructor.name};
}

function propertyOf(key: ng.LiteralMapKey, value: ng.AST): object {
  if (key.kind === 'spread') return {kind: 'spread', operand: expressionOf(value)};
  const shorthand = key.isShorthandInitialized ?? false;
  return {
    kind: 'property',
    key: {name: key.key},
    quoted: key.quoted,
    shorthand,
    value: expressionOf(value),
  };
}
