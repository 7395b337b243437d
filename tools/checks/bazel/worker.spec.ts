import {spawnSync} from 'node:child_process';
import {setTimeout} from 'node:timers/promises';
import {childrenOf} from '../../../compiler/7-programs/worker/memory.ts';
import {delimited} from '../../../compiler/7-programs/worker/protocol.ts';
import {tsconfig} from '../../testing/workspace.ts';
import {Execroot} from './execroot.ts';
import {encode, survivors, WORKER, WorkerProcess} from './worker-process.ts';

const PLAIN = {directory: 'plain', packages: []};
const plainFiles = (value = 1) => ({'plain/a.ts': `export const a = ${value};\n`});

const TIP = {directory: 'tip', packageName: '@acme/tip'};
const KIT = {directory: 'kit', packageName: '@acme/kit', deps: [TIP]};
const APP = {directory: 'app', deps: [KIT]};
const ANGULAR_FILES = {
  'tsconfig.json': tsconfig({sourceMap: true}, {strictTemplates: true}),
  'tip/index.ts': `import {Directive, input} from '@angular/core';
    @Directive({selector: '[tip]'}) export class Tip { tip = input(0); }`,
  'kit/hidden.ts': `import {Directive} from '@angular/core';
    @Directive({selector: '[hidden-mark]', standalone: false}) export class Hidden {}`,
  'kit/index.ts': `import {NgModule} from '@angular/core';
    import {Tip} from '@acme/tip';
    import {Hidden} from './hidden';
    @NgModule({declarations: [Hidden], imports: [Tip], exports: [Hidden, Tip]}) export class Kit {}`,
  'app/app.ts': `import {Component} from '@angular/core';
    import {Kit} from '@acme/kit';
    @Component({imports: [Kit], templateUrl: './app.html'}) export class App {}`,
  'app/app.html': '<p [tip]="1" hidden-mark></p>',
};

