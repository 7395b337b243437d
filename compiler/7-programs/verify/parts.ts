/** Finds what an Angular compiler decided in a `.js` or `.d.ts` file. The rest is TypeScript's. */
import {parseSync} from 'oxc-parser';
import type {Node} from 'oxc-parser';
import {keyName} from '../../3-analysis/resolve/nodes.ts';
import {childrenOf, declaredNames, requiredModule, Terms, type Term} from './terms.ts';

/** By a name for the reader, such as `App.ɵcmp`. */
export type Parts = ReadonlyMap<string, readonly Term[]>;

const GENERATED_MEMBER = /^(ɵ|ngAcceptInputType_)/;
/** Calls that stand after a class and take it as their first argument or as `type`. */
const GENERATED_CALL = /^ɵɵ?(set|register|ngDeclareClassMetadata)/;

/** The names that a source declares at its top level. */
export function writtenNames(path: string, text: string): Set<string> {
  return new Set(parseSync(path, text).program.body.flatMap(declaredNames));
}

export function partsOf(path: string, text: string, written: Set<string>): Parts {
  const {program, comments, errors} = parseSync(path, text, {preserveParens: false});
  const parts = new Map<string, Term[]>();
  const add = (name: string, term: Term): void => {
    if (!parts.get(name)?.push(term)) parts.set(name, [term]);
  };
  const note = (name: string, {start, end}: {start: number; end: number}): void =>
    void parts.set(name, [{label: name, children: [], start, end}]);
  for (const {message, labels} of errors) {
    note(`syntax error (${message})`, labels[0] ?? {start: 0, end: 0});
  }
  const terms = new Terms(text, program, comments, written);

  /** `statement` is the one around `node` that holds its guards, such as `ngDevMode &&`. */
  const visit = (node: Node, owner: string, statement: Node | null): void => {
    const callee = node.type === 'CallExpression' ? lastName(node.callee) : '';
    if (GENERATED_CALL.test(callee)) return add(`calls of ${callee}`, terms.of(statement ?? node));
    if (node.type === 'PropertyDefinition' && node.static) {
      const [name, value] = [keyName(node.key) ?? '', node.value ?? node.typeAnnotation];
      if (value && GENERATED_MEMBER.test(name)) return add(`${owner}.${name}`, terms.of(value));
    } else if (node.type === 'AssignmentExpression' && node.left.type === 'MemberExpression') {
      const name = lastName(node.left);
      const target = lastName(node.left.object) || owner;
      if (GENERATED_MEMBER.test(name)) return add(`${target}.${name}`, terms.of(node.right));
    } else if (node.type === 'Property' && keyName(node.key, node.computed) === 'debugName') {
      if (node.value.type === 'Literal') add('debug names of signals', terms.of(node.value));
    }
    const isClass = node.type === 'ClassDeclaration' || node.type === 'ClassExpression';
    const name =
      isClass || node.type === 'VariableDeclarator' ? node.id && lastName(node.id) : null;
    const around = isClass
      ? null
      : (statement ?? (node.type === 'ExpressionStatement' ? node : null));
    for (const child of childrenOf(node)) if (child) visit(child, name ?? owner, around);
  };

  const isScript = !/\.d\.[cm]?ts$/.test(path);
  for (const statement of program.body) {
    visit(statement, 'default', null);
    for (const name of exportedNames(statement)) note(`export of ${name}`, statement);
    const module = isScript && importedModule(statement);
    if (module && module !== 'tslib') note(`import of '${module}'`, statement);
  }
  return parts;
}

function lastName(node: Node): string {
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'SequenceExpression')
    return lastName(node.expressions[node.expressions.length - 1]);
  return node.type === 'MemberExpression' && !node.computed ? node.property.name : '';
}

function importedModule(statement: Node): string | undefined {
  if (statement.type === 'ExpressionStatement') return requiredModule(statement.expression);
  if (statement.type === 'VariableDeclaration') {
    const {init} = statement.declarations[0];
    return init ? requiredModule(init) : undefined;
  }
  return 'source' in statement && statement.source?.type === 'Literal'
    ? String(statement.source.value)
    : undefined;
}

function exportedNames(statement: Node): (string | null)[] {
  if (statement.type === 'ExportDefaultDeclaration') return ['default'];
  if (statement.type === 'ExportAllDeclaration') {
    return [
      statement.exported ? keyName(statement.exported) : `* from '${statement.source.value}'`,
    ];
  }
  if (statement.type !== 'ExportNamedDeclaration') return [];
  return [
    ...declaredNames(statement),
    ...statement.specifiers.map(({exported}) => keyName(exported)),
  ];
}
