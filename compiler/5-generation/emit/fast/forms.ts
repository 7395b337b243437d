/**
 * The forms of syntax that oxc, which sees one file and no types, is known to lower as TypeScript
 * does. One node of any other form sends its file to TypeScript.
 */
import {visitorKeys, type Node} from 'oxc-parser';
import {dottedName} from '../../../3-analysis/resolve/nodes.ts';
import {isKnownClass} from './classes.ts';
import {mayBeInlined} from './const-enums.ts';
import {writeEnum} from './enums.ts';
import {withoutTypes} from './without-types.ts';
import {isKnownModule} from './modules.ts';
import type {FormSurvey, Lowerer} from './survey.ts';

/** JavaScript that both print as it stands. */
const KEPT: readonly Node['type'][] = [
  'ArrayExpression',
  'ArrayPattern',
  'ArrowFunctionExpression',
  'AwaitExpression',
  'BlockStatement',
  'BreakStatement',
  'CatchClause',
  'ChainExpression',
  'ClassBody',
  'ConditionalExpression',
  'ContinueStatement',
  'DebuggerStatement',
  'DoWhileStatement',
  'EmptyStatement',
  'ExportSpecifier',
  'ForInStatement',
  'ForOfStatement',
  'ForStatement',
  'FunctionDeclaration',
  'FunctionExpression',
  'Identifier',
  'IfStatement',
  'ImportDefaultSpecifier',
  'ImportNamespaceSpecifier',
  'ImportSpecifier',
  'LabeledStatement',
  'MetaProperty',
  'NewExpression',
  'ObjectExpression',
  'ObjectPattern',
  'ParenthesizedExpression',
  'PrivateIdentifier',
  'Property',
  'RestElement',
  'ReturnStatement',
  'SequenceExpression',
  'SpreadElement',
  'StaticBlock',
  'Super',
  'SwitchCase',
  'SwitchStatement',
  'TemplateElement',
  'TemplateLiteral',
  'ThisExpression',
  'ThrowStatement',
  'TryStatement',
  'UnaryExpression',
  'UpdateExpression',
  'VariableDeclarator',
  'WhileStatement',
  'YieldExpression',
];

/** TypeScript that both erase. */
const ERASED: readonly Node['type'][] = [
  'TSAnyKeyword',
  'TSArrayType',
  'TSAsExpression',
  'TSBigIntKeyword',
  'TSBooleanKeyword',
  'TSCallSignatureDeclaration',
  'TSClassImplements',
  'TSConditionalType',
  'TSConstructSignatureDeclaration',
  'TSConstructorType',
  'TSDeclareFunction',
  'TSEmptyBodyFunctionExpression',
  'TSFunctionType',
  'TSImportType',
  'TSIndexSignature',
  'TSIndexedAccessType',
  'TSInferType',
  'TSInstantiationExpression',
  'TSInterfaceBody',
  'TSInterfaceDeclaration',
  'TSInterfaceHeritage',
  'TSIntersectionType',
  'TSLiteralType',
  'TSMappedType',
  'TSNamedTupleMember',
  'TSNeverKeyword',
  'TSNonNullExpression',
  'TSNullKeyword',
  'TSNumberKeyword',
  'TSObjectKeyword',
  'TSOptionalType',
  'TSParameterProperty',
  'TSParenthesizedType',
  'TSQualifiedName',
  'TSRestType',
  'TSSatisfiesExpression',
  'TSStringKeyword',
  'TSSymbolKeyword',
  'TSTemplateLiteralType',
  'TSThisType',
  'TSTupleType',
  'TSTypeAliasDeclaration',
  'TSTypeAnnotation',
  'TSTypeAssertion',
  'TSTypeLiteral',
  'TSTypeOperator',
  'TSTypeParameter',
  'TSTypeParameterDeclaration',
  'TSTypeParameterInstantiation',
  'TSTypePredicate',
  'TSTypeQuery',
  'TSTypeReference',
  'TSUndefinedKeyword',
  'TSUnionType',
  'TSUnknownKeyword',
  'TSVoidKeyword',
];

const ALWAYS_KNOWN: ReadonlySet<Node['type']> = new Set([...KEPT, ...ERASED]);

export function lowererOf(survey: FormSurvey, root: Node = survey.facts.program): Lowerer {
  let lowerer: Lowerer = 'oxc';
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const {type} = node;
    // Half of all nodes are names, and few of those have a type or a decorator.
    if (type === 'Identifier' && !node.typeAnnotation && !node.decorators?.length) continue;
    if (!ALWAYS_KNOWN.has(type) && !isKnown(node, survey)) {
      if (!needsNoTypes(node, survey)) return 'program';
      lowerer = 'alone';
    }
    // Iterators here would be a tenth of all that a build allocates.
    const keys = visitorKeys[type];
    for (let key = 0; key < keys.length; key++) {
      const field: Node | (Node | null)[] | null | undefined = Reflect.get(node, keys[key]);
      if (!field) continue;
      if (!Array.isArray(field)) pending.push(field);
      else
        for (let index = 0; index < field.length; index++) {
          const child = field[index];
          if (child) pending.push(child);
        }
    }
  }
  return lowerer;
}

