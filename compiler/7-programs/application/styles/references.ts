/** Makes a sheet stand alone: what it imports is inlined, and each `url()` names a published file. */
import {hash} from 'node:crypto';
import {posix} from 'node:path';
import postcss, {
  type AtRule,
  CssSyntaxError,
  type Declaration,
  type Plugin,
  type Root,
} from 'postcss';
import inlineImports from 'postcss-import';
import parseValue, {type Node as ValueNode} from 'postcss-value-parser';
import {DISK} from '../../../1-foundations/host/disk.ts';
import {directoryOf, relativePath, resolvePath} from '../../../1-foundations/text/paths.ts';
import type {FilePosition} from '../problems.ts';
import {mayReferToFiles, StyleError, traced, type TracedSheet} from './sheet.ts';

export interface SheetReference {
  readonly kind: 'import' | 'url';
  /** Decoded, without its query and fragment. */
  readonly specifier: string;
  readonly position: FilePosition;
}

export interface ReferenceHost {
  resolve(specifier: string, directory: string): string | undefined | Promise<string | undefined>;
  /** The CSS of an imported file. */
  load(path: string): string | Promise<string>;
  /** The URL by which the page gets a file. */
  publish(path: string): string;
  /** Whether a reference to no file may stay as it is written, for the server to answer. */
  isServed(reference: SheetReference): boolean | Promise<boolean>;
}

