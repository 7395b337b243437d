import fs from 'node:fs';
import path from 'node:path';
import {parseSync} from 'oxc-parser';
import {REPOSITORY} from '../testing/workspace.ts';

const inside = (parent, names) => names.split(' ').map((name) => `${parent}/${name}`);

/** A folder may import those before it. docs/architecture.md says what each does. */
const LAYERS = [
  'package.json',
  ...inside(
    'compiler/1-foundations',
    'text diagnostics host releases config incremental javascript typescript',
  ),
  'compiler/2-parsing',
  ...inside('compiler/3-analysis', 'metadata resolve scope binding classes'),
  'compiler/4-checking',
  ...inside('compiler/5-generation', 'styles views definitions hot link emit'),
  'compiler/6-driver',
  ...inside(
    'compiler/7-programs',
    'extraction api application verify plugins angular-cli worker cli',
  ),
  'compliance',
  'bin',
  'rules',
  'tools',
];

const layerOf = (file) => LAYERS.findIndex((layer) => `${file}/`.startsWith(`${layer}/`));

/** The relative specifiers of imports, re-exports, `import()` and `import('…').Type`. */
function specifiersIn(name, text) {
  const found = [];
  JSON.stringify(parseSync(name, text).program, (_, node) => {
    if (/^(Import|Export|TSImportType)/.test(node?.type)) found.push(node.source?.value);
    return typeof node === 'bigint' ? null : node;
  });
  return found.filter((specifier) => specifier?.startsWith('.'));
}

function backwardImports(name, text) {
  const own = layerOf(name);
  if (own < 0) return [`${name} is in no layer`];
  return specifiersIn(name, text)
    .filter((specifier) => layerOf(path.posix.join(path.posix.dirname(name), specifier)) > own)
    .map((specifier) => `${name} imports ${specifier}`);
}

describe('the folders of the repository', () => {
  it('import one way', () => {
    const names = fs.globSync('{bin,compiler,compliance,rules,tools}/**/*.{ts,js}', {
      cwd: REPOSITORY,
      exclude: (name) => name.endsWith('.spec.ts') || name.endsWith('node_modules'),
    });
    expect(names).toContain('bin/trellis.ts');
    const read = (name) => fs.readFileSync(path.join(REPOSITORY, name), 'utf8');
    expect(names.flatMap((name) => backwardImports(name, read(name)))).toEqual([]);
  });

  it('are held to it in every form of import', () => {
    const forms = [
      `import {a} from '../../rules/a.ts';`,
      `export * from '../../rules/a.ts';`,
      `const load = () => import('../../rules/a.ts');`,
      `type A = import('../../rules/a.ts').A;`,
    ];
    for (const form of forms) {
      expect(backwardImports('compiler/6-driver/a.ts', form)).withContext(form).toHaveSize(1);
    }
  });
});
