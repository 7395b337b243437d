import fs from 'node:fs';
import {MAJORS, tsconfig, Workspace} from '../../../tools/testing/workspace.ts';
import {createCompilation} from './index.ts';

const PIPE = `import {Pipe} from '@angular/core';
@Pipe({name: 'p'}) export class P { transform() {} }`;

describe('a compilation', () => {
  it('follows an update of Angular, and writes its version into partial output', async () => {
    const files = {'tsconfig.json': tsconfig({}, {compilationMode: 'partial'}), 'a.ts': PIPE};
    using project = new Workspace(files, 'project', MAJORS[0]);
    const compilation = createCompilation({project: project.root});
    const versionWritten = async () =>
      /\bversion: "(.*?)"/.exec((await compilation.emit({check: false})).outputs[0].text)[1];
    try {
      expect(await versionWritten()).toBe('20.3.36');
      fs.unlinkSync(project.pathOf('node_modules'));
      fs.symlinkSync(`${MAJORS[1]}/node_modules`, project.pathOf('node_modules'), 'junction');
      expect(await versionWritten()).toBe('21.2.28');

      project.write({
        'a.ts': "import {Service} from '@angular/core'; @Service() export class S {}",
      });
      const diagnostics = await compilation.diagnostics();
      expect(diagnostics.map(({code}) => code)).toEqual(['TS2305', 'TR3102']);
      expect(diagnostics[1].message).toContain('@Service needs Angular 22.0 or later');
    } finally {
      await compilation.close();
    }
  }, 120_000);
});