/** A URL with a scheme, from the site's root, or within the page. */
const NOT_A_FILE = /^(?:[a-z][a-z\d+.-]*:|[/#]|$)/i;
const FILE_FUNCTIONS = ['url', 'image-set', '-webkit-image-set'];

export async function resolveReferences(
  path: string,
  text: string,
  host: ReferenceHost,
): Promise<string> {
  if (!mayReferToFiles(text)) return text;
  const imported: string[] = [];
  const root = await resolveOwn(path, text, host, imported);
  if (imported.length === 0) return root.toString();
  const inliner = inlineImports({
    filter: (name) => numberIn(name) !== undefined,
    resolve: (name) => imported[numberIn(name) ?? -1],
    load: async (file) => `${await resolveOwn(file, await host.load(file), host, imported)}\n/**/`,
    // A later import of the same sheet overrides what stands between the two.
    skipDuplicates: false,
  });
  const result = await postcss([inliner]).process(root, {from: path, map: false});
  result.root.walkComments((comment) => void (comment.text === '' && comment.remove()));
  return result.root.toString();
}

/** An import that is found is renamed to its number, as only here is it known where it was written. */
const FOUND = 'trellis-import-';
const numberIn = (name: string): number | undefined =>
  name.startsWith(FOUND) ? Number(name.slice(FOUND.length)) : undefined;

async function resolveOwn(
  path: string,
  text: string,
  host: ReferenceHost,
  imported: string[],
): Promise<Root> {
  const sheet = traced(path, text);
  const root = parseSheet(path, sheet);
  const find = async (
    kind: SheetReference['kind'],
    url: string,
    owner: AtRule | Declaration,
    offset: number,
  ): Promise<string | undefined> => {
    if (NOT_A_FILE.test(url)) return undefined;
    const {line, column} = owner.positionInside(offset);
    const position = sheet.originOf(line, column);
    const specifier = specifierIn(url);
    // What a partial or a mixin writes is relative to that file, or else to the sheet that uses it.
    for (const directory of new Set([position.path, path].map(directoryOf))) {
      const found = await host.resolve(specifier, directory);
      if (found) return found;
    }
    if (await host.isServed({kind, specifier, position})) return undefined;
    throw new StyleError(position, notFound(specifier));
  };

  const owners: (AtRule | Declaration)[] = [];
  root.walk((node) => {
    const isImport = node.type === 'atrule' && node.name.toLowerCase() === 'import';
    if (isImport || (node.type === 'decl' && mayReferToFiles(node.value))) owners.push(node);
  });
  for (const owner of owners) {
    if (owner.type === 'atrule') {
      const params = parseValue(owner.params);
      const [first] = params.nodes;
      const name = first?.type === 'function' ? first.nodes[0] : first;
      const found = name && (await find('import', name.value, owner, 0));
      if (!found) continue;
      if (isLate(owner)) {
        const {line, column} = owner.positionInside(0);
        throw new StyleError(sheet.originOf(line, column), '@import must come before all rules.');
      }
      name.value = FOUND + (imported.push(found) - 1);
      owner.params = params.toString();
    } else {
      const value = parseValue(owner.value);
      for (const url of urlsIn(value.nodes)) {
        const found = await find('url', url.node.value, owner, offsetOf(url, owner));
        if (found) setUrl(url, host.publish(found));
      }
      owner.value = value.toString();
    }
  }
  return root;
}

/**
 * Makes each `url()` of a partial count from the sheet. It goes before the project's plugins, which
 * may forget where a rule was written, as Tailwind does.
 */
export const rebasingUrls = (path: string, {originOf}: TracedSheet): Plugin => ({
  postcssPlugin: 'trellis-rebase',
  Once(root) {
    root.walkDecls((owner) => {
      if (!mayReferToFiles(owner.value)) return;
      const value = parseValue(owner.value);
      for (const url of urlsIn(value.nodes).filter(({node}) => !NOT_A_FILE.test(node.value))) {
        const {line, column} = owner.positionInside(offsetOf(url, owner));
        const origin = directoryOf(originOf(line, column).path);
        const file = resolvePath(origin, specifierIn(url.node.value));
        if (origin === directoryOf(path) || DISK.kindOf(file) !== 'file') continue;
        setUrl(
          url,
          relativePath(directoryOf(path), file).split('/').map(encodeURIComponent).join('/'),
        );
      }
      owner.value = value.toString();
    });
  },
});

const offsetOf = ({node}: WrittenUrl, {prop, raws}: Declaration): number =>
  prop.length + (raws.between?.length ?? 0) + node.sourceIndex;

const specifierIn = (url: string): string => decoded(url.replace(/[?#].*/s, ''));

function parseSheet(path: string, {css, originOf}: TracedSheet): Root {
  try {
    return postcss.parse(css, {from: path, map: {prev: false}});
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error;
    throw new StyleError(originOf(error.line ?? 1, error.column ?? 1), error.reason);
  }
}

/** A browser ignores such an import. */
function isLate(rule: AtRule): boolean {
  if (rule.parent?.type !== 'root') return true;
  const before = rule.parent.nodes.slice(0, rule.parent.index(rule));
  return before.some((node) => node.type === 'rule' || (node.type === 'atrule' && node.nodes));
}

interface WrittenUrl {
  readonly node: ValueNode;
  /** A string in `image-set()`, without a `url()` around it. */
  readonly isBare: boolean;
}

const urlsIn = (nodes: readonly ValueNode[]): WrittenUrl[] =>
  nodes.flatMap((node) => {
    if (node.type !== 'function') return [];
    const name = node.value.toLowerCase();
    if (!FILE_FUNCTIONS.includes(name)) return urlsIn(node.nodes);
    const own = node.nodes.filter(
      ({type}) => type === 'string' || (type === 'word' && name === 'url'),
    );
    return [...own.map((each) => ({node: each, isBare: name !== 'url'})), ...urlsIn(node.nodes)];
  });

/** A fragment picks a part of an SVG file or a font, so it stays. */
function setUrl({node, isBare}: WrittenUrl, url: string): void {
  const fragment = /#.*/s.exec(node.value)?.[0] ?? '';
  const value = (url + fragment).replace(/["\\\n]/g, encodeURIComponent);
  const quoted = {type: 'string', quote: '"', value};
  // esbuild looks for files in `url()` alone.
  Object.assign(node, isBare ? {type: 'function', value: 'url', nodes: [quoted]} : quoted);
}

function decoded(url: string): string {
  const unescaped = url.replace(/\\([^\da-f\n])/gi, '$1');
  try {
    return decodeURIComponent(unescaped);
  } catch {
    return unescaped;
  }
}

export const notFound = (specifier: string): string =>
  `Cannot find '${specifier}'. Name a file from this one's folder or in a package, or start with a slash to leave it to the server.`;

/** `logo-4F2A9C1E.svg`: a name that changes with the content, and is safe in a URL. */
export function mediaName(path: string, content: string | Uint8Array): string {
  const {name, ext} = posix.parse(path);
  const digest = hash('sha256', content).slice(0, 8).toUpperCase();
  return `${name}-${digest}${ext}`.replace(/[^\w.-]/g, '_');
}
