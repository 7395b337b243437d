import {spawnSync} from 'node:child_process';
import {Workspace} from '../../../tools/testing/workspace.ts';

const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

function run(tool, w, flags) {
  const args = Object.entries(flags).flatMap(([name, values]) =>
    [values].flat().map((value) => `--${name}=${value}`),
  );
  const options = {cwd: w.root, encoding: 'utf8'};
  return spawnSync(process.execPath, [`${import.meta.dirname}/${tool}`, ...args], options);
}

describe('the action of ng_application', () => {
  const FILES = {
    'manifest.json': JSON.stringify({files: ['app/main.js'], paths: {}}),
    'app/main.js': '',
    'app/index.html': utf16('<title>Café</title>'),
    'app/theme.css': utf16('p::after { content: "é"; }'),
    'app/public/logo.svg': '<svg/>',
  };
  const FLAGS = {
    out: 'out',
    entry: 'app/main.ts',
    index: 'app/index.html',
    directory: 'app',
    production: 'False',
    manifest: 'manifest.json',
    input: ['app/main.js', 'app/theme.css'],
    style: 'app/theme.css',
    asset: 'app/public/logo.svg',
    'assets-root': 'public/',
    'source-locale': 'en-US',
    'missing-translation': 'error',
  };

  it('reads UTF-16, and takes an assets_root that ends in a slash', () => {
    using w = new Workspace(FILES);
    expect(run('application/main.ts', w, FLAGS).stderr).toBe('');
    expect(w.read('out/index.html')).toContain('<title>Café</title>');
    expect(w.read('out/styles.css')).toContain('content: "é"');
    expect(w.read('out/logo.svg')).toBe('<svg/>');
  });

  it('names a page in a legacy code page, without a stack', () => {
    using w = new Workspace({...FILES, 'app/index.html': Buffer.from('Café', 'latin1')});
    const {status, stderr} = run('application/main.ts', w, FLAGS);
    expect(stderr).toMatch(/^app\/index\.html:1:4 - error TR1001/);
    expect(status).toBe(1);
  });
});

describe('the Sass action', () => {
  it('reads sheets and partials in UTF-16', () => {
    using w = new Workspace({
      'a.scss': utf16(`@use 'word'; p::after { content: word.$text; }`),
      '_word.scss': utf16('$text: "é";'),
    });
    const flags = {out: 'out', entry: 'a.scss', input: ['a.scss', '_word.scss']};
    expect(run('sass.ts', w, flags).stderr).toBe('');
    expect(w.read('out/a.css')).toContain('content: "é"');
  });
});
