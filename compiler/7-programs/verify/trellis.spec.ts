import {tsconfig, Workspace} from '../../../tools/testing/workspace.ts';
import {Trellis} from './trellis.ts';

describe('Trellis as one side of a comparison', () => {
  it('sees what has changed on the disk between two compilations', async () => {
    using workspace = new Workspace({
      'a.ts': `import {Component} from '@angular/core'; import {b} from './b';
@Component({template: b}) export class A {}`,
    });
    const trellis = new Trellis();
    const codesAfter = async (files) => {
      workspace.write(files);
      return (await trellis.compile({project: workspace.root})).reports.map(({code}) => code);
    };
    try {
      expect(await codesAfter({})).toEqual(['TS2307']);
      expect(await codesAfter({'b.ts': 'export const b = "<p></p>";'})).toEqual([]);
      expect(await codesAfter({'b.ts': 'export const b = "{{ x }}";'})).toEqual(['TS2339']);
      expect(await codesAfter({'tsconfig.json': tsconfig({}, {strictTemplates: 1})})).toHaveSize(1);
      expect(
        await codesAfter({'tsconfig.json': tsconfig(), 'b.ts': 'export const b = "";'}),
      ).toEqual([]);
      expect(await codesAfter({'c.ts': 'export const c: 1 = 2;'})).toEqual(['TS2322']);
    } finally {
      await trellis.close();
    }
  });
});
