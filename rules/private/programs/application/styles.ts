/** The styles that an application's components were compiled with. */
import path from 'node:path';
import {transform} from 'esbuild';
import MagicString from 'magic-string';
import type {CallExpression, Node} from 'oxc-parser';
import {DISK} from '../../../../compiler/1-foundations/host/disk.ts';
import {quote} from '../../../../compiler/1-foundations/javascript/escape.ts';
import {SourceText} from '../../../../compiler/1-foundations/text/source.ts';
import {findNodes, parseScript} from '../../../../compiler/5-generation/link/script.ts';
import {
  isExternal,
  type ScriptStep,
} from '../../../../compiler/7-programs/application/esbuild-scripts.ts';
import {withEdits} from '../../../../compiler/7-programs/application/script.ts';
import {notFound} from '../../../../compiler/7-programs/application/styles/references.ts';
import {BuildError} from '../action.ts';
import type {Application} from './application.ts';
import type {BuildState} from './bundle.ts';

/** The files that component styles refer to, by their names among the outputs. */
export function mediaOf(
  {root, external}: Application,
  {modules, assets}: BuildState,
): Map<string, Uint8Array> {
  const errors = modules.manifests
    .flatMap(({unresolved = {}}) => Object.entries(unresolved))
    .filter(([, url]) => !assets.has(path.posix.normalize(url)) && !isExternal(url, external))
    .map(
      ([position, url]) =>
        `${position} - error: ${notFound(url)}\n  A file must be in the assets of the component's ng_module.`,
    );
  const files = new Map<string, Uint8Array>();
  for (const {label, media = {}} of modules.manifests) {
    for (const [name, place] of Object.entries(media)) {
      const bytes = DISK.readFile(path.join(root, place));
      if (bytes) files.set(`media/${name}`, bytes);
      else errors.push(`A style of ${label} refers to ${place}, which does not exist.`);
    }
  }
  if (errors.length > 0) throw new BuildError(errors.join('\n'));
  return files;
}

const DEFINE_COMPONENT = 'ɵɵdefineComponent';
/** What the compiler adds to selectors. As under the Angular CLI, a budget does not count it. */
const SCOPING = /\[_ngcontent-%COMP%\]/g;

/** Libraries are compiled once for all applications, so their styles are minified here. */
export const minifyingStyles =
  (root: string, state: () => BuildState): ScriptStep =>
  async (file, script, sourceMap) => {
    const {text} = script;
    const place = path.relative(root, file);
    if (!state().modules.ownerOf(place) || !text.includes(DEFINE_COMPONENT)) return script;
    const edits = new MagicString(text);
    const calls = findNodes(
      parseScript(new SourceText(file, text)),
      text,
      DEFINE_COMPONENT,
      isDefinition,
    );
    for (const [index, style] of calls.flatMap(({node}) => stylesIn(node)).entries()) {
      if (style?.type !== 'Literal' || typeof style.value !== 'string') continue;
      const css = await minified(style.value);
      edits.update(style.start, style.end, quote(css));
      const source = place.replace(/\.([cm]?)js$/, '.$1ts');
      state().styleSizes.set(
        `style ${index + 1} of ${source}`,
        Buffer.byteLength(css.replace(SCOPING, '')),
      );
    }
    return withEdits(file, script, edits, sourceMap);
  };

const isNamed = (node: Node, name: string): boolean =>
  node.type === 'Identifier' && node.name === name;

const isDefinition = (node: Node): node is CallExpression =>
  node.type === 'CallExpression' &&
  node.callee.type === 'MemberExpression' &&
  isNamed(node.callee.property, DEFINE_COMPONENT);

function stylesIn({arguments: [definition]}: CallExpression): (Node | null)[] {
  const properties = definition?.type === 'ObjectExpression' ? definition.properties : [];
  return properties.flatMap((each) =>
    each.type === 'Property' && isNamed(each.key, 'styles') && each.value.type === 'ArrayExpression'
      ? each.value.elements
      : [],
  );
}

/** The runtime fills in `%COMP%` and `%NS%`, which are part of a CSS name only when escaped. */
async function minified(css: string): Promise<string> {
  const escaped = css.replace(/%(COMP|NS)%/g, '\\%$1\\%');
  const options = {loader: 'css', minify: true, charset: 'utf8', logLevel: 'silent'} as const;
  const result = await transform(escaped, options).catch(() => null);
  // What esbuild cannot parse stays as it is, for the browser to make of it what it can.
  if (!result || result.warnings.some(({id}) => id === 'css-syntax-error')) return css;
  return result.code.trimEnd().replace(/\\%(COMP|NS)\\%/g, '%$1%');
}
