/** The action of `ng_application`. */
import fs from 'node:fs';
import path from 'node:path';
import type {Flags} from '../../../../compiler/7-programs/worker/flag-file.ts';
import {placeOf} from '../../../../compiler/7-programs/worker/layout.ts';
import {BuildError, readText, runAction, writeFile} from '../action.ts';
import {compiledFrom, Modules} from '../modules.ts';
import {pathFrom, stage} from '../stage.ts';
import {bundleApplication, type Application} from './bundle.ts';
import {completePage} from './page.ts';
import {readTranslations, type Locale} from './translations.ts';

await runAction(async (flags) => {
  const application = applicationOf(flags);
  const page = readText(flags.one('index'));
  const locales = localesOf(flags);
  for (const locale of locales) {
    const folder = locales.length > 1 ? locale.id : '';
    const out = path.join(flags.one('out'), folder);
    const files = await bundleApplication(application, locale, out);
    writeFile(path.join(out, 'index.html'), completePage(page, {...files, folder}));
    copyAssets(flags, out);
  }
});

function applicationOf(flags: Flags): Application {
  const modules = new Modules(flags.all('manifest'));
  const entry = compiledFrom(flags.one('entry'), 'script');
  if (!modules.ownerOf(entry)) {
    throw new BuildError(`No target in deps compiles the entry_point ${flags.one('entry')}.`);
  }
  return {
    root: stage(
      flags.all('input'),
      flags.all('style').filter((file) => file.endsWith('.css')),
    ),
    modules,
    entry,
    directory: flags.one('directory'),
    production: flags.one('production') === 'True',
    polyfills: flags.all('polyfill'),
    styles: flags
      .all('style')
      .map(placeOf)
      .filter((place) => /(^|\/)[^_/][^/]*\.s[ac]ss$|\.css$/.test(place))
      .map((place) => place.replace(/\.s[ac]ss$/, '.css')),
    missingTranslation: flags.one('missing-translation'),
  };
}

/** The source locale first. Several files may share a locale. */
function localesOf(flags: Flags): Locale[] {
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

function copyAssets(flags: Flags, out: string): void {
  const root = path.posix.join(flags.one('directory'), flags.one('assets-root')).replace(/\/$/, '');
  for (const asset of flags.all('asset')) {
    const isInRoot = placeOf(asset).startsWith(`${root}/`);
    const name = pathFrom(isInRoot ? root : flags.one('directory'), asset);
    if (fs.existsSync(path.join(out, name))) {
      throw new BuildError(`The asset ${placeOf(asset)} would replace the output ${name}.`);
    }
    writeFile(path.join(out, name), fs.readFileSync(asset));
  }
}
