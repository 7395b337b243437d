/** The names that one block, function, namespace or file declares and exports. */
import type {
  ImportDeclaration,
  ImportDeclarationSpecifier,
  ModuleExportName,
  Node,
  TSImportEqualsDeclaration,
} from 'oxc-parser';
import type {SourceText} from '../../1-foundations/text/source.ts';
import {boundNames, dottedName, substatements} from './nodes.ts';
import type {Declaration} from './values.ts';

export type Meaning = 'value' | 'type' | 'namespace';

/** One declaration in one version of a file. */
export class Entity implements Declaration {
  readonly kind: Declaration['kind'];
  readonly name: string;
  readonly file: SourceText;
  readonly node: Node;
  /** All that TypeScript merges with it, itself included. */
  merged: readonly Entity[] = [this];
  topLevel = false;

  constructor(kind: Declaration['kind'], name: string, file: SourceText, node: Node) {
    this.kind = kind;
    this.name = name;
    this.file = file;
    this.node = node;
  }

  get path(): string {
    return this.file.path;
  }

  has(meaning: Meaning): boolean {
    switch (this.kind) {
      case 'class':
        return meaning !== 'namespace';
      case 'enum':
        return true;
      case 'namespace':
        return meaning === 'namespace' || (meaning === 'value' && holdsValues(this.node));
      case 'type':
        return meaning === 'type';
      default:
        return meaning === 'value';
    }
  }
}

/** A name that an `import` statement binds. */
export interface Import {
  readonly module: string;
  /** The exported name; null for the module as a whole. */
  readonly name: string | null;
  readonly local: string;
  readonly typeOnly: boolean;
  readonly statement: ImportDeclaration;
  readonly specifier: ImportDeclarationSpecifier;
}

/** Where an exported name comes from: a name of the same scope, or another module's export. */
export type Export = {readonly typeOnly: boolean} & (
  | {readonly module: null; readonly name: string}
  | {readonly module: string; readonly name: string | null}
);

/** The name under which `export = x` is kept. */
export const EXPORT_ASSIGNMENT = 'export=';

export class Bindings {
  /** For each name, the declaration that stands for those merged under it: a value, if any. */
  readonly entities = new Map<string, Entity>();
  readonly imports = new Map<string, Import>();
  /** `import x = …` */
  readonly aliases = new Map<string, TSImportEqualsDeclaration>();
  readonly exports = new Map<string, Export>();
  readonly starExports: {readonly module: string; readonly typeOnly: boolean}[] = [];
  /** The bodies of `declare global`. */
  readonly globalBlocks: Node[] = [];
  readonly #file: SourceText;
  readonly #topLevel: boolean;

  /** In an `ambient` scope with no export list, every declaration is exported. */
  constructor(file: SourceText, owner: Node, ambient: boolean) {
    this.#file = file;
    this.#topLevel = owner.type === 'Program';
    this.#declareAll(owner);
    if (ambient && 'body' in owner && Array.isArray(owner.body) && !owner.body.some(listsExports)) {
      for (const name of this.entities.keys()) if (!isModuleName(name)) this.#export(name, name);
    }
  }

  binds(name: string, meaning: Meaning): boolean {
    if (this.imports.has(name) || this.aliases.has(name)) return true;
    return this.entities.get(name)?.merged.some((entity) => entity.has(meaning)) ?? false;
  }

