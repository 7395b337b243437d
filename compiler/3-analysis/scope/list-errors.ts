/** The errors of `declarations`, `imports`, `exports` and `deferredImports`. */
import {SCOPE} from '../../1-foundations/diagnostics/catalogue/scope.ts';
import {
  diagnose,
  type Diagnostic,
  type RelatedNote,
} from '../../1-foundations/diagnostics/diagnostic.ts';
import {nameLocation, originOf} from '../resolve/mentions.ts';
import type {ClassDeclaration} from '../resolve/values.ts';
import {LIMITS} from '../../1-foundations/text/limits.ts';
import type {Location} from '../../1-foundations/text/source.ts';
import type {Membership} from './membership.ts';
import type {ModuleFault, ModuleScopes} from './modules.ts';
import {nounOf, type Outlines} from './outlines.ts';
import type {ClassList, ClassReference, DirectiveOutline, NgModuleOutline} from './summary.ts';
import {viewEnginePackageOf} from './view-engine.ts';

/** For a class that is nothing to Angular: in general, and when its package is too old. */
const UNKNOWN = {
  declarations: [SCOPE.notDeclarable, SCOPE.notDeclarable],
  imports: [SCOPE.moduleImportUnknown, SCOPE.moduleImportViewEngine],
  exports: [SCOPE.moduleExportUnknown, SCOPE.moduleExportViewEngine],
  componentImports: [SCOPE.unknownImport, SCOPE.viewEngineImport],
  deferredImports: [SCOPE.unknownDeferredImport, SCOPE.unknownDeferredImport],
} as const;

export class ListErrors {
  readonly #outlines: Outlines;
  readonly #membership: Membership;
  readonly #modules: ModuleScopes;

  constructor(outlines: Outlines, membership: Membership, modules: ModuleScopes) {
    this.#outlines = outlines;
    this.#membership = membership;
    this.#modules = modules;
  }

  ofModule(ngModule: ClassDeclaration, outline: NgModuleOutline): Diagnostic[] {
    const faults = this.#modules.scopeOf(ngModule)?.faults ?? [];
    return faults.map((fault) => this.#describe(ngModule, outline[fault.list], fault));
  }

  ofComponent({imports, deferredImports}: DirectiveOutline): Diagnostic[] {
    return [
      ...this.#importErrors('componentImports', imports),
      ...this.#importErrors('deferredImports', deferredImports),
    ];
  }

  /** For a component, directive or pipe that several NgModules declare. */
  ofDeclared(declaration: ClassDeclaration): Diagnostic[] {
    const declarers = this.#membership.declarersOf(declaration);
    if (declarers.length < 2) return [];
    const notes = declarers.flatMap((ngModule) => {
      const outline = this.#outlines.outlineOf(ngModule);
      if (outline?.kind !== 'ngModule') return [];
      const {references, site} = outline.declarations;
      const reference = references.findLast((each) => each.declaration === declaration);
      const fallback = nameLocation(ngModule);
      const location = reference && site ? originOf(reference, site, fallback) : fallback;
      return {message: `'${ngModule.name}' declares it.`, location};
    });
    const values = {...this.#wordsFor(declaration), count: declarers.length};
    return [diagnose(SCOPE.declaredTwice, nameLocation(declaration), values, notes)];
  }

  #importErrors(field: 'componentImports' | 'deferredImports', list: ClassList): Diagnostic[] {
    return list.references.flatMap((reference) => {
      const summary = this.#outlines.summaryOf(reference.declaration);
      if (!summary || (summary.kind === 'ngModule' && field === 'deferredImports')) {
        return this.#unknown(field, reference, placeIn(list, reference), '');
      }
      if (summary.kind === 'ngModule' || summary.standalone) return [];
      return this.#notStandalone(reference.declaration, placeIn(list, reference));
    });
  }

  #describe(ngModule: ClassDeclaration, entries: ClassList, fault: ModuleFault): Diagnostic {
    const {list, reference, reason} = fault;
    const {declaration} = reference;
    const location = placeIn(entries, reference);
    const values = {...this.#wordsFor(declaration), module: ngModule.name};
    switch (reason) {
      case 'notAngular':
        return this.#unknown(list, reference, location, ngModule.name);
      case 'notStandalone':
        return this.#notStandalone(declaration, location);
      case 'standalone':
        return diagnose(SCOPE.standaloneDeclared, location, values);
      case 'outOfScope':
        return diagnose(SCOPE.exportOutOfScope, location, values);
      case 'tooDeep':
        return diagnose(SCOPE.modulesTooDeep, location, {...values, limit: LIMITS.evaluationDepth});
      case 'brokenModule': {
        const kind = list === 'imports' ? SCOPE.moduleImportBroken : SCOPE.moduleExportBroken;
        return diagnose<typeof kind.message>(kind, location, values, [declaredHere(declaration)]);
      }
      case 'cycle': {
        const kind = list === 'imports' ? SCOPE.moduleImportCycle : SCOPE.moduleExportCycle;
        const note = {message: 'The cycle closes here.', location};
        return diagnose<typeof kind.message>(kind, nameLocation(declaration), values, [note]);
      }
    }
  }

  #unknown(
    field: keyof typeof UNKNOWN,
    reference: ClassReference,
    location: Location,
    module: string,
  ): Diagnostic {
    const {declaration} = reference;
    const oldPackage = viewEnginePackageOf(this.#outlines.resolver.program, reference);
    const kind = UNKNOWN[field][oldPackage === null ? 0 : 1];
    const values = {name: declaration.name, module, package: oldPackage ?? ''};
    const isUnread =
      declaration.node.decorators.length > 0 && !this.#outlines.summaryOf(declaration);
    const hint = isUnread ? ' If an error is reported in the class, correct that first.' : '';
    const note = declaredHere(declaration, hint);
    return diagnose<typeof kind.message>(kind, location, values, [note]);
  }

  #notStandalone(declaration: ClassDeclaration, location: Location): Diagnostic {
    const notes = this.#membership.declarersOf(declaration).map((ngModule) => {
      const {exported} = this.#modules.exportsOf(ngModule);
      const isExported = exported.some(({reference}) => reference.declaration === declaration);
      const deed = isExported ? 'exports it' : 'declares it, but does not export it';
      return {message: `'${ngModule.name}' ${deed}.`, location: nameLocation(ngModule)};
    });
    return diagnose(SCOPE.importNotStandalone, location, this.#wordsFor(declaration), notes);
  }

  #wordsFor(declaration: ClassDeclaration): {name: string; kind: string} {
    const summary = this.#outlines.summaryOf(declaration);
    return {name: declaration.name, kind: summary ? nounOf(summary) : 'class'};
  }
}

function placeIn({site}: ClassList, reference: ClassReference): Location {
  return site ? originOf(reference, site) : nameLocation(reference.declaration);
}

function declaredHere(declaration: ClassDeclaration, hint = ''): RelatedNote {
  return {
    message: `'${declaration.name}' is declared here.${hint}`,
    location: nameLocation(declaration),
  };
}
