/**
 * Turns syntax into terms: trees that are equal when two programs differ only in spelling. Every
 * field of every node counts, unless a case here says why it does not. docs/verify.md lists those.
 */
import {visitorKeys} from 'oxc-parser';
import type {ArrowFunctionExpression, Class, Function as FunctionNode, Node} from 'oxc-parser';
import {keyName} from '../../3-analysis/resolve/nodes.ts';
import type {Span} from '../../1-foundations/text/source.ts';
import type {Annotations} from './annotations.ts';
import {fieldOf, hoistedNames, isFunction, lexicalNames, namesIn} from './declarations.ts';
import {declaredOneByOne} from './typed-patterns.ts';
import type {ImportOrigin, TopLevel} from './top-level.ts';

export interface Term extends Span {
  readonly label: string;
  readonly children: readonly Term[];
  /** What a report calls a statement or a member, such as `App.ɵcmp`. */
  readonly subject?: string;
  /** It can only make its program fail, so the program that is being judged may lack it. */
  readonly isDispensable?: boolean;
}

/** Leaves out of a member's value or type what the comparison should pass over. */
export type TermFilter = (subject: string, term: Term) => Term;

export interface TermSource {
  readonly topLevel: TopLevel;
  readonly annotations: Annotations;
  /** The names that the user declared. A function that has one keeps it, since `name` shows it. */
  readonly written: ReadonlySet<string>;
  readonly filter: TermFilter;
}

/** The locals in view, innermost last. A local's place in the list is its name. */
type Locals = readonly string[];

/** Fields that say where a node stands or how it was spelt. */
const SPELLING = new Set(['type', 'start', 'end', 'range', 'raw', 'shorthand']);

/** Fields whose identifier names a property, a label or the like, and is no variable. */
const PLAIN_NAMES = new Set(['key', 'property', 'label', 'meta', 'qualifier']);

export function termAt({start, end}: Span, label: string, children: readonly Term[] = []): Term {
  return {label, children, start, end};
}

export class Terms {
  /** The local names of the imports that some term has mentioned. */
  readonly usedImports = new Set<string>();
  readonly #source: TermSource;
  readonly #unfolded = new Map<string, Term>();
  readonly #unfolding: string[] = [];

  constructor(source: TermSource) {
    this.#source = source;
  }

