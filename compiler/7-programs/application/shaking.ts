/**
 * A bundler keeps every top-level statement that might have an effect. Angular's definitions,
 * tokens and TypeScript's enums have none but do not say so. These rewrites say it for them.
 */
import MagicString from 'magic-string';
import type {Class, Node, Program} from 'oxc-parser';
import {DiagnosticError} from '../../1-foundations/diagnostics/diagnostic.ts';
import {parseScript} from '../../5-generation/link/script.ts';
import {SourceText} from '../../1-foundations/text/source.ts';
import {hasNoEffects} from './effects.ts';
import {packageOfFile} from './packages.ts';

const PURE = '/* @__PURE__ */ ';

/** These are written so that a top-level variable's value is made without effects. */
const FRAMEWORK = new Set(
  `animations aria cdk common core elements forms material platform-browser
  platform-browser-dynamic router service-worker`
    .split(/\s+/)
    .map((name) => `@angular/${name}`),
);
const PURE_IN_CORE = new Set(['InjectionToken', 'forwardRef']);
const DEFINITIONS = new Set(['ɵcmp', 'ɵdir', 'ɵfac', 'ɵinj', 'ɵmod', 'ɵpipe', 'ɵprov']);

/** A short cut: a file with none of these has no definition, token or enum. */
const MAY_HAVE_WORK = /ɵ|\\u0275|@angular\/|\|\|\s*\(\s*[\w$]+\s*=\s*\{\s*\}\s*\)/;

/** Null for a script that is sure to need nothing. */
export function markUnusedAsDroppable(path: string, text: string): MagicString | null {
  const isFramework = path.endsWith('.mjs') && FRAMEWORK.has(packageOfFile(path)?.name ?? '');
  if (!isFramework && !MAY_HAVE_WORK.test(text)) return null;
  const program = parseIfValid(path, text);
  if (!program) return null;
  const edits = new MagicString(text);
  const fromCore = namesFromCore(program);
  const isPure = (node: Node): boolean =>
    (node.type === 'CallExpression' || node.type === 'NewExpression') &&
    (isFramework || (node.callee.type === 'Identifier' && fromCore.has(node.callee.name)));
  const mark = (node: Node | null): void => {
    if (node && isPure(node)) edits.appendRight(node.start, PURE);
    if (node) eagerPartsOf(node).forEach(mark);
  };

  const {body} = program;
  body.forEach((statement, index) => {
    const declaration = declarationIn(statement);
    if (declaration.type === 'VariableDeclaration') {
      for (const {init} of declaration.declarations) mark(init);
      joinEnum(declaration, body.at(index + 1), edits);
    }
    wrapClass(statement, body.slice(index + 1), edits, (node) => hasNoEffects(node, isPure, text));
  });
  return edits;
}

function parseIfValid(path: string, text: string): Program | null {
  try {
    return parseScript(new SourceText(path, text));
  } catch (error) {
    // It may be JSX or the like, of which the bundler is the judge.
    if (error instanceof DiagnosticError) return null;
    throw error;
  }
}

function namesFromCore({body}: Program): Set<string> {
  const specifiers = body.flatMap((statement) =>
    statement.type === 'ImportDeclaration' && statement.source.value === '@angular/core'
      ? statement.specifiers
      : [],
  );
  return new Set(
    specifiers.flatMap((each) =>
      each.type === 'ImportSpecifier' && PURE_IN_CORE.has(nameOf(each.imported) ?? '')
        ? [each.local.name]
        : [],
    ),
  );
}

const nameOf = (node: Node | null | undefined): string | undefined =>
  node?.type === 'Identifier' ? node.name : undefined;

function declarationIn(statement: Node): Node {
  const isExport =
    statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration';
  return (isExport && statement.declaration) || statement;
}

/** The parts of a value that are evaluated with it, and that may hold a call. */
function eagerPartsOf(node: Node): readonly (Node | null)[] {
  switch (node.type) {
    case 'CallExpression':
    case 'NewExpression':
      return node.arguments;
    case 'ArrayExpression':
      return node.elements;
    case 'ObjectExpression':
      return node.properties;
    case 'Property':
      return [node.value];
    case 'ConditionalExpression':
      return [node.consequent, node.alternate];
    case 'LogicalExpression':
      return [node.left, node.right];
    default:
      return [];
  }
}

/**
 *   var E;                                  var E = (function (E) {
 *   (function (E) {                           E[E["A"] = 0] = "A";
 *     E[E["A"] = 0] = "A";                    return E;
 *   })(E || (E = {}));                      })(E || {});
 */
