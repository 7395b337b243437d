import {DiagnosticError, hasErrors} from '../../1-foundations/diagnostics/diagnostic.ts';
import {ImportCycles, type AddedImports, type Cycles} from '../resolve/cycles.ts';
import {sameData} from '../../1-foundations/incremental/same.ts';
import type {ClassDeclaration} from '../resolve/values.ts';
import {Scopes} from '../scope/scopes.ts';
import type {ClassReference, Outline, TemplateScope} from '../scope/summary.ts';
import {ScopeIndexes} from './component/scope-index.ts';
import {findUsage, type ComponentUsage} from './component/usage.ts';
import type {AnalysisContext} from './context.ts';
import {InjectionChecks} from './injection/checks.ts';
import {readClass, type ClassRoles} from './read-class.ts';
import type {ComponentRole} from './roles.ts';
import {withNamedClasses} from './selectorless/usage.ts';
import {shapeOf} from './syntax/shape.ts';

/** What an NgModule must hand to a component that cannot import it by itself. */
export interface RemoteClasses {
  readonly directives: readonly ClassReference[];
  readonly pipes: readonly ClassReference[];
}

const NO_CYCLES: Cycles = new Map();

/** What is known of all the classes being compiled. Each function is a query. */
export class ClassIndex {
  readonly context: AnalysisContext;
  readonly scopes: Scopes;
  readonly injection: InjectionChecks;
  readonly readingOf: (declaration: ClassDeclaration) => ClassRoles;
  /** Null without a scope. Throws a `DiagnosticError` when a class in the template is out of reach. */
  readonly usageOf: (component: ClassDeclaration) => ComponentUsage | null;
  readonly remoteClassesOf: (component: ClassDeclaration) => RemoteClasses | null;
  /** In local mode, the modules behind all NgModule imports that could not be followed. */
  readonly unresolvedModules: (key: null) => readonly string[];
  readonly #cycles: ImportCycles;

  constructor(context: AnalysisContext) {
    const {program, resolver} = context;
    const {queries} = program;
    this.context = context;
    this.readingOf = queries.derived((declaration: ClassDeclaration) => {
      const facts = resolver.factsOf(declaration.path);
      if (!facts) throw new Error(`${declaration.path} is gone, and its class is still asked for.`);
      return readClass(context, shapeOf(declaration, facts));
    });
    this.scopes = new Scopes(resolver, {
      outlineOf: (declaration) => this.#outlineOf(declaration),
      projectionOf: (component) => {
        const template = this.componentOf(component)?.definition.template;
        if (!template) return null;
        const {ngContentSelectors, preserveWhitespaces} = template;
        return {ngContentSelectors, preserveWhitespaces};
      },
    });
    this.injection = new InjectionChecks(context, (each) => this.readingOf(each).roles);

    const indexes = new ScopeIndexes();
    const listsAll = context.options._enableHmr;
    const hasScopes = !context.isolated || context.options.generateExtraImportsInLocalMode;
    this.usageOf = queries.derived((component: ClassDeclaration) => {
      const role = this.componentOf(component);
      const scope = role && hasScopes && !role.outline.poisoned && this.scopes.scopeOf(component);
      return scope
        ? withNamedClasses(context, this.scopes, role.definition, scope, (each) =>
            findUsage(
              context,
              role,
              each,
              indexes.of(each, listsAll ? null : role.definition.template),
            ),
          )
        : null;
    });
    this.#cycles = new ImportCycles(resolver, (path) => this.#addedImportsOf(path));
    this.remoteClassesOf = queries.derived((each: ClassDeclaration) => this.#remoteClasses(each), {
      equal: sameData,
    });
    const unresolvedIn = queries.shared(
      'unresolved modules',
      (path) =>
        resolver
          .classesOf(path)
          .flatMap((declaration) => this.readingOf(declaration).roles)
          .flatMap((role) => (role.kind === 'ngModule' ? role.unresolvedModules : [])),
      {survey: 1},
    );
    this.unresolvedModules = queries.derived(
      (): readonly string[] => program.sourcePaths().flatMap((path) => unresolvedIn(path)),
      {equal: sameData},
    );
  }

  componentOf(declaration: ClassDeclaration): ComponentRole | undefined {
    return this.readingOf(declaration).roles.find((role) => role.kind === 'component');
  }

  /** The files among a component's dependencies that lead back to its own. */
  cyclesOf(component: ClassDeclaration): Cycles {
    const usage = this.soundUsageOf(component);
    const {program} = this.context;
    const importsSource = usage?.eager.some(
      ({referral: {importedPath}}) => importedPath !== null && program.isSource(importedPath),
    );
    // Finding cycles takes the whole program, so it is not begun without need.
    const isExposed = importsSource && !this.componentOf(component)?.definition.standalone;
    return isExposed ? this.#cycles.cyclesOf(component) : NO_CYCLES;
  }

  /** Whether an error is reported for what spoils a scope. Faulty typings spoil one silently. */
  hasErrorsBehind({poisoned, ngModule, entries}: TemplateScope): boolean {
    if (!poisoned) return false;
    const classes = entries.map(({reference}) => reference.declaration).concat(ngModule ?? []);
    return classes.some(
      (each) =>
        this.context.program.isSource(each.path) &&
        (hasErrors(this.readingOf(each).diagnostics) || hasErrors(this.scopes.diagnosticsOf(each))),
    );
  }

  #outlineOf(declaration: ClassDeclaration): Outline | null {
    for (const role of this.readingOf(declaration).roles)
      if ('outline' in role) return role.outline;
    return null;
  }

  /** For those who only look on; the component itself reports the error. */
  soundUsageOf(component: ClassDeclaration): ComponentUsage | null {
    try {
      return this.usageOf(component);
    } catch (error) {
      if (error instanceof DiagnosticError) return null;
      throw error;
    }
  }

  #addedImportsOf(path: string): AddedImports[] {
    return this.context.resolver.classesOf(path).flatMap((component) => {
      const standalone = this.componentOf(component)?.definition.standalone;
      if (standalone === undefined) return [];
      const eager = this.soundUsageOf(component)?.eager ?? [];
      const paths = eager.flatMap(({referral}) => referral.importedPath ?? []);
      return {component: this.context.resolver.ids.ofClass(component), standalone, paths};
    });
  }

  #remoteClasses(component: ClassDeclaration): RemoteClasses | null {
    if (!this.componentOf(component) || this.cyclesOf(component).size === 0) return null;
    const eager = this.soundUsageOf(component)?.eager ?? [];
    const ofKind = (kind: string) =>
      eager.filter(({summary}) => summary.kind === kind).map(({reference}) => reference);
    return {directives: ofKind('directive'), pipes: ofKind('pipe')};
  }
}
