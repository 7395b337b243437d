/** What the top-level names of an output stand for: imports, and constants that a compiler hoisted. */
import type {Node, Program} from 'oxc-parser';
import {keyName} from '../../3-analysis/resolve/nodes.ts';
import {childrenOf, declaredNames, hoistedNames, isFunction, namesIn} from './declarations.ts';

export interface ImportOrigin {
  readonly module: string;
  /** Null for the whole module. */
  readonly name: string | null;
  /** The helper around a `require`, which decides what `default` and the whole module are. */
  readonly interop: string;
  readonly node: Node;
}

export interface HoistedValue {
  readonly value: Node;
  readonly statement: Node;
}

/** For Closure Compiler, ngc declares its constants with `let`. */
const CONSTANT = ['const', 'let'];

export class TopLevel {
  readonly imports = new Map<string, ImportOrigin>();
  readonly hoisted = new Map<string, HoistedValue>();
  /** The statements that do nothing but declare a name of `hoisted`. */
  readonly inert = new Set<Node>();

  constructor({body}: Program, written: ReadonlySet<string>) {
    const declared = body.flatMap((each) => [
      ...new Set([...declaredNames(each), ...hoistedNames(each)]),
    ]);
    const isMadeUp = (name: string): boolean =>
      !written.has(name) && declared.indexOf(name) === declared.lastIndexOf(name);
    for (const statement of body) {
      if (statement.type === 'ImportDeclaration') {
        for (const node of statement.specifiers) {
          const origin = {
            module: statement.source.value,
            name: importedName(node),
            interop: '',
            node,
          };
          this.imports.set(node.local.name, origin);
        }
        continue;
      }
      const [name, value] = constantOf(statement) ?? [];
      if (!name || !value || !isMadeUp(name)) continue;
      const required = requireOf(value);
      if (required) {
        this.imports.set(name, {...required, name: null, node: statement});
      } else if (this.#isInert(value)) {
        this.hoisted.set(name, {value, statement});
        this.inert.add(statement);
      }
    }
  }

  /** Whether making the value runs no code, and reads nothing that could change or be unset. */
  #isInert(node: Node | null): boolean {
    if (!node || isFunction(node)) return true;
    switch (node.type) {
      case 'Literal':
        return true;
      case 'Identifier':
        return node.name === 'undefined' || this.hoisted.has(node.name);
      case 'TemplateLiteral':
        return node.expressions.length === 0;
      case 'UnaryExpression':
        return node.argument.type === 'Literal';
      case 'Property':
        return !node.computed && this.#isInert(node.value);
      case 'ArrayExpression':
      case 'ObjectExpression':
        return childrenOf(node).every((child) => this.#isInert(child));
      default:
        return false;
    }
  }
}

function importedName(specifier: Node): string | null {
  if (specifier.type === 'ImportSpecifier') return keyName(specifier.imported);
  return specifier.type === 'ImportDefaultSpecifier' ? 'default' : null;
}

/** The name and the value of `function f() {}` and of `const c = …`. */
export function constantOf(statement: Node): [string, Node] | null {
  if (statement.type === 'FunctionDeclaration') {
    return statement.id && [statement.id.name, statement];
  }
  if (statement.type !== 'VariableDeclaration' || !CONSTANT.includes(statement.kind)) return null;
  const [{id, init}, ...others] = statement.declarations;
  return init && id.type === 'Identifier' && others.length === 0 ? [namesIn(id)[0], init] : null;
}

/** Reads `require('x')` and `__importStar(require('x'))`, which is how CommonJS output imports. */
export function requireOf(node: Node): {module: string; interop: string} | null {
  if (node.type !== 'CallExpression' || node.arguments.length !== 1 || node.optional) return null;
  const [argument] = node.arguments;
  const {callee} = node;
  if (callee.type === 'Identifier' && callee.name === 'require') {
    const isText = argument.type === 'Literal' && typeof argument.value === 'string';
    return isText ? {module: String(argument.value), interop: ''} : null;
  }
  const helper = callee.type === 'MemberExpression' && !callee.computed ? callee.property : callee;
  const interop = helper.type === 'Identifier' ? helper.name : '';
  if (interop !== '__importStar' && interop !== '__importDefault') return null;
  const inner = requireOf(argument);
  return inner?.interop === '' ? {module: inner.module, interop} : null;
}
