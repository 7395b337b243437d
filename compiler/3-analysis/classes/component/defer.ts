/** What each `@defer` block of a component loads, and the errors in how that is asked for. */
import type {ImportDeclaration} from 'oxc-parser';
import {bindTemplate} from '../../binding/bind.ts';
import {CLASSES} from '../../../1-foundations/diagnostics/catalogue/classes.ts';
import {diagnose, type Diagnostic} from '../../../1-foundations/diagnostics/diagnostic.ts';
import type {ComponentMetadata, DeferredDependency, LazyImport} from '../../metadata/model.ts';
import {declarationLocation, originOf} from '../../resolve/mentions.ts';
import type {ClassDeclaration} from '../../resolve/values.ts';
import type {DeferBlock} from '../../../2-parsing/template/ast.ts';
import type {ComponentRole} from '../roles.ts';
import {EVERY_BLOCK, explicitEntries, lazyImportOf, type Candidates} from './deferral.ts';
import {declarationOf, type UsedClass, type ComponentUsage} from './usage.ts';

export interface Deferred {
  readonly defer: ComponentMetadata['defer'];
  /** All that the blocks import, each once. */
  readonly lazyImports: readonly LazyImport[];
  readonly diagnostics: readonly Diagnostic[];
}

const NOTHING_DEFERRED: Deferred = {
  defer: {per: 'block', resolvers: new Map()},
  lazyImports: [],
  diagnostics: [],
};

/** From what the template uses. `removed` are the import statements that go. */
export function deferByUsage(
  declaration: ClassDeclaration,
  role: ComponentRole,
  usage: ComponentUsage | null,
  candidates: Candidates,
  removed: ReadonlySet<ImportDeclaration>,
): Deferred {
  if (!usage || (usage.blocks.size === 0 && usage.scope.deferred.length === 0))
    return NOTHING_DEFERRED;
  const lazyImports = new Map<ClassDeclaration, LazyImport>();
  const load = (dependency: UsedClass): DeferredDependency => {
    const entry = candidates.classes.get(declarationOf(dependency))?.at(-1);
    if (!entry || !removed.has(entry.imported.statement)) {
      return {kind: 'eager', type: dependency.referral.expression};
    }
    const lazy = lazyImportOf(entry);
    lazyImports.set(declarationOf(dependency), lazy);
    return {kind: 'lazy', ...lazy};
  };
  const blocks = [...usage.blocks];
  const resolvers = new Map(blocks.map(([block, dependencies]) => [block, dependencies.map(load)]));
  return {
    defer: {per: 'block', resolvers},
    lazyImports: [...lazyImports.values()],
    diagnostics: [
      ...checkOverlap(role, usage),
      ...checkNames(declaration, role, [...resolvers.keys()], role.outline.deferredBlocks),
    ],
  };
}

/** From `deferredImports` alone, for local mode. */
export function deferAsListed(
  declaration: ClassDeclaration,
  role: ComponentRole,
  candidates: Candidates,
): Deferred {
  const explicit = candidates.explicit?.has(EVERY_BLOCK) ? null : candidates.explicit;
  const blocks = [...bindTemplate(role.definition.template, null).deferBlocks.keys()];
  const loadsOf = ({name}: DeferBlock): DeferredDependency[] =>
    (explicit?.get(name ?? '') ?? []).map((entry) => ({kind: 'lazy', ...lazyImportOf(entry)}));
  const all = explicitEntries(candidates).map(lazyImportOf);
  return {
    defer: explicit
      ? {per: 'block', resolvers: new Map(blocks.map((block) => [block, loadsOf(block)]))}
      : {per: 'component', imports: all},
    lazyImports: all.filter((one, index) => all.findIndex(({name}) => name === one.name) === index),
    diagnostics: checkNames(declaration, role, blocks, explicit),
  };
}

function checkOverlap({outline}: ComponentRole, {scope}: ComponentUsage): Diagnostic[] {
  const {site} = outline.deferredImports;
  const twice = scope.deferred.find((deferred) =>
    scope.entries.some((entry) => declarationOf(entry) === declarationOf(deferred)),
  );
  if (!twice || !site) return [];
  const {name} = declarationOf(twice);
  return [diagnose(CLASSES.deferredAndEager, originOf(twice.reference, site), {name})];
}

function checkNames(
  declaration: ClassDeclaration,
  {fields}: ComponentRole,
  blocks: readonly DeferBlock[],
  listed: ReadonlyMap<string, unknown> | null,
): Diagnostic[] {
  return blocks.flatMap(({name}) => {
    if (listed ? name !== null && listed.has(name) : name === null) return [];
    const list = fields.get('deferredImports');
    const location = list ? declaration.file.locate(list) : declarationLocation(declaration);
    if (name === null) return diagnose(CLASSES.deferNameMissing, location, {});
    return diagnose(listed ? CLASSES.deferNameUnknown : CLASSES.deferNameUnexpected, location, {
      name,
    });
  });
}
