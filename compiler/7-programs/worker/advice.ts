/** Adds to a failed build what to change in the BUILD file, where that is the cure. */
import {isBuiltin} from 'node:module';
import {posix} from 'node:path';
import type {Project} from '../../6-driver/project.ts';
import {BAZEL} from '../../1-foundations/diagnostics/catalogue/bazel.ts';
import {diagnose, type Diagnostic} from '../../1-foundations/diagnostics/diagnostic.ts';
import {substitute} from '../../1-foundations/typescript/mapped-paths.ts';
import {packageNameOf, typesPackageOf} from '../../1-foundations/typescript/package-names.ts';
import {compiledFrom, isRelative} from './import-paths.ts';
import {findPackage, labelOf, placeAt} from './labels.ts';
import {WORKSPACE, type Manifest} from './layout.ts';
import {placedPaths} from './settings.ts';
import type {ImportedSpecifier, TargetInputs} from './strict-deps.ts';
import {isScript} from './target.ts';

/** TypeScript's codes for a module that has no types, and for helpers without `tslib`. */
const UNTYPED = 'TS7016';
const NO_HELPERS = 'TS2354';

/** No target provides a file of these kinds to an import: it takes an ambient declaration. */
const NOT_CODE = /\.(css|s[ac]ss|less|html?|svg|png|jpe?g|gif|webp|avif|txt|wasm)(\?.*)?$/;

/**
 * An import that an ambient declaration stands for is no error, so after TypeScript has checked
 * only its findings count. A compilation fails for other reasons, of which an import may be the cause.
 */
export function withAdvice(
  diagnostics: readonly Diagnostic[],
  imports: readonly ImportedSpecifier[],
  project: Project,
  context: TargetInputs,
): Diagnostic[] {
  const {target, inputs} = context;
  const paths = placedPaths(project.configuration.tsconfig.compilerOptions);
  const missing = (each: ImportedSpecifier): Diagnostic[] => {
    const candidate = each.resolved === undefined && candidateFor(each, paths, context);
    if (!candidate) return [];
    const values = {specifier: each.specifier, candidate, target: target.label};
    return [diagnose(BAZEL.missingDependency, each.location, values)];
  };
  const remedyOf = ({code, location}: Diagnostic): string | null | undefined => {
    if (location && code === NO_HELPERS) {
      return `Add "${labelOf('tslib', location.file.path, inputs)}" to the deps of ${target.label}.`;
    }
    const cause = imports.find(
      (each) =>
        each.location.file.path === location?.file.path && each.location.start === location.start,
    );
    if (!cause) return undefined;
    if (code === UNTYPED) return askForTypings(cause, context);
    return missing(cause)[0]?.remedy ?? askForSources(cause, context);
  };
  const advised = diagnostics.map((each) => ({...each, remedy: remedyOf(each) ?? each.remedy}));
  if (target.action.kind === 'check') return advised;
  const notes = imports.filter(({specifier}) => !isBuiltin(specifier)).flatMap(missing);
  return [...notes.map((note): Diagnostic => ({...note, severity: 'warning'})), ...advised];
}

/** Nothing where the package or the file is there already, and the import itself is at fault. */
function candidateFor(
  {specifier, location: {file}}: ImportedSpecifier,
  paths: Manifest['paths'],
  {target, inputs}: TargetInputs,
): string | undefined {
  const exists = (place: string): boolean => inputs.kindOf(`${WORKSPACE}/${place}`) === 'file';
  const quoted = (name: string): string => `"${labelOf(name, file.path, inputs)}"`;
  const [stem] = isRelative(specifier)
    ? [posix.join(posix.dirname(placeAt(file.path)), specifier)]
    : substitute(specifier, paths);
  const name = packageNameOf(specifier);
  const isPackage = !isRelative(specifier) && /^[@\w]/.test(name) && !name.includes(':');

  if (isBuiltin(specifier)) {
    return findPackage('@types/node', file.path, inputs) ? undefined : quoted('@types/node');
  }
  if (isPackage && findPackage(name, file.path, inputs)) return undefined;
  if (stem === undefined) {
    return isPackage ? `${quoted(name)}, or the target that has this package_name,` : undefined;
  }
  const spellings = [stem, `${stem}.js`, `${stem}/index.js`].flatMap((place) => [
    place,
    compiledFrom(place, 'typing'),
    compiledFrom(place, 'typing').replace(/\.d\.(\w+)$/, '.$1'),
  ]);
  if (NOT_CODE.test(stem) || spellings.some(exists)) return undefined;
  const compiler = `the target that compiles ${stem}`;
  // A pattern such as "*" catches the names of packages too.
  const mayBePackage = isPackage && !target.named.has(name) && '*' in paths;
  return mayBePackage ? `${quoted(name)}, or ${compiler},` : compiler;
}

/** A workspace package often names a folder that only its own build script writes. */
function askForSources(
  {specifier, location, resolved}: ImportedSpecifier,
  {inputs}: TargetInputs,
): string | undefined {
  if (resolved !== undefined || isRelative(specifier)) return undefined;
  const found = findPackage(packageNameOf(specifier), location.file.path, inputs);
  const folder = found && inputs.packages.realPlace(found);
  if (!folder || folder.includes('node_modules/')) return undefined;
  return `Have ${folder}/package.json lead this import to a source that the folder's target compiles.`;
}

function askForTypings(
  {specifier, location, resolved}: ImportedSpecifier,
  {target, inputs}: TargetInputs,
): string | undefined {
  if (!resolved || !isScript(resolved)) return undefined;
  if (target.firstParty.has(resolved)) {
    return `List ${compiledFrom(placeAt(resolved), 'typing')} in srcs beside the script.`;
  }
  const types = typesPackageOf(packageNameOf(specifier));
  if (isRelative(specifier) || findPackage(types, location.file.path, inputs)) return undefined;
  const label = labelOf(types, location.file.path, inputs);
  return `Install ${types} if it exists, and add "${label}" to the deps of ${target.label}. Otherwise declare the module in a .d.ts file in srcs.`;
}
