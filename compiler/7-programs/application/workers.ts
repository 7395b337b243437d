/** Bundles each web worker by itself, as a file whose URL the script that starts it imports. */
import type {BuildOptions, Metafile, OnLoadResult, OutputFile, Plugin, PluginBuild} from 'esbuild';
import MagicString from 'magic-string';
import type {NewExpression, Node} from 'oxc-parser';
import {quote} from '../../1-foundations/javascript/escape.ts';
import {parseProgram} from '../../1-foundations/javascript/parse.ts';
import {findNodes} from '../../5-generation/link/script.ts';
import {
  baseNameOf,
  directoryOf,
  isTypeScript,
  relativePath,
  resolvePath,
} from '../../1-foundations/text/paths.ts';
import {SourceText} from '../../1-foundations/text/source.ts';
import {isBuildFailure, type ScriptStep} from './esbuild-scripts.ts';
import {type Problem, problemIn} from './problems.ts';
import {withEdits} from './script.ts';

const NAMESPACE = 'trellis-worker';

/**
 * As under the Angular CLI, the workers of packages are left alone.
 *
 *   new Worker(new URL('./a', import.meta.url))     import url from 'trellis-worker:./a';
 *                                                   new Worker(new URL(url, …), {type: 'module'})
 */
export const importingWorkers: ScriptStep = (path, script, sourceMap) => {
  const {text} = script;
  const mayStartOne = text.includes('Worker') && text.includes('import.meta');
  if (!mayStartOne || path.split(/[\\/]/).includes('node_modules')) return script;
  const edits = new MagicString(text);
  const errors: Problem[] = [];
  const {program} = parseProgram(new SourceText(path, text), {
    ...(!isTypeScript(path) && {lang: 'jsx'}),
    sourceType: 'unambiguous',
    preserveParens: false,
  });
  for (const {node} of findNodes(program, text, 'Worker', isWorker)) {
    const [url, options] = node.arguments;
    const name = nameInModuleUrl(url);
    const specifier = name && constantOf(name);
    if (name && specifier === undefined) {
      errors.push(problemIn(path, "A worker's path must be one plain string, to be bundled."));
    }
    if (!name || !specifier || specifier.startsWith('/') || URL.canParse(specifier)) continue;
    const local = `ɵworker${node.start}`;
    edits.update(name.start, name.end, local);
    edits.append(`\nimport ${local} from ${quote(`${NAMESPACE}:${specifier}`)};`);
    if (!options) edits.appendLeft(url.end, ', {type: "module"}');
  }
  return {...withEdits(path, script, edits, sourceMap), errors};
};

export interface WorkerHost {
  /** Those that a worker's own bundle needs. */
  plugins(): Plugin[];
  /** Whether a URL that names no source may stay as it is written. */
  isServed(url: string): boolean;
  /** Takes a file that a worker's bundle refers to. */
  emit(file: OutputFile): void;
  /** Learns what went into the bundle of the worker at a path. */
  note?(path: string, metafile: Metafile): void;
}

