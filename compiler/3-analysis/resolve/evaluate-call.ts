/** Calls of single-return functions, of `slice` and `concat`, and of Angular's own markers. */
import type {Argument, CallExpression, Expression, Function, Node, TSType} from 'oxc-parser';
import {RESOLVE} from '../../1-foundations/diagnostics/catalogue/resolve.ts';
import {diagnose, DiagnosticError} from '../../1-foundations/diagnostics/diagnostic.ts';
import {CORE} from '../../1-foundations/javascript/build.ts';
import {targetValue} from './evaluate-declaration.ts';
import {evaluate, evaluateAccess, evaluateKey, evaluateList} from './evaluate.ts';
import {dynamic, follow, through, type CallFrame} from './evaluation.ts';
import {functionOf} from './members.ts';
import {keyName, unwrap} from './nodes.ts';
import {isPrimitive, withoutEnum} from './operators.ts';
import {isClassReference, isDynamic, isReference, type Reference, type Value} from './values.ts';

export function evaluateCall(frame: CallFrame, call: CallExpression): Value {
  let callee: Value;
  const method = unwrap(call.callee);
  if (method.type === 'MemberExpression') {
    const receiver = evaluate(frame, method.object);
    const name = evaluateKey(frame, method.property, method.computed);
    const builtin = builtinValue(frame, call, receiver, name);
    if (builtin !== undefined) return builtin;
    callee = evaluateAccess(frame, method, receiver);
  } else callee = evaluate(frame, call.callee);

  if (isDynamic(callee)) return callee;
  const definition = isReference(callee) && functionOf(callee.declaration);
  if (!isReference(callee) || !definition) return dynamic(frame, call.callee, 'wrongType');
  const value = returnedValue(frame, call, callee, definition);
  return isDynamic(value) ? (knownCallValue(frame, call, callee, definition) ?? value) : value;
}

/** Undefined when the call is not of a built-in method. */
function builtinValue(
  frame: CallFrame,
  call: CallExpression,
  receiver: Value,
  name: string | null,
) {
  const elements = !isPrimitive(receiver) && receiver.kind === 'array' ? receiver.elements : null;
  if (elements && name === 'slice') {
    const args = evaluateList(frame, call.arguments, call);
    return args.length === 0 ? receiver : dynamic(frame, call, 'unknown');
  }
  if (name !== 'concat' || (!elements && typeof receiver !== 'string')) return undefined;
  const args = evaluateList(frame, call.arguments, call);
  if (elements) {
    const added = args.flatMap((arg): readonly Value[] => {
      if (isDynamic(arg)) return [dynamic(frame, call, 'dynamicInput', arg)];
      return !isPrimitive(arg) && arg.kind === 'array' ? arg.elements : [arg];
    });
    return {kind: 'array', elements: elements.concat(added)} as const;
  }
  const pieces = [receiver, ...args.map((arg) => frame.run.reuse(withoutEnum(arg)))];
  return pieces.every(isPrimitive) ? pieces.map(String).join('') : dynamic(frame, call, 'unknown');
}

function returnedValue(
  frame: CallFrame,
  call: CallExpression,
  callee: Reference,
  {body, params}: Function,
): Value {
  if (!body) return dynamic(frame, call.callee, 'externalReference', callee);
  const [statement, ...others] = body.body;
  if (statement?.type !== 'ReturnStatement' || others.length > 0) {
    return dynamic(frame, call, 'complexFunction', callee);
  }
  const args = evaluateList(frame, call.arguments, call);
  const parameters = new Map<Node, Value>();
  const inner = {...follow(frame, callee.declaration.file), parameters};
  for (const [index, parameter] of params.entries()) {
    const arg = args[index];
    if (parameter.type === 'RestElement') {
      parameters.set(parameter.argument, {kind: 'array', elements: args.slice(index)});
    } else if (parameter.type === 'AssignmentPattern') {
      parameters.set(parameter.left, arg === undefined ? evaluate(inner, parameter.right) : arg);
    } else parameters.set(parameter, arg);
  }
  return statement.argument ? evaluate(inner, statement.argument) : undefined;
}

