import {spawnSync} from 'node:child_process';
import {Workspace} from '../../../../tools/testing/workspace.ts';
import {excerptJson} from './json.ts';
import {fillPage} from './page.ts';
import {excerptRegion} from './regions.ts';

const lines = (...each) => each.join('\n');

describe('a doc region', () => {
  const source = lines(
    '// #docregion outer, both',
    'class A {',
    '  // #enddocregion both',
    '  // #docregion inner',
    '  x = 1;',
    '  // #enddocregion',
    '  /* #docregion both */',
    '  y = 2;',
    '}',
  );

  it('nests, closes the latest, and ends with the file', () => {
    expect(excerptRegion('a.ts', source, 'inner')).toBe('x = 1;');
    expect(excerptRegion('a.ts', source, 'outer')).toBe('class A {\n  x = 1;\n  y = 2;\n}');
  });

  it('joins its pieces with a comment in the language of the file', () => {
    expect(excerptRegion('a.ts', source, 'both')).toBe('class A {\n  // . . .\n  y = 2;\n}');
    const pieces = (open, close) =>
      ['#docregion', 'a', '#enddocregion', 'b', '#docregion', 'c']
        .map((line) => (line.length > 1 ? `${open} ${line}${close}` : line))
        .join('\r\n');
    expect(excerptRegion('a.html', pieces('<!--', '-->'), '')).toBe('a\n<!-- . . . -->\nc');
    expect(excerptRegion('a.css', pieces('/*', '*/'), '')).toBe('a\n/* . . . */\nc');
    expect(excerptRegion('x/BUILD.bazel', pieces('#', ''), '')).toBe('a\n# . . .\nc');
  });

  it('takes another plaster, or none', () => {
    expect(excerptRegion('a.ts', `// #docplaster more\n${source}`, 'both')).toContain(
      '  // more\n',
    );
    expect(excerptRegion('a.ts', `// #docplaster\n${source}`, 'both')).toBe(
      'class A {\n  y = 2;\n}',
    );
  });

  it('is the whole file without its markers when there is no default region', () => {
    expect(excerptRegion('a.ts', source, '')).toBe('class A {\n  x = 1;\n  y = 2;\n}');
  });

  it('is refused when missing, empty or badly marked', () => {
    const of = (text) => () => excerptRegion('a.ts', text, 'r');
    expect(of(source)).toThrowError("a.ts has no region 'r'. Its regions: outer, both, inner.");
    expect(of('// #docregion r\n\n')).toThrowError(/is empty/);
    expect(of('x\n// #enddocregion r')).toThrowError("a.ts:2: the region 'r' is not open.");
    expect(of('// #enddocregion')).toThrowError(/no region is open/);
    expect(of('// #docregion r\n// #docregion r')).toThrowError(/open already/);
    expect(of('x(); // #docregion r')).toThrowError(/a line of its own/);
  });
});

describe('a JSON excerpt', () => {
  const json = '{/* note */ "a": {"z": 1, "b": {"c": 2, "d": 3}, "e.f": [4, {"g": 5, "h": 6}],},}';
  const excerpt = (root, keys) =>
    JSON.stringify(JSON.parse(excerptJson('t.json', json, root, keys)));

  it('is the value at its root, with the listed properties in the order of the file', () => {
    expect(excerpt('a.b', '')).toBe('{"c":2,"d":3}');
    expect(excerpt('a', 'b.d,z')).toBe('{"z":1,"b":{"d":3}}');
    expect(excerpt('', "a['e.f'][1].h")).toBe('{"a":{"e.f":[{"h":6}]}}');
  });

  it('names a path that is not there', () => {
    expect(() => excerpt('a', 'b.x')).toThrowError('t.json has no a.b.x.');
    expect(() => excerpt('a.constructor', '')).toThrowError(/has no/);
    expect(() => excerptJson('t.json', '{\n"a" 1}', 'a', '')).toThrowError(/t.json:2: not JSON/);
  });
});

describe('a page', () => {
  const files = {'a.ts': 'let a;\n', 'b c.md': '```\nx\n```\n'};
  const fill = (text) => fillPage('p.md', text, (path) => files[path]);

  it('gets several blocks in a row, with titles that stay text', () => {
    const page = lines(
      '<!-- example:',
      'a.ts title="<a> *b* c_d"',
      '"b c.md"',
      '-->',
      'old',
      '<!-- end example -->',
    );
    const filled = fill(page);
    expect(filled).toContain(
      lines(
        '-->',
        '',
        '**\\<a> \\*b\\* c_d**',
        '',
        '```ts',
        'let a;',
        '```',
        '',
        '````markdown',
        '```',
        'x',
        '```',
        '````',
        '',
        '<!-- end',
      ),
    );
    expect(filled).not.toContain('old');
    expect(fill(filled)).toBe(filled);
  });

  it('keeps the indentation of a list item, and its line endings', () => {
    expect(fill('- x\r\n  <!-- example: a.ts -->\r\n  <!-- end example -->')).toContain(
      '\r\n  ```ts\r\n  let a;\r\n  ```\r\n',
    );
  });

  it('leaves a comment in fenced code alone', () => {
    const page = lines('```', '<!-- example: none.ts -->', '```');
    expect(fill(page)).toBe(page);
  });

  it('never swallows the text after an example that was not ended', () => {
    const page = lines(
      '',
      '<!-- example: a.ts -->',
      'prose',
      '<!-- example: a.ts -->',
      '<!-- end example -->',
    );
    expect(() => fill(page)).toThrowError('p.md:2: the example has no <!-- end example -->.');
    expect(() => fill('<!-- example: a.ts titel=x -->\n<!-- end example -->')).toThrowError(
      /'titel=x' is out of place/,
    );
  });
});

describe('the doc example command', () => {
  it('fails a stale page with a diff, updates it, and fails once the region is gone', () => {
    using workspace = new Workspace({
      'p.md': '<!-- example: a.ts#r -->\n<!-- end example -->\n',
      'a.ts': '\ufeff// #docregion r\r\nlet fresh;\r\n',
    });
    const args = [`${import.meta.dirname}/main.ts`, '--root', workspace.root, 'p.md'];
    const run = (...flags) => spawnSync(process.execPath, [...args, ...flags], {encoding: 'utf8'});

    const stale = run('--update-command', 'bazel run :docs.update');
    expect(stale.status).toBe(1);
    expect(stale.stderr).toMatch(/\+let fresh;[^]*run: bazel run :docs.update/);
    expect(run('--update').status).toBe(0);
    expect(workspace.read('p.md')).toContain('```ts\nlet fresh;\n```');
    expect(run().status).toBe(0);

    workspace.write({'a.ts': 'let fresh;'});
    expect(run('--update')).toEqual(
      jasmine.objectContaining({
        status: 1,
        stderr: jasmine.stringContaining("p.md:1: a.ts has no region 'r'"),
      }),
    );
  });
});
