/** The kinds of work that are timed, and the command by which each tool does them. */
import fs from 'node:fs';
import path from 'node:path';
import {API} from 'typescript/sync';

export interface Work {
  /** A warm command prints one median for each title; a cold one is timed from outside. */
  readonly titles: readonly string[];
  readonly warm: boolean;
  /** Arguments to Node, by tool. Trellis is first. */
  readonly commands: Readonly<Record<string, readonly string[]>>;
}

export const ROOT = path.resolve(import.meta.dirname, '../..');
const inRoot = (name: string): string => path.join(ROOT, name);
const TRELLIS = inRoot('dist/trellis.js');
const NGC = inRoot('tools/reference/node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js');
const TSC = inRoot('node_modules/typescript/bin/tsc');

export function sourcesOf(tsconfig: string): string[] {
  const api = new API();
  try {
    return api.parseConfigFile(tsconfig).fileNames.filter((file) => !file.endsWith('.d.ts'));
  } finally {
    api.close();
  }
}

export function coldBuild(tsconfig: string, out: string): Work {
  const args = ['-p', tsconfig, '--outDir', out];
  return {
    titles: ['Cold build, all checks'],
    warm: false,
    commands: {
      trellis: [TRELLIS, ...args],
      ngc: [NGC, ...args],
      'TypeScript 7 alone': [TSC, ...args],
    },
  };
}

export function uncheckedBuild(tsconfig: string, out: string, scratch: string): Work {
  const list = path.join(scratch, 'sources.txt');
  fs.writeFileSync(list, sourcesOf(tsconfig).join('\n'));
  const args = [
    '-p',
    tsconfig,
    '--outDir',
    out,
    '--noCheck',
    '--declaration',
    'false',
    '--declarationMap',
    'false',
  ];
  return {
    titles: ['Cold --noCheck, JavaScript only'],
    warm: false,
    commands: {
      trellis: [TRELLIS, ...args],
      ngc: [NGC, ...args],
      'oxc-angular': [inRoot('tools/reference/benchmark/oxc.ts'), list, out],
    },
  };
}

/** Edits `chosen`, or else the last component, in the order of paths, whose template has a file of its own name. */
export function warmBuild(tsconfig: string, chosen?: string): Work {
  const source = chosen
    ? path.resolve(chosen)
    : sourcesOf(tsconfig)
        .sort()
        .findLast((file) => fs.existsSync(file.replace(/\.ts$/, '.html')));
  if (!source) throw new Error('The warm benchmark needs a component x.ts with a template x.html.');
  const args = [tsconfig, source.replace(/\.ts$/, '.html'), source];
  return {
    titles: ['Warm, template edit', 'Warm, component edit'],
    warm: true,
    commands: {
      trellis: [inRoot('tools/benchmark/warm-trellis.ts'), ...args],
      ngc: [inRoot('tools/reference/benchmark/warm-ngc.ts'), ...args],
    },
  };
}

export function linking(out: string, scratch: string): Work {
  const bundles = fs.mkdtempSync(path.join(scratch, 'bundles-'));
  for (const name of ['material', 'cdk', 'common', 'forms', 'router']) {
    const directory = inRoot(`node_modules/@angular/${name}/fesm2022`);
    for (const file of fs.readdirSync(directory).filter((each) => each.endsWith('.mjs'))) {
      fs.copyFileSync(path.join(directory, file), path.join(bundles, `${name}-${file}`));
    }
  }
  const peer = inRoot('tools/reference/benchmark/link.ts');
  return {
    titles: ['Linking Material, CDK, common, forms, router'],
    warm: false,
    commands: {
      trellis: [TRELLIS, 'link', bundles, '--outDir', out],
      'Babel linker': [peer, 'babel', bundles, out],
      'oxc-angular': [peer, 'oxc', bundles, out],
    },
  };
}
