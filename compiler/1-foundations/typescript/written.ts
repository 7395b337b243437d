/** A tsconfig and those that it extends, as they are written. */
import type {Expression, ObjectMethodProperty, ObjectProperty} from 'oxc-parser';
import {ModuleKind, ModuleResolutionKind, type API} from 'typescript/sync';
import type {TrackedFiles} from '../incremental/files.ts';
import {parseProgram} from '../javascript/parse.ts';
import {directoryOf, resolvePath} from '../text/paths.ts';
import {SourceText, type Location} from '../text/source.ts';

export type Json = Readonly<Record<string, unknown>>;

export interface WrittenConfig {
  readonly path: string;
  readonly json: Json;
}

export const asObject = (value: unknown): Json =>
  typeof value === 'object' && value !== null ? Object.fromEntries(Object.entries(value)) : {};

/** The files that `config` extends, and then itself: each overrides those before it. */
export function withBases(
  api: API,
  files: TrackedFiles,
  config: WrittenConfig,
  extending: readonly string[] = [],
): WrittenConfig[] {
  const chain = [...extending, config.path];
  const bases = [config.json.extends].flat().flatMap((specifier) => {
    const path = typeof specifier === 'string' && findBase(api, files, specifier, config.path);
    // TypeScript reports a base that is missing or circular.
    if (!path || chain.includes(path) || !files.read(path)) return [];
    return withBases(api, files, {path, json: asObject(api.readConfigFile(path).config)}, chain);
  });
  return [...bases, config];
}

/** Where a file's `compilerOptions` sets an option, from its name to the end of its value. */
export function locateOption(file: SourceText | undefined, name: string): Location | null {
  if (!file) return null;
  // JSON with comments is an expression of JavaScript, once it stands in parentheses.
  const wrapped = new SourceText(file.path, `(${file.text}\n)`);
  const [statement] = parseProgram(wrapped, {lang: 'js', preserveParens: false}).program.body;
  const root = statement?.type === 'ExpressionStatement' ? statement.expression : undefined;
  const found = propertyOf(propertyOf(root, 'compilerOptions')?.value, name);
  return found ? file.locate({start: found.start - 1, end: found.end - 1}) : null;
}

function propertyOf(
  object: Expression | undefined,
  name: string,
): ObjectMethodProperty | ObjectProperty | undefined {
  if (object?.type !== 'ObjectExpression') return undefined;
  return object.properties
    .filter((each) => each.type === 'Property')
    .findLast(({key}) => key.type === 'Literal' && key.value === name);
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
