/**
 * A compiled application needs no compiler in the page, which `platformBrowserDynamic` would bring:
 *
 *     import {platformBrowserDynamic} from '@angular/platform-browser-dynamic';
 *     import {platformBrowser as platformBrowserDynamic} from "@angular/platform-browser";
 */
import {quote} from '../../../1-foundations/javascript/escape.ts';
import type {FileFacts} from '../../resolve/facts.ts';
import type {Insertion} from '../context.ts';

const DYNAMIC = '@angular/platform-browser-dynamic';

export function staticBootstrap({imports, file}: FileFacts): Insertion[] {
  const found = [...imports.values()].find(
    ({module, name, typeOnly}) =>
      module === DYNAMIC && name === 'platformBrowserDynamic' && !typeOnly,
  );
  if (!found) return [];
  const {statement, specifier, local} = found;
  const others = statement.specifiers
    .filter((each) => each !== specifier)
    .map(({type, start, end}) => {
      const text = file.text.slice(start, end);
      return `import ${type === 'ImportSpecifier' ? `{${text}}` : text} from ${quote(DYNAMIC)};`;
    });
  const own = `import {platformBrowser as ${local}} from "@angular/platform-browser";`;
  return [{at: statement.start, until: statement.end, text: [own, ...others].join(' ')}];
}
