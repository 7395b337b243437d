/** Finds what an Angular CLI or Nx workspace builds. */
import {parse, printParseErrorCode, type ParseError} from 'jsonc-parser';
import {globSync} from 'tinyglobby';
import {decodeText} from '../../1-foundations/host/decode.ts';
import {DISK} from '../../1-foundations/host/disk.ts';
import {ancestorsOf, directoryOf, resolvePath} from '../../1-foundations/text/paths.ts';
import {asObject} from '../../1-foundations/typescript/written.ts';

export interface WorkspaceProject {
  readonly name: string;
  readonly tsconfig: string;
  readonly inlineStyleLanguage: string;
  readonly includePaths: readonly string[];
}

export interface BuildWorkspace {
  readonly root: string;
  readonly projects: readonly WorkspaceProject[];
}

export class WorkspaceError extends Error {}

type Json = Readonly<Record<string, unknown>>;

const ANGULAR_EXECUTORS = ['@angular/build', '@angular-devkit/build-angular', '@nx/angular'];

const stringOf = (value: unknown): string | undefined =>
  typeof value === 'string' ? value : undefined;

function readJson(path: string): Json {
  const bytes = DISK.readFile(path);
  if (!bytes) return {};
  const file = decodeText(path, bytes);
  const errors: ParseError[] = [];
  const json: unknown = parse(file.text, errors, {allowTrailingComma: true});
  if (errors.length === 0) return asObject(json);
  const {line, column} = file.positionOf(errors[0].offset);
  throw new WorkspaceError(
    `${path}:${line + 1}:${column + 1} is not JSON (${printParseErrorCode(errors[0].error)}).`,
  );
}

/** The nearest workspace at or above `directory`. */
export function findWorkspace(directory: string): BuildWorkspace | undefined {
  for (const root of ancestorsOf(directory)) {
    const described = DISK.kindOf(`${root}/angular.json`)
      ? Object.entries(asObject(readJson(`${root}/angular.json`).projects))
      : DISK.kindOf(`${root}/nx.json`) && nxProjects(root);
    if (described) {
      return {
        root,
        projects: described.flatMap(([name, json]) => builtBy(root, name, asObject(json))),
      };
    }
  }
  return undefined;
}

/** Those that an Angular builder builds. A workspace of Nx has other kinds too. */
function nxProjects(root: string): [string, Json][] {
  const defaults = asObject(readJson(`${root}/nx.json`).targetDefaults);
  const paths = globSync('**/project.json', {cwd: root, ignore: ['**/node_modules', 'dist']});
  return paths.sort().flatMap((path): [string, Json][] => {
    const json = readJson(resolvePath(root, path));
    const own = asObject(json.targets).build;
    const build = own ? withDefaults(asObject(own), defaults) : {};
    if (!ANGULAR_EXECUTORS.includes(stringOf(build.executor)?.split(':')[0] ?? '')) return [];
    const [name, folder] = [stringOf(json.name) ?? directoryOf(path), directoryOf(path)];
    const tokens = {'{workspaceRoot}': '.', '{projectRoot}': folder, '{projectName}': name};
    return [[name, {root: folder, targets: {build: withTokens(build, tokens)}}]];
  });
}

/** nx.json may have defaults for the target's executor, or else for its name. */
function withDefaults(target: Json, targetDefaults: Json): Json {
  const defaults = asObject(
    targetDefaults[stringOf(target.executor) ?? ''] ?? targetDefaults.build,
  );
  if (target.executor && defaults.executor && target.executor !== defaults.executor) return target;
  const merged = (below: unknown, above: unknown): Json => ({
    ...asObject(below),
    ...asObject(above),
  });
  const [inherited, own] = [defaults, target].map(({configurations}) => asObject(configurations));
  const names = Object.keys(merged(inherited, own));
  return {
    ...merged(defaults, target),
    options: merged(defaults.options, target.options),
    configurations: Object.fromEntries(
      names.map((name) => [name, merged(inherited[name], own[name])]),
    ),
  };
}

const withTokens = (target: Json, tokens: Readonly<Record<string, string>>): Json =>
  JSON.parse(JSON.stringify(target), (_, value: unknown) =>
    typeof value === 'string'
      ? value.replace(/\{\w+\}/g, (token) => tokens[token] ?? token)
      : value,
  );

/** The `build` target, in its default configuration. */
function builtBy(root: string, name: string, project: Json): WorkspaceProject[] {
  const target = asObject(asObject(project.architect ?? project.targets).build);
  const chosen = (stringOf(target.defaultConfiguration) ?? '').split(',');
  const options: Json = Object.assign(
    asObject(target.options),
    ...chosen.map((each) => asObject(target.configurations)[each.trim()]),
  );
  const tsconfig = stringOf(options.tsConfig);
  if (!tsconfig) return [];
  // ng-packagr keeps a library's settings in a file of its own.
  const packageFile = resolvePath(
    root,
    stringOf(options.project) ?? `${stringOf(project.root) || '.'}/ng-package.json`,
  );
  const library = readJson(packageFile);
  const pathsFrom = (base: string, list: unknown): string[] =>
    Array.isArray(list) ? list.map((path) => resolvePath(base, String(path))) : [];
  return [
    {
      name,
      tsconfig: resolvePath(root, tsconfig),
      inlineStyleLanguage:
        stringOf(options.inlineStyleLanguage ?? library.inlineStyleLanguage) ?? 'css',
      includePaths: [
        ...pathsFrom(root, asObject(options.stylePreprocessorOptions).includePaths),
        ...pathsFrom(directoryOf(packageFile), asObject(library.lib).styleIncludePaths),
      ],
    },
  ];
}
