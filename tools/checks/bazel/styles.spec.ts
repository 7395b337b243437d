import {spawnSync} from 'node:child_process';
import {globSync} from 'tinyglobby';
import {hotUpdates} from '../../../compiler/5-generation/hot/updates.ts';
import {STYLED_APP} from '../../testing/counter-app.ts';
import {REPOSITORY} from '../../testing/workspace.ts';
import {Execroot} from './execroot.ts';
import {WorkerProcess} from './worker-process.ts';

const TARGET = {directory: 'src'};
const STYLES = 'bazel-out/test/bin/src/src.sass.trellis-places';
const FILES = Object.fromEntries(
  Object.entries(STYLED_APP).filter(
    ([name]) => !/^(tsconfig|src\/(main|word|sum)|src\/card\.js)/.test(name),
  ),
);

describe("a target's styles", () => {
  let root, worker;
  beforeAll(() => {
    root = new Execroot();
    worker = new WorkerProcess(root.root);
  });
  afterAll(async () => {
    await worker[Symbol.asyncDispose]();
    root[Symbol.dispose]();
  });

  function runSass() {
    const flags = [
      `--out=${STYLES}`,
      '--entry=src/card.css',
      '--entry=src/styles/card.scss',
      '--inline=src/card.ts',
      '--inline-language=scss',
      '--postcss=.postcssrc.json',
      ...Object.keys(FILES).map((name) => `--input=${name}`),
    ];
    const program = `${REPOSITORY}/rules/private/programs/sass.ts`;
    return spawnSync(process.execPath, [program, ...flags], {cwd: root.root, encoding: 'utf8'});
  }
  /** A package's images are no inputs of a compile action. */
  async function compile(...flags) {
    const {args, digests} = root.request(TARGET, 'compile');
    const inputs = [
      ...Object.keys(FILES).filter((name) => !/\.(ts|scss)$|^node_modules.*svg$/.test(name)),
      ...globSync(`${STYLES}/**`, {cwd: root.root}),
    ];
    const response = await worker.handle({
      args: [...args, ...inputs.map((name) => `--input=${name}`), ...flags],
      digests,
    });
    const read = (name) => root.read(`bazel-out/test/bin/src/${name}`);
    return {
      ...response,
      script: read('card.js'),
      manifest: JSON.parse(read('manifest.json') ?? '{}'),
    };
  }
  const INLINE = '--inline-styles=true';

  it('go through Sass and PostCSS, have their imports inlined, and name their files', async () => {
    root.write(FILES);
    expect(runSass().stderr).toBe('');
    const {output, script, manifest} = await compile(INLINE);
    expect(output).toBe('');
    const placeOf = (rule) =>
      manifest.media[RegExp(`\\.${rule}\\[[^{]*\\{[^}]*?media/([\\w.-]+)`).exec(script)?.[1]];
    expect(['print', 'kit', 'two', 'icon', 'a-b'].map(placeOf)).toEqual([
      'src/more/dot.svg',
      'node_modules/kit/dot.svg',
      'src/dot.svg',
      'src/styles/parts/a b.svg',
      'src/dot.svg',
    ]);
    expect(script).toContain('orchid');
    expect(script).not.toMatch(/@import|sourceMappingURL=data/);
    expect(manifest.unresolved).toEqual({});

    const published = await compile(INLINE, '--mode=partial');
    expect(published.script).toContain(
      `data:image/svg+xml;base64,${btoa(FILES['src/dot.svg'])}#part`,
    );

    expect((await compile()).output).toMatch(
      /^src\/card\.ts:5:\d+ - error TR2511.*inline_style_language/,
    );

    root.write({'src/more/print.css': '\n.a { background: url(none.png) }'});
    expect((await compile(INLINE)).manifest.unresolved).toEqual({
      'src/more/print.css:2:22': 'none.png',
    });
  });

  it('give a dev server an update, unless the template has an error', async () => {
    const scriptsAfter = async (template) => {
      root.write({
        'src/card.ts': `import {Component} from '@angular/core';
        @Component({template: '${template}'}) export class Card {}`,
      });
      const {exitCode, output} = await compile('--hot=hot.json');
      return exitCode === 0 ? JSON.parse(root.read('hot.json')) : output;
    };
    const updates = hotUpdates(await scriptsAfter('one'), await scriptsAfter('two'));
    expect(updates).toEqual([
      {id: 'src%2Fcard.ts%40Card', module: jasmine.stringContaining('"two"')},
    ]);
    expect(await scriptsAfter('{{nope}}')).toContain('TS2339');
  });

  it('are refused in a language that nothing here compiles', async () => {
    root.write({
      'src/card.less': '@a: 1;',
      'src/card.ts': `import {Component} from '@angular/core';
        @Component({template: '', styleUrl: './card.less'}) export class Card {}`,
    });
    expect((await compile('--input=src/card.less')).output).toContain('is neither CSS nor Sass');
  });

  it('have an error of Sass at its place in the source', () => {
    root.write({...FILES, 'src/card.ts': FILES['src/card.ts'].replace('color: $c', 'color: $d')});
    expect(runSass().stderr).toBe('src/card.ts:5:43 - error: Undefined variable.\n');
  });
});
