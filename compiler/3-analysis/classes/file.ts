/** All that Angular has to say about one source file. */
import type {ImportDeclaration} from 'oxc-parser';
import {hasErrors, type Diagnostic} from '../../1-foundations/diagnostics/diagnostic.ts';
import type {Metadata} from '../metadata/model.ts';
import type {FileFacts} from '../resolve/facts.ts';
import type {ClassDeclaration} from '../resolve/values.ts';
import {
  completeDirective,
  completeInjectable,
  completePipe,
  completeService,
  type Completed,
} from './completion.ts';
import {completeComponent, type Deferral} from './component/complete.ts';
import {
  candidatesOf,
  deferredStatements,
  keptStatements,
  NO_CANDIDATES,
  type Candidates,
} from './component/deferral.ts';
import {removal, removeInnerDecorators} from './edits/decorators.ts';
import {keepImports, removeImports} from './edits/imports.ts';
import {jitMembers} from './edits/jit.ts';
import {mayGetAlias} from './edits/own-name.ts';
import {completeNgModule} from './module/complete.ts';
import type {ClassIndex} from './class-index.ts';
import {attempt, DecoratorReader} from './decorator-reader.ts';
import type {ClassRoles} from './read-class.ts';
import type {AnalyzedClass, Checkable, SourceEdit, FileAnalysis} from './result.ts';
import type {Role} from './roles.ts';
import {checkEarlyReads, checkSignalPlacement} from './signal-usage.ts';

interface Deferrals {
  readonly removed: ReadonlySet<ImportDeclaration>;
  of(role: Role): Deferral;
}

export function analyzeFile(project: ClassIndex, facts: FileFacts): FileAnalysis {
  const {context, scopes} = project;
  const {file} = facts;
  const readings = context.resolver.classesOf(file.path).map((each) => project.readingOf(each));
  const compiled = readings.filter(({roles}) => roles.length > 0);
  const diagnostics = checkSignalPlacement(facts);
  diagnostics.push(...(context.bundlingOf(file.path)?.diagnostics ?? []));
  for (const reading of readings)
    diagnostics.push(...reading.diagnostics, ...checkEarlyReads(reading.shape));
  const deferrals = deferralsOf(project, facts, compiled);
  const left = context.release.has.enclosingClasses ? [] : enclosingOthers(compiled);
  const classes = compiled.map((reading) => {
    const analyzed = analyzeClass(project, reading, deferrals, diagnostics);
    return left.includes(reading)
      ? {...analyzed, metadata: [], onlyDeclared: analyzed.metadata}
      : analyzed;
  });
  const edits = [
    ...readings.flatMap((reading) =>
      left.includes(reading) ? [] : classEdits(project, reading, diagnostics),
    ),
    ...context
      .debugNamesOf(file.path)
      .map(({at, until = at, text}) => ({start: at, end: until, replacement: [text]})),
    ...removeImports(context, facts, deferrals.removed, compiled),
    ...keepImports(context, facts, deferrals.removed, compiled),
  ];
  const ngModules = compiled.filter(({roles}) => roles.some(({kind}) => kind === 'ngModule'));
  return {
    file,
    classes,
    edits,
    extraImports: extraImportsOf(project, compiled),
    reexports: context.isolated
      ? []
      : ngModules.flatMap(({shape}) => scopes.reexportsOf(shape.declaration)),
    diagnostics,
  };
}

function enclosingOthers(compiled: readonly ClassRoles[]): ClassRoles[] {
  const nodes = compiled.map(({shape}) => shape.declaration.node);
  return compiled.filter((_, index) => {
    const {start, end} = nodes[index].body;
    return nodes.some((other) => start < other.start && other.end < end);
  });
}