/** Of the nodes that are not known: TypeScript looks at no other file in order to lower these. */
function needsNoTypes(node: Node, {facts, emitsMetadata}: FormSurvey): boolean {
  switch (node.type) {
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'BinaryExpression':
    case 'CallExpression':
    case 'ExpressionStatement':
    case 'Literal':
    case 'LogicalExpression':
    case 'TaggedTemplateExpression':
      return true;
    case 'AccessorProperty':
    case 'ClassDeclaration':
    case 'ClassExpression':
    case 'PropertyDefinition':
    case 'VariableDeclaration':
      return !node.declare;
    case 'Decorator':
      return !emitsMetadata;
    case 'Program':
      return !facts.isModule;
    default:
      return false;
  }
}

function isKnown(node: Node, survey: FormSurvey): boolean {
  switch (node.type) {
    case 'MemberExpression':
      return !mayBeInlined(node, survey);
    case 'CallExpression':
      return node.callee.type !== 'Super' || survey.wellPlaced.has(node);
    case 'Literal':
      return !('regex' in node && closesScript(node.regex.pattern));
    case 'ExpressionStatement':
      // A directive, or what would become one without its parentheses.
      return withoutTypes(node.expression).type !== 'Literal';
    case 'VariableDeclaration':
      if (node.declare) return holdsNoCode(node);
      return node.kind === 'const' || node.kind === 'let' || node.kind === 'var';
    case 'BinaryExpression':
      // Without its assertion, `a < b as T > c` is grouped in another way.
      return node.left.type !== 'TSAsExpression' && node.left.type !== 'TSSatisfiesExpression';
    case 'LogicalExpression': {
      // oxc prints `a && (b && c)` without its parentheses.
      const right = withoutTypes(node.right);
      return right.type !== 'LogicalExpression' || right.operator !== node.operator;
    }
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      return !losesAnonymity(node);
    case 'TaggedTemplateExpression':
      return isKnownTaggedTemplate(
        dottedName(node.tag)?.at(-1),
        node.quasi.quasis.map(({value}) => value.raw),
        survey,
      );
    case 'ImportExpression':
      return node.phase === null;

    case 'ClassDeclaration':
    case 'ClassExpression':
      return isKnownClass(node, survey);
    case 'Decorator':
      return survey.removed.get(node.start) === node.end;
    case 'PropertyDefinition':
      if (node.declare) return node.value === null && isErasableKey(node, survey);
      return !(node.computed && survey.assignsFields);
    case 'MethodDefinition':
      return node.value.body !== null || isErasableKey(node, survey);
    case 'TSAbstractMethodDefinition':
    case 'TSAbstractPropertyDefinition':
    case 'TSMethodSignature':
    case 'TSPropertySignature':
      return isErasableKey(node, survey);

    case 'Program':
      return isKnownModule(survey);
    case 'ExportAllDeclaration':
    case 'ExportDefaultDeclaration':
    case 'ImportDeclaration':
      return survey.wellPlaced.has(node);
    case 'ExportNamedDeclaration':
      return node.declaration !== null || survey.wellPlaced.has(node);
    case 'TSModuleDeclaration':
      return node.declare || survey.facts.ancestorsOf(node).some(({type}) => type === node.type);
    case 'TSModuleBlock':
      return node.body.every(holdsNoCode);
    case 'TSEnumDeclaration':
      return survey.wellPlaced.has(node) && writeEnum(node, survey);
    case 'TSEnumBody':
    case 'TSEnumMember':
      return true;
    default:
      return false;
  }
}

/** Extraction reads where each expression of a message ends, which oxc's source maps do not say. */
export function isKnownTaggedTemplate(
  tag: string | undefined,
  texts: readonly string[],
  {hasSourceMap}: Pick<FormSurvey, 'hasSourceMap'>,
): boolean {
  return !(hasSourceMap && tag === '$localize') && !texts.some(closesScript);
}

/** oxc escapes this even where the program can tell: in a tagged template or a regular expression. */
export const closesScript = (text: string): boolean => text.toLowerCase().includes('</script');

/** Of `interface State {[KEY]: Books}`, TypeScript keeps the import of `KEY` and oxc does not. */
function isErasableKey(
  {key, computed}: {readonly key: Node; readonly computed: boolean},
  {facts}: FormSurvey,
): boolean {
  if (!computed || key.type === 'Literal') return true;
  const root = dottedName(key)?.[0];
  return root !== undefined && (facts.imports.get(root)?.typeOnly ?? true);
}

/** Of an ambient statement: it has no expression, which could count as the use of an import. */
function holdsNoCode(node: Node): boolean {
  switch (node.type) {
    case 'ExportNamedDeclaration':
      return node.declaration !== null && holdsNoCode(node.declaration);
    case 'VariableDeclaration':
      return node.declarations.every(({init}) => init === null);
    case 'TSDeclareFunction':
    case 'TSInterfaceDeclaration':
    case 'TSModuleDeclaration':
    case 'TSTypeAliasDeclaration':
      return true;
    default:
      return false;
  }
}

/** `(f) = () => {}` gives the function no name, and oxc drops the parentheses. */
function losesAnonymity({start, left, right}: Node & {left: Node; right: Node}): boolean {
  if (left.type === 'Identifier' ? left.start === start : withoutTypes(left).type !== 'Identifier')
    return false;
  const {type} = withoutTypes(right);
  return (
    type === 'ArrowFunctionExpression' ||
    type === 'FunctionExpression' ||
    type === 'ClassExpression'
  );
}
