import {TestRunfiles} from '../../../../tools/testing/test-runfiles.ts';
import {tsconfig} from '../../../../tools/testing/workspace.ts';

const FILES = {
  'p/price.ts': `import {Component, input} from '@angular/core';
    interface Erased {
      cents: number;
    }
    @Component({
      selector: 'app-price',
      template: \`@if (cents()) {
        <b (click)="unused()">{{ cents() }}</b> }\`,
    })
    export class Price {
      readonly cents = input(0);
      unused(): void {
        console.log('never');
      }
    }
    export function sign({cents}: Erased): string {
      if (cents < 0) {
        return 'debt';
      }
      return 'credit';
    }`,
  'p/unloaded.ts': 'export const never = () => 1;',
  'p/a.spec.ts': `import {sign} from './price';
    it('signs', () => expect([sign({cents: 1}), sign({cents: 2})]).toEqual(['credit', 'credit']));`,
};

const SETTINGS = {
  'as it is usually compiled': [{}, {}],
  'in partial mode, with fields assigned': [
    {useDefineForClassFields: false},
    {compilationMode: 'partial'},
  ],
  'as CommonJS': [{module: 'commonjs'}, {}],
};

describe('coverage', () => {
  for (const [name, [options, angular]] of Object.entries(SETTINGS)) {
    it(`counts the lines, functions and branches of a source ${name}`, async () => {
      const config = tsconfig(
        {outDir: '.', inlineSourceMap: true, noCheck: true, ...options},
        angular,
      );
      using w = new TestRunfiles({...FILES, 'tsconfig.json': config});
      const script = ['price', 'unloaded'].map((stem) => `p/${stem}.js\tp/${stem}.ts`);
      await w.build('coverage/instrument.ts', {script, out: 'counted', counters: 'counters.json'});
      const {status, output, lcov} = await w.start('test/main.ts', {
        file: w.scripts,
        spec: 'p/a.spec.js',
        manifest: 'target.manifest',
        instrumented: 'counted',
        counters: 'counters.json',
      });
      expect(status).withContext(output).toBe(0);

      const [price, unloaded] = lcov.split('end_of_record\n').map((record) => record.split('\n'));
      const entries = (record, kind) =>
        record.flatMap((line) => (line.startsWith(`${kind}:`) ? line.slice(kind.length + 1) : []));
      expect(entries(price, 'SF')).toEqual(['p/price.ts']);
      const missed = entries(price, 'DA').filter((entry) => entry.endsWith(',0'));
      expect(missed).toEqual(['11,0', '13,0', '18,0']);
      expect(entries(price, 'DA')).toEqual(jasmine.arrayContaining(['17,2', '20,2']));
      expect(entries(price, 'FNDA')).toContain('2,sign');
      expect(entries(price, 'BRDA').map((entry) => entry.replace(/,\d+/, ''))).toEqual([
        '17,0,0',
        '17,1,2',
      ]);
      expect([entries(unloaded, 'SF'), entries(unloaded, 'DA')]).toEqual([
        ['p/unloaded.ts'],
        ['1,0'],
      ]);
    });
  }
});
