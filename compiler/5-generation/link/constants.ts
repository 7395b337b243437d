/** Decides where the constants and template functions of a definition are declared. */
import type {Node, Program} from 'oxc-parser';
import {ConstantPool} from '../../1-foundations/javascript/pool.ts';
import type {Trail} from './script.ts';

/** A list of statements whose definitions share constants. */
export interface Home {
  readonly pool: ConstantPool;
  /** Where the constants go: after the imports and directives. */
  readonly offset: number;
  /** The code through which they reach `@angular/core`. */
  readonly core: string;
}

/** A pool whose names hide none that the code around it declares. */
class PoolAmongNames extends ConstantPool {
  readonly #taken: ReadonlySet<string>;

  constructor(taken: ReadonlySet<string>) {
    super();
    this.#taken = taken;
  }

  override uniqueName(prefix: string): string {
    const name = super.uniqueName(prefix);
    return this.#taken.has(name) ? this.uniqueName(prefix) : name;
  }

  override preferredName(preferred: string): string {
    const name = super.preferredName(preferred);
    return this.#taken.has(name) ? this.preferredName(preferred) : name;
  }
}

export class Homes {
  readonly #homes = new Map<Node, Home>();
  readonly #declared = new Map<Node, ReadonlySet<string>>();
  readonly #isModule: boolean;

  /** The top level of a classic script is the global scope, which other scripts share. */
  constructor(program: Program, text: string) {
    this.#isModule = program.sourceType === 'module' || /\brequire\(/.test(text);
  }

  get all(): Iterable<Home> {
    return this.#homes.values();
  }

  /**
   * The module, or in UMD the function, that declares the variable of `core`, a declaration's
   * `ngImport`. With any other there is no home, and the definition must carry its constants.
   */
  of(declaration: Trail, core: string): Home | null {
    const variable = core.split(/[.[]/, 1)[0];
    for (let trail = declaration.parent; trail; trail = trail.parent) {
      const {node} = trail;
      const declared = this.#declaredIn(node);
      if (!declared?.has(variable)) continue;
      const known = this.#homes.get(node);
      if (known) return known;
      const isShared = node.type === 'Program' ? this.#isModule : node.type.startsWith('Function');
      const first = statementsOf(node)?.find((statement) => !isPrologue(statement));
      if (!isShared || !first) return null;
      const offset = statementsOf(node)?.findLast(({end}) => end <= first.start)?.end;
      const home = {pool: new PoolAmongNames(declared), offset: offset ?? first.start, core};
      this.#homes.set(node, home);
      return home;
    }
    return null;
  }

  #declaredIn(scope: Node): ReadonlySet<string> | undefined {
    const statements = statementsOf(scope);
    if (!statements) return undefined;
    const known = this.#declared.get(scope);
    if (known) return known;
    const names = new Set<string>();
    for (const parameter of 'params' in scope ? scope.params : []) addBoundNames(parameter, names);
    for (const statement of statements) addBoundNames(statement, names);
    this.#declared.set(scope, names);
    return names;
  }
}

function statementsOf(scope: Node): readonly Node[] | null {
  switch (scope.type) {
    case 'Program':
      return scope.body;
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return scope.body?.type === 'BlockStatement' ? scope.body.body : [];
    default:
      return null;
  }
}

const isPrologue = (node: Node): boolean =>
  node.type === 'ImportDeclaration' || ('directive' in node && typeof node.directive === 'string');

function addBoundNames(node: Node | null, names: Set<string>): void {
  switch (node?.type) {
    case 'Identifier':
      names.add(node.name);
      return;
    case 'ImportDeclaration':
      return node.specifiers.forEach(({local}) => names.add(local.name));
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return addBoundNames(node.declaration, names);
    case 'VariableDeclaration':
      return node.declarations.forEach(({id}) => addBoundNames(id, names));
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return addBoundNames(node.id, names);
    case 'ArrayPattern':
      return node.elements.forEach((element) => addBoundNames(element, names));
    case 'ObjectPattern':
      return node.properties.forEach((property) => addBoundNames(property, names));
    case 'Property':
      return addBoundNames(node.value, names);
    case 'AssignmentPattern':
      return addBoundNames(node.left, names);
    case 'RestElement':
      return addBoundNames(node.argument, names);
  }
}