describe('the worker', () => {
  let root, worker;
  const start = (files, megabytes) => {
    root = new Execroot(files);
    worker = new WorkerProcess(root.root, megabytes);
  };
  const buildPlain = async () => (await root.build(worker, [PLAIN])).files['plain/a.js'];
  afterEach(async () => {
    await worker[Symbol.asyncDispose]();
    root[Symbol.dispose]();
  });

  it('writes every output on every request, with the same TypeScript processes', async () => {
    start(plainFiles());
    const first = await root.build(worker, [PLAIN]);
    const processes = childrenOf(worker.pid);
    expect(Object.keys(first.files)).toEqual(
      ['a.d.ts', 'a.js', 'checked', 'manifest.json'].map((name) => `plain/${name}`),
    );
    expect(await root.build(worker, [PLAIN])).toEqual(first);
    expect(processes.length).toBeGreaterThan(0);
    expect(childrenOf(worker.pid)).toEqual(processes);
  });

  it('gives the bytes of one-shot runs in another directory', async () => {
    start(ANGULAR_FILES);
    using other = new Execroot(ANGULAR_FILES);
    const oneShot = {
      async handle({args}) {
        other.write({arguments: args.join('\n')});
        const run = spawnSync(process.execPath, [WORKER, '@arguments'], {cwd: other.root});
        return {exitCode: run.status, output: `${run.stdout}${run.stderr}`};
      },
    };
    const warm = await root.build(worker, [TIP, KIT]);
    expect(warm.output).toBe('');
    expect(await other.build(oneShot, [TIP, KIT], 'elsewhere')).toEqual(warm);
    const map = atob(/base64,(.*)/.exec(warm.files['tip/index.js'])[1]);
    expect(JSON.parse(map).sources).toEqual(['index.ts']);
  });

  it('leaves type errors to the check', async () => {
    start({...ANGULAR_FILES, 'app/app.html': '<p tip="text"></p>'});
    const {exitCode, output, files} = await root.build(worker, [TIP, KIT, APP]);
    expect(exitCode).toBe(1);
    expect(output).toContain('app/app.html:1:4 - error TS2322');
    expect(files['app/app.js']).toContain('ɵɵdefineComponent');
    expect(files['app/checked']).toBeUndefined();
  });

  it('holds written imports to deps, and not generated ones', async () => {
    start(ANGULAR_FILES);
    const built = await root.build(worker, [TIP, KIT, APP]);
    expect(built.output).toBe('');
    expect(built.files['app/app.js']).toContain('../tip/index.js');
    expect(built.files['app/app.js']).toContain('../kit/hidden.js');

    root.write({
      'app/more.ts': `export {Tip} from '@acme/tip';
        export type T = import('../tip/index').Tip;
        export const load = () => import('rxjs');`,
    });
    const {exitCode, output} = await root.build(worker, [TIP, KIT, APP]);
    expect(exitCode).toBe(1);
    expect(output.match(/Add .*/g)).toEqual([
      'Add "//tip" to the deps of //app.',
      'Add "//tip" to the deps of //app.',
      'Add "@npm//rxjs" to the deps of //app.',
    ]);
  });

  it('sees declared inputs alone, and names the label that would help', async () => {
    start({
      'plain/a.ts': `export {b} from '../secret/b'; export {diffLines} from 'diff';`,
      'secret/b.ts': 'export const b = 1;',
    });
    const {exitCode, output} = await root.build(worker, [PLAIN]);
    expect(exitCode).toBe(1);
    expect(output).toContain('Add the target that compiles secret/b to the deps of //plain.');
    expect(output).toContain('Add "@npm//diff"');
  });

  it('takes a tsconfig that emits nothing and lets imports end in .ts', async () => {
    start({
      ...plainFiles(),
      'tsconfig.json': tsconfig({noEmit: true, allowImportingTsExtensions: true}),
      'user/b.ts': `export {a} from '../plain/a.ts';`,
    });
    const user = {directory: 'user', deps: [PLAIN], packages: []};
    const {output, files} = await root.build(worker, [PLAIN, user]);
    expect(output).toBe('');
    expect(files['user/b.js']).toContain('../plain/a.js');
  });

  it('sees a newly added @types package', async () => {
    start({'plain/a.ts': 'export const a = () => describe;'});
    expect((await root.build(worker, [PLAIN])).output).toContain('describe');
    expect((await root.build(worker, [{...PLAIN, packages: ['@types/jasmine']}])).output).toBe('');
  });

  it('takes an input without a digest for changed', async () => {
    start({});
    const blind = {handle: ({args}) => worker.handle({args, digests: new Map()})};
    for (const value of [1, 2]) {
      root.write(plainFiles(value));
      expect((await root.build(blind, [PLAIN])).files['plain/a.js']).toContain(`= ${value}`);
    }
  });

  it('is not misled by a file that was saved after Bazel took its digest', async () => {
    start(plainFiles(1));
    const request = root.request(PLAIN, 'compile');
    root.write(plainFiles(2));
    await worker.handle(request);
    root.write(plainFiles(1));
    expect(await buildPlain()).toContain('= 1');
  });

  it('fails a malformed request alone', async () => {
    start(plainFiles());
    worker.child.stdin.write(delimited(Buffer.from([0x0a, 0xff, 0xff, 0x07, 0x07])));
    expect((await worker.response()).exitCode).toBe(2);
    const {args, digests} = root.request(PLAIN, 'compile');
    expect((await worker.handle({args: args.slice(1), digests})).output).toContain('--label');
    const absent = await worker.handle({args: [...args, '--src=plain/absent.ts'], digests});
    expect(absent.exitCode).not.toBe(0);
    expect(await buildPlain()).toContain('= 1');
  });

  it('waits for the last byte of a request', async () => {
    start(plainFiles());
    await buildPlain();
    const bytes = encode(root.request(PLAIN, 'compile'));
    for (const part of [bytes.subarray(0, 1), bytes.subarray(1, -1), bytes.subarray(-1)]) {
      worker.child.stdin.write(part);
      await setTimeout(50);
    }
    expect(await worker.response()).toEqual({exitCode: 0, output: ''});
  });

  it('goes on after either TypeScript process is killed, and says so', async () => {
    start(plainFiles());
    await buildPlain();
    for (const index of [0, 1]) {
      process.kill(childrenOf(worker.pid)[index], 'SIGKILL');
      root.write({...plainFiles(index + 5), 'tsconfig.json': tsconfig({strict: index > 0})});
      const {exitCode, output} = await worker.handle(root.request(PLAIN, 'compile'));
      // The first process is seen to be gone before it is needed, so nothing fails.
      if (index === 1) expect(output).toContain('warning TR7006');
      expect(exitCode).toBe(0);
      expect(root.read('bazel-out/test/bin/plain/a.js')).toContain(`= ${index + 5}`);
    }
    process.kill(childrenOf(worker.pid)[1], 'SIGKILL');
    root.write({'tsconfig.json': tsconfig({strict: false})});
    await expectAsync(buildPlain()).toBeRejectedWithError(/TR7006/);
  });

  it('lets go of TypeScript when it nears its memory bound', async () => {
    start(plainFiles(), 50);
    expect(await buildPlain()).toContain('= 1');
    expect(await survivors(childrenOf(worker.pid))).toEqual([]);
  });

  for (const signal of [null, 'SIGTERM', 'SIGKILL']) {
    it(`leaves no process behind after ${signal ?? 'its input ends'}`, async () => {
      start(plainFiles());
      await buildPlain();
      const processes = [worker.pid, ...childrenOf(worker.pid)];
      expect(processes.length).toBeGreaterThan(1);
      if (signal) worker.child.kill(signal);
      else worker.child.stdin.end();
      expect(await survivors(processes)).toEqual([]);
    });
  }
});
