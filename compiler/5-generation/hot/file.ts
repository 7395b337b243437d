/** Hot replacement for the components of one file. */
import {createHash} from 'node:crypto';
import type {Node} from 'oxc-parser';
import {ConstantPool} from '../../1-foundations/javascript/pool.ts';
import {keyOf} from '../../1-foundations/javascript/print.ts';
import {isInside, relativePath} from '../../1-foundations/text/paths.ts';
import type {AnalyzedClass, FileAnalysis} from '../../3-analysis/classes/result.ts';
import {bare, coreName} from '../../3-analysis/classes/syntax/nodes.ts';
import type {ComponentMetadata, Metadata} from '../../3-analysis/metadata/model.ts';
import type {FileFacts} from '../../3-analysis/resolve/facts.ts';
import {keyName} from '../../3-analysis/resolve/nodes.ts';
import type {Resolver} from '../../3-analysis/resolve/resolver.ts';
import type {Definition} from '../definitions/definition.ts';
import {defineFull} from '../definitions/full/index.ts';
import {takesStatements} from '../definitions/placement.ts';
import {Captures, type KnownForms} from './captures.ts';
import {updateListener} from './listener.ts';
import {updateModule} from './update-module.ts';
import type {HotScript} from './updates.ts';

const VIEW_FIELDS = ['template', 'templateUrl', 'styles', 'styleUrl', 'styleUrls'];

interface Replaceable {
  readonly id: string;
  readonly component: ComponentMetadata;
  /** The component's own, without that of another decorator on its class. */
  readonly metadata: readonly Metadata[];
  readonly captures: Captures;
  /** Whether its listener gets into the script. */
  readonly listens: boolean;
  /** The decorator's argument, if it is written out. */
  readonly literal: (Node & {type: 'ObjectExpression'}) | null;
}

const digestOf = (data: unknown): string =>
  createHash('sha256').update(JSON.stringify(data)).digest('base64url');

export class HotFile {
  readonly #analysis: FileAnalysis;
  readonly #facts: FileFacts;
  readonly #resolver: Resolver;
  readonly #forms: KnownForms;
  readonly #components: Replaceable[] = [];

  constructor(analysis: FileAnalysis, facts: FileFacts, resolver: Resolver, forms: KnownForms) {
    this.#analysis = analysis;
    this.#facts = facts;
    this.#resolver = resolver;
    this.#forms = forms;
  }

  /** `definitions` has a list for each class, in the order of its metadata. A component's grows. */
  addListeners(definitions: readonly Definition[][], pool: ConstantPool): void {
    for (const [index, analyzed] of this.#analysis.classes.entries()) {
      const component = analyzed.metadata.find((each) => each.kind === 'component');
      if (!component) continue;
      const metadata = analyzed.metadata.filter(({kind}) => kind !== 'injectable');
      const ofKind = (kind: Metadata['kind']) =>
        definitions[index].filter((_, position) => analyzed.metadata[position].kind === kind);
      const code = (['component', 'factory', 'reflection', 'debug'] as const)
        .flatMap(ofKind)
        .flatMap(({member, statements}) => [...(member ? [member.value] : []), ...statements]);
      const captures = new Captures(analyzed.declaration, this.#facts, this.#resolver, this.#forms);
      captures.add(code, pool);
      const id = encodeURIComponent(`${this.#projectPath()}@${component.name}`);
      this.#components.push({
        id,
        component,
        metadata,
        captures,
        literal: this.#literalOf(analyzed),
        listens: takesStatements(this.#facts, analyzed.declaration),
      });
      const listener = updateListener(component.name, id, captures);
      definitions[index].push({member: null, statements: [listener]});
    }
  }

  /** To be called after `addListeners`, if the file has classes. */
  describe(): HotScript {
    const {release} = this.#resolver.program.options;
    const components = this.#components.map(
      ({id, component, metadata, captures, literal, listens}) => {
        // Classes in different functions may share a name, and each would take the other's update.
        const isUnique = this.#components.filter((other) => other.id === id).length === 1;
        const {template, styles, externalStyles} = component;
        const written = literal && this.#textOf(literal);
        let module: string | null | undefined;
        const make = (): string | null => {
          const pool = new ConstantPool();
          const definitions = metadata.map((each) => defineFull(each, pool, release));
          return updateModule(component.name, this.#facts, {definitions, pool}, captures);
        };
        return {
          id,
          view: digestOf([written, template.source.text, styles, externalStyles]),
          get module(): string | null {
            return captures.isPortable && listens && isUnique ? (module ??= make()) : null;
          },
        };
      },
    );
    return {fixed: digestOf(this.#fixedParts()), components};
  }

  /** The source without its templates and styles, and what the runtime keeps or passes by position. */
  #fixedParts(): unknown[] {
    const {text} = this.#facts.file;
    const parts: unknown[] = [];
    let next = 0;
    for (const {component, captures, literal} of this.#components) {
      const {modules, locals} = captures;
      parts.push(
        [...modules],
        [...locals].map(([name, value]) => [name, keyOf(value)]),
        component.dependencies.map(({type}) => keyOf(type)),
      );
      if (!literal || literal.start < next) continue;
      const kept = literal.properties.filter(
        (each) =>
          each.type !== 'Property' || !VIEW_FIELDS.includes(keyName(each.key, each.computed) ?? ''),
      );
      parts.push(text.slice(next, literal.start), ...kept.map((each) => this.#textOf(each)));
      next = literal.end;
    }
    return [...parts, text.slice(next)];
  }

  #literalOf({declaration}: AnalyzedClass): Replaceable['literal'] {
    for (const {expression: call} of declaration.node.decorators) {
      if (call.type !== 'CallExpression' || call.arguments.length !== 1) continue;
      const argument = bare(call.arguments[0]);
      const isComponent = coreName(this.#facts, call.callee) === 'Component';
      if (isComponent && argument.type === 'ObjectExpression') return argument;
    }
    return null;
  }

  #textOf({start, end}: Node): string {
    return this.#facts.file.text.slice(start, end);
  }

  #projectPath(): string {
    const {path} = this.#facts.file;
    const {rootDirs} = this.#resolver.program.options.language;
    const root = rootDirs.find((each) => isInside(each, path));
    return root === undefined ? path : relativePath(root, path);
  }
}
