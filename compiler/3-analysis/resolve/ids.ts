/** Plain data that stands for a class or a node, where a summary must name one. */
import {visitorKeys, type Node} from 'oxc-parser';
import {keyOf, partsOfKey} from '../../1-foundations/incremental/keys.ts';
import type {Span} from '../../1-foundations/text/source.ts';
import {Entity} from './bindings.ts';
import type {ProgramFiles} from './files.ts';
import {nodesAt} from './nodes.ts';
import {isClass, type ClassDeclaration, type Reference, type Site} from './values.ts';

/** The path of a class's file, and its name at the top level or else its offset. */
export type ClassId = string;

export interface SiteId extends Span {
  readonly path: string;
  readonly nodeType: Node['type'];
}

export interface PlainReference extends Pick<Reference, 'owner' | 'synthetic'> {
  readonly id: ClassId;
  readonly mentions: readonly SiteId[];
}

export function siteIdOf({file, node}: Site): SiteId {
  return {path: file.path, nodeType: node.type, start: node.start, end: node.end};
}

/** No name starts with it. */
const OFFSET_SIGN = '@';

export class Ids {
  readonly #files: ProgramFiles;
  readonly #ids = new WeakMap<ClassDeclaration, ClassId>();
  /** Classes at the top level, which keep their declarations through edits. */
  readonly #topLevel = new Map<ClassId, ClassDeclaration>();

  constructor(files: ProgramFiles) {
    this.#files = files;
  }

  readonly ofClass = (declaration: ClassDeclaration): ClassId => {
    let id = this.#ids.get(declaration);
    if (id === undefined) {
      const {path, name} = declaration;
      id = keyOf(path, declaration instanceof Entity ? OFFSET_SIGN + declaration.node.start : name);
      this.#ids.set(declaration, id);
    }
    return id;
  };

  /** The file of a top-level class is not read for it. */
  readonly classWith = (id: ClassId): ClassDeclaration => {
    const known = this.#topLevel.get(id);
    if (known) return known;
    const [path, name] = partsOfKey(id);
    const isNested = name.startsWith(OFFSET_SIGN);
    const found = isNested
      ? this.#files
          .factsOf(path)
          ?.classes()
          .find(({node}) => OFFSET_SIGN + node.start === name)
      : this.#files.topLevelDeclaration('class', name, path);
    if (!found || !isClass(found)) throw new Error(`${path} no longer has the class ${name}.`);
    if (!isNested) this.#topLevel.set(id, found);
    return found;
  };

  readonly siteWith = (id: SiteId): Site => {
    const facts = this.#files.factsOf(id.path);
    const isIt = ({type, start, end}: Node): boolean =>
      type === id.nodeType && start === id.start && end === id.end;
    const node =
      facts && (nodesAt(facts.program, id.start).findLast(isIt) ?? search(facts.program, isIt));
    if (!facts || !node)
      throw new Error(`${id.path} no longer has a ${id.nodeType} at ${id.start}.`);
    return {file: facts.file, node};
  };

  readonly ofReference = (reference: Reference<ClassDeclaration>): PlainReference => {
    const {declaration, owner, mentions, synthetic} = reference;
    return {id: this.ofClass(declaration), owner, mentions: mentions.map(siteIdOf), synthetic};
  };

  readonly referenceWith = (plain: PlainReference): Reference<ClassDeclaration> => ({
    kind: 'reference',
    declaration: this.classWith(plain.id),
    owner: plain.owner,
    mentions: plain.mentions.map(this.siteWith),
    synthetic: plain.synthetic,
  });
}

/** For a node that the spans around it do not lead to. */
function search(root: Node, isIt: (node: Node) => boolean): Node | undefined {
  const pending = [root];
  for (const node of pending) {
    if (isIt(node)) return node;
    for (const key of visitorKeys[node.type] ?? []) {
      const children: (Node | null | undefined)[] = [Reflect.get(node, key)].flat();
      for (const child of children) if (child) pending.push(child);
    }
  }
  return undefined;
}
