import {Ngc} from '../../../compiler/7-programs/verify/ngc.ts';
import {Trellis} from '../../../compiler/7-programs/verify/trellis.ts';
import {tsconfig, Workspace} from '../../testing/workspace.ts';
import {unreportedFaults} from './trials.ts';

describe('faults planted in real output', () => {
  it('are reported', async () => {
    using workspace = new Workspace({
      'tsconfig.json': tsconfig({declaration: true, experimentalDecorators: true}),
      'log.ts': `export function logged(..._: unknown[]): void {}
        export abstract class Log { @logged protected write(text?: string) { return text ?? ''; } }`,
      'list.ts': `import {Component, computed, input} from '@angular/core';
        import {Log} from './log';
        @Component({template: '@for (n of big(); track n) { <b (click)="add(n)">{{ n }}</b> }'})
        export class List extends Log {
          readonly all = input([1, 2]);
          readonly big = computed(() => this.all().filter((n) => n > 1));
          async add(n: number) { this.write(\`\${await n}\`); }
        }`,
    });
    const project = workspace.pathOf('tsconfig.json');
    const [expected, actual] = await Promise.all(
      [new Ngc(), new Trellis()].map((each) => each.compile({project}).finally(() => each.close())),
    );
    // A generated function's name, an unused parameter's and a second import of a module mean nothing.
    const missed = unreportedFaults(expected.outputs, actual.outputs, 200, 1);
    expect(missed.filter((line) => !/: (rename|swap)\n/.test(line))).toEqual([]);
    expect(missed.length).toBeLessThan(6);
  });
});
