/** What the options that a tsconfig leaves out mean to TypeScript 5 and 6, spelled out for 7. */
import {ScriptTarget} from 'typescript/async';
import type {CompilerOptions} from 'typescript/proto';
import {ModuleKind, ModuleResolutionKind} from 'typescript/sync';
import type {TrackedFiles} from '../incremental/files.ts';
import {directoryOf} from '../text/paths.ts';
import type {OwnTypeScript} from './own.ts';

/** The parser of 7 still reads these, though its typings leave them out. */
export type ParsedOptions = CompilerOptions & {
  allowSyntheticDefaultImports?: boolean;
  alwaysStrict?: boolean;
  baseUrl?: string;
  downlevelIteration?: boolean;
  esModuleInterop?: boolean;
  outFile?: string;
  pathsBasePath?: string;
};

/** The value of `target` that 7 parses only in order to refuse it. */
export const ES5: number = 1;

/** In TypeScript 5, what goes with a value of `module` unless the tsconfig says otherwise. */
const WITH_MODULE = new Map<ModuleKind, ParsedOptions>([
  [ModuleKind.CommonJS, {moduleResolution: ModuleResolutionKind.Node10}],
  [ModuleKind.Node16, onNode(ScriptTarget.ES2022, ModuleResolutionKind.Node16)],
  [ModuleKind.Node18, onNode(ScriptTarget.ES2022, ModuleResolutionKind.Node16)],
  [ModuleKind.Node20, onNode(ScriptTarget.ES2023, ModuleResolutionKind.Node16)],
  [ModuleKind.NodeNext, onNode(ScriptTarget.ESNext, ModuleResolutionKind.NodeNext)],
  [ModuleKind.Preserve, {moduleResolution: ModuleResolutionKind.Bundler, esModuleInterop: true}],
]);

function onNode(target: ScriptTarget, moduleResolution: ModuleResolutionKind): ParsedOptions {
  return {target, moduleResolution, esModuleInterop: true};
}

export function withOwnDefaults(
  options: ParsedOptions,
  own: OwnTypeScript,
  files: TrackedFiles,
): ParsedOptions {
  if (own.major === 7) return options;
  if (own.major === 6) return {target: ScriptTarget.ES2025, ...options};
  const isES5 = (options.target ?? ES5) === ES5;
  const {module = isES5 ? ModuleKind.CommonJS : ModuleKind.ES2015} = options;
  return {
    strict: false,
    alwaysStrict: options.strict ?? false,
    types: ['*'],
    noUncheckedSideEffectImports: false,
    libReplacement: hasReplacementLibraries(files, own),
    target: ES5,
    module,
    moduleResolution: ModuleResolutionKind.Classic,
    esModuleInterop: false,
    ...WITH_MODULE.get(module),
    ...options,
  };
}

/** `libReplacement` is on in 5, and costs a failed search for each library where there is none. */
function hasReplacementLibraries(files: TrackedFiles, {installed}: OwnTypeScript): boolean {
  const scope = installed && `${directoryOf(installed.directory)}/@typescript`;
  if (!scope || files.kindOf(scope) !== 'directory') return false;
  return files.listingOf(scope).some((name) => name.startsWith('lib-'));
}
