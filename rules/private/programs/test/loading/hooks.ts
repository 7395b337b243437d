/**
 * Has Node load whatever type-checks. TypeScript lets a module be written for a bundler: with
 * `paths`, without extensions, and with named imports of JSON and of any CommonJS module.
 */
import Module, {createRequire} from 'node:module';
import path from 'node:path';
import {fileURLToPath, pathToFileURL} from 'node:url';
import {formatDiagnostics} from '../../../../../compiler/1-foundations/diagnostics/format.ts';
import {hasErrors} from '../../../../../compiler/1-foundations/diagnostics/diagnostic.ts';
import {SourceText} from '../../../../../compiler/1-foundations/text/source.ts';
import {linkFile, needsLinking} from '../../../../../compiler/5-generation/link/link.ts';
import type {Modules} from '../../modules.ts';
import {type Facade, facadeAt, sourceOf, urlOf} from './facade.ts';
import {
  firstToSucceed,
  type NextResolve,
  type ResolveContext,
  type Resolved,
  resolveLeniently,
} from './resolve.ts';
import {COMMONJS_SCOPE, NAMESPACE_OF, namesImported, rewriteModule, syntaxOf} from './syntax.ts';

interface Loaded {
  readonly format?: string | null;
  readonly source?: string | Uint8Array | null;
  readonly shortCircuit?: boolean;
}

type NextLoad = (url: string, context: object) => Loaded;

/** Node 22.15 added this, and the project's types are those of Node 20. */
interface Hooks {
  registerHooks(hooks: {
    resolve(specifier: string, context: ResolveContext, next: NextResolve): Resolved;
    load(url: string, context: object, next: NextLoad): Loaded;
  }): void;
}

const hasHooks = (api: object): api is Hooks => 'registerHooks' in api;

const fileOf = (url: string | undefined): string | undefined =>
  url?.startsWith('file:') ? fileURLToPath(url) : undefined;

const isScript = (file: string): boolean => /\.[cm]?js$/.test(file);

/** Only an import for its effect, since `./a.css` may also name the script `a.css.js`. */
const isSheet = (specifier: string, from: string): boolean =>
  /\.(css|s[ac]ss)$/.test(specifier) && isScript(from) && syntaxOf(from).effects.has(specifier);

export function loadAsCompiled(modules: Modules, root: string): void {
  if (!hasHooks(Module)) throw new Error('The Node toolchain must be 22.18 or later.');
  modules.writeScopes(root);
  const placeOf = (file: string): string => path.relative(root, file);
  const isFirstParty = (file: string): boolean =>
    !placeOf(file)
      .split('/')
      .some((part) => part === '..' || part === 'node_modules');

  /** A first-party `.js` file is what its syntax says: the tsconfig chose that, not a package.json. */
  function isRequired(file: string, format: Resolved['format']): boolean {
    if (!file.endsWith('.js')) return /\.(cjs|json)$/.test(file);
    return format && !isFirstParty(file) ? format === 'commonjs' : !syntaxOf(file).isModule;
  }

  function aliasOf(specifier: string, from: string): string | undefined {
    const aliases = modules.aliasesOf(specifier, placeOf(from));
    return firstToSucceed(
      aliases.map((place) => () => createRequire(from).resolve(path.join(root, place))),
    );
  }

  function resolve(written: string, context: ResolveContext, next: NextResolve): Resolved {
    const from = fileOf(context.parentURL);
    if (!from) return next(written, context);
    const standIn = (facade: Facade): Resolved => ({url: urlOf(facade), shortCircuit: true});
    if (written === COMMONJS_SCOPE) return standIn({kind: 'scope', file: from});

    const isNamespace = written.startsWith(NAMESPACE_OF);
    const specifier = isNamespace ? written.slice(NAMESPACE_OF.length) : written;
    const place = modules.resolve(specifier, placeOf(from));
    if (!place && isSheet(specifier, from)) return standIn({kind: 'sheet'});
    const resolved: Resolved = place
      ? {url: pathToFileURL(path.join(root, place)).href, shortCircuit: true}
      : resolveLeniently(aliasOf(specifier, from) ?? specifier, context, next);
    if ([...context.conditions].includes('require')) return resolved;

    const file = fileOf(resolved.url);
    if (!file || !isRequired(file, resolved.format)) {
      return isNamespace ? standIn({kind: 'module namespace', url: resolved.url}) : resolved;
    }
    const owner = modules.ownerOf(placeOf(from));
    const interop = owner && !owner.followsNode ? 'bundler' : 'node';
    if (isNamespace) return standIn({kind: 'namespace', file, interop});
    const names = isScript(from) ? namesImported(from, specifier) : null;
    return standIn({kind: 'exports', file, interop, names});
  }

  function load(url: string, context: object, next: NextLoad): Loaded {
    const facade = facadeAt(url);
    if (facade) return {format: 'module', source: sourceOf(facade), shortCircuit: true};
    const loaded = next(url, context);
    const file = fileOf(url);
    if (!file || !isScript(file) || !loaded.source) return loaded;
    const original = Buffer.from(loaded.source).toString();
    const text = modules.manifests.length > 0 ? linked(file, original) : original;
    if (!isFirstParty(file)) return text === original ? loaded : {...loaded, source: text};
    if (isRequired(file, null)) return {format: 'commonjs', source: text};
    return {format: 'module', source: modules.ownerOf(placeOf(file)) ? rewriteModule(text) : text};
  }

  Module.registerHooks({resolve, load});
}

/** Angular's packages cannot be loaded as they are published. */
function linked(file: string, source: string): string {
  if (!needsLinking(source)) return source;
  const {text, diagnostics} = linkFile(new SourceText(file, source), {jit: true});
  if (hasErrors(diagnostics)) throw new Error(formatDiagnostics(diagnostics, {cwd: process.cwd()}));
  return text;
}