function joinEnum(
  declaration: Node & {type: 'VariableDeclaration'},
  next: Node | undefined,
  edits: MagicString,
): void {
  const [{id, init}, ...others] = declaration.declarations;
  if (declaration.kind !== 'var' || init || others.length > 0) return;
  const call = next?.type === 'ExpressionStatement' ? next.expression : undefined;
  if (!next || call?.type !== 'CallExpression' || call.arguments.length !== 1) return;
  const [filler, [argument]] = [call.callee, call.arguments];
  if (filler.type !== 'FunctionExpression' || !filler.body || filler.async || filler.generator)
    return;
  if (argument.type !== 'LogicalExpression' || argument.operator !== '||') return;
  const fresh = argument.right;
  if (fresh.type !== 'AssignmentExpression' || fresh.right.type !== 'ObjectExpression') return;
  const name = nameOf(id);
  const names = [argument.left, fresh.left, filler.params[0]].map(nameOf);
  if (!name || names.some((each) => each !== name) || fresh.right.properties.length > 0) return;

  const isConstant = (node: Node): boolean => {
    if (node.type !== 'AssignmentExpression') return hasNoEffects(node);
    const {left, right} = node;
    if (left.type !== 'MemberExpression' || nameOf(left.object) !== name) return false;
    return isConstant(left.property) && isConstant(right);
  };
  const members = filler.body.body;
  if (!members.every((each) => each.type === 'ExpressionStatement' && isConstant(each.expression)))
    return;
  edits.update(id.end, filler.start, ` = ${PURE}(`);
  edits.update(filler.body.end - 1, next.end, `;return ${name};})(${name} || {});`);
}

/**
 *   export class A {                        export let A = (() => { class A {
 *     static ɵfac = …;                        static ɵfac = …;
 *   }                                       }
 *   A.ɵcmp = …;                             A.ɵcmp = …; return A; })();
 */
function wrapClass(
  statement: Node,
  following: readonly Node[],
  edits: MagicString,
  isInert: (node: Node) => boolean,
): void {
  const declaration = declarationIn(statement);
  const found = classDeclaredBy(declaration);
  if (!found) return;
  const {name, node} = found;
  const count = following.findIndex((each) => !staticSetBy(each, name));
  const assignments = following.slice(0, count < 0 ? undefined : count);
  const inBlocks = node.body.body.flatMap((each) => (each.type === 'StaticBlock' ? each.body : []));
  const statics = [
    ...node.body.body.flatMap((each) =>
      (each.type === 'PropertyDefinition' || each.type === 'AccessorProperty') && each.static
        ? [{key: nameOf(each.key), value: each.value}]
        : [],
    ),
    ...inBlocks.map((each) => staticSetBy(each, 'this')),
    ...assignments.map((each) => staticSetBy(each, name)),
  ];
  const keys = node.body.body.flatMap((each) =>
    'computed' in each && each.computed ? [each.key] : [],
  );
  const isDefinition = (each: (typeof statics)[number]): boolean =>
    DEFINITIONS.has(each?.key ?? '');
  const isDroppable =
    statics.some(isDefinition) &&
    statics.every((each) => each && (isDefinition(each) || !each.value || isInert(each.value))) &&
    [node.superClass ?? [], keys].flat().every(isInert) &&
    [node, ...node.body.body].every((each) => !('decorators' in each && each.decorators?.length));
  if (!isDroppable) return;

  const isDefault = statement.type === 'ExportDefaultDeclaration';
  const keyword = declaration.type === 'VariableDeclaration' ? declaration.kind : 'let';
  if (isDefault) edits.remove(statement.start, declaration.start);
  edits.prependRight(declaration.start, `${keyword} ${name} = ${PURE}(() => { `);
  edits.appendLeft(
    (assignments.at(-1) ?? statement).end,
    `; return ${name}; })();${isDefault ? ` export {${name} as default};` : ''}`,
  );
}

function classDeclaredBy(declaration: Node): {name: string; node: Class} | undefined {
  if (declaration.type === 'ClassDeclaration') {
    return declaration.id ? {name: declaration.id.name, node: declaration} : undefined;
  }
  if (declaration.type !== 'VariableDeclaration' || declaration.declarations.length > 1) return;
  const [{id, init}] = declaration.declarations;
  const name = nameOf(id);
  return name && init?.type === 'ClassExpression' ? {name, node: init} : undefined;
}

/** What `owner.key = value;` sets. */
function staticSetBy(statement: Node, owner: string): {key?: string; value: Node} | undefined {
  const assignment = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
  if (assignment?.type !== 'AssignmentExpression' || assignment.operator !== '=') return undefined;
  const {left, right} = assignment;
  if (left.type !== 'MemberExpression' || left.computed) return undefined;
  const object = left.object.type === 'ThisExpression' ? 'this' : nameOf(left.object);
  return object === owner ? {key: left.property.name, value: right} : undefined;
}
