/** Turns a role into metadata, with what other classes contribute to it and find wrong with it. */
import {CLASSES} from '../../1-foundations/diagnostics/catalogue/classes.ts';
import {diagnose, type Diagnostic} from '../../1-foundations/diagnostics/diagnostic.ts';
import type {Metadata} from '../metadata/model.ts';
import type {ClassDeclaration} from '../resolve/values.ts';
import type {ClassIndex} from './class-index.ts';
import type {Checkable} from './result.ts';
import type {
  DirectiveParts,
  DirectiveRole,
  InjectableRole,
  PipeRole,
  ServiceRole,
} from './roles.ts';

export interface Completed {
  /** Members and statements, each in the order of the output. */
  readonly metadata: readonly (Metadata | null)[];
  readonly diagnostics: readonly Diagnostic[];
  readonly checkable?: Checkable | null;
}

export function completeDirective(
  project: ClassIndex,
  declaration: ClassDeclaration,
  role: DirectiveRole,
): Completed {
  const {definition, factory, reflection} = role;
  const {selector, standalone} = definition;
  const diagnostics = checkAgainstOthers(project, declaration, role);
  const checkable: Checkable = {
    kind: 'directive',
    selector,
    standalone,
    template: null,
    imports: null,
    foreignComponents: new Set(),
    scope: null,
    bound: null,
  };
  const {properties, listeners} = definition.host;
  const isChecked =
    properties.length + listeners.length > 0 &&
    diagnostics.length === 0 &&
    !project.context.isolated &&
    !project.scopes.scopeOf(declaration)?.poisoned;
  return {
    metadata: [factory, {...definition, kind: 'directive'}, reflection],
    diagnostics,
    checkable: isChecked ? checkable : null,
  };
}

export function checkAgainstOthers(
  {context, scopes, injection}: ClassIndex,
  declaration: ClassDeclaration,
  {fields, outline}: DirectiveParts,
): Diagnostic[] {
  if (context.isolated) return [];
  return [
    ...scopes.diagnosticsOf(declaration),
    ...injection.providers(declaration, fields.get('providers')),
    ...injection.providers(
      declaration,
      outline.isComponent ? fields.get('viewProviders') : undefined,
    ),
    ...injection.inheritedConstructor(declaration, 'Directive'),
  ];
}

export function completePipe(
  {context, scopes}: ClassIndex,
  declaration: ClassDeclaration,
  {factory, definition, reflection}: PipeRole,
): Completed {
  const diagnostics = context.isolated ? [] : scopes.diagnosticsOf(declaration);
  return {metadata: [factory, definition, reflection], diagnostics};
}

export function completeInjectable(
  project: ClassIndex,
  declaration: ClassDeclaration,
  {factory, definition, reflection, ownsFactory, constructs}: InjectableRole,
): Completed {
  const inherited =
    constructs && !project.context.isolated
      ? project.injection.inheritedConstructor(declaration, 'Injectable')
      : [];
  return {
    metadata: ownsFactory ? [factory, definition, reflection] : [definition],
    diagnostics: [...inherited, ...checkOwnProvider(project, declaration)],
  };
}

export function completeService(
  project: ClassIndex,
  declaration: ClassDeclaration,
  {factory, definition, reflection}: ServiceRole,
): Completed {
  return {
    metadata: [factory, definition, reflection],
    diagnostics: [
      ...project.injection.serviceConstructor(declaration),
      ...checkOwnProvider(project, declaration),
    ],
  };
}

function checkOwnProvider(project: ClassIndex, declaration: ClassDeclaration): Diagnostic[] {
  const {file, name} = declaration;
  const member = project.readingOf(declaration).shape.members.find((it) => it.name === 'ɵprov');
  if (!member) return [];
  const note = {message: 'It is declared here.', location: file.locate(member.node.key)};
  return [diagnose(CLASSES.ownProviderDefinition, null, {name}, [note])];
}
