/** Lets the CLI amend a tsconfig as it does for ngc, so that its rules and warnings stay its own. */
import {dirname} from 'node:path';
import type {ProjectConfiguration} from '../api/index.ts';
import {refuse} from './announce.ts';
import type {LoadPrivate} from './seam.ts';
import {fieldOf} from './shapes.ts';

/** TypeScript's options and Angular's in one object, as the CLI has them. */
export type MergedOptions = Readonly<Record<string, unknown>>;

/** Before 22.2 the builder gives a function, and from then on the arguments of one. */
export type OptionAmendments = ((options: MergedOptions) => MergedOptions) | MergedOptions;

export interface AmendedOptions {
  readonly configuration: ProjectConfiguration;
  /** For the CLI, which learns from them whether the scripts are still TypeScript. */
  readonly merged: MergedOptions;
  readonly warnings: readonly unknown[];
}

/** All that the CLI's function reads of the `typescript` package, which takes long to load. */
const TYPESCRIPT_ENUMS = {
  ScriptTarget: {ES2022: 9},
  ModuleKind: {ES2015: 5, ES2022: 7, Preserve: 200},
  ModuleResolutionKind: {Bundler: 100},
};

/** What the CLI lays over every tsconfig as it reads it. */
const IMPOSED = {
  suppressOutputPathCheck: true,
  outDir: undefined,
  sourceMap: false,
  removeComments: false,
};

/** Those of Angular's options that the CLI sets. */
const ANGULAR_OPTIONS = [
  'compilationMode',
  'externalRuntimeStyles',
  '_enableHmr',
  'supportTestBed',
  'supportJitMode',
];
/** These are for the CLI itself, or for a cache of ngc's. */
const UNUSED = ['basePath', '_useTypeScriptTranspilation', 'incremental', 'tsBuildInfoFile'];

/** While its cache is on, the CLI puts TypeScript's own record there. It warns of none of these options. */
export function cacheFolderOf(
  amendments: OptionAmendments | undefined,
  builder: Parameters<typeof amendOptions>[2],
): string | undefined {
  const {ScriptTarget, ModuleKind} = TYPESCRIPT_ENUMS;
  const compilerOptions = {target: ScriptTarget.ES2022, module: ModuleKind.Preserve};
  const probe = {rootFiles: [], compilerOptions, angularCompilerOptions: {}};
  const {tsBuildInfoFile} = amendOptions(probe, amendments, builder).merged;
  return typeof tsBuildInfoFile === 'string' ? dirname(tsBuildInfoFile) : undefined;
}

export function amendOptions(
  written: ProjectConfiguration,
  amendments: OptionAmendments | undefined,
  {load, tsconfig, isLibrary}: {load: LoadPrivate; tsconfig: string; isLibrary: boolean},
): AmendedOptions {
  const base = {
    ...written.compilerOptions,
    ...IMPOSED,
    ...(!isLibrary && {declaration: false, declarationMap: false}),
    compilationMode: written.angularCompilerOptions.compilationMode,
    supportTestBed: false,
    supportJitMode: false,
  };
  let merged: MergedOptions;
  let warnings: readonly unknown[] = [];
  if (typeof amendments === 'function') {
    merged = amendments(base);
  } else {
    const exports = load('tools/angular/compilation/compiler-options.js');
    const amend = fieldOf(exports, 'transformCompilerOptions');
    if (typeof amend === 'function') {
      const kind = isLibrary ? 'library' : 'application';
      ({compilerOptions: merged, warnings} = amend(
        TYPESCRIPT_ENUMS,
        base,
        amendments,
        tsconfig,
        kind,
      ));
    } else if (amendments === undefined) {
      merged = base;
    } else {
      refuse('This release of @angular/build amends its options in a way that is unknown.');
    }
  }

  // Where esbuild can strip the types, the CLI leaves that to it, and its bundles are smaller for it.
  const keepsTypeScript =
    merged.isolatedModules === true &&
    !(merged._useTypeScriptTranspilation || merged.inlineSourceMap || merged.sourceMap);
  const entries = Object.entries(merged).filter(([name]) => !UNUSED.includes(name));
  const isAngular = ([name]: [string, unknown]): boolean => ANGULAR_OPTIONS.includes(name);
  const forTypeScript = entries.filter((each) => !isAngular(each) && each[1] !== undefined);
  return {
    configuration: {
      rootFiles: written.rootFiles,
      compilerOptions: {...Object.fromEntries(forTypeScript), noEmit: false},
      angularCompilerOptions: {
        ...written.angularCompilerOptions,
        ...Object.fromEntries(entries.filter(isAngular)),
        replaceDynamicBootstrap: !isLibrary,
      },
      keepsTypeScript,
    },
    merged: {...merged, _useTypeScriptTranspilation: !keepsTypeScript},
    warnings,
  };
}
