import type {Diagnostic} from '../../1-foundations/diagnostics/diagnostic.ts';
import type {Resolver} from '../resolve/resolver.ts';
import type {ClassDeclaration} from '../resolve/values.ts';
import {Directives} from './directives.ts';
import {hostDirectiveErrors} from './host-errors.ts';
import {ListErrors} from './list-errors.ts';
import {Membership} from './membership.ts';
import {ModuleScopes, type ModuleScope} from './modules.ts';
import {Outlines} from './outlines.ts';
import {privateExportErrors} from './private-exports.ts';
import {mayHaveProviders} from './providers.ts';
import {NO_REEXPORTS, privateAliases, type Reexport, type Reexports} from './reexports.ts';
import type {
  CheckedDirective,
  ClassReference,
  Outline,
  ContentProjection,
  SourceClasses,
  Summary,
  TemplateScope,
} from './summary.ts';
import {TemplateScopes} from './template-scopes.ts';

/** What each template can use, and what it must know of that. Every answer is a recorded read. */
export class Scopes {
  /** Changes with every edit of the class's file; `summaryOf` only when its interface does. */
  readonly outlineOf: (declaration: ClassDeclaration) => Outline | null;
  readonly summaryOf: (declaration: ClassDeclaration) => Summary | null;
  readonly projectionOf: (component: ClassDeclaration) => ContentProjection | null;
  /** Null for a component that is not standalone and that no single NgModule declares. */
  readonly scopeOf: (component: ClassDeclaration) => TemplateScope | null;
  /** Null for anything but an NgModule that is being compiled. */
  readonly moduleScopeOf: (ngModule: ClassDeclaration) => ModuleScope | null;
  /** The errors in a class's lists of other classes, and in its being listed by them. */
  readonly diagnosticsOf: (declaration: ClassDeclaration) => readonly Diagnostic[];
  readonly #outlines: Outlines;
  readonly #membership: Membership;
  readonly #directives: Directives;
  readonly #aliasesOf: (ngModule: ClassDeclaration) => Reexports;
  readonly #referencesIn: (ngModule: ClassDeclaration) => Map<ClassDeclaration, ClassReference>;
  readonly #mayHaveProviders: (declaration: ClassDeclaration) => boolean;

  constructor(resolver: Resolver, sources: SourceClasses) {
    const outlines = (this.#outlines = new Outlines(resolver, sources));
    const membership = (this.#membership = new Membership(outlines));
    const directives = (this.#directives = new Directives(outlines));
    const modules = new ModuleScopes(outlines, membership);
    const errors = new ListErrors(outlines, membership, modules);
    const {angular, entryPoint} = resolver.program.options;
    this.outlineOf = outlines.outlineOf;
    this.summaryOf = outlines.summaryOf;
    this.projectionOf = outlines.projectionOf;
    this.moduleScopeOf = modules.scopeOf;
    this.#mayHaveProviders = outlines.query((each) => mayHaveProviders(outlines, each));
    this.#referencesIn = outlines.query((ngModule) => {
      const entries = modules.scopeOf(ngModule)?.compilation ?? [];
      return new Map(entries.map(({reference}) => [reference.declaration, reference]));
    });
    this.#aliasesOf = outlines.query((ngModule) =>
      angular.generateDeepReexports && !entryPoint
        ? privateAliases(resolver, ngModule, modules.exportsOf(ngModule))
        : NO_REEXPORTS,
    );

    const templates = new TemplateScopes(outlines, modules);
    this.scopeOf = outlines.query((component) => {
      const ngModule = this.declaringModuleOf(component);
      if (ngModule) return templates.declaredBy(ngModule);
      const outline = outlines.outlineOf(component);
      const isStandalone =
        outline?.kind === 'directive' && outline.isComponent && outline.standalone;
      return isStandalone ? templates.standalone(component, outline) : null;
    });

    this.diagnosticsOf = outlines.query((declaration) => {
      const outline = outlines.outlineOf(declaration);
      switch (outline?.kind) {
        case undefined:
          return [];
        case 'pipe':
          return errors.ofDeclared(declaration);
        case 'directive':
          return [
            ...errors.ofComponent(outline),
            ...errors.ofDeclared(declaration),
            ...hostDirectiveErrors(directives, outline),
          ];
        case 'ngModule':
          return [
            ...errors.ofModule(declaration, outline),
            ...this.#aliasesOf(declaration).diagnostics,
          ];
      }
    });
  }

  /** Null unless exactly one NgModule declares the class. */
  declaringModuleOf(declaration: ClassDeclaration): ClassDeclaration | null {
    const declarers = this.#membership.declarersOf(declaration);
    return declarers.length === 1 ? declarers[0] : null;
  }

  /** A reference from a component's scope, with the names that its NgModule's file has for it. */
  asSeenByModule(component: ClassDeclaration, reference: ClassReference): ClassReference {
    const ngModule = this.declaringModuleOf(component);
    return (ngModule && this.#referencesIn(ngModule).get(reference.declaration)) ?? reference;
  }

  /** Null for a class that is no directive or component. */
  checkedDirectiveOf(reference: ClassReference): CheckedDirective | null {
    return this.#directives.checked(reference);
  }

  /** All that a directive brings to its element before itself, inherited and nested ones too. */
  hostDirectivesOf(reference: ClassReference): readonly CheckedDirective[] {
    return this.#directives.hostsOf(reference);
  }

  /** Whether an injector that imports the class can find providers through it. */
  mayHaveProviders({declaration}: ClassReference): boolean {
    return this.#mayHaveProviders(declaration);
  }

  /** The private aliases that the NgModule's file must export. */
  reexportsOf(ngModule: ClassDeclaration): readonly Reexport[] {
    return this.#aliasesOf(ngModule).reexports;
  }

  privateExportDiagnostics(entryPoint: string): Diagnostic[] {
    return privateExportErrors(this.#outlines, entryPoint);
  }
}
