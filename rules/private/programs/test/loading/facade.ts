/** Generated ES modules that stand between an importer and what `require` loads. */
import {createRequire} from 'node:module';
import path from 'node:path';
import {quote} from '../../../../../compiler/1-foundations/javascript/escape.ts';

/** For Node a default import is `module.exports`. For bundlers it is what `export default` became. */
type Interop = 'node' | 'bundler';

export type Facade =
  /** `names` is null where the importer does not say which it wants. */
  | {kind: 'exports'; file: string; interop: Interop; names: readonly string[] | null}
  /** These two give the value of `* as name` as their default export. */
  | {kind: 'namespace'; file: string; interop: Interop}
  | {kind: 'module namespace'; url: string}
  /** What Node gives a CommonJS module in that file, for an ES module there. */
  | {kind: 'scope'; file: string}
  /** A style sheet, which has no page to style. */
  | {kind: 'sheet'};

const SCHEME = 'trellis-facade:';

export const urlOf = (facade: Facade): string =>
  SCHEME + encodeURIComponent(JSON.stringify(facade));

export const facadeAt = (url: string): Facade | undefined =>
  url.startsWith(SCHEME) ? JSON.parse(decodeURIComponent(url.slice(SCHEME.length))) : undefined;

export function sourceOf(facade: Facade): string {
  if (facade.kind === 'sheet') return '';
  if (facade.kind === 'module namespace') return `export * as default from ${quote(facade.url)};`;
  const {file} = facade;
  const head = `import {createRequire} from 'node:module';
    const require = createRequire(${quote(file)});`;
  if (facade.kind === 'scope') {
    return `${head} export {require};
      export const __filename = ${quote(file)}, __dirname = ${quote(path.dirname(file))};`;
  }
  const hasOwnDefault =
    facade.interop === 'bundler' ? `all?.__esModule && 'default' in all` : 'false';
  const loading = `${head} const all = require(${quote(file)});
    const main = ${hasOwnDefault} ? all.default : all;`;
  if (facade.kind === 'namespace') {
    // It inherits, so that it follows later changes, and has the same keys.
    return `${loading} const namespace = Object.create(Object(all), {default: {value: main, enumerable: true}});
      for (const name of Object.keys(Object(all))) {
        if (name !== 'default') Object.defineProperty(namespace, name, {get: () => all[name], enumerable: true});
      }
      export default namespace;`;
  }
  // Only running the module tells all its names. Where they are known it runs in its turn.
  const names = facade.names ?? Object.keys(Object(createRequire(file)(file)));
  const exports = names
    .filter((name) => name !== 'default')
    .map((name, index) => {
      const missing = quote(`${file} has no export named '${name}'`);
      const check = `if (!(${quote(name)} in Object(all))) throw new SyntaxError(${missing});`;
      return `${facade.interop === 'node' ? check : ''}
        const export${index} = all[${quote(name)}]; export {export${index} as ${quote(name)}};`;
    });
  return [loading, 'export default main;', ...exports].join('\n');
}
