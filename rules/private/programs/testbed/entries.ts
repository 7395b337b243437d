/** What the bundle of an `ng_test` loads, and in what order. */
import path from 'node:path';
import type {OnResolveResult, Plugin} from 'esbuild';
import {quote} from '../../../../compiler/1-foundations/javascript/escape.ts';
import {importsZone} from '../../../../compiler/7-programs/application/zone.ts';
import {type Bundling, writeEntry} from '../bundling.ts';
import {OWN_FOLDER} from './layout.ts';
import {DECLARING} from './page/declaring.ts';

export interface TestProgram extends Bundling {
  /** Where the files of page/ are staged, which is below `directory`. */
  readonly pageFolder: string;
  /** Whether Zone.js is loaded: as a polyfill, or because some module imports it. */
  readonly zone: boolean;
  readonly setUpFiles: readonly string[];
  readonly specs: readonly string[];
}

type EntryPoint = {in: string; out: string};

export interface TestEntries {
  readonly scripts: readonly EntryPoint[];
  readonly splitting: boolean;
  /** Decides what an import of Vitest means. */
  readonly plugin: Plugin;
  /** Files to add to the bundle, given the paths of its style sheets. */
  additions(sheets: readonly string[]): Record<string, string>;
}

const importing = (specifier: string): string => `import ${quote(specifier)};\n`;

const pageFile = ({root, pageFolder}: TestProgram, name: string): string =>
  path.join(root, pageFolder, name);

/** Angular looks for Zone.js when it loads, so that comes first wherever it is imported. */
const polyfillsOf = (program: TestProgram): string[] => [
  pageFile(program, 'tasks.ts'),
  pageFile(program, 'zone-flags.ts'),
  ...program.polyfills,
  ...(program.zone ? ['zone.js', 'zone.js/testing'] : []),
];

/** TestBed compiles a component again when a spec overrides it. */
const JIT_COMPILER = '@angular/compiler';

const settingUpTestBed = (program: TestProgram): string =>
  `import {setUpTestBed} from ${quote(pageFile(program, 'testbed.ts'))};
setUpTestBed(${importsZone(program.polyfills)});\n`;

const entryOf = (program: TestProgram, name: string, text: string): string =>
  path.join(program.root, writeEntry(program, name, [text]));

/** One script, in which modules run in the order of their imports. */
export function jasmineEntries(program: TestProgram): TestEntries {
  const staged = (place: string): string => path.join(program.root, place);
  const start = pageFile(program, 'jasmine.ts');
  const imports = [
    ...polyfillsOf(program),
    start,
    JIT_COMPILER,
    ...program.setUpFiles.map(staged),
    entryOf(program, 'testbed.js', settingUpTestBed(program)),
    ...program.specs.map(staged),
  ];
  const text = `${imports.map(importing).join('')}export {run} from ${quote(start)};\n`;
  return {
    scripts: [{in: entryOf(program, 'specs.js', text), out: `${OWN_FOLDER}/specs`}],
    splitting: false,
    plugin: vitestAs(() => ({errors: [{text: NOT_VITEST}]})),
    additions: () => ({}),
  };
}

const NOT_VITEST = 'These specs import Vitest. Set framework = "vitest" on the ng_test.';

/**
 * A script for each spec at its own place, where Vitest looks for its snapshots. Chunks run before
 * the script that imports them, so all that has an order to keep is an entry point of its own.
 */
export function vitestEntries(program: TestProgram): TestEntries {
  const once = [...polyfillsOf(program), JIT_COMPILER].map((specifier, index) => ({
    in: entryOf(program, `once-${index}.js`, importing(specifier)),
    out: `${OWN_FOLDER}/once-${index}`,
  }));
  const forEachFile = [
    ...program.setUpFiles.map((place) => path.join(program.root, place)),
    entryOf(program, 'testbed.js', settingUpTestBed(program)),
  ].map((file, index) => ({in: file, out: `${OWN_FOLDER}/set-up-${index + 1}`}));
  const specs = program.specs.map((place) => ({
    in: path.join(program.root, place),
    out: place.replace(/\.[cm]?js$/, ''),
  }));
  const start = {in: pageFile(program, 'vitest.ts'), out: `${OWN_FOLDER}/start`};
  const api = {in: pageFile(program, 'vitest-api.ts'), out: `${OWN_FOLDER}/vitest-api`};
  // esbuild cannot split a module that passes on all the exports of an external one.
  const zonedVitest = `${OWN_FOLDER}/zoned-vitest.js`;
  const ownApi = vitestAs((specifier, importer) => {
    const isZoned =
      program.zone && specifier === 'vitest' && !importer.startsWith(pageFile(program, ''));
    return {external: true, path: isZoned ? `/${zonedVitest}` : specifier};
  });
  return {
    scripts: [...once, start, api, ...forEachFile, ...specs],
    splitting: true,
    plugin: ownApi,
    additions: (sheets) => ({
      [zonedVitest]: `export * from 'vitest';\nexport {${DECLARING.join(', ')}} from './vitest-api.js';\n`,
      [`${OWN_FOLDER}/set-up-0.js`]: [
        ...once.map(({out}) => importing(`../${out}.js`)),
        ...sheets.map((sheet) => importing(`../${sheet}`)),
        `import {prepareFile} from './start.js';\nprepareFile();\n`,
      ].join(''),
    }),
  };
}

const vitestAs = (resolve: (specifier: string, importer: string) => OnResolveResult): Plugin => ({
  name: 'vitest',
  setup({onResolve}) {
    onResolve({filter: /^(vitest($|\/)|@vitest\/browser)/}, (args) =>
      resolve(args.path, args.importer),
    );
  },
});
