import type {Comment, Node, Program} from 'oxc-parser';
import type {Diagnostic} from '../../1-foundations/diagnostics/diagnostic.ts';
import {isDeclarationPath} from '../../1-foundations/text/paths.ts';
import type {SourceText} from '../../1-foundations/text/source.ts';
import {Bindings, type Entity, type Import, type Meaning} from './bindings.ts';
import {dottedName, moveTo, nodesAt} from './nodes.ts';
import type {ParsedSource} from './parse.ts';

const SCOPE_OWNERS: ReadonlySet<Node['type']> = new Set([
  'ArrowFunctionExpression',
  'BlockStatement',
  'CatchClause',
  'ClassDeclaration',
  'ClassExpression',
  'ForInStatement',
  'ForOfStatement',
  'ForStatement',
  'FunctionDeclaration',
  'FunctionExpression',
  'StaticBlock',
  'SwitchStatement',
  'TSCallSignatureDeclaration',
  'TSConstructSignatureDeclaration',
  'TSConstructorType',
  'TSDeclareFunction',
  'TSEmptyBodyFunctionExpression',
  'TSEnumBody',
  'TSFunctionType',
  'TSInterfaceDeclaration',
  'TSMethodSignature',
  'TSModuleBlock',
  'TSTypeAliasDeclaration',
]);

/** What one version of a file says by itself. Inner scopes are worked out when a name needs them. */
export class FileFacts {
  readonly file: SourceText;
  readonly program: Program;
  readonly comments: readonly Comment[];
  readonly errors: readonly Diagnostic[];
  readonly topLevel: Bindings;
  readonly #inner = new Map<Node, Bindings>();
  /** The nodes around the name that was last looked up. The next is usually beside it. */
  readonly #cursor: Node[];

  constructor({file, program, comments, errors}: ParsedSource) {
    this.file = file;
    this.program = program;
    this.comments = comments;
    this.errors = errors;
    this.#cursor = [program];
    this.topLevel = new Bindings(file, program, isDeclarationPath(file.path));
  }

  /** By local name. */
  get imports(): ReadonlyMap<string, Import> {
    return this.topLevel.imports;
  }

  /** Without an import or export, a file declares globals. */
  get isModule(): boolean {
    return this.program.body.some(
      (node) =>
        /^(Import|Export|TSExportAssignment)/.test(node.type) ||
        (node.type === 'TSImportEqualsDeclaration' &&
          node.moduleReference.type === 'TSExternalModuleReference'),
    );
  }

  bindingsOf(owner: Node): Bindings {
    let bindings = this.#inner.get(owner);
    if (!bindings) {
      const ambient = owner.type === 'TSModuleBlock' && this.#isAmbient(owner);
      this.#inner.set(owner, (bindings = new Bindings(this.file, owner, ambient)));
    }
    return bindings;
  }

  /** The innermost scope around an offset that binds a name. */
  scopeOf(name: string, offset: number, meaning: Meaning): Bindings | null {
    const path = moveTo(this.#cursor, offset);
    for (let depth = path.length - 1; depth > 0; depth--) {
      const owner = path[depth];
      if (!SCOPE_OWNERS.has(owner.type) || isOutsideScope(path, depth)) continue;
      if (owner.type === 'ClassDeclaration' && !owner.typeParameters) continue;
      const bindings = this.bindingsOf(owner);
      if (bindings.binds(name, meaning)) return bindings;
    }
    return this.topLevel.binds(name, meaning) ? this.topLevel : null;
  }

  /** The import that `X` or `namespace.X` names, unless something nearer hides it. */
  importOf(node: Node): Import | null {
    if (node.type === 'Identifier') {
      const imported = this.imports.get(node.name);
      return imported && this.scopeOf(node.name, node.start, 'value') === this.topLevel
        ? imported
        : null;
    }
    const parts = dottedName(node);
    const imported = parts && this.imports.get(parts[0]);
    if (!parts || !imported) return null;
    const meaning = node.type === 'TSQualifiedName' ? 'namespace' : 'value';
    if (this.scopeOf(parts[0], node.start, meaning) !== this.topLevel) return null;
    return imported.name === null ? {...imported, name: parts[parts.length - 1]} : null;
  }

  /** The nodes around a node, outermost first. */
  ancestorsOf(node: Node): Node[] {
    const path = nodesAt(this.program, node.start);
    const depth = path.indexOf(node);
    return depth < 0 ? path.filter((outer) => outer.end >= node.end) : path.slice(0, depth);
  }

  /** The named class declarations at any depth, in order. */
  classes(): Entity[] {
    const found = new Set<Entity>();
    // Descending to each keyword is far cheaper than visiting every node.
    for (const {index} of this.file.text.matchAll(/\bclass[\s/]/g)) {
      const node = moveTo(this.#cursor, index).at(-1);
      if (node?.type !== 'ClassDeclaration' || !node.id) continue;
      const {name} = node.id;
      const merged = this.scopeOf(name, index, 'value')?.entities.get(name)?.merged;
      const entity = merged?.find((each) => each.node === node);
      if (entity) found.add(entity);
    }
    return [...found];
  }

  #isAmbient(block: Node): boolean {
    return (
      isDeclarationPath(this.file.path) ||
      this.ancestorsOf(block).some((outer) => outer.type === 'TSModuleDeclaration' && outer.declare)
    );
  }
}

/** Decorators, a parameter's too, and a `switch`'s subject do not see the names beside them. */
function isOutsideScope(path: readonly Node[], depth: number): boolean {
  const owner = path[depth];
  const child = path.at(depth + 1);
  if (owner.type === 'SwitchStatement') return child === owner.discriminant;
  if (child?.type === 'Decorator') return true;
  return 'params' in owner && child !== undefined && path.at(depth + 2)?.type === 'Decorator';
}
