/** The values of constants, enums and modules, and of their members. */
import type {Node, TSEnumDeclaration, VariableDeclarator} from 'oxc-parser';
import {Entity} from './bindings.ts';
import {evaluateType} from './evaluate-type.ts';
import {evaluate, evaluateKey} from './evaluate.ts';
import {dynamic, follow, type CallFrame} from './evaluation.ts';
import {membersOf} from './members.ts';
import type {NameTarget} from './names.ts';
import {isPrimitive} from './operators.ts';
import {isClassReference, isDynamic, referenceTo} from './values.ts';
import type {ClassDeclaration, Declaration, Reference, Value} from './values.ts';

type ModuleValue = Extract<Value, {kind: 'module'}>;

export function targetValue(frame: CallFrame, target: NameTarget): Value {
  switch (target.kind) {
    case 'module':
      return {kind: 'module', path: target.path, owner: frame.owner};
    case 'variable':
      if (frame.run.files.isLibrary(target.path)) break;
      return variableValue(follow(frame, target.file), target);
    case 'parameter':
      if (frame.parameters?.has(target.node)) {
        return frame.run.reuse(frame.parameters.get(target.node));
      }
      if (!isDestructured(frame, target.node)) break;
      return dynamic(frame, target.node, 'unsupportedSyntax');
    case 'enum':
    case 'expression': {
      const {file, node} = target;
      if (node.type === 'TSEnumDeclaration') return enumValue(follow(frame, file), target, node);
      if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') break;
      return evaluate(follow(frame, file), node);
    }
  }
  return referenceTo(target, frame.owner);
}

function variableValue(frame: CallFrame, declaration: Declaration): Value {
  const {node} = declaration;
  if (node.type !== 'VariableDeclarator') return destructuredValue(frame, node);
  if (node.init) return evaluate(frame, node.init);
  if (!isAmbient(frame, node)) return undefined;
  const type = node.id.typeAnnotation?.typeAnnotation;
  const value = type && evaluateType(frame, type);
  return !type || isDynamic(value) ? referenceTo(declaration, frame.owner) : value;
}

function isAmbient({run, file}: CallFrame, declarator: VariableDeclarator): boolean {
  const statement = run.files.factsIn(file).ancestorsOf(declarator).at(-1);
  return statement?.type === 'VariableDeclaration' && statement.declare === true;
}

function isDestructured({run, file}: CallFrame, id: Node): boolean {
  const around = run.files.factsIn(file).ancestorsOf(id).slice(-3);
  return around.some(({type}) => type === 'ObjectPattern' || type === 'ArrayPattern');
}

/** As in ngc, a default is ignored, and a rest element reads one position or name. */
function destructuredValue(frame: CallFrame, id: Node): Value {
  const path = [...frame.run.files.factsIn(frame.file).ancestorsOf(id), id];
  const start = path.findLastIndex((node) => node.type === 'VariableDeclarator');
  const declarator = path.at(start);
  if (declarator?.type !== 'VariableDeclarator' || !declarator.init) {
    return dynamic(frame, id, 'unknown');
  }
  let value = evaluate(frame, declarator.init);
  for (let depth = start + 1; depth < path.length - 1 && !isDynamic(value); depth++) {
    const [pattern, element] = [path[depth], path[depth + 1]];
    if (pattern.type === 'ArrayPattern') {
      const index = pattern.elements.findIndex((each) => each === element);
      value = memberValue(frame, element, value, index);
    } else if (pattern.type === 'ObjectPattern') {
      const named = element.type === 'Property' && !element.computed ? element.key : null;
      const key = element.type === 'RestElement' ? element.argument : named;
      if (key?.type !== 'Identifier') return dynamic(frame, element, 'unknown');
      value = memberValue(frame, element, value, key.name);
    }
  }
  return value;
}

/** As in ngc, a member with no initializer has its position as its value. */
function enumValue(frame: CallFrame, owner: Declaration, node: TSEnumDeclaration): Value {
  const fields = new Map<string, Value>();
  const module = frame.owner?.specifier ?? null;
  for (const [position, {id, computed, initializer}] of node.body.members.entries()) {
    const name = evaluateKey(frame, id, computed);
    if (name === null) continue;
    const value = initializer ? evaluate(frame, initializer) : position;
    fields.set(name, {kind: 'enumMember', owner, module, name, value});
  }
  return {kind: 'object', fields};
}

/** `object[key]`, read at `node`. */
export function memberValue(
  frame: CallFrame,
  node: Node,
  object: Value,
  key: string | number,
): Value {
  if (isPrimitive(object)) return dynamic(frame, node, 'unknown');
  switch (object.kind) {
    case 'object':
      return object.fields.get(String(key));
    case 'module':
      return exportValue(frame, object, String(key));
    case 'array':
      if (key === 'length') return object.elements.length;
      if (typeof key === 'number' && Number.isInteger(key)) return object.elements[key];
      return dynamic(frame, node, 'wrongType');
    case 'reference':
      if (isClassReference(object)) return staticValue(frame, object, String(key));
      return dynamic(frame, node, 'externalReference', object);
    default:
      return dynamic(frame, node, 'unknown');
  }
}

function exportValue(frame: CallFrame, {path, owner}: ModuleValue, name: string): Value {
  const found = frame.run.names.exportOf(path, name);
  return found ? targetValue({...frame, owner}, found.target) : undefined;
}

export function moduleFields(frame: CallFrame, module: ModuleValue): Map<string, Value> {
  const names = frame.run.names.exportedNames(module.path);
  return new Map(names.map((name) => [name, exportValue(frame, module, name)]));
}

function staticValue(
  frame: CallFrame,
  reference: Reference<ClassDeclaration>,
  name: string,
): Value {
  const {file, node} = reference.declaration;
  const member = membersOf(node).find((each) => each.static && each.name === name);
  if (!member) return undefined;
  if (member.kind === 'property' && member.node.value) {
    return evaluate(follow(frame, file), member.node.value);
  }
  const declaration = new Entity('member', name, file, member.node);
  return referenceTo(declaration, reference.owner ?? frame.owner);
}