/** `starters` are the workers in whose bundle this one runs. */
export const bundlingWorkers = (host: WorkerHost, starters: readonly string[] = []): Plugin => ({
  name: NAMESPACE,
  setup(bundler) {
    bundler.onResolve({filter: /^trellis-worker:/}, async ({path, importer, resolveDir}) => {
      const url = path.slice(NAMESPACE.length + 1);
      const {platform, define, format = platform === 'neutral' && 'esm'} = bundler.initialOptions;
      if (format !== 'esm' && !define?.['import.meta.url'] && !define?.['import.meta']) {
        return {
          errors: [
            {text: `The worker '${url}' is found by import.meta.url, which needs format: 'esm'.`},
          ],
        };
      }
      const relative = url.startsWith('.') ? url : `./${url}`;
      const found = await bundler.resolve(relative, {
        kind: 'import-statement',
        importer,
        resolveDir,
      });
      if (found.errors.length === 0 && !found.external) {
        // Its name goes into the output's, and the whole of it into a comment.
        const root = resolvePath(bundler.initialOptions.absWorkingDir ?? '.');
        const name = relativePath(root, resolvePath(found.path)).replace(/\.\w+$/, '.js');
        return {path: name, namespace: NAMESPACE, pluginData: found.path};
      }
      if (found.external || host.isServed(url)) return {path: url, namespace: NAMESPACE};
      const text = `Cannot find the worker '${url}'.`;
      return {errors: [{text}], watchDirs: [directoryOf(resolvePath(resolveDir, url))]};
    });
    bundler.onLoad({filter: /./, namespace: NAMESPACE}, ({path, pluginData: entry}) => {
      if (!entry) return {contents: path, loader: 'text'};
      if (!starters.includes(entry)) return bundleWorker(bundler, host, [...starters, entry]);
      return {errors: [{text: `The worker ${baseNameOf(entry)} starts itself.`}]};
    });
  },
});

async function bundleWorker(
  {esbuild, initialOptions}: PluginBuild,
  host: WorkerHost,
  chain: readonly string[],
): Promise<OnLoadResult> {
  const {absWorkingDir = '.', outdir, outfile, assetNames, sourcemap} = initialOptions;
  const entry = chain[chain.length - 1];
  const options = {
    ...initialOptions,
    entryPoints: [entry],
    stdin: undefined,
    outfile: undefined,
    outdir: outdir ?? directoryOf(resolvePath(absWorkingDir, outfile ?? 'out')),
    // The folder in which it will lie, from which it names its own files.
    entryNames: assetNames ?? '[name]-[hash]',
    format: 'esm',
    splitting: false,
    sourcemap: sourcemap ? 'inline' : false,
    // Zone.js does not run there.
    supported: {...initialOptions.supported, 'async-await': true},
    plugins: [bundlingWorkers(host, chain), ...host.plugins()],
    write: false,
    metafile: true,
    logLevel: 'silent',
  } satisfies BuildOptions;
  try {
    const {outputFiles, metafile, warnings} = await esbuild.build(options);
    host.note?.(entry, metafile);
    const [name] = Object.entries(metafile.outputs).find(([, each]) => each.entryPoint) ?? [''];
    const isScript = ({path}: OutputFile): boolean =>
      resolvePath(path) === resolvePath(absWorkingDir, name);
    outputFiles.filter((file) => !isScript(file)).forEach((file) => host.emit(file));
    const watchFiles = Object.keys(metafile.inputs).map((each) => resolvePath(absWorkingDir, each));
    return {contents: outputFiles.find(isScript)?.contents, loader: 'file', warnings, watchFiles};
  } catch (error) {
    if (!isBuildFailure(error)) throw error;
    const blamed = error.errors.flatMap(({location}) => location?.file ?? []);
    const watchFiles = [entry, ...blamed.map((each) => resolvePath(absWorkingDir, each))];
    return {errors: error.errors, watchFiles};
  }
}

const isNew = (node: Node | undefined, names: readonly string[]): node is NewExpression =>
  node?.type === 'NewExpression' &&
  node.callee.type === 'Identifier' &&
  names.includes(node.callee.name);

const isWorker = (node: Node): node is NewExpression => isNew(node, ['Worker', 'SharedWorker']);

function nameInModuleUrl(url: Node | undefined): Node | undefined {
  if (!isNew(url, ['URL'])) return undefined;
  const [name, base] = url.arguments;
  const isOwnUrl =
    base?.type === 'MemberExpression' &&
    base.object.type === 'MetaProperty' &&
    base.property.type === 'Identifier' &&
    base.property.name === 'url';
  return isOwnUrl ? name : undefined;
}

function constantOf(node: Node): string | undefined {
  if (node.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  const isPlain = node.type === 'TemplateLiteral' && node.expressions.length === 0;
  return isPlain ? (node.quasis[0].value.cooked ?? undefined) : undefined;
}
