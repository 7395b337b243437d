import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import {REPOSITORY, Workspace} from '../../../../tools/testing/workspace.ts';

const FORMAT_9 = `lockfileVersion: '9.0'
importers:
  .:
    dependencies:
      a: {specifier: ^1, version: 1.0.0(b@2.0.0)}
packages:
  a@1.0.0: {resolution: {integrity: first}}
  b@2.0.0: {resolution: {integrity: second}}
snapshots:
  a@1.0.0(b@2.0.0): {dependencies: {b: 2.0.0}}
  b@2.0.0: {}
`;
const FORMAT_6 = `lockfileVersion: '6.0'
dependencies:
  a: {specifier: ^1, version: 1.0.0(b@2.0.0)}
packages:
  /a@1.0.0(b@2.0.0): {resolution: {integrity: first}, dependencies: {b: 2.0.0}}
  /b@2.0.0: {resolution: {integrity: second}}
`;

/** Reads a lock file beside an installation of another, with no pnpm to make a new one. */
function read(lock, installed = lock, versionOfB = '2.0.0') {
  using w = new Workspace({
    'pnpm-lock.yaml': lock,
    'node_modules/.pnpm/lock.yaml': installed,
    'node_modules/.pnpm/a/node_modules/a/package.json': '{"name": "a", "version": "1.0.0"}',
    'node_modules/.pnpm/b/node_modules/b/package.json': `{"name": "b", "version": "${versionOfB}"}`,
  });
  fs.symlinkSync('.pnpm/a/node_modules/a', w.pathOf('node_modules/a'));
  fs.symlinkSync('../../b/node_modules/b', w.pathOf('node_modules/.pnpm/a/node_modules/b'));
  const args = [
    `${import.meta.dirname}/main.ts`,
    w.pathOf('pnpm-lock.yaml'),
    w.pathOf('scratch'),
    REPOSITORY,
  ];
  const {stdout, stderr} = spawnSync(process.execPath, args, {encoding: 'utf8', env: {PATH: ''}});
  return stderr || JSON.parse(stdout);
}

describe('a pnpm lock file', () => {
  const LOCKS = {
    'format 9': FORMAT_9,
    'format 6': FORMAT_6,
    'two documents': `---\nlockfileVersion: '9.0'\nimporters: {.: {}}\n---\n${FORMAT_9}`,
  };
  for (const [name, lock] of Object.entries(LOCKS)) {
    it(`of ${name} gives each package its place and its links`, () => {
      const {importers, packages, record} = read(lock);
      const a = importers[''].a;
      expect(a).toMatch(/^node_modules\/\.pnpm\/a@1\.0\.0_\w+\/node_modules\/a$/);
      expect(packages[a].links).toEqual({
        [a.replace(/a$/, 'b')]: 'node_modules/.pnpm/b@2.0.0/node_modules/b',
      });
      expect(record).toBe('node_modules/.pnpm/lock.yaml');
    });
  }

  it('is not served by an installation of other contents', () => {
    expect(read(FORMAT_9, FORMAT_9.replace('second', 'other'))).toContain(
      'node_modules does not match it',
    );
    expect(read(FORMAT_9, FORMAT_9, '2.0.1')).toContain('node_modules does not match it');
  });

  it('of an older format is refused by its number', () => {
    expect(read('lockfileVersion: 5.4')).toContain('Its lockfileVersion is 5.4');
  });
});
