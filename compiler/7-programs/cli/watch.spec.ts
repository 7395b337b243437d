import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {COMMAND, Workspace} from '../../../tools/testing/workspace.ts';

describe('trellis --watch', () => {
  it('follows edits, errors, new files, deletions and directories made again', async () => {
    using project = new Workspace({
      'a.ts': `import {Component} from '@angular/core';
        @Component({templateUrl: './a.html'}) export class A { first = 1; second = 2; }`,
      'a.html': '{{first}}',
    });
    const child = spawn(process.execPath, [COMMAND, '--watch'], {cwd: project.root});
    let log = '';
    child.stderr.on('data', (chunk) => (log += chunk));
    const until = async (holds) => {
      while (!holds()) await once(child.stderr, 'data');
    };
    try {
      await until(() => project.read('out/a.js')?.includes('ctx.first'));
      project.write({'a.html': '{{third}}'});
      await until(() => log.includes('Found 1 error.'));
      expect(log).toContain('a.html:1:3 - error TS2339');
      project.write({'a.html': '{{second}}'});
      await until(() => project.read('out/a.js').includes('ctx.second'));
      project.write({'deep/er/b.ts': 'export const b = 1;'});
      await until(() => project.read('out/deep/er/b.js'));
      project.remove('deep');
      project.write({'deep/er/b.ts': 'export const b = 2;'});
      await until(() => project.read('out/deep/er/b.js')?.includes('b = 2'));
      project.write({'deep/er/b.ts': 'export const b = 3;'});
      await until(() => project.read('out/deep/er/b.js').includes('b = 3'));
      project.remove('deep');
      await until(() => !project.read('out/deep/er/b.js'));
    } finally {
      child.kill();
      await once(child, 'exit');
    }
  });
});
