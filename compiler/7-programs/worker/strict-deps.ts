/** Holds the imports that a user wrote to the `deps` that they declared. Generated ones are free. */
import {isBuiltin} from 'node:module';
import type {Project} from '../../6-driver/project.ts';
import {BAZEL} from '../../1-foundations/diagnostics/catalogue/bazel.ts';
import {diagnose, type Diagnostic} from '../../1-foundations/diagnostics/diagnostic.ts';
import {directoryOf, relativePath, resolvePath} from '../../1-foundations/text/paths.ts';
import type {Location} from '../../1-foundations/text/source.ts';
import type {DeclaredInputs} from './inputs.ts';
import {packageNameOf, placeOf, virtualPathOf, WORKSPACE} from './layout.ts';
import {specifiersIn} from '../../3-analysis/resolve/specifiers.ts';
import {readable, type BazelTarget} from './target.ts';

export interface ImportedSpecifier {
  readonly specifier: string;
  readonly location: Location;
  readonly resolved: string | undefined;
}

const IN_PACKAGE = /^(.*\/node_modules\/)((?:@[^/]+\/)?[^/]+)\//;

export function importsOf(target: BazelTarget, {sources, parses}: Project): ImportedSpecifier[] {
  return target.sources.flatMap((path) => {
    const file = path.endsWith('.json') ? undefined : sources.read(virtualPathOf(path));
    if (!file) return [];
    return specifiersIn(parses.parse(file).program, file.text).map((each) => ({
      specifier: each.value,
      location: file.locate(each),
      resolved: sources.resolveModule(each.value, file.path),
    }));
  });
}

/** Imports that resolve only because some dependency needs the same file. */
export function undeclaredImports(
  imports: readonly ImportedSpecifier[],
  target: BazelTarget,
  inputs: DeclaredInputs,
): Diagnostic[] {
  const allowed = new Set([...target.sources, ...target.direct].map(virtualPathOf));
  return imports.flatMap(({specifier, location, resolved}) => {
    const origin = resolved && inputs.originOf(resolved);
    if (!resolved || !origin || allowed.has(resolved)) return [];
    const [, modules, name] = IN_PACKAGE.exec(resolved) ?? [];
    // A package's types may be in an `@types` package; depending on either will do.
    if (modules && [name, packageNameOf(specifier)].some((each) => allowed.has(modules + each))) {
      return [];
    }
    const generator = target.owners.get(origin);
    const owner = modules
      ? `"${npmLabel(name, origin)}"`
      : generator
        ? `"${readable(generator)}"`
        : `the target that lists ${placeOf(origin)}`;
    return diagnose(BAZEL.undeclaredDependency, location, {specifier, owner, target: target.label});
  });
}

/**
 * Adds the label to what a failed build says of imports that do not resolve. One that an ambient
 * declaration stands for is no error, so after TypeScript has checked only its findings count.
 */
export function explainMissingImports(
  diagnostics: readonly Diagnostic[],
  imports: readonly ImportedSpecifier[],
  target: BazelTarget,
): Diagnostic[] {
  const missing = imports.filter(({resolved}) => resolved === undefined);
  const explain = (each: ImportedSpecifier): Diagnostic =>
    diagnose(BAZEL.missingDependency, each.location, {
      specifier: each.specifier,
      candidate: candidateFor(each, target),
      target: target.label,
    });
  if (target.action.kind === 'compile') {
    const notes = missing.filter(({specifier}) => !isBuiltin(specifier)).map(explain);
    return [...notes.map((note): Diagnostic => ({...note, severity: 'warning'})), ...diagnostics];
  }
  return diagnostics.map((diagnostic) => {
    const {file, start} = diagnostic.location ?? {};
    const cause = missing.find(
      ({location}) => location.file.path === file?.path && location.start === start,
    );
    return cause ? {...diagnostic, remedy: explain(cause).remedy} : diagnostic;
  });
}

function candidateFor({specifier, location}: ImportedSpecifier, target: BazelTarget): string {
  if (/^\.\.?(\/|$)/.test(specifier)) {
    const path = resolvePath(directoryOf(location.file.path), specifier);
    return `the target that compiles ${relativePath(WORKSPACE, path)}`;
  }
  const anyPackage = target.inputs.find((path) => path.includes('/node_modules/'));
  if (isBuiltin(specifier)) return `"${npmLabel('@types/node', anyPackage)}"`;
  const label = npmLabel(packageNameOf(specifier), anyPackage);
  return `"${label}", or the target that has this package_name,`;
}

/** `origin` is a file of the same npm repository. */
function npmLabel(name: string, origin = ''): string {
  const [, repository = 'npm'] = /^external\/(?:[^/]*[~+])?([^/]+)\//.exec(origin) ?? [];
  return `@${repository}//${name}`;
}
