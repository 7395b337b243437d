/** Reads tsconfig as the project's own TypeScript does, and says the same in the options of 7. */
import type {CompilerOptions, ProjectReference} from 'typescript/proto';
import type {API} from 'typescript/sync';
import type {Diagnostic} from '../diagnostics/diagnostic.ts';
import {directoryOf, resolvePath} from '../text/paths.ts';
import type {Location} from '../text/source.ts';
import type {TrackedFiles} from '../incremental/files.ts';
import {withOwnDefaults} from './defaults.ts';
import {replaceDeprecated, reportRetired, RETIRED_NAMES} from './deprecated.ts';
import type {NativeDiagnostic} from './diagnostics.ts';
import {ownLibraries, type Libraries} from './libraries.ts';
import {findOwnTypeScript, type OwnTypeScript} from './own.ts';
import type {TypeScriptProcesses} from './processes.ts';
import {hasPackageMaps, infersRootDir} from './root-dir.ts';
import {reportTransformers} from './transformers.ts';
import {asObject, locateOption, withBases, type Json} from './written.ts';

/** A tsconfig, and options in its JSON form to lay over the file's. Paths in them are absolute. */
export interface ProjectSettings {
  /** The tsconfig's path, or its directory. With `files` it need not exist. */
  readonly project: string;
  /** Replaces the tsconfig's `files` and `include`. */
  readonly files?: readonly string[];
  readonly compilerOptions?: Json;
  readonly angularCompilerOptions?: Json;
  /** `tsc` flags, laid over all of the above. Paths in them are relative to the working directory. */
  readonly flags?: readonly string[];
}

export interface Tsconfig {
  readonly path: string;
  readonly rootFiles: readonly string[];
  readonly compilerOptions: CompilerOptions;
  readonly projectReferences: readonly ProjectReference[] | undefined;
  /** Not yet validated. */
  readonly angularCompilerOptions: Json;
  readonly own: OwnTypeScript;
  /** `alwaysStrict` is off, which 7 has no option for. */
  readonly keepsScriptsSloppy: boolean;
  readonly libraries: Libraries;
  /** Set if `rootDir` is inferred and has no say in where an import leads. */
  readonly resolvesWithoutRootDir: boolean;
  /** Only a host sets it. */
  readonly keepsTypeScript?: boolean;
  /** Why the file could not be read. */
  readonly errors: readonly NativeDiagnostic[];
  /** What is wrong with options that could be read. */
  readonly diagnostics: readonly Diagnostic[];
}

/** The file that TypeScript takes to be the one that asks for `types`. */
const INFERRED_TYPES = '__inferred type names__.ts';

export function readTsconfig(
  {blocking: api, libraryDirectory}: TypeScriptProcesses,
  files: TrackedFiles,
  settings: ProjectSettings,
): Tsconfig {
  const {project} = settings;
  const path =
    files.kindOf(project) === 'directory' ? resolvePath(project, 'tsconfig.json') : project;
  // TypeScript would read a legacy code page as garbled text.
  const exists = files.read(path) !== undefined;
  const {config, error} =
    settings.files && !exists ? {config: {}, error: undefined} : api.readConfigFile(path);
  const json = withSettings(asObject(config), settings);
  const chain = withBases(api, files, {path, json});
  const inherit = (part: (json: Json) => unknown): Json =>
    Object.assign({}, ...chain.map((each) => asObject(part(each.json))));
  const locate = (name: string): Location | null => {
    const last = chain.findLast((each) => name in asObject(each.json.compilerOptions));
    return locateOption(last && files.read(last.path), name);
  };

  const parsed = api.parseJsonConfigFileContent(withoutRetired(json), {configFileName: path});
  const flags = settings.flags?.length ? api.parseCommandLine(settings.flags) : undefined;
  const errors = parsed.errors.filter((each) => !isAtRetiredOption(each, files));
  const own = findOwnTypeScript(files, directoryOf(path));
  const written = withOwnDefaults({...parsed.options, ...flags?.options}, own, files);
  const {options, diagnostics} = replaceDeprecated(written, own, locate);
  const asJson = inherit((each) => each.compilerOptions);
  return {
    path,
    rootFiles: parsed.fileNames,
    compilerOptions: locateTypes(api, options, path),
    projectReferences: parsed.projectReferences,
    angularCompilerOptions: {
      ...inherit(
        (each) => each.angularCompilerOptions ?? asObject(each.bazelOptions).angularCompilerOptions,
      ),
      ...settings.angularCompilerOptions,
    },
    own,
    keepsScriptsSloppy: written.alwaysStrict === false,
    libraries: ownLibraries(files, own, libraryDirectory),
    resolvesWithoutRootDir: infersRootDir(options, own) && !hasPackageMaps(files, path),
    errors: flags?.errors.length ? flags.errors : error ? [error] : errors,
    diagnostics: [
      ...reportRetired(asJson),
      ...diagnostics,
      ...reportTransformers(asJson, own, files, locate),
    ],
  };
}

function withSettings(json: Json, {files, compilerOptions}: ProjectSettings): Json {
  return {
    ...json,
    ...(files && {files, include: []}),
    ...(compilerOptions && {
      compilerOptions: {...asObject(json.compilerOptions), ...compilerOptions},
    }),
  };
}

function withoutRetired(json: Json): Json {
  const options = Object.entries(asObject(json.compilerOptions));
  const kept = options.filter(([name]) => !RETIRED_NAMES.includes(name));
  return kept.length < options.length ? {...json, compilerOptions: Object.fromEntries(kept)} : json;
}

/** TypeScript reads the files that a tsconfig extends for itself, retired options and all. */
function isAtRetiredOption({fileName, pos}: NativeDiagnostic, files: TrackedFiles): boolean {
  const file = fileName === undefined ? undefined : files.read(fileName);
  return RETIRED_NAMES.some((name) => locateOption(file, name)?.start === pos);
}

/** A program made through the API would look for `types` from the working directory. */
function locateTypes(api: API, options: CompilerOptions, tsconfig: string): CompilerOptions {
  if (!options.types?.length) return options;
  const resolver = api.createModuleResolver(options);
  const locate = (name: string): string =>
    resolver.resolveTypeReferenceDirective(name, resolvePath(directoryOf(tsconfig), INFERRED_TYPES))
      .resolvedTypeReferenceDirective?.resolvedFileName ?? name;
  try {
    return {...options, types: options.types.map(locate)};
  } finally {
    resolver.dispose();
  }
}
