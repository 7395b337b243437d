/** Checks the templates and host bindings of a file, as far as that goes without TypeScript. */
import type {Analyzer} from '../3-analysis/classes/analyzer.ts';
import type {Checkable} from '../3-analysis/classes/result.ts';
import {DiagnosticError, type Diagnostic} from '../1-foundations/diagnostics/diagnostic.ts';
import type {Program} from '../3-analysis/resolve/program.ts';
import type {Resolver} from '../3-analysis/resolve/resolver.ts';
import {referenceTo, type ClassDeclaration} from '../3-analysis/resolve/values.ts';
import type {Scopes} from '../3-analysis/scope/scopes.ts';
import {parseSelector} from '../2-parsing/selector/parse.ts';
import {writeSource, type CheckedClass, type CheckedSource} from './code/file.ts';
import type {HostSubject} from './code/host.ts';
import {Marker} from './code/marks.ts';
import {lintTemplate} from './extended/lint.ts';
import {unusedImports} from './extended/unused-imports.ts';
import {hostEntriesOf} from './host.ts';
import {checkOptionsOf, type CheckOptions} from './options.ts';
import type {FileCheck} from './result.ts';
import {checkNames} from './rules/names.ts';
import {hostPropertyErrors} from './rules/schema.ts';
import {checkStructure} from './rules/structure.ts';
import {allowancesOf, CheckedTemplate, type CheckEnvironment} from './checked-template.ts';
import {checkFileOf} from './translate.ts';

const NOTHING: FileCheck = {files: [], diagnostics: []};

export class Checker {
  readonly checkFile: (path: string) => FileCheck;
  readonly #resolver: Resolver;
  readonly #analyzer: Analyzer;
  readonly #scopes: Scopes;
  readonly #options: CheckOptions;
  readonly #environment: CheckEnvironment;
  readonly #firstDirectiveOf: (ngModule: ClassDeclaration) => ClassDeclaration | undefined;

  constructor(program: Program, resolver: Resolver, analyzer: Analyzer) {
    this.#resolver = resolver;
    this.#analyzer = analyzer;
    this.#scopes = analyzer.scopes;
    this.#options = checkOptionsOf(program.options);
    const {scopes} = analyzer;
    const broughtBy: CheckEnvironment['broughtBy'] = program.queries.derived(
      ({reference, checked}) => {
        const own = checked ?? scopes.checkedDirectiveOf(reference);
        return own ? [...scopes.hostDirectivesOf(reference), own] : [];
      },
    );
    this.#environment = {options: this.#options, scopes, broughtBy};
    this.checkFile = program.queries.derived((path: string) => this.#check(path));
    const ranks = program.queries.derived(
      () => new Map(program.sourcePaths().map((path, rank) => [path, rank])),
    );
    this.#firstDirectiveOf = program.queries.derived((ngModule: ClassDeclaration) => {
      const outline = this.#scopes.outlineOf(ngModule);
      const rankOf = ({path}: ClassDeclaration): number => ranks('').get(path) ?? 0;
      return (outline?.kind === 'ngModule' ? outline.declarations.references : [])
        .map(({declaration}) => declaration)
        .filter((declaration) => this.#scopes.summaryOf(declaration)?.kind === 'directive')
        .sort((a, b) => rankOf(a) - rankOf(b) || a.node.start - b.node.start)
        .at(0);
    });
  }

  #check(path: string): FileCheck {
    if (!/\.[cm]?[jt]sx?$/.test(path)) return NOTHING;
    const analysis = this.#analyzer.analyzeFile(path);
    const found: Diagnostic[] = [];
    const classes = analysis.classes.flatMap(({declaration, checkable}) =>
      checkable ? this.#prepare(declaration, checkable, found) : [],
    );
    if (classes.length === 0) return NOTHING;

    const {file} = analysis;
    const source: CheckedSource = {resolver: this.#resolver, options: this.#options, file, classes};
    try {
      // The lints go first, since the code has to mark what they ask about types.
      for (const {template} of classes) if (template) lintTemplate(template);
      const {files, visited} = writeSource(source, new Marker(false));
      for (const {template, host} of classes) {
        if (!template) continue;
        checkStructure(template);
        checkNames(template, visited.get(template) ?? new Set());
        const unused = unusedImports(template, host, this.#resolver);
        for (const each of [...template.diagnostics, ...unused]) found.push(each);
      }
      // Like ngc, check no types for a class that is written in JavaScript.
      const typed = /\.[cm]?tsx?$/.test(path) ? files : [];
      return {files: typed.map((each) => checkFileOf(source, each)), diagnostics: found};
    } catch (error) {
      if (error instanceof DiagnosticError) return {files: [], diagnostics: [error.diagnostic]};
      throw error;
    }
  }

  #prepare(
    declaration: ClassDeclaration,
    checkable: Checkable,
    found: Diagnostic[],
  ): CheckedClass[] {
    const {template: parsed, bound} = checkable;
    const template =
      parsed &&
      bound &&
      new CheckedTemplate(declaration, checkable, parsed, bound, this.#environment);
    const host = this.#options.hostBindings ? this.#hostOf(declaration, checkable) : null;
    if (host)
      found.push(
        ...hostPropertyErrors(
          host,
          allowancesOf(this.#scopes.scopeOf(declaration)),
          this.#options.release,
        ),
      );
    return template || host ? [{declaration, template, host}] : [];
  }

  #hostOf(declaration: ClassDeclaration, {kind, selector}: Checkable): HostSubject | null {
    const entries = hostEntriesOf(this.#resolver, declaration);
    if (entries.bindings.length + entries.listeners.length === 0) return null;
    const named = selector ? parseSelector(selector).flatMap(({element}) => element ?? []) : [];
    return {
      ...entries,
      owner: declaration,
      tags: named.length > 0 ? named : [`ng-${kind}`],
      directives: () =>
        this.#environment.broughtBy({reference: referenceTo(this.#outputSourceOf(declaration))}),
    };
  }

  /**
   * The class whose outputs the host listeners of `declaration` are typed by. In an NgModule ngc
   * takes the first directive for all the others, and programs that build with it rely on that.
   */
  #outputSourceOf(declaration: ClassDeclaration): ClassDeclaration {
    const ngModule = this.#scopes.declaringModuleOf(declaration);
    return (ngModule && this.#firstDirectiveOf(ngModule)) ?? declaration;
  }
}
