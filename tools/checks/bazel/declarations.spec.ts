import {tsconfig} from '../../testing/workspace.ts';
import {Execroot} from './execroot.ts';
import {WorkerProcess} from './worker-process.ts';

const LOW = {directory: 'low', packages: []};
const HIGH = {directory: 'high', packages: [], deps: [LOW]};

describe('a source whose types no declaration file can express', () => {
  let root, worker;
  beforeAll(() => {
    root = new Execroot({
      'low/odd.ts': 'export const Odd = class { private a = 1; };',
      'low/plain.ts': `import {Odd} from './odd'; export const name: string = Odd.name;`,
      'low/barrel.ts': `export * from './odd';`,
    });
    worker = new WorkerProcess(root.root);
  });
  afterAll(async () => {
    await worker[Symbol.asyncDispose]();
    root[Symbol.dispose]();
  });
  const build = (imported, options) => {
    root.write({
      'high/a.ts': `export * from '../low/${imported}';`,
      'tsconfig.json': tsconfig(options),
    });
    return root.build(worker, [LOW, HIGH]);
  };

  it('builds, as under ngc, until another target needs its types', async () => {
    const {output, files} = await build('plain');
    expect([output, files['low/odd.js']]).toEqual(['', jasmine.stringContaining('class')]);
    expect((await build('barrel')).output).toMatch(
      /^error TR7007: This target needs low\/odd\.d\.ts.* low\/odd\.ts:1:14 - error TS4094/,
    );
  });

  it('fails where the tsconfig asks for declarations', async () => {
    for (const options of [{declaration: true}, {composite: true}]) {
      expect((await build('plain', options)).output).toMatch(/^low\/odd\.ts:1:14 - error TS4094/);
    }
  });
});
