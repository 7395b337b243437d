/** Reads tsconfig: TypeScript's part through TypeScript, and `angularCompilerOptions` beside it. */
import type {CompilerOptions, ProjectReference} from 'typescript/proto';
import {ModuleKind, ModuleResolutionKind, type API} from 'typescript/sync';
import {directoryOf, resolvePath} from '../text/paths.ts';
import type {TrackedFiles} from '../incremental/files.ts';
import {replaceDeprecated} from './deprecated.ts';
import type {NativeDiagnostic} from './diagnostics.ts';

type Json = Readonly<Record<string, unknown>>;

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
  readonly errors: readonly NativeDiagnostic[];
}

/** The file that TypeScript takes to be the one that asks for `types`. */
const INFERRED_TYPES = '__inferred type names__.ts';

const asObject = (value: unknown): Json =>
  typeof value === 'object' && value !== null ? Object.fromEntries(Object.entries(value)) : {};

export function readTsconfig(api: API, files: TrackedFiles, settings: ProjectSettings): Tsconfig {
  const {project} = settings;
  const path =
    files.kindOf(project) === 'directory' ? resolvePath(project, 'tsconfig.json') : project;
  // TypeScript would read a legacy code page as garbled text.
  const exists = files.read(path) !== undefined;
  const {config, error} =
    settings.files && !exists ? {config: {}, error: undefined} : api.readConfigFile(path);
  const json = asObject(config);
  const parsed = api.parseJsonConfigFileContent(
    {
      ...json,
      ...(settings.files && {files: settings.files, include: []}),
      ...(settings.compilerOptions && {
        compilerOptions: {...asObject(json.compilerOptions), ...settings.compilerOptions},
      }),
    },
    {configFileName: path},
  );
  const flags = settings.flags?.length ? api.parseCommandLine(settings.flags) : undefined;
  return {
    path,
    rootFiles: parsed.fileNames,
    compilerOptions: locateTypes(
      api,
      replaceDeprecated({...parsed.options, ...flags?.options}),
      path,
    ),
    projectReferences: parsed.projectReferences,
    angularCompilerOptions: {
      ...inheritAngularOptions(api, files, [path], json),
      ...settings.angularCompilerOptions,
    },
    errors: flags?.errors.length ? flags.errors : error ? [error] : parsed.errors,
  };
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

/** `chain` holds the configuration's path, then those that extend it. */
function inheritAngularOptions(
  api: API,
  files: TrackedFiles,
  chain: readonly string[],
  json: Json,
): Json {
  const inherited = [json.extends].flat().map((specifier) => {
    const base = typeof specifier === 'string' && findBase(api, files, specifier, chain[0]);
    // TypeScript reports a base that is missing or circular.
    if (!base || chain.includes(base) || !files.read(base)) return {};
    return inheritAngularOptions(
      api,
      files,
      [base, ...chain],
      asObject(api.readConfigFile(base).config),
    );
  });
  const own = json.angularCompilerOptions ?? asObject(json.bazelOptions).angularCompilerOptions;
  return Object.assign({}, ...inherited, asObject(own));
}

function findBase(
  api: API,
  files: TrackedFiles,
  specifier: string,
  from: string,
): string | undefined {
  const candidates = [specifier, `${specifier}.json`];
  if (/^(\.\.?[\\/]|[\\/]|\w:)/.test(specifier)) {
    const paths = candidates.map((candidate) => resolvePath(directoryOf(from), candidate));
    return paths.find((path) => files.kindOf(path) === 'file');
  }
  const resolver = api.createModuleResolver({
    module: ModuleKind.NodeNext,
    moduleResolution: ModuleResolutionKind.NodeNext,
    resolveJsonModule: true,
  });
  try {
    return [...candidates, `${specifier}/tsconfig.json`]
      .map(
        (name) =>
          resolver.resolveModuleName(name, directoryOf(from)).resolvedModule?.resolvedFileName,
      )
      .find((path) => path?.endsWith('.json'));
  } finally {
    resolver.dispose();
  }
}
