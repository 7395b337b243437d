/** Holds the imports that a user wrote to the `deps` that they declared. Generated ones are free. */
import type {Project} from '../../6-driver/project.ts';
import {BAZEL} from '../../1-foundations/diagnostics/catalogue/bazel.ts';
import {diagnose, type Diagnostic} from '../../1-foundations/diagnostics/diagnostic.ts';
import {isDeclarationPath, isTypeScript} from '../../1-foundations/text/paths.ts';
import type {Location} from '../../1-foundations/text/source.ts';
import {substitute} from '../../1-foundations/typescript/mapped-paths.ts';
import {packageNameOf, typesPackageOf} from '../../1-foundations/typescript/package-names.ts';
import type {DeclaredInputs} from './inputs.ts';
import {findPackage, labelOf, placeAt} from './labels.ts';
import {virtualPathOf} from './layout.ts';
import {specifiersIn} from '../../3-analysis/resolve/specifiers.ts';
import {isScript, readable, type BazelTarget} from './target.ts';

export interface ImportedSpecifier {
  readonly specifier: string;
  readonly location: Location;
  readonly resolved: string | undefined;
}

export interface TargetInputs {
  readonly target: BazelTarget;
  readonly inputs: DeclaredInputs;
}

export function importsOf(target: BazelTarget, {sources, parses}: Project): ImportedSpecifier[] {
  return target.sources.flatMap((path) => {
    const file = isTypeScript(path) ? sources.read(virtualPathOf(path)) : undefined;
    if (!file) return [];
    return specifiersIn(parses.parse(file).program, file.text).map((each) => ({
      specifier: each.value,
      location: file.locate(each),
      resolved: sources.resolveModule(each.value, file.path),
    }));
  });
}

/**
 * Whether the compiler would take an import with no file behind it: a declaration file of the target
 * declares the module, or tsconfig leaves imports for effects unchecked.
 */
function needsNoFile(specifier: string, target: BazelTarget, project: Project): boolean {
  const {sources, parses, configuration} = project;
  if (configuration.tsconfig.compilerOptions.noUncheckedSideEffectImports === false) return true;
  const files = [...target.sources, ...target.ambient]
    .filter(isDeclarationPath)
    .flatMap((path) => sources.read(virtualPathOf(path)) ?? []);
  return files
    .flatMap((file) => parses.parse(file).program.body)
    .some((node) => {
      if (node.type !== 'TSModuleDeclaration' || node.id.type !== 'Literal') return false;
      return substitute(specifier, {[node.id.value]: ['']}).length > 0;
    });
}

/** Imports that resolve only because some dependency needs the same file. */
export function undeclaredImports(
  imports: readonly ImportedSpecifier[],
  project: Project,
  {target, inputs}: TargetInputs,
): Diagnostic[] {
  const {packages} = inputs;
  const directFiles = new Set([...target.sources, ...target.direct].map(virtualPathOf));
  const directPackages = new Set(target.importable.map((place) => packages.realPlace(place)));

  function missingOwner({specifier, location}: ImportedSpecifier, resolved: string): string | null {
    if (directFiles.has(resolved)) return null;
    const place = placeAt(resolved);
    const holder = target.firstParty.has(resolved) ? undefined : packages.packageOf(place);
    if (holder === undefined) {
      const generator = target.owners.get(inputs.originOf(resolved) ?? '');
      return generator ? `"${readable(generator)}"` : `the target that lists ${place}`;
    }
    const realPlaceOf = (name: string): string | undefined => {
      const found = findPackage(name, location.file.path, inputs);
      return found && packages.realPlace(found);
    };
    // A package's types may be in an `@types` package; depending on either will do.
    const written = packageNameOf(specifier);
    const name = [written, typesPackageOf(written)].find((each) => realPlaceOf(each) === holder);
    if (directPackages.has(holder) || (name && directPackages.has(realPlaceOf(written) ?? ''))) {
      return null;
    }
    return `"${labelOf(name ?? holder.split('node_modules/').at(-1) ?? holder, location.file.path, inputs)}"`;
  }

  return imports.flatMap((each) => {
    const {specifier, location, resolved} = each;
    const owner = resolved && inputs.kindOf(resolved) && missingOwner(each, resolved);
    if (!owner || (isScript(resolved) && needsNoFile(specifier, target, project))) return [];
    return diagnose(BAZEL.undeclaredDependency, location, {specifier, owner, target: target.label});
  });
}

/** The scripts that `allowJs` made part of the program. Those of packages seem empty to it. */
export function scriptsReadForTypes({sources}: Project): Diagnostic[] {
  return sources
    .allPaths()
    .filter(isScript)
    .map((path) => diagnose(BAZEL.scriptReadForTypes, null, {script: placeAt(path)}));
}
