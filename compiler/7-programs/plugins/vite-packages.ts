/** Libraries under Vite: linked wherever they are loaded, and so never left to Node. */
import type {Plugin} from 'vite';
import manifest from '../../../package.json' with {type: 'json'};
import {type InstalledManifest, manifestIn} from '../application/packages.ts';
import {prepareScript} from '../application/prepare.ts';
import {textOf} from '../application/problems.ts';
import type {BundleSettings} from '../application/settings.ts';
import {DISK} from '../../1-foundations/host/disk.ts';
import {ancestorsOf, baseNameOf, resolvePath} from '../../1-foundations/text/paths.ts';

const SCRIPT = /\.[cm]?js(?:\?|$)/;

export const pathOf = (id: string): string => id.replace(/\?.*$/, '');

/** The optimizer keeps its bundles until the name of a plugin changes, so `variant` joins the name. */
export function preparingScripts(
  variant: string,
  settingsOf: () => BundleSettings & {readonly sourceMap: boolean},
): Plugin {
  return {
    name: `trellis:link@${manifest.version}${variant}`,
    transform: {
      filter: {id: SCRIPT, code: ['ngDeclare', '.decorators', '@angular/', '= {})', '={})']},
      handler(code, id) {
        const script = {text: code, map: null};
        const {text, map, errors, warnings} = prepareScript(pathOf(id), script, settingsOf());
        if (errors.length > 0) this.error(textOf(errors));
        if (warnings.length > 0) this.warn(textOf(warnings));
        return text === code ? null : {code: text, map: map ?? {mappings: ''}};
      },
    },
  };
}

/** The packages that are Angular's or are built on one that is, of those that `root` can come to load. */
export function angularPackagesOf(root: string): string[] {
  const folders = new Set(ancestorsOf(root));
  const found = new Set(['@angular/core']);
  const installed: InstalledManifest[] = [];
  for (const folder of folders) {
    const own = installedIn(resolvePath(folder, 'node_modules'));
    if (own.length === 0) continue;
    installed.push(...own);
    for (const known of found) {
      for (const {name, directory, dependencies, peerDependencies} of installed) {
        if (!name || found.has(name) || !(dependencies?.[known] || peerDependencies?.[known]))
          continue;
        found.add(name);
        // pnpm shows a package's dependencies only from where the package really lies.
        for (const each of ancestorsOf(DISK.realPath(directory))) folders.add(each);
      }
    }
  }
  return [...found];
}

function installedIn(folder: string): InstalledManifest[] {
  const inside = (each: string): string[] =>
    DISK.readDirectory(each).map((name) => `${each}/${name}`);
  return inside(folder)
    .flatMap((each) => (baseNameOf(each).startsWith('@') ? inside(each) : each))
    .flatMap((each) => manifestIn(each) ?? []);
}