  #declareAll(owner: Node): void {
    if ('typeParameters' in owner) {
      for (const node of owner.typeParameters?.params ?? [])
        this.#add('type', node.name.name, node);
    }
    switch (owner.type) {
      case 'Program':
      case 'TSModuleBlock':
      case 'StaticBlock':
        for (const statement of owner.body) this.#declare(statement);
        this.#hoist(owner.body);
        break;
      case 'BlockStatement':
        for (const statement of owner.body) this.#declare(statement);
        break;
      case 'SwitchStatement':
        for (const {consequent} of owner.cases) for (const each of consequent) this.#declare(each);
        break;
      case 'ForStatement':
        if (owner.init) this.#declare(owner.init);
        break;
      case 'ForInStatement':
      case 'ForOfStatement':
        this.#declare(owner.left);
        break;
      case 'CatchClause':
        for (const id of boundNames(owner.param)) this.#add('parameter', id.name, id);
        break;
      case 'ClassExpression':
        if (owner.id) this.#add('expression', owner.id.name, owner);
        break;
      case 'TSEnumBody':
        for (const member of owner.members) {
          if (member.id.type === 'Identifier') this.#add('member', member.id.name, member);
        }
        break;
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
      case 'TSDeclareFunction':
      case 'TSEmptyBodyFunctionExpression':
        for (const id of owner.params.flatMap(boundNames)) this.#add('parameter', id.name, id);
        if (owner.body?.type === 'BlockStatement') this.#hoist([owner.body]);
        if (owner.type === 'FunctionExpression' && owner.id) {
          this.#add('function', owner.id.name, owner);
        }
        break;
    }
  }

  /** Returns the names that the statement declares. */
  #declare(node: Node): readonly string[] {
    switch (node.type) {
      case 'ClassDeclaration':
        return [this.#add(node.id ? 'class' : 'expression', node.id?.name ?? 'default', node)];
      case 'FunctionDeclaration':
      case 'TSDeclareFunction':
        return [this.#add('function', node.id?.name ?? 'default', node)];
      case 'TSInterfaceDeclaration':
      case 'TSTypeAliasDeclaration':
        return [this.#add('type', node.id.name, node)];
      case 'TSEnumDeclaration':
        return [this.#add('enum', node.id.name, node)];
      case 'VariableDeclaration':
        return node.declarations.flatMap((declarator) =>
          boundNames(declarator.id).map((id) =>
            this.#add('variable', id.name, id === declarator.id ? declarator : id),
          ),
        );
      case 'TSModuleDeclaration':
        if (node.global) this.globalBlocks.push(node.body);
        else if (node.id.type === 'Literal')
          this.#add('namespace', moduleName(node.id.value), node);
        else return [this.#add('namespace', dottedName(node.id)?.[0] ?? '', node)];
        return [];
      case 'TSImportEqualsDeclaration':
        this.aliases.set(node.id.name, node);
        return [node.id.name];
      case 'ImportDeclaration':
        this.#import(node);
        return [];
      default:
        this.#declareExport(node);
        return [];
    }
  }

  #import(statement: ImportDeclaration): void {
    for (const specifier of statement.specifiers) {
      const named = specifier.type === 'ImportSpecifier';
      const whole = specifier.type === 'ImportNamespaceSpecifier';
      this.imports.set(specifier.local.name, {
        module: statement.source.value,
        name: named ? nameOf(specifier.imported) : whole ? null : 'default',
        local: specifier.local.name,
        typeOnly: statement.importKind === 'type' || (named && specifier.importKind === 'type'),
        statement,
        specifier,
      });
    }
  }

  #declareExport(node: Node): void {
    switch (node.type) {
      case 'ExportNamedDeclaration':
        if (node.declaration) {
          for (const name of this.#declare(node.declaration)) this.#export(name, name);
        }
        for (const {local, exported, exportKind} of node.specifiers) {
          this.exports.set(nameOf(exported), {
            module: node.source?.value ?? null,
            name: nameOf(local),
            typeOnly: node.exportKind === 'type' || exportKind === 'type',
          });
        }
        break;
      case 'ExportAllDeclaration': {
        const origin = {module: node.source.value, typeOnly: node.exportKind === 'type'};
        if (node.exported) this.exports.set(nameOf(node.exported), {...origin, name: null});
        else this.starExports.push(origin);
        break;
      }
      case 'ExportDefaultDeclaration':
        this.#exportAs('default', node.declaration);
        break;
      case 'TSExportAssignment':
        this.#exportAs(EXPORT_ASSIGNMENT, node.expression);
        break;
    }
  }

  #exportAs(name: string, node: Node): void {
    const local = node.type === 'Identifier' ? node.name : this.#declare(node).at(0);
    this.#export(name, local ?? this.#add('expression', name, node));
  }

  #export(exported: string, name: string): void {
    // A type can share its exported name with a value of another name, which then stands for both.
    if (this.exports.has(exported) && this.entities.get(name)?.kind === 'type') return;
    this.exports.set(exported, {module: null, name, typeOnly: false});
  }

  /** Declares each `var` of the blocks inside a function or file. */
  #hoist(body: readonly Node[]): void {
    const pending: (Node | null)[] = [];
    for (const statement of body) for (const inner of substatements(statement)) pending.push(inner);
    for (const node of pending) {
      if (!node) continue;
      if (node.type === 'VariableDeclaration' && node.kind === 'var') this.#declare(node);
      for (const inner of substatements(node)) pending.push(inner);
    }
  }

  #add(kind: Declaration['kind'], name: string, node: Node): string {
    const entity = new Entity(kind, name, this.#file, node);
    entity.topLevel = this.#topLevel;
    const first = this.entities.get(name);
    if (!first) this.entities.set(name, entity);
    else {
      const leader = rank(entity) > rank(first) ? entity : first;
      leader.merged = [...first.merged, entity];
      this.entities.set(name, leader);
    }
    return name;
  }
}

/** The name under which `declare module 'x'` is bound. No identifier can clash with it. */
export function moduleName(specifier: string): string {
  return `"${specifier}"`;
}

export function isModuleName(name: string): boolean {
  return name.startsWith('"');
}

function nameOf(node: ModuleExportName): string {
  return node.type === 'Identifier' ? node.name : node.value;
}

function rank(entity: Entity): number {
  if (!entity.has('value')) return 0;
  return entity.kind === 'namespace' ? 1 : 2;
}

function listsExports(node: Node): boolean {
  switch (node.type) {
    case 'ExportNamedDeclaration':
      return !node.declaration;
    case 'ExportDefaultDeclaration':
      return !/Declar/.test(node.declaration.type);
    default:
      return node.type === 'ExportAllDeclaration' || node.type === 'TSExportAssignment';
  }
}

/** Whether a namespace, or a statement in one, leaves anything behind at run time. */
function holdsValues(node: Node): boolean {
  switch (node.type) {
    case 'TSModuleDeclaration':
      return node.body?.body.some(holdsValues) ?? true;
    case 'ExportNamedDeclaration':
      return node.declaration ? holdsValues(node.declaration) : node.exportKind !== 'type';
    case 'TSInterfaceDeclaration':
    case 'TSTypeAliasDeclaration':
    case 'TSImportEqualsDeclaration':
    case 'ImportDeclaration':
      return false;
    default:
      return true;
  }
}