  of(node: Node, locals: Locals = []): Term {
    switch (node.type) {
      case 'Identifier':
        // In typings a parameter or a variable carries its type.
        if (node.typeAnnotation || node.optional) break;
        return this.variable(node, node.name, locals);
      case 'Literal':
        return termAt(
          node,
          'regex' in node
            ? `/${node.regex.pattern}/${[...node.regex.flags].sort().join('')}`
            : `${typeof node.value} ${node.value}`,
        );
      case 'TemplateLiteral': {
        const texts = node.quasis.map(({value}) => value.cooked);
        if (texts.length === 1) return termAt(node, `string ${texts[0]}`);
        return termAt(
          node,
          `template ${JSON.stringify(texts)}`,
          this.#all(node.expressions, locals),
        );
      }
      case 'TaggedTemplateExpression': {
        const {quasis, expressions} = node.quasi;
        const label = `tagged ${JSON.stringify(quasis.map(({value}) => value.raw))}`;
        return termAt(node, label, this.#all([node.tag, ...expressions], locals));
      }
      case 'UnaryExpression':
        if (node.operator !== 'void' || node.argument.type !== 'Literal') break;
        return termAt(node, 'name undefined');
      case 'MemberExpression':
        // What ends the inner chain of `(a?.b)?.c` ends the outer one too.
        if (node.optional && node.object.type === 'ChainExpression')
          return this.of({...node, object: node.object.expression}, locals);
        if (node.computed || node.optional) break;
        return this.#member(node, node.object, keyName(node.property) ?? '', locals);
      case 'TSQualifiedName':
        return this.#member(node, node.left, node.right.name, locals);
      case 'CallExpression':
        if (node.optional && node.callee.type === 'ChainExpression')
          return this.of({...node, callee: node.callee.expression}, locals);
        return withoutVersion(this.#plain(node, locals));
      case 'VariableDeclarator':
        return this.#named(node, node.id, node.init, locals);
      case 'AssignmentPattern':
      case 'AssignmentExpression':
        return this.#named(node, node.left, node.right, locals);
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        return this.#function(node, locals);
      case 'ClassDeclaration':
      case 'ClassExpression':
        return this.#class(node, locals);
      case 'BlockStatement':
        return this.#block(node, node.body, locals);
      case 'StaticBlock':
        return termAt(node, 'static', [
          this.#block(node, node.body, [...locals, ...new Set(hoistedNames(node))]),
        ]);
      case 'IfStatement': {
        const arms = [node.consequent, node.alternate ?? []].flat();
        return termAt(node, 'if', [
          this.of(node.test, locals),
          ...arms.map((arm) =>
            this.#block(arm, arm.type === 'BlockStatement' ? arm.body : [arm], locals),
          ),
        ]);
      }
      case 'ForStatement':
        return this.#plain(node, [...locals, ...lexicalNames([node.init])]);
      case 'ForInStatement':
      case 'ForOfStatement':
        return this.#plain(node, [...locals, ...lexicalNames([node.left])]);
      case 'CatchClause':
        return this.#plain(node, [...locals, ...namesIn(node.param)]);
      case 'SwitchStatement': {
        const inner = [
          ...locals,
          ...lexicalNames(node.cases.flatMap(({consequent}) => consequent)),
        ];
        return termAt(node, 'switch', [
          this.of(node.discriminant, locals),
          ...this.#all(node.cases, inner),
        ]);
      }
      case 'TSTypeAnnotation':
        return this.of(node.typeAnnotation, locals);
      case 'TSUnionType':
        return termAt(node, 'union', inOrder(this.#all(node.types, locals)));
      case 'TSImportType':
        if (node.qualifier && !node.options)
          return this.#importType(node, node.source.value, node.qualifier, node.typeArguments);
        break;
    }
    return this.#plain(node, locals);
  }

  /** `let a, b` is `let a; let b`, and an empty statement is none. */
  statements(statement: Node, locals: Locals = []): Term[] {
    if (statement.type === 'EmptyStatement') return [];
    if (statement.type !== 'VariableDeclaration') return [this.of(statement, locals)];
    return statement.declarations
      .flatMap(declaredOneByOne)
      .map((each) => termAt(each, statement.kind, [this.of(each, locals)]));
  }

  #all(nodes: readonly Node[], locals: Locals): Term[] {
    return nodes.map((node) => this.of(node, locals));
  }

  /** Every field of the node. A list is a term of its own, so that its items keep their places. */
  #plain(node: Node, locals: Locals): Term {
    const keys = visitorKeys[node.type] ?? [];
    const marks = Object.entries(node).flatMap(([key, value]) =>
      SPELLING.has(key) || keys.includes(key) || !value ? [] : `${key}=${JSON.stringify(value)}`,
    );
    // `{__proto__}` makes a property, and `{__proto__: x}` sets the prototype.
    if (node.type === 'Property' && node.shorthand && keyName(node.key) === '__proto__')
      marks.push('own');
    const isComputed = 'computed' in node && node.computed;
    const children = keys.map((key): Term => {
      const items = fieldOf(node, key).map((child) => {
        if (!child) return termAt(node, 'nothing');
        const isName = PLAIN_NAMES.has(key) && !isComputed;
        return isName ? (plainName(child) ?? this.of(child, locals)) : this.of(child, locals);
      });
      return Array.isArray(Reflect.get(node, key)) ? termAt(node, 'list', items) : items[0];
    });
    const label = [node.type, ...marks, ...this.#source.annotations.of(node)].join(' ');
    // A node that is only a list, such as an array or type arguments, needs no second level.
    return termAt(
      node,
      label,
      children.length === 1 && children[0].label === 'list' ? children[0].children : children,
    );
  }

  /** An export of a module, or with a null name the whole of it. */
  imported(node: Span, module: string, name: string | null): Term {
    return termAt(node, importLabel({module, interop: ''}, name));
  }

  variable(node: Span, name: string, locals: Locals = []): Term {
    const local = locals.lastIndexOf(name);
    if (local >= 0) return termAt(node, `local ${local}`);
    const {imports, hoisted} = this.#source.topLevel;
    const origin = imports.get(name);
    if (origin) {
      this.usedImports.add(name);
      return termAt(node, importLabel(origin, origin.name));
    }
    const constant = hoisted.get(name);
    if (!constant) return termAt(node, `name ${name}`);
    const depth = this.#unfolding.indexOf(name);
    if (depth >= 0) return termAt(node, `enclosing constant ${depth}`);
    const term = this.#unfolded.get(name) ?? this.#unfold(name, constant.value);
    // Unlike a function, a `const` cannot be read before its statement has run.
    const isLate =
      constant.statement.type === 'VariableDeclaration' && constant.statement.start > node.start;
    return isLate && this.#unfolding.length === 0
      ? termAt(constant.statement, 'declared later', [term])
      : term;
  }

  #unfold(name: string, value: Node): Term {
    this.#unfolding.push(name);
    const term =
      value.type === 'FunctionDeclaration' ? this.#function(value, [], true) : this.of(value);
    this.#unfolding.pop();
    this.#unfolded.set(name, term);
    return term;
  }

  #member(node: Node, owner: Node, name: string, locals: Locals): Term {
    const object = this.of(owner, locals);
    const origin =
      owner.type === 'Identifier' &&
      !locals.includes(owner.name) &&
      this.#source.topLevel.imports.get(owner.name);
    return origin && origin.name === null
      ? termAt(node, importLabel(origin, name))
      : termAt(node, `member .${name}`, [object]);
  }

  /** `import('a').B<C>` is `B<C>` with `B` imported. */
  #importType(node: Node, module: string, qualifier: Node, typeArguments: Node | null): Term {
    const nameOf = (name: Node): Term =>
      name.type === 'TSQualifiedName'
        ? termAt(name, `member .${name.right.name}`, [nameOf(name.left)])
        : this.imported(node, module, name.type === 'Identifier' ? name.name : null);
    return termAt(node, 'TSTypeReference', [
      nameOf(qualifier),
      typeArguments ? this.of(typeArguments) : termAt(node, 'nothing'),
    ]);
  }

