/**
 * Turns syntax into terms: trees that are equal when two programs differ only in spelling. Locals
 * are numbered, imports are named by their origin, and what a compiler hoisted is put back in place.
 */
import {visitorKeys} from 'oxc-parser';
import type {Comment, Node, Program} from 'oxc-parser';
import {boundNames, keyName} from '../../3-analysis/resolve/nodes.ts';
import type {Span} from '../../1-foundations/text/source.ts';

export interface Term extends Span {
  readonly label: string;
  readonly children: readonly Term[];
}

/** The locals in view, innermost last. A local's place in the list is its name. */
type Locals = readonly string[];

/** What tells two nodes of one type apart, beside their children. */
const MARKS = [
  'operator',
  'kind',
  'computed',
  'optional',
  'async',
  'generator',
  'static',
  'prefix',
];

export function declaredNames(statement: Node): string[] {
  switch (statement.type) {
    case 'VariableDeclaration':
      return statement.declarations.flatMap(({id}) => boundNames(id)).map(({name}) => name);
    case 'FunctionDeclaration':
    case 'TSDeclareFunction':
    case 'ClassDeclaration':
    case 'TSEnumDeclaration':
      return statement.id ? [statement.id.name] : [];
    case 'TSModuleDeclaration':
    case 'TSImportEqualsDeclaration':
      return statement.id.type === 'Identifier' ? [statement.id.name] : [];
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return statement.declaration ? declaredNames(statement.declaration) : [];
    default:
      return [];
  }
}

/** With a null for each absent child, so that places stay apart. */
export function childrenOf(node: Node): (Node | null)[] {
  return (visitorKeys[node.type] ?? []).flatMap((key) => {
    const value: Node | null | undefined | (Node | null)[] = Reflect.get(node, key);
    return value === undefined ? [null] : value;
  });
}

export class Terms {
  readonly #origins = new Map<string, {module: string; name: string | null}>();
  readonly #hoisted = new Map<string, Node>();
  readonly #unfolded = new Map<string, Term>();
  readonly #pureOffsets = new Set<number>();

  /** `written` holds the top-level names of the source; any other was made up by the compiler. */
  constructor(text: string, tree: Program, comments: readonly Comment[], written: Set<string>) {
    for (const statement of tree.body) this.#declare(statement, written);
    const space = /\s*/y;
    for (const {value, end} of comments) {
      space.lastIndex = end;
      if (value.includes('__PURE__') && space.test(text)) this.#pureOffsets.add(space.lastIndex);
    }
  }

