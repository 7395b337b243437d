/** Joins a component with the classes that its template uses. */
import type {ImportDeclaration} from 'oxc-parser';
import {bindTemplate} from '../../binding/bind.ts';
import {CLASSES} from '../../../1-foundations/diagnostics/catalogue/classes.ts';
import {diagnose, type Diagnostic} from '../../../1-foundations/diagnostics/diagnostic.ts';
import type {ComponentMetadata} from '../../metadata/model.ts';
import type {ClassDeclaration} from '../../resolve/values.ts';
import {checkAgainstOthers, type Completed} from '../completion.ts';
import type {ClassIndex} from '../class-index.ts';
import type {Checkable} from '../result.ts';
import type {ComponentRole} from '../roles.ts';
import {checkMayNameClasses} from '../selectorless/usage.ts';
import {deferAsListed, deferByUsage} from './defer.ts';
import type {Candidates} from './deferral.ts';
import {cycleError, listDependencies} from './dependencies.ts';
import type {ComponentUsage} from './usage.ts';

/** What the file as a whole has decided about its imports. */
export interface Deferral {
  readonly candidates: Candidates;
  readonly removed: ReadonlySet<ImportDeclaration>;
  /** Those that stay although the component's `deferredImports` needs them gone. */
  readonly kept: readonly ImportDeclaration[];
}

export function completeComponent(
  project: ClassIndex,
  declaration: ClassDeclaration,
  role: ComponentRole,
  {candidates, removed, kept}: Deferral,
): Completed {
  const {isolated, mode} = project.context;
  const {definition, factory, reflection, debug} = role;
  const {standalone, template, rawImports} = definition;
  // Local mode checks no templates, and so reports their syntax whatever else is wrong.
  const stopped = (diagnostics: readonly Diagnostic[]): Completed => ({
    metadata: [],
    diagnostics: isolated ? [...template.diagnostics, ...diagnostics] : diagnostics,
  });
  if (kept.length > 0 || role.outline.poisoned) {
    const {file} = declaration;
    return stopped(kept.map((each) => diagnose(CLASSES.deferredImportKept, file.locate(each), {})));
  }

  const usage = project.usageOf(declaration);
  const misnamed = [
    ...checkMayNameClasses(project.context, definition),
    ...(usage?.diagnostics ?? []),
  ];
  if (misnamed.length > 0) return stopped(misnamed);
  const eager = usage?.eager ?? [];
  const cycles = project.cyclesOf(declaration);
  if (cycles.size > 0 && mode === 'partial')
    return stopped([cycleError(declaration, eager, cycles)]);
  const deferred = isolated
    ? deferAsListed(declaration, role, candidates)
    : deferByUsage(declaration, role, usage, candidates, removed);
  const errors = [...deferred.diagnostics, ...checkAgainstOthers(project, declaration, role)];
  if (errors.length > 0) return stopped(errors);

  // With a cycle, the NgModule sets the dependencies once all the files have run.
  const listing = listDependencies(role, cycles.size > 0 ? [] : eager, mode);
  const localMode = !standalone || rawImports ? 'runtime' : 'direct';
  const component: ComponentMetadata = {
    ...definition,
    dependencies: listing.dependencies,
    dependencyMode: isolated ? localMode : listing.dependencyMode,
    domOnly: standalone && !isolated && usage?.usesDirectives === false,
    defer: deferred.defer,
  };
  const lazyImports = project.context.options._enableHmr ? [] : deferred.lazyImports;
  const isChecked = !usage?.scope.poisoned;
  return {
    metadata: [
      factory,
      component,
      reflection && lazyImports.length > 0 ? {...reflection, lazyImports} : reflection,
      debug,
    ],
    diagnostics:
      usage && !isolated && project.hasErrorsBehind(usage.scope) ? [] : template.diagnostics,
    checkable: isChecked ? checkableOf(role, usage) : null,
  };
}

function checkableOf(
  {definition, outline}: ComponentRole,
  usage: ComponentUsage | null,
): Checkable {
  const {selector, standalone, template, foreignComponents} = definition;
  return {
    kind: 'component',
    selector,
    standalone,
    template,
    imports: outline.imports.site,
    foreignComponents: new Set(foreignComponents.keys()),
    scope: usage?.scope ?? null,
    bound: usage?.bound ?? bindTemplate(template, null),
  };
}
