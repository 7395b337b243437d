import fs from 'node:fs';
import path from 'node:path';
import {quote} from '../../../../compiler/1-foundations/javascript/escape.ts';
import type {Flags} from '../../../../compiler/7-programs/worker/flag-file.ts';
import {ancestorsOf} from '../../../../compiler/7-programs/worker/layout.ts';
import {BuildError} from '../action.ts';
import {type Locale, readTranslations} from './translations.ts';

/** The locale whose data Angular has built in. */
export const DEFAULT_LOCALE = 'en-US';

/** The source locale first. Several files may share a locale. */
export function localesOf(flags: Flags): Locale[] {
  const source = flags.one('source-locale');
  const files = flags.pairs('translation');
  return [...new Set([source, ...files.map(([id]) => id)])].map((id) => {
    if (!/^[a-z]{2,3}(-[a-z\d]{2,8})*$/i.test(id)) {
      throw new BuildError(`'${id}' is not a locale such as 'fr' or 'pt-BR'.`);
    }
    const own = files.filter(([locale]) => locale === id).map(([, file]) => file);
    return {id, translations: own.length > 0 ? readTranslations(own) : null};
  });
}

export const translatesAtRunTime = (locale: Locale, polyfills: readonly string[]): boolean =>
  !locale.translations && polyfills.includes('@angular/localize/init');

/** Angular takes `LOCALE_ID` from `$localize.locale`, and finds data that a script left in `ng`. */
export function localeStatements(root: string, directory: string, id: string): string[] {
  if (id === DEFAULT_LOCALE) return [];
  const available = ancestorsOf(directory)
    .map((ancestor) => path.join(root, ancestor, 'node_modules/@angular/common/locales/global'))
    .flatMap((folder) => (fs.existsSync(folder) ? fs.readdirSync(folder) : []));
  const subtags = id.toLowerCase().split('-');
  const data = subtags
    .map((_, count) => `${subtags.slice(0, subtags.length - count).join('-')}.js`)
    .map((wanted) => available.find((name) => name.toLowerCase() === wanted))
    .find(Boolean);
  if (!data) throw new BuildError(`@angular/common has no data for the locale '${id}'.`);
  return [
    `import ${quote(`@angular/common/locales/global/${data.replace(/\.js$/, '')}`)};`,
    `(globalThis.$localize ??= {}).locale = ${quote(id)};`,
  ];
}
