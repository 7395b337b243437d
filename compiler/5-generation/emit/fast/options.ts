/** The options under which oxc can write what TypeScript writes. */
import {ModuleKind, NewLineKind, ScriptTarget} from 'typescript/async';
import type {CompilerOptions} from 'typescript/proto';

const ES_MODULES = [
  ModuleKind.ES2015,
  ModuleKind.ES2020,
  ModuleKind.ES2022,
  ModuleKind.ESNext,
  ModuleKind.Preserve,
];

/** Options that may have any value. One that is in neither list sends every file to TypeScript. */
const ANY_VALUE: ReadonlySet<string> = new Set<keyof CompilerOptions | 'pathsBasePath'>([
  // The fast path follows these.
  'configFilePath',
  'inlineSourceMap',
  'inlineSources',
  'isolatedModules',
  'outDir',
  'rootDir',
  'sourceMap',
  'useDefineForClassFields',
  'verbatimModuleSyntax',
  // These bear only on forms that it leaves to TypeScript: decorators, helpers, JSX, scripts, const enums.
  'allowJs',
  'disableDynamicImportExtensionRewriting',
  'emitDecoratorMetadata',
  'experimentalDecorators',
  'importHelpers',
  'jsx',
  'jsxFactory',
  'jsxFragmentFactory',
  'jsxImportSource',
  'moduleDetection',
  'noEmitHelpers',
  'preserveConstEnums',
  'reactNamespace',
  // Which files are read.
  'allowArbitraryExtensions',
  'allowNonTsExtensions',
  'customConditions',
  'deduplicatePackages',
  'lib',
  'libReplacement',
  'maxNodeModuleJsDepth',
  'moduleResolution',
  'moduleSuffixes',
  'noLib',
  'noResolve',
  'paths',
  'pathsBasePath',
  'preserveSymlinks',
  'resolveJsonModule',
  'resolvePackageJsonExports',
  'resolvePackageJsonImports',
  'rootDirs',
  'typeRoots',
  'types',
  // What is an error.
  'allowImportingTsExtensions',
  'allowUmdGlobalAccess',
  'allowUnreachableCode',
  'allowUnusedLabels',
  'checkJs',
  'erasableSyntaxOnly',
  'exactOptionalPropertyTypes',
  'forceConsistentCasingInFileNames',
  'ignoreDeprecations',
  'isolatedDeclarations',
  'noCheck',
  'noFallthroughCasesInSwitch',
  'noImplicitAny',
  'noImplicitOverride',
  'noImplicitReturns',
  'noImplicitThis',
  'noPropertyAccessFromIndexSignature',
  'noUncheckedIndexedAccess',
  'noUncheckedSideEffectImports',
  'noUnusedLocals',
  'noUnusedParameters',
  'skipDefaultLibCheck',
  'skipLibCheck',
  'strict',
  'strictBindCallApply',
  'strictBuiltinIteratorReturn',
  'strictFunctionTypes',
  'strictNullChecks',
  'strictPropertyInitialization',
  'suppressOutputPathCheck',
  'useUnknownInCatchVariables',
  // Typings, and whether anything is written.
  'composite',
  'declaration',
  'declarationDir',
  'declarationMap',
  'emitDeclarationOnly',
  'noEmit',
  'noEmitOnError',
  'stableTypeOrdering',
  'stripInternal',
  // How TypeScript and editors go about their work.
  'assumeChangesOnlyAffectDirectDependencies',
  'disableReferencedProjectLoad',
  'disableSizeLimit',
  'disableSolutionSearching',
  'disableSourceOfProjectReferenceRedirect',
  'ignoreConfig',
  'incremental',
  'locale',
  'noErrorTruncation',
  'plugins',
  'project',
  'traceResolution',
  'tsBuildInfoFile',
]);

/** For the others, the values that are known. TypeScript 7 refuses the first three when they are off. */
const SOME_VALUES: ReadonlyMap<string, readonly unknown[]> = new Map<string, readonly unknown[]>([
  ['allowSyntheticDefaultImports', [true]],
  ['alwaysStrict', [true]],
  ['esModuleInterop', [true]],
  ['emitBOM', [false]],
  ['mapRoot', ['']],
  ['module', ES_MODULES],
  ['newLine', [NewLineKind.LF]],
  ['pretty', [true, false]],
  ['removeComments', [false]],
  ['rewriteRelativeImportExtensions', [false]],
  ['sourceRoot', ['']],
]);

export function optionsAllowFastLowering({target, ...others}: CompilerOptions): boolean {
  if (target !== undefined && target < ScriptTarget.ES2022) return false;
  return Object.entries(others).every(
    ([name, value]) =>
      value === undefined || ANY_VALUE.has(name) || SOME_VALUES.get(name)?.includes(value),
  );
}
