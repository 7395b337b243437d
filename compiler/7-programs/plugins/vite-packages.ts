/** Libraries under Vite: linked wherever they are loaded, and so never left to Node. */
import type {Plugin} from 'vite';
import manifest from '../../../package.json' with {type: 'json'};
import {type InstalledManifest, manifestIn} from '../application/packages.ts';
import {prepareScript} from '../application/prepare.ts';
import {textOf} from '../application/problems.ts';
import type {BundleSettings} from '../application/settings.ts';
import {lowerAsync} from '../application/zone-oxc.ts';
import {DISK} from '../../1-foundations/host/disk.ts';
import {baseNameOf, directoryOf, resolvePath} from '../../1-foundations/text/paths.ts';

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

/** Comes after Vite has turned TypeScript into JavaScript. */
export const loweringAsync = (): Plugin => ({
  name: `trellis:zone@${manifest.version}`,
  transform: {
    filter: {
      id: {include: /\.[cm]?[jt]sx?(?:\?|$)/, exclude: [/^\0/, /[\\/]vite[\\/]dist[\\/]/]},
      code: 'async',
    },
    handler(code, id) {
      const lowered = lowerAsync(pathOf(id), code, true);
      return lowered ? {code: lowered.text, map: lowered.map} : null;
    },
  },
});

/** The packages that `root` can import and that are Angular's or are built on one that is. */
export function angularPackagesOf(root: string): string[] {
  const installed = installedAbove(root);
  const found = new Set(['@angular/core']);
  for (const known of found) {
    for (const {name, dependencies, peerDependencies} of installed) {
      if (name && (dependencies?.[known] || peerDependencies?.[known])) found.add(name);
    }
  }
  return [...found];
}

function installedAbove(directory: string): InstalledManifest[] {
  const inside = (folder: string): string[] =>
    DISK.readDirectory(folder).map((name) => `${folder}/${name}`);
  const own = inside(resolvePath(directory, 'node_modules'))
    .flatMap((folder) => (baseNameOf(folder).startsWith('@') ? inside(folder) : folder))
    .flatMap((folder) => manifestIn(folder) ?? []);
  const parent = directoryOf(directory);
  return parent === directory ? own : [...own, ...installedAbove(parent)];
}
