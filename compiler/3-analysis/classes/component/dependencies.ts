/** The classes that a component's definition lists, unless importing them would make a cycle. */
import {CLASSES} from '../../../1-foundations/diagnostics/catalogue/classes.ts';
import {diagnose, type Diagnostic} from '../../../1-foundations/diagnostics/diagnostic.ts';
import {baseNameOf} from '../../../1-foundations/text/paths.ts';
import type {TemplateDependency} from '../../metadata/model.ts';
import type {Cycles} from '../../resolve/cycles.ts';
import {declarationLocation, nameLocation} from '../../resolve/mentions.ts';
import type {ClassDeclaration} from '../../resolve/values.ts';
import type {OutputSummary} from '../../scope/summary.ts';
import type {AnalysisMode} from '../context.ts';
import type {ComponentRole, ScopedFields} from '../roles.ts';
import {declarationOf, type UsedClass} from './usage.ts';

type Listing = Pick<ScopedFields, 'dependencies' | 'dependencyMode'>;

export function listDependencies(
  {definition, outline}: ComponentRole,
  eager: readonly UsedClass[],
  mode: AnalysisMode,
): Listing {
  const isLater = ({referral}: UsedClass): boolean =>
    (referral.local?.node.start ?? 0) > definition.location.start;
  const mayBeUndefined =
    definition.template.namedClasses.length > 0 ||
    outline.imports.references.some(({synthetic}) => synthetic);
  return {
    dependencies: eager.map((dependency) => describe(dependency, mode)),
    dependencyMode: mayBeUndefined || eager.some(isLater) ? 'closure' : 'direct',
  };
}

/** Only a partial declaration spells out what a directive binds, since a linker must match anew. */
function describe({summary, referral}: UsedClass, mode: AnalysisMode): TemplateDependency {
  const type = referral.expression;
  const publicNames = (list: readonly OutputSummary[]): string[] =>
    mode === 'partial' ? [...new Set(list.map(({alias}) => alias))] : [];
  switch (summary.kind) {
    case 'ngModule':
      return {kind: 'ngmodule', type};
    case 'pipe':
      return {kind: 'pipe', type, name: summary.name ?? ''};
    case 'directive':
      return {
        kind: summary.isComponent ? 'component' : 'directive',
        type,
        selector: summary.selector ?? '',
        inputs: publicNames(summary.inputs),
        outputs: publicNames(summary.outputs),
        exportAs: summary.exportAs,
      };
  }
}

export function cycleError(
  component: ClassDeclaration,
  eager: readonly UsedClass[],
  cycles: Cycles,
): Diagnostic {
  const notes = eager.flatMap((dependency) => {
    const way = cycles.get(dependency.referral.importedPath ?? '');
    if (!way) return [];
    const declaration = declarationOf(dependency);
    const message = `Importing '${declaration.name}' closes ${way.map(baseNameOf).join(' -> ')}.`;
    return {message, location: nameLocation(declaration)};
  });
  const {name} = component;
  return diagnose(CLASSES.importCycle, declarationLocation(component), {name}, notes);
}