function deferralsOf(
  project: ClassIndex,
  facts: FileFacts,
  compiled: readonly ClassRoles[],
): Deferrals {
  const {context} = project;
  const candidates = new Map<Role, Candidates>();
  for (const {shape} of compiled) {
    const role = project.componentOf(shape.declaration);
    const usage = role && project.soundUsageOf(shape.declaration);
    if (role) candidates.set(role, candidatesOf(context, facts, role, usage ?? null));
  }
  const all = [...candidates.values()];
  // An update module imports nothing, so under hot replacement the file keeps all that it has.
  const removed = deferredStatements(context, facts, context.options._enableHmr ? [] : all);
  return {
    removed,
    of(role) {
      const own = candidates.get(role) ?? NO_CANDIDATES;
      return {candidates: own, removed, kept: keptStatements(context, facts, all, own)};
    },
  };
}

function analyzeClass(
  project: ClassIndex,
  {shape, roles, diagnostics: earlier}: ClassRoles,
  deferrals: Deferrals,
  diagnostics: Diagnostic[],
): AnalyzedClass {
  const {declaration} = shape;
  const own: Diagnostic[] = [];
  const metadata: Metadata[] = [];
  let checkable: Checkable | null = null;
  for (const role of roles) {
    const completed = attempt(own, () => complete(project, declaration, role, deferrals));
    if (!completed) continue;
    own.push(...completed.diagnostics);
    for (const each of completed.metadata) if (each) metadata.push(each);
    checkable ??= completed.checkable ?? null;
  }
  diagnostics.push(...own);
  const directive = roles.find((role) => 'acceptedInputTypes' in role);
  return {
    declaration,
    mayGetAlias: mayGetAlias(shape),
    metadata: hasErrors(own) || hasErrors(earlier) ? [] : metadata,
    acceptedInputTypes: directive?.acceptedInputTypes ?? new Map(),
    checkable: project.context.isolated ? null : checkable,
  };
}

function complete(
  project: ClassIndex,
  declaration: ClassDeclaration,
  role: Role,
  deferrals: Deferrals,
): Completed {
  switch (role.kind) {
    case 'component':
      return completeComponent(project, declaration, role, deferrals.of(role));
    case 'directive':
      return completeDirective(project, declaration, role);
    case 'pipe':
      return completePipe(project, declaration, role);
    case 'injectable':
      return completeInjectable(project, declaration, role);
    case 'service':
      return completeService(project, declaration, role);
    case 'ngModule':
      return completeNgModule(project, declaration, role);
  }
}

function classEdits(
  {context}: ClassIndex,
  reading: ClassRoles,
  diagnostics: Diagnostic[],
): SourceEdit[] {
  const {shape, roles} = reading;
  const forJit = reading.jit && context.options.supportJitMode !== false;
  if (roles.length === 0 && !forJit) return [];
  const members =
    forJit && attempt(diagnostics, () => jitMembers(new DecoratorReader(context, shape)));
  return [
    ...roles.map(({decorator}) => removal(decorator.node)),
    ...removeInnerDecorators(shape, roles.length > 0, context.program.options.release),
    ...(members ? [members] : []),
  ];
}

/**
 * In local mode a component gets its dependencies from its NgModule at run time. When that is in
 * another file, a bundler can be made to load them first by importing them here.
 */
function extraImportsOf(project: ClassIndex, compiled: readonly ClassRoles[]): string[] {
  if (!project.context.isolated) return [];
  const usages = compiled.flatMap(({shape: {declaration}}) => {
    const usage = project.soundUsageOf(declaration);
    return usage ? {declaration, ...usage} : [];
  });
  const isDeclaredElsewhere = usages.some(
    ({declaration, scope}) => scope.ngModule && scope.ngModule.path !== declaration.path,
  );
  if (!isDeclaredElsewhere) return [];
  const own = usages
    .filter(({declaration}) => project.cyclesOf(declaration).size === 0)
    .flatMap(({eager}) => eager.map(({referral}) => referral.expression))
    .flatMap((type) => (type.kind === 'import' ? type.module : []));
  return [...new Set([...project.unresolvedModules(null), ...own])];
}
