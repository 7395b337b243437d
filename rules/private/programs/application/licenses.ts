import fs from 'node:fs';
import path from 'node:path';
import type {Metafile} from 'esbuild';
import {
  type InstalledManifest,
  packageOfFile,
} from '../../../../compiler/7-programs/application/packages.ts';
import {readIfText} from '../../../../compiler/7-programs/application/read.ts';

const RULE = '-'.repeat(80);

/** The licence of each npm package of which some code is in the outputs. */
export function licensesOf(root: string, metafiles: readonly Metafile[]): string {
  const places = metafiles
    .flatMap(({outputs}) => Object.values(outputs))
    .flatMap(({inputs}) => Object.keys(inputs).filter((place) => inputs[place].bytesInOutput > 0))
    .filter((place) => place.split('/').includes('node_modules'));
  const packages = new Map<string, InstalledManifest>();
  for (const place of new Set(places)) {
    const manifest = packageOfFile(path.join(root, place));
    if (manifest) packages.set(`${manifest.name} ${manifest.version}`, manifest);
  }
  return [...packages]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([title, {directory, license}]) => {
      const names = fs
        .readdirSync(directory)
        .filter((name) => /^(licen[cs]e|copying|notice)\b/i.test(name));
      const texts = names
        .sort()
        .flatMap((name) => readIfText(path.join(directory, name))?.trim() ?? []);
      const kind = typeof license === 'string' ? license : JSON.stringify(license ?? 'not stated');
      return `${[`Package: ${title}\nLicense: ${kind}`, ...texts, RULE].join('\n\n')}\n`;
    })
    .join('\n');
}
