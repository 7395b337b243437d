/** Joins an NgModule with what the classes in its lists turn out to be. */
import {CLASSES} from '../../../1-foundations/diagnostics/catalogue/classes.ts';
import {diagnose, type Diagnostic} from '../../../1-foundations/diagnostics/diagnostic.ts';
import type * as js from '../../../1-foundations/javascript/ast.ts';
import type {RemoteScope} from '../../metadata/model.ts';
import {declarationLocation, originOf} from '../../resolve/mentions.ts';
import type {ClassDeclaration} from '../../resolve/values.ts';
import type {ClassReference} from '../../scope/summary.ts';
import type {Location} from '../../../1-foundations/text/source.ts';
import type {Completed} from '../completion.ts';
import type {ClassIndex} from '../class-index.ts';
import {fail} from '../decorator-reader.ts';
import type {ImportGroup, NgModuleRole} from '../roles.ts';

export function completeNgModule(
  project: ClassIndex,
  declaration: ClassDeclaration,
  role: NgModuleRole,
): Completed {
  const {context, scopes, injection} = project;
  const {factory, reflection, definition, injector, outline, fields} = role;
  if (context.isolated)
    return {metadata: [factory, reflection, definition, injector], diagnostics: []};

  const {file} = declaration;
  const refer = (reference: ClassReference, at: Location = declarationLocation(declaration)) =>
    context.resolver.refer(reference, file, at).expression;
  const imports = role.importGroups.flatMap((group): js.Expression[] => {
    const needed = neededByInjector(project, group);
    if (needed.length === group.references.length) return [group.code];
    return needed.map((reference) => refer(reference, file.locate(group.node)));
  });
  if (scopes.moduleScopeOf(declaration)?.poisoned === false) {
    for (const reference of outline.exports.references) {
      if (scopes.summaryOf(reference.declaration)?.kind === 'ngModule')
        imports.push(refer(reference));
    }
    for (const declared of outline.declarations.references) requireSelector(project, declared);
  }
  const remoteScopes = context.mode === 'full' ? remoteScopesOf(project, role, refer) : [];
  return {
    metadata: [factory, reflection, {...definition, remoteScopes}, {...injector, imports}],
    diagnostics: [
      ...checkBootstrap(project, declaration, role),
      ...scopes.diagnosticsOf(declaration),
      ...injection.providers(declaration, fields.get('providers')),
    ],
  };
}

/** Leaving out what cannot lead to a provider lets a bundler drop it when no template uses it. */
function neededByInjector({scopes}: ClassIndex, group: ImportGroup): readonly ClassReference[] {
  if (group.withProviders) return group.references;
  return group.references.filter((reference) => {
    const summary = scopes.summaryOf(reference.declaration);
    if (summary?.kind !== 'directive') return summary?.kind !== 'pipe';
    return summary.isComponent && scopes.mayHaveProviders(reference);
  });
}

function requireSelector({scopes}: ClassIndex, {declaration}: ClassReference): void {
  const summary = scopes.summaryOf(declaration);
  if (summary?.kind !== 'directive' || summary.selector !== null) return;
  const {name} = declaration;
  fail(diagnose(CLASSES.missingSelector, declarationLocation(declaration), {name}));
}

function remoteScopesOf(
  project: ClassIndex,
  {outline: {declarations, imports}}: NgModuleRole,
  refer: (reference: ClassReference) => js.Expression,
): RemoteScope[] {
  const inClosure = [...declarations.references, ...imports.references].some((it) => it.synthetic);
  return declarations.references.flatMap((component) => {
    const remote = project.remoteClassesOf(component.declaration);
    if (!remote) return [];
    const [directives, pipes] = [remote.directives, remote.pipes].map((references) =>
      references.map((each) => refer(project.scopes.asSeenByModule(component.declaration, each))),
    );
    return {component: refer(component), directives, pipes, inClosure};
  });
}

function checkBootstrap(
  {scopes}: ClassIndex,
  ngModule: ClassDeclaration,
  {bootstrap, fields}: NgModuleRole,
): Diagnostic[] {
  const node = fields.get('bootstrap');
  return bootstrap.flatMap((reference) => {
    const {declaration} = reference;
    const summary = scopes.summaryOf(declaration);
    if (!node || summary?.kind !== 'directive' || !summary.standalone) return [];
    // ngc knows nothing yet of a class further down, and lets it pass.
    if (declaration.path === ngModule.path && declaration.node.start > node.start) return [];
    const origin = originOf(reference, {file: ngModule.file, node});
    return diagnose(CLASSES.standaloneBootstrap, origin, {name: declaration.name});
  });
}
