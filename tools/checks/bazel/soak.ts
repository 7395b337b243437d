/** Sends 2,000 requests over 200 targets to one worker, and watches the memory of its processes. */
import {childrenOf, residentMegabytes} from '../../../compiler/7-programs/worker/memory.ts';
import {Execroot, type ModuleTarget} from './execroot.ts';
import {survivors, WorkerProcess} from './worker-process.ts';

const [TARGETS, ROUNDS] = [200, 5];
const BOUND = Number(process.argv[2] ?? 1500);
const packages = ['core', 'common', 'forms', 'cdk', 'material'].map((name) => `@angular/${name}`);

/** A tree, in which each target uses the component of its parent. */
const parentOf = (index: number): number => (index - 1) >> 1;
const modules: ModuleTarget[] = [];
for (let index = 0; index < TARGETS; index++) {
  modules.push({directory: `t${index}`, packages, deps: index ? [modules[parentOf(index)]] : []});
}

function source(index: number, round: number): string {
  const parent = index ? `T${parentOf(index)}` : '';
  return `import {Component, input} from '@angular/core';
import {FormsModule} from '@angular/forms';
import {MatInputModule} from '@angular/material/input';
${parent && `import {${parent}} from '../t${parentOf(index)}/view';`}
@Component({
  selector: 'app-t${index}',
  imports: [FormsModule, MatInputModule, ${parent}],
  template: \`<mat-form-field><input matInput [(ngModel)]="text${round}" /></mat-form-field>
    ${parent && `<app-t${parentOf(index)} [size]="size()" />`}\`,
})
export class T${index} { size = input(0); text${round} = ''; }
`;
}

using root = new Execroot();
const worker = new WorkerProcess(root.root, BOUND);
const processes = new Set([worker.pid]);
let peak = 0;
let failures = 0;
const sampler = setInterval(() => {
  peak = Math.max(peak, residentMegabytes(worker.pid));
  for (const pid of childrenOf(worker.pid)) processes.add(pid);
}, 20);

for (let round = 0; round < ROUNDS; round++) {
  modules.forEach((_, index) => root.write({[`t${index}/view.ts`]: source(index, round)}));
  const {exitCode, output} = await root.build(worker, modules);
  if (exitCode !== 0) failures++;
  console.log(`${output}${(round + 1) * TARGETS * 2} requests: peak ${Math.round(peak)} MB`);
}
clearInterval(sampler);
await worker[Symbol.asyncDispose]();
const left = await survivors([...processes]);
console.log(
  `Bound ${BOUND} MB; ${left.length} of ${processes.size} processes outlived the worker.`,
);
process.exitCode = failures === 0 && peak <= BOUND && left.length === 0 ? 0 : 1;
