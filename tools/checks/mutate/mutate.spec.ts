import {compareReports} from '../../../compiler/7-programs/verify/compare.ts';
import {Ngc} from '../../../compiler/7-programs/verify/ngc.ts';
import {Trellis} from '../../../compiler/7-programs/verify/trellis.ts';
import {Random} from '../generate/random.ts';
import {tsconfig, Workspace} from '../../testing/workspace.ts';
import {chooseBatches, possibleMutations} from './choose.ts';
import {mistypedProject} from './mistyped.ts';
import {Trial} from './trial.ts';

const COMPONENTS = 30;

const component = (name) => `import {JsonPipe} from '@angular/common';
import {Component} from '@angular/core';
import {Dial} from './dial';

@Component({
  imports: [Dial, JsonPipe],
  host: {'[title]': 'label'},
  template: \`
    <x-dial [level]="twice(size)" (turned)="size = $event" #dial="dial" /> {{ dial.level | json }}
    @if (owner) { {{ owner.name }} } @for (item of list; track item) { {{ owner?.name + item }} }\`,
})
export class ${name} {
  size = 1; label = ''; list = ['a']; owner?: {name: string};
  twice(value: number) { return value * 2; }
}`;

const PROJECT = {
  'tsconfig.json': tsconfig({noEmit: true}),
  'dial.ts': `import {Directive, Input, output} from '@angular/core';
@Directive({selector: 'x-dial', exportAs: 'dial'})
export class Dial { @Input({required: true}) level = 0; turned = output<number>(); }`,
  ...Object.fromEntries(
    Array.from({length: COMPONENTS}, (_, index) => [`view${index}.ts`, component(`View${index}`)]),
  ),
};

describe('template checking against ngc', () => {
  let ngc, trellis;
  beforeAll(() => ([ngc, trellis] = [new Ngc(), new Trellis()]));
  afterAll(() => Promise.all([ngc.close(), trellis.close()]));

  it('agrees on mutations of a valid project', async () => {
    using workspace = new Workspace(PROJECT);
    const project = workspace.pathOf('tsconfig.json');
    const random = new Random(1);
    const [batch] = chooseBatches(await possibleMutations(project, random), 40, random);
    const verdicts = await (await Trial.of([ngc, trellis], project)).judge(batch);
    expect(verdicts.length).toBe(COMPONENTS);
    expect(verdicts.filter(({rejected}) => rejected).length).toBeGreaterThan(COMPONENTS / 2);
    expect(verdicts.flatMap(({differences}) => differences)).toEqual([]);
    expect(workspace.read('view0.ts')).toBe(PROJECT['view0.ts']);

    // A compiler that finds nothing must be caught at each mutation that is rejected.
    const lenient = {compile: async () => ({reports: [], outputs: []})};
    const missed = await (await Trial.of([trellis, lenient], project)).judge(batch);
    expect(missed.map((each) => each.missed)).toEqual(verdicts.map(({rejected}) => rejected));
  });

  it('places the errors of mistyped templates alike', async () => {
    const files = mistypedProject(new Random(1), 25);
    using workspace = new Workspace({...files, 'tsconfig.json': tsconfig({noEmit: true})});
    const request = {project: workspace.pathOf('tsconfig.json')};
    const outcomes = await Promise.all([ngc.compile(request), trellis.compile(request)]);
    // ngc repeats the first at each listener below it, and gives the second once for each type.
    const [expected, actual] = outcomes.map(({reports}) =>
      reports.filter(({code}) => code !== 'TS2872' && code !== 'TS2488'),
    );
    expect(expected.length).toBeGreaterThan(200);
    expect(compareReports(expected, actual)).toEqual([]);
  });
});