  of(node: Node, locals: Locals = []): Term {
    const term = (label: string, children: readonly Term[] = []): Term => ({
      label,
      children,
      start: node.start,
      end: node.end,
    });
    const inner = (nodes: readonly (Node | null | undefined)[], scope = locals): Term[] =>
      nodes.map((child) => (child ? this.of(child, scope) : term('nothing')));

    switch (node.type) {
      case 'Identifier': {
        const local = locals.lastIndexOf(node.name);
        if (local >= 0) return term(`local ${local}`);
        const origin = this.#origins.get(node.name);
        if (origin) return term(importLabel(origin.module, origin.name));
        return this.#unfold(node.name) ?? term(`name ${node.name}`);
      }
      case 'Literal':
        return term(`${typeof node.value} ${'regex' in node ? node.raw : node.value}`);
      case 'TemplateLiteral': {
        const texts = node.quasis.map(({value}) => value.cooked);
        return texts.length === 1
          ? term(`string ${texts[0]}`)
          : term(`template ${JSON.stringify(texts)}`, inner(node.expressions));
      }
      case 'TaggedTemplateExpression': {
        const texts = node.quasi.quasis.map(({value}) => value.raw);
        return term(
          `tagged ${JSON.stringify(texts)}`,
          inner([node.tag, ...node.quasi.expressions]),
        );
      }
      case 'UnaryExpression':
        if (node.operator === 'void' && node.argument.type === 'Literal')
          return term('name undefined');
        break;
      case 'MemberExpression':
        if (node.computed) break;
        return this.#member(
          term,
          node.object,
          `${node.optional ? '?' : ''}${node.property.name}`,
          locals,
        );
      case 'TSTypeAnnotation':
        return this.of(node.typeAnnotation, locals);
      case 'TSQualifiedName':
        return this.#member(term, node.left, node.right.name, locals);
      case 'CallExpression': {
        const callee = this.of(node.callee, locals);
        const isPure = this.#pureOffsets.has(node.start) && node.callee.type !== 'CallExpression';
        const values = inner(node.arguments);
        return term(`${isPure ? 'pure ' : ''}${node.optional ? 'optional ' : ''}call`, [
          callee,
          ...(/\.ɵɵngDeclare\w+$/.test(callee.label) ? values.map(withoutVersion) : values),
        ]);
      }
      case 'Property':
      case 'PropertyDefinition':
      case 'MethodDefinition':
        if (node.computed) break;
        return term(
          `${'kind' in node && node.kind !== 'init' ? `${node.kind} ` : ''}key ${keyName(node.key)}`,
          inner([node.value]),
        );
      case 'TSPropertySignature':
        return term(
          `key ${keyName(node.key)}${node.optional ? '?' : ''}`,
          inner([node.typeAnnotation]),
        );
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression': {
        const scope = [...locals, ...node.params.flatMap(boundNames).map(({name}) => name)];
        const form = node.type === 'ArrowFunctionExpression' ? 'arrow' : 'function';
        const body =
          !node.body || node.body.type === 'BlockStatement'
            ? inner([node.body], scope)
            : [term('block', [term('ReturnStatement', inner([node.body], scope))])];
        const marks = `${node.async ? 'async ' : ''}${node.generator ? 'generator ' : ''}`;
        return term(marks + form, [...inner(node.params, scope), ...body]);
      }
      case 'BlockStatement':
        return this.#block(node, node.body, locals);
      case 'IfStatement':
        return term('if', [
          this.of(node.test, locals),
          ...[node.consequent, node.alternate ?? []]
            .flat()
            .map((arm) =>
              this.#block(arm, arm.type === 'BlockStatement' ? arm.body : [arm], locals),
            ),
        ]);
    }
    const marks = MARKS.flatMap((mark) => {
      const value: unknown = Reflect.get(node, mark);
      return value === true ? mark : value || [];
    });
    return term([node.type, ...marks].join(' '), inner(childrenOf(node)));
  }

  #declare(statement: Node, written: Set<string>): void {
    if (statement.type === 'ImportDeclaration') {
      for (const specifier of statement.specifiers) {
        const name =
          specifier.type === 'ImportSpecifier'
            ? keyName(specifier.imported)
            : specifier.type === 'ImportDefaultSpecifier'
              ? 'default'
              : null;
        this.#origins.set(specifier.local.name, {module: statement.source.value, name});
      }
    } else if (statement.type === 'FunctionDeclaration' && statement.id) {
      if (!written.has(statement.id.name)) this.#hoisted.set(statement.id.name, statement);
    } else if (statement.type === 'VariableDeclaration') {
      for (const {id, init} of statement.declarations) {
        if (id.type !== 'Identifier' || !init || written.has(id.name)) continue;
        const required = requiredModule(init);
        if (required) this.#origins.set(id.name, {module: required, name: null});
        else this.#hoisted.set(id.name, init);
      }
    }
  }

  #unfold(name: string): Term | undefined {
    const definition = this.#hoisted.get(name);
    if (definition) {
      // While it is being unfolded, a mention of itself stays a name.
      this.#hoisted.delete(name);
      this.#unfolded.set(name, this.of(definition));
    }
    return this.#unfolded.get(name);
  }

  #member(
    term: (label: string, children?: readonly Term[]) => Term,
    owner: Node,
    name: string,
    locals: Locals,
  ): Term {
    const origin =
      owner.type === 'Identifier' && !locals.includes(owner.name) && this.#origins.get(owner.name);
    return origin && origin.name === null
      ? term(importLabel(origin.module, name))
      : term(`member .${name}`, [this.of(owner, locals)]);
  }

  #block({start, end}: Span, statements: readonly Node[], locals: Locals): Term {
    const scope = [...locals, ...statements.flatMap(declaredNames)];
    const children = statements.flatMap((statement) => {
      if (statement.type === 'EmptyStatement') return [];
      const term = this.of(statement, scope);
      // `let a, b` is `let a; let b`.
      return statement.type === 'VariableDeclaration'
        ? term.children.map((declarator) => ({...declarator, label: statement.kind}))
        : term;
    });
    return {label: 'block', children, start, end};
  }
}

const importLabel = (module: string, name: string | null): string =>
  `import ${module}.${name ?? '*'}`;

/** The `version` of a partial declaration says who wrote it, and nothing of what it means. */
const withoutVersion = (object: Term): Term => ({
  ...object,
  children: object.children.filter(({label}) => label !== 'key version'),
});

/** `x` of `require('x')` or `__importStar(require('x'))`, which is how CommonJS output imports. */
export function requiredModule(node: Node): string | undefined {
  if (node.type !== 'CallExpression' || node.arguments.length !== 1) return undefined;
  const [argument] = node.arguments;
  const callee = node.callee.type === 'MemberExpression' ? node.callee.property : node.callee;
  const name = callee.type === 'Identifier' ? callee.name : '';
  if (name === '__importStar' || name === '__importDefault') return requiredModule(argument);
  return name === 'require' && argument.type === 'Literal' ? String(argument.value) : undefined;
}
