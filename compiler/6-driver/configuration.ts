/** A project's tsconfig in the forms that the stages need. */
import type {CompilerOptions} from 'typescript/proto';
import {validateCheckOptions} from '../4-checking/options.ts';
import type {LanguageOptions, Options} from '../1-foundations/config/options.ts';
import {validateAngularOptions} from '../1-foundations/config/validate.ts';
import {CONFIG} from '../1-foundations/diagnostics/catalogue/config.ts';
import {diagnose, type Diagnostic} from '../1-foundations/diagnostics/diagnostic.ts';
import {
  baseNameOf,
  directoryOf,
  isDeclarationPath,
  relativePath,
  resolvePath,
} from '../1-foundations/text/paths.ts';
import {quote} from '../1-foundations/javascript/escape.ts';
import {usesNodeModules} from '../1-foundations/typescript/modules.ts';
import type {Overlay} from '../1-foundations/typescript/program.ts';
import type {Tsconfig} from '../1-foundations/typescript/tsconfig.ts';
import {checkRelease, type Release} from '../1-foundations/releases/release.ts';

export interface Configuration {
  readonly tsconfig: Tsconfig;
  readonly options: Options;
  /** Sources that the options call into being. They are among the root files. */
  readonly generatedSources: Overlay;
  readonly diagnostics: readonly Diagnostic[];
}

export function configure(tsconfig: Tsconfig, cwd: string, release: Release): Configuration {
  const {options: angular, diagnostics} = validateAngularOptions(
    tsconfig.angularCompilerOptions,
    release,
  );
  const {compilerOptions, rootFiles} = tsconfig;
  diagnostics.push(...checkRelease(release), ...tsconfig.diagnostics);
  if (compilerOptions.emitDeclarationOnly && !angular._experimentalAllowEmitDeclarationOnly) {
    diagnostics.push(diagnose(CONFIG.declarationOnly, null, {}));
  }
  diagnostics.push(...validateCheckOptions(angular, release));
  if (rootFiles.length === 0 && tsconfig.projectReferences?.length) {
    const references = tsconfig.projectReferences.map(({path}) => relativePath(cwd, path));
    diagnostics.push(diagnose(CONFIG.onlyReferences, null, {references: references.join(', ')}));
  }
  const generatedSources = new Map<string, string>();
  const entryPoint = angular.flatModuleOutFile ? findEntryPoint(rootFiles) : undefined;
  if (angular.flatModuleOutFile && entryPoint) {
    const index = `${resolvePath(directoryOf(entryPoint), angular.flatModuleOutFile).replace(/\.js$/, '')}.ts`;
    const relative = relativePath(directoryOf(index), entryPoint).replace(
      /\.tsx?$/,
      usesNodeModules(compilerOptions) ? '.js' : '',
    );
    generatedSources.set(
      index,
      `export * from ${quote(relative.startsWith('../') ? relative : `./${relative}`)};\n`,
    );
  } else if (angular.flatModuleOutFile) {
    diagnostics.push(diagnose(CONFIG.flatModuleWithoutIndex, null, {}));
  }
  return {
    tsconfig: {...tsconfig, rootFiles: [...rootFiles, ...generatedSources.keys()]},
    options: {
      angular,
      language: languageOptions(compilerOptions, cwd),
      release,
      entryPoint: entryPoint ?? null,
    },
    generatedSources,
    diagnostics,
  };
}

/** The only source among the root files, or else the `index.ts` with the shortest path. */
function findEntryPoint(rootFiles: readonly string[]): string | undefined {
  const sources = rootFiles.filter((path) => /\.tsx?$/.test(path) && !isDeclarationPath(path));
  if (sources.length === 1) return sources[0];
  return sources
    .filter((path) => baseNameOf(path) === 'index.ts')
    .sort((a, b) => b.length - a.length)
    .at(-1);
}

function languageOptions(options: CompilerOptions, cwd: string): LanguageOptions {
  const roots = options.rootDirs ?? (options.rootDir && [options.rootDir]);
  return {
    rootDirs: roots || [cwd],
    hasExplicitRoots: Boolean(roots),
    hasRootDirs: options.rootDirs !== undefined,
    experimentalDecorators: options.experimentalDecorators ?? false,
    emitDecoratorMetadata: options.emitDecoratorMetadata ?? false,
    isolatedModules: Boolean(options.isolatedModules || options.verbatimModuleSyntax),
    verbatimModuleSyntax: options.verbatimModuleSyntax ?? false,
    strictNullChecks: options.strictNullChecks ?? options.strict ?? true,
    setsStrictNullChecks: options.strictNullChecks ?? options.strict ?? false,
    noUncheckedIndexedAccess: options.noUncheckedIndexedAccess ?? false,
    declaration: Boolean(options.declaration || options.composite),
    emitDeclarationOnly: options.emitDeclarationOnly ?? false,
    needsImportExtensions: usesNodeModules(options),
  };
}