/** Undefined when the call is none of those that this evaluation knows. */
function knownCallValue(
  frame: CallFrame,
  call: CallExpression,
  callee: Reference,
  definition: Function,
): Value {
  const {calls} = frame.run;
  // Bundlers of typings tell equal names apart with a suffix.
  const name = `${callee.owner?.specifier}#${callee.declaration.name.replace(/\$\d+$/, '')}`;
  const first = call.arguments.at(0);
  if (calls === 'animations' && name === '@angular/animations#trigger' && first) {
    return {kind: 'object', fields: new Map([['name', evaluate(frame, first)]])};
  }
  if (calls !== 'forwardRef' && calls !== 'modules') return undefined;
  if (name === `${CORE}#forwardRef`) {
    const target = first && call.arguments.length === 1 && resultOfThunk(first);
    const value = target ? evaluate(frame, target) : undefined;
    return isReference(value) ? {...value, synthetic: true} : value;
  }
  return calls === 'modules' ? moduleWithProviders(frame, call, callee, definition) : undefined;
}

/** The `X` of `() => X` or of `function () { return X; }`. */
export function resultOfThunk(argument: Argument): Expression | null {
  const thunk = argument.type === 'SpreadElement' ? null : unwrap(argument);
  if (thunk?.type !== 'ArrowFunctionExpression' && thunk?.type !== 'FunctionExpression')
    return null;
  if (thunk.body?.type !== 'BlockStatement') return thunk.body;
  const [statement, ...others] = thunk.body.body;
  return statement?.type === 'ReturnStatement' && others.length === 0 ? statement.argument : null;
}

function moduleWithProviders(
  frame: CallFrame,
  call: CallExpression,
  callee: Reference,
  {returnType, body}: Function,
): Value {
  const {file} = callee.declaration;
  const owner = (!body && file !== frame.file && callee.owner) || frame.owner;
  const inner = {...follow(frame, file), owner};
  const name = returnType && moduleNameIn(inner, returnType.typeAnnotation, callee);
  if (!name) return undefined;
  const ngModule = name.type === 'Identifier' ? evaluate(inner, name) : qualifiedValue(inner, name);
  if (!isClassReference(ngModule)) return undefined;
  return {
    kind: 'moduleWithProviders',
    ngModule: {...ngModule, synthetic: true},
    call: {file: frame.file, node: call},
  };
}

function qualifiedValue(frame: CallFrame, name: Node): Value {
  const {run, file} = frame;
  const found = run.names.resolve(file, name, 'value');
  const specifier = run.files.factsIn(file).importOf(name)?.module;
  return found && targetValue(through(frame, specifier), found.target);
}

/** The `M` of `ModuleWithProviders<M>`, or of `… & {ngModule: M}`. */
function moduleNameIn({run, file}: CallFrame, type: TSType, callee: Reference): Node | null {
  if (type.type === 'TSIntersectionType') {
    for (const member of type.types.flatMap((t) => (t.type === 'TSTypeLiteral' ? t.members : []))) {
      if (member.type !== 'TSPropertySignature' || keyName(member.key) !== 'ngModule') continue;
      const declared = member.typeAnnotation?.typeAnnotation;
      if (declared?.type === 'TSTypeQuery') return declared.exprName;
      if (declared?.type === 'TSTypeReference') return declared.typeName;
    }
  }
  if (type.type !== 'TSTypeReference') return null;
  const imported = run.files.factsIn(file).importOf(type.typeName);
  if (imported?.module !== CORE || imported.name !== 'ModuleWithProviders') return null;
  const [argument, ...others] = type.typeArguments?.params ?? [];
  if (!argument || others.length > 0) {
    const {name} = callee.declaration;
    throw new DiagnosticError(diagnose(RESOLVE.providersWithoutModule, file.locate(type), {name}));
  }
  return argument.type === 'TSTypeReference' ? argument.typeName : null;
}