  /** An anonymous function or class takes the name that it is assigned to. */
  #named(node: Node, target: Node, value: Node | null, locals: Locals): Term {
    const term = this.#plain(node, locals);
    const takesName = value && (isFunction(value) || value.type === 'ClassExpression');
    if (!takesName || target.type !== 'Identifier' || !this.#source.written.has(target.name))
      return term;
    return {...term, label: `${term.label} names ${target.name}`};
  }

  #function(node: FunctionNode | ArrowFunctionExpression, outer: Locals, isHoisted = false): Term {
    const name = node.id?.name ?? '';
    const isDeclared = node.type === 'FunctionDeclaration' && !isHoisted;
    const isArrow = node.type === 'ArrowFunctionExpression';
    // A function's own name has a place among its locals even where it has none, or it is declared outside.
    const locals = [
      ...outer,
      ...(isArrow ? [] : [isDeclared ? '' : name]),
      ...node.params.flatMap(namesIn),
    ];
    const variables = new Set(
      hoistedNames(node.body).filter(
        (each) => locals.lastIndexOf(each) <= outer.length - (isArrow ? 1 : 0),
      ),
    );
    const {body} = node;
    const inner = [...locals, ...variables];
    const marks = [
      node.async && 'async',
      node.generator && 'generator',
      isArrow ? 'arrow' : 'function',
      this.#source.written.has(name) && name,
      ...this.#source.annotations.of(node),
    ];
    return termAt(node, marks.filter(Boolean).join(' '), [
      ...(isDeclared && node.id ? [termAt(node.id, 'declares', [this.of(node.id, outer)])] : []),
      ...this.#all(node.params, locals),
      !body
        ? termAt(node, 'nothing')
        : body.type === 'BlockStatement'
          ? this.of(body, inner)
          : termAt(body, 'block', [termAt(body, 'ReturnStatement', [this.of(body, inner)])]),
    ]);
  }

  #class(node: Class, outer: Locals): Term {
    const name = node.id?.name;
    // `let A = class A {}` at the top level leaves the members as they are in `class A {}`.
    const locals =
      name && node.type === 'ClassExpression' && outer.length > 0 ? [...outer, name] : outer;
    const members = node.body.body.map((member): Term => {
      const subject = `${name ?? 'class'}.${memberName(member)}`;
      const term = this.of(member, locals);
      if (member.type !== 'PropertyDefinition') return {...term, subject};
      const children = term.children.map((child) => this.#source.filter(subject, child));
      return {...term, children, subject};
    });
    const head = this.#plain({...node, body: {...node.body, body: []}}, locals);
    return termAt(node, `class ${name ?? ''}`, [head, termAt(node.body, 'members', members)]);
  }

  #block(span: Span, statements: readonly Node[], outer: Locals): Term {
    const locals = [...outer, ...lexicalNames(statements)];
    return termAt(
      span,
      'block',
      statements.flatMap((each) => this.statements(each, locals)),
    );
  }
}

