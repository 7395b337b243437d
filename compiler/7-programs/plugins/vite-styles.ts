/** Component styles under Vite: its preprocessors, resolver and PostCSS, and its minifier. */
import {fileURLToPath} from 'node:url';
import {encode, type SourceMapSegment} from '@jridgewell/sourcemap-codec';
import {isCSSRequest, preprocessCSS, type ResolvedConfig} from 'vite';
import {resolveFromSheet} from '../application/styles/resolve.ts';
import {
  type CompiledSheet,
  mayNest,
  mayReferToFiles,
  StyleError,
  type StyleSource,
  withOrigins,
} from '../application/styles/sheet.ts';
import {DISK} from '../../1-foundations/host/disk.ts';
import {directoryOf, isInside, relativePath, resolvePath} from '../../1-foundations/text/paths.ts';
import {SourceText} from '../../1-foundations/text/source.ts';
import type {StyleTools} from './styles.ts';
import {lowered} from './vite-lowering.ts';
import {refuseTailwindLeftIn} from './vite-postcss.ts';

/** What Sass, Less and PostCSS say of an error, once Vite has passed it on. */
interface PreprocessorError extends Error {
  readonly id?: string;
  readonly file?: string;
  readonly span?: {readonly url?: URL};
  readonly line?: number;
  readonly column?: number;
  readonly sassMessage?: string;
  readonly reason?: string;
}

const PREPROCESSED = ['scss', 'sass', 'less', 'styl', 'stylus', 'sss'];

/** Where a file that a style refers to goes among the outputs. */
export const mediaPathOf = ({build}: ResolvedConfig, name: string): string =>
  build.assetsDir ? `${build.assetsDir}/${name}` : name;

/**
 * Vite inlines what a CSS file imports without saying where each `url()` came from. So plain CSS is
 * made whole first, and goes through Vite last.
 */
export function styleToolsOf(config: ResolvedConfig): StyleTools {
  const resolveAlias = config.createResolver({
    extensions: [],
    tryIndex: false,
    preferRelative: true,
  });
  /** By the folder of a preprocessed sheet, the folders of the CSS files that Vite inlined there. */
  const inlinedInto = new Map<string, Set<string>>();
  return {
    async compile(source) {
      if (!PREPROCESSED.includes(source.language)) return {css: source.text, dependencies: []};
      const sheet = await throughVite(source, config);
      const inlined = sheet.dependencies.filter((path) => path.endsWith('.css')).map(directoryOf);
      const directory = directoryOf(source.path);
      inlinedInto.set(directory, new Set([...(inlinedInto.get(directory) ?? []), ...inlined]));
      return {...sheet, css: withGuessedOrigins(source, sheet.css)};
    },
    async finish(source, text) {
      const sheet = PREPROCESSED.includes(source.language)
        ? {css: text, dependencies: []}
        : await throughVite({...source, text, language: 'css'}, config);
      refuseTailwindLeftIn(sheet.css, source, config);
      const isKept = config.command === 'serve' && !mayNest(sheet.css);
      return isKept ? sheet : {...sheet, css: lowered(sheet.css, config)};
    },
    async resolve(specifier, directory) {
      const own = resolveFromSheet(specifier, directory, DISK);
      const aliased = own ?? (await resolveAlias(specifier, `${directory}/*`));
      if (aliased && DISK.kindOf(aliased) === 'file') return aliased;
      const paths = [...(inlinedInto.get(directory) ?? [])].map((each) =>
        resolvePath(each, specifier),
      );
      const found = [...new Set(paths)].filter((path) => DISK.kindOf(path) === 'file');
      if (found.length < 2) return found[0];
      throw new Error(
        `url(${specifier}) may mean ${found.join(' or ')}. Load these sheets with @use.`,
      );
    },
    isServed: ({specifier}) =>
      Boolean(config.publicDir) && DISK.kindOf(resolvePath(config.publicDir, specifier)) === 'file',
    urlOf(path, name) {
      if (config.command === 'build') return config.base + mediaPathOf(config, name);
      const place = isInside(config.root, path)
        ? relativePath(config.root, path)
        : `@fs/${path.replace(/^\//, '')}`;
      const encoded = place.split('/').map(encodeURIComponent).join('/').replace('%40fs', '@fs');
      // The name changes with the file, so an edit to it changes the style.
      return `${config.server.origin ?? ''}${config.base}${encoded}?${name}`;
    },
  };
}

async function throughVite(source: StyleSource, config: ResolvedConfig): Promise<CompiledSheet> {
  const {path, text, language} = source;
  // Vite goes by the extension, and would rename the classes of `a.module.css`.
  const name =
    isCSSRequest(path) && !path.endsWith(`.module.${language}`) ? path : `${path}.${language}`;
  try {
    const {code, deps = []} = await preprocessCSS(text, name, config);
    return {css: code, dependencies: [...deps].filter((each) => each !== name)};
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    const fault: PreprocessorError = error;
    const url = fault.span?.url;
    const blamed =
      url?.protocol === 'file:' ? fileURLToPath(url) : (fault.file ?? fault.id ?? name);
    const position = {
      path: blamed === name ? path : blamed,
      line: fault.line ?? 1,
      column: fault.column ?? 1,
    };
    throw new StyleError(position, fault.sassMessage ?? fault.reason ?? fault.message);
  }
}

/** Vite gives no map. For messages, each line with a URL is traced to its name in the sheet. */
function withGuessedOrigins(source: StyleSource, css: string): string {
  if (!mayReferToFiles(css)) return css;
  const own = new SourceText(source.path, source.text);
  const lines = css.split('\n').map((line): SourceMapSegment[] => {
    const name = /url\(\s*["']?(?:[^"')]*\/)?([^"')/]+)/i.exec(line)?.[1];
    const {line: row, column} = own.positionOf(Math.max(0, name ? own.text.indexOf(name) : 0));
    return [[0, 0, row, column]];
  });
  return withOrigins(source.path, css, {sources: [source.path], mappings: encode(lines)});
}
