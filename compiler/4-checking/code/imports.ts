/** How check code names classes, types and Angular's own symbols. */
import {posix} from 'node:path';
import {quote} from '../../1-foundations/javascript/escape.ts';
import type {Resolver} from '../../3-analysis/resolve/resolver.ts';
import type {Declaration, Reference} from '../../3-analysis/resolve/values.ts';
import type {SourceText} from '../../1-foundations/text/source.ts';

const CORE = '@angular/core';

/** A member that every value with the trait has. */
const TELLTALES = {
  signal: (imports: CheckImports): string => `[${imports.core('ɵSIGNAL')}]`,
  callable: (): string => 'apply',
};

export class CheckImports {
  /** Whether the code is written into the source file, where it sees unexported classes. */
  readonly inline: boolean;
  /** Something was named that only inline code can see. */
  needsInlining = false;
  readonly resolver: Resolver;
  /** Starts each name that check code declares. */
  readonly prefix: string;
  readonly #file: SourceText;
  readonly #namespaces = new Map<string, string>();
  readonly #fromCore = new Map<string, string>();
  readonly #names = new Map<Declaration, string>();
  #inert: keyof typeof TELLTALES | null = null;

  constructor(resolver: Resolver, file: SourceText, inline: boolean) {
    this.resolver = resolver;
    this.#file = file;
    this.inline = inline;
    let prefix = '__';
    while (inline && file.text.includes(prefix)) prefix += 'x';
    this.prefix = prefix;
  }

  /** An export of `@angular/core`. */
  core(name: string): string {
    let local = this.#fromCore.get(name);
    if (!local) this.#fromCore.set(name, (local = `${this.prefix}c${this.#fromCore.size}`));
    return local;
  }

  /** A type that accepts no value with the trait, and nearly all others. A file has one trait. */
  inertType(trait: keyof typeof TELLTALES): string {
    this.#inert = trait;
    return `${this.prefix}Inert`;
  }

  exported(module: string, name: string): string {
    if (module === CORE) return this.core(name);
    let namespace = this.#namespaces.get(module);
    if (!namespace)
      this.#namespaces.set(module, (namespace = `${this.prefix}${this.#namespaces.size}`));
    return `${namespace}.${name}`;
  }

  /** Throws a `DiagnosticError` for a class that cannot be reached. */
  nameOf(reference: Reference): string {
    const name = this.#names.get(reference.declaration) ?? this.tryNameOf(reference);
    if (name !== null) {
      this.#names.set(reference.declaration, name);
      return name;
    }
    const origin = this.#file.locate({start: 0, end: 0});
    this.resolver.refer(reference, this.#file, origin, 'check');
    throw new Error(`${reference.declaration.name} has a name that check code cannot use.`);
  }

  tryNameOf(reference: Reference): string | null {
    const {declaration} = reference;
    if (declaration.path !== this.#file.path) {
      const found = this.resolver.tryRefer(reference, this.#file, 'check')?.expression;
      return found?.kind === 'import' ? this.#imported(found.module, found.name) : null;
    }
    if (this.inline) return declaration.name;
    const exported = this.resolver.exportedName(declaration);
    this.needsInlining ||= exported === null;
    const module = `./${posix.basename(declaration.path).replace(/\.tsx?$/, '')}`;
    return this.#imported(module, exported ?? declaration.name);
  }

  /**
   * Sorted, and Angular's always, so that few template edits change the list. TypeScript replaces
   * a file in place when its imports stay the same, and otherwise loads the program anew.
   */
  statements(): string {
    const lines = [...this.#namespaces]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([module, namespace]) => `import*as ${namespace} from${quote(module)};\n`);
    if (this.#inert) {
      const others = 'null|undefined|void|string|number|boolean|bigint|symbol';
      const member = TELLTALES[this.#inert](this);
      lines.push(`type ${this.inertType(this.#inert)}=${others}|object&{${member}?:undefined};\n`);
    }
    // Escaped, so that the file stays ASCII and its offsets need no conversion.
    const names = [...this.#fromCore].map(
      ([name, local]) => `${name.replace('ɵ', '\\u0275')} as ${local}`,
    );
    return `import{${names.join()}}from"${CORE}";\n${lines.join('')}`;
  }

  #imported(module: string, name: string | null): string | null {
    if (name === null) return null;
    const {needsImportExtensions} = this.resolver.program.options.language;
    const lacksExtension = needsImportExtensions && /^\.(?!.*\.[cm][jt]s$)/.test(module);
    return this.exported(lacksExtension ? `${module}.js` : module, name);
  }
}
