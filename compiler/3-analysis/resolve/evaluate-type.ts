/** The values that typings spell as types: `declare const X: readonly [typeof A, 'b']`. */
import type {Node, TSImportType, TSTypeReference} from 'oxc-parser';
import {memberValue, targetValue} from './evaluate-declaration.ts';
import {evaluate} from './evaluate.ts';
import {dynamic, follow, through, type CallFrame} from './evaluation.ts';
import {functionOf} from './members.ts';
import {dottedName} from './nodes.ts';
import {isDynamic, isReference, type Declaration, type Value} from './values.ts';

export function evaluateType(frame: CallFrame, node: Node): Value {
  frame.run.enter();
  const value = valueOf(frame, node);
  frame.run.leave();
  return value;
}

function valueOf(frame: CallFrame, node: Node): Value {
  switch (node.type) {
    case 'TSLiteralType':
      return evaluate(frame, node.literal);
    case 'TSNullKeyword':
      return null;
    case 'TSTupleType':
      return {kind: 'array', elements: node.elementTypes.map((type) => evaluateType(frame, type))};
    case 'TSNamedTupleMember':
      return evaluateType(frame, node.elementType);
    case 'TSParenthesizedType':
      return evaluateType(frame, node.typeAnnotation);
    case 'TSTypeOperator':
      if (node.operator !== 'readonly') break;
      return evaluateType(frame, node.typeAnnotation);
    case 'TSIntersectionType':
      for (const type of node.types) {
        const value = evaluateType(frame, type);
        const isOpaque = isReference(value) && value.declaration.kind === 'variable';
        if (!isDynamic(value) && !isOpaque) return value;
      }
      break;
    case 'TSTypeQuery':
      if (node.exprName.type === 'TSImportType') return importedValue(frame, node.exprName);
      return namedValue(frame, node.exprName, 'value');
    case 'TSImportType':
      return importedValue(frame, node);
    case 'TSTypeReference':
      return configuredModule(frame, node) ?? namedValue(frame, node.typeName, 'type');
  }
  return dynamic(frame, node, 'dynamicType');
}

function namedValue(frame: CallFrame, name: Node, meaning: 'value' | 'type'): Value {
  const {run, file} = frame;
  const target = run.names.resolve(file, name, meaning)?.target;
  if (meaning === 'type' && target?.kind !== 'class') return dynamic(frame, name, 'dynamicType');
  if (!target) return dynamic(frame, name, 'unknownIdentifier');
  return targetValue(through(frame, run.files.factsIn(file).importOf(name)?.module), target);
}

function importedValue(frame: CallFrame, node: TSImportType): Value {
  const parts = node.qualifier && dottedName(node.qualifier);
  if (!parts) return dynamic(frame, node, 'dynamicType');
  const {names} = frame.run;
  const specifier = node.source.value;
  const found = names.within(names.imported(specifier, parts[0], frame.file.path), parts.slice(1));
  if (!found) return dynamic(frame, node, 'unknownIdentifier');
  return targetValue(through(frame, specifier), found.target);
}

/** In an NgModule's typing, `ReturnType<typeof Routing.forRoot>` stands for the module configured. */
function configuredModule(frame: CallFrame, {typeName, typeArguments}: TSTypeReference): Value {
  if (frame.run.calls !== 'typings' || dottedName(typeName)?.at(-1) !== 'ReturnType') return null;
  const query = typeArguments?.params.length === 1 ? typeArguments.params[0] : null;
  const callee = query?.type === 'TSTypeQuery' ? calleeOf(frame, query.exprName) : null;
  const returned = callee && functionOf(callee)?.returnType?.typeAnnotation;
  if (!callee || returned?.type !== 'TSTypeReference') return null;
  const [argument, ...others] = returned.typeArguments?.params ?? [];
  const isWrapper = dottedName(returned.typeName)?.at(-1) === 'ModuleWithProviders';
  if (!isWrapper || !argument || others.length > 0) return null;
  return evaluateType(follow(frame, callee.file), argument);
}

function calleeOf(frame: CallFrame, name: Node): Declaration | null {
  let value =
    name.type === 'TSImportType' ? importedValue(frame, name) : namedValue(frame, name, 'value');
  if (isDynamic(value) && name.type === 'TSQualifiedName') {
    value = memberValue(frame, name, namedValue(frame, name.left, 'value'), name.right.name);
  }
  return isReference(value) ? value.declaration : null;
}
