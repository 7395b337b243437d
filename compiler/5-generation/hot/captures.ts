/** What a component's definitions take from the file around them, and an update module is handed. */
import type {Node} from 'oxc-parser';
import * as js from '../../1-foundations/javascript/build.ts';
import type {ConstantPool} from '../../1-foundations/javascript/pool.ts';
import type {Location} from '../../1-foundations/text/source.ts';
import {marksOf} from '../../3-analysis/classes/edits/marks.ts';
import {isPropertyName, isTypePosition, walk} from '../../3-analysis/classes/syntax/nodes.ts';
import type {FileFacts} from '../../3-analysis/resolve/facts.ts';
import {isConstEnum} from '../../3-analysis/resolve/injection.ts';
import {nodesAt} from '../../3-analysis/resolve/nodes.ts';
import type {Resolver} from '../../3-analysis/resolve/resolver.ts';
import type {ClassDeclaration, Value} from '../../3-analysis/resolve/values.ts';
import {walkCode} from './walk.ts';

/** The code that oxc is known to lower as TypeScript does. It lowers every update module. */
export interface KnownForms {
  hasWritten(node: Node): boolean;
  hasGenerated(node: js.Expression): boolean;
}

/** These mean something else in another module. A class would be made anew, and be another. */
const BOUND_TO_FILE: readonly Node['type'][] = ['ImportExpression', 'MetaProperty', 'ClassBody'];

/** The runtime passes both lists by position, each in the order of first use. */
export class Captures {
  /** The modules that generated code imports. */
  readonly modules = new Set<string>();
  /** The user's names, each with the expression that yields it at run time. */
  readonly locals = new Map<string, js.Expression>();
  /** False when the code would mean something else in a module at another URL, or once oxc has lowered it. */
  isPortable = true;
  readonly #component: ClassDeclaration;
  readonly #markedName: string;
  readonly #facts: FileFacts;
  readonly #resolver: Resolver;
  readonly #forms: KnownForms;

  constructor(
    component: ClassDeclaration,
    facts: FileFacts,
    resolver: Resolver,
    forms: KnownForms,
  ) {
    this.#component = component;
    this.#markedName = component.name + marksOf(facts).self;
    this.#facts = facts;
    this.#resolver = resolver;
    this.#forms = forms;
  }

  /** Takes in the code, and then the shared constants that it names, however indirectly. */
  add(code: readonly (js.Expression | js.Statement)[], {statements}: ConstantPool): void {
    const shared = new Map(
      statements.flatMap((each) => ('name' in each ? [[each.name, each]] : [])),
    );
    const pending = new Set(code);
    for (const root of pending) {
      walkCode(root, (node) => {
        if (node.kind === 'import') this.modules.add(node.module);
        else if (node.kind === 'dynamicImport') this.isPortable = false;
        else if (node.kind === 'source') this.#addSource(node.source);
        else if (node.kind === 'regex' || node.kind === 'template')
          this.isPortable &&= this.#forms.hasGenerated(node);
        else if (node.kind === 'name') {
          const constant = shared.get(node.name);
          if (constant) pending.add(constant);
          else this.#addName(node.name, null);
        }
      });
    }
  }

  #addSource({file, start, end}: Location): void {
    const around = file.path === this.#facts.file.path ? nodesAt(this.#facts.program, end - 1) : [];
    const copied = around.find((node) => node.start >= start && node.end === end);
    if (!copied) {
      this.isPortable = false;
      return;
    }
    if (!this.#forms.hasWritten(copied)) this.isPortable = false;
    walk(copied, (node, parent) => {
      if (BOUND_TO_FILE.includes(node.type) || this.#needsInlining(node)) this.isPortable = false;
      if (node.type === 'Identifier' && !(parent && isPropertyName(node, parent)))
        this.#addName(node.name, node);
      return !isTypePosition(node);
    });
  }

  /** A member of a `const enum` that is global or in a namespace, and so is not handed over. */
  #needsInlining(node: Node): boolean {
    if (node.type !== 'MemberExpression') return false;
    const {object} = node;
    if (object.type === 'Identifier' && this.#facts.scopeOf(object.name, object.start, 'value'))
      return false;
    const owner = this.#resolver.declarationOf(this.#facts.file, object);
    return owner?.kind === 'enum' && isConstEnum(owner);
  }

  /** `use` is the user's identifier. A name in generated code has none. */
  #addName(name: string, use: Node | null): void {
    const component = this.#component;
    if (this.locals.has(name) || name === component.name || name === this.#markedName) return;
    const scope = this.#facts.scopeOf(name, component.node.end - 1, 'value');
    if (!scope || (use && this.#facts.scopeOf(name, use.start, 'value') !== scope)) return;
    const imported = scope.imports.get(name);
    if (imported?.typeOnly || this.#isAmbient(scope.entities.get(name)?.node)) return;
    // A template's own variable may have the name of an imported type.
    const kind =
      imported?.name && this.#resolver.exportKind(imported.module, imported.name, component.path);
    if (kind === 'type' && !use) return;
    this.locals.set(name, (use && this.#constEnumObject(use)) ?? js.name(name));
  }

  /** A `declare` describes a global, which an update module sees by itself. */
  #isAmbient(declaration: Node | undefined): boolean {
    if (!declaration || (declaration.type === 'TSEnumDeclaration' && declaration.const))
      return false;
    const statement =
      declaration.type === 'VariableDeclarator'
        ? this.#facts.ancestorsOf(declaration).at(-1)
        : declaration;
    return statement !== undefined && 'declare' in statement && statement.declare === true;
  }

  /** A `const enum` leaves no object behind, so one is written out. */
  #constEnumObject(use: Node): js.Expression | null {
    const {file} = this.#facts;
    const declaration = this.#resolver.declarationOf(file, use);
    if (declaration?.node.type !== 'TSEnumDeclaration' || !declaration.node.const) return null;
    const value = this.#resolver.evaluate(file, use);
    const fields = typeof value === 'object' && value?.kind === 'object' ? [...value.fields] : [];
    const properties = fields.flatMap(([key, member]) => {
      const literal = literalOf(member);
      return literal ? {key, value: literal} : [];
    });
    if (fields.length === 0 || properties.length < fields.length) this.isPortable = false;
    return {kind: 'object', properties};
  }
}

function literalOf(member: Value): js.Expression | null {
  if (typeof member !== 'object') return js.literal(member);
  return member?.kind === 'enumMember' ? literalOf(member.value) : null;
}