/** `a`, `'a'` and `#a` as the names of properties. */
function plainName(node: Node): Term | null {
  if (node.type === 'PrivateIdentifier') return termAt(node, `private ${node.name}`);
  if (node.type === 'Identifier') return termAt(node, `key ${node.name}`);
  return node.type === 'Literal' ? termAt(node, `key ${node.value}`) : null;
}

/** Under assigned fields a static one is `static { this.a = … }`, and goes by its name too. */
function memberName(member: Class['body']['body'][number]): string {
  if (member.type === 'TSIndexSignature') return '[index]';
  if (member.type !== 'StaticBlock') return keyName(member.key, member.computed) ?? '[computed]';
  const [first] = member.body;
  const assigned =
    first?.type === 'ExpressionStatement' &&
    first.expression.type === 'AssignmentExpression' &&
    first.expression.left;
  return (
    (assigned &&
      assigned.type === 'MemberExpression' &&
      keyName(assigned.property, assigned.computed)) ||
    'static {}'
  );
}

function importLabel(
  {module, interop}: Pick<ImportOrigin, 'module' | 'interop'>,
  name: string | null,
): string {
  const isWrapped = name === null || name === 'default' || interop === '__importDefault';
  return `import ${JSON.stringify(module)} ${isWrapped ? interop : ''}.${name ?? '*'}`;
}

/** The `version` of a partial declaration says who wrote it, and nothing of what it means. */
function withoutVersion(call: Term): Term {
  const [callee, typeArguments, values] = call.children;
  if (!/^import .*\.ɵɵngDeclare\w+$/.test(callee.label)) return call;
  const objects = values.children.map((object) => ({
    ...object,
    children: object.children.filter(({children}) => children[0]?.label !== 'key version'),
  }));
  return {...call, children: [callee, typeArguments, {...values, children: objects}]};
}

const digestOf = ({label, children}: Term): string => `${label}(${children.map(digestOf).join()})`;

const inOrder = (terms: readonly Term[]): Term[] =>
  terms
    .map((term) => ({term, digest: digestOf(term)}))
    .sort((a, b) => (a.digest < b.digest ? -1 : 1))
    .map(({term}) => term);
