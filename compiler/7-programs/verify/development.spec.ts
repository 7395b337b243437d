import {tsconfig, Workspace} from '../../../tools/testing/workspace.ts';
import {compareOutcomes, formatDifference} from './compare.ts';
import {Ngc} from './ngc.ts';
import {Trellis} from './trellis.ts';

const FILES = {
  'tsconfig.json': tsconfig({}, {_enableHmr: true, externalRuntimeStyles: true}),
  'a.css': 'a {color: red}',
  'late.ts': `import {Component} from '@angular/core';
@Component({selector: 'x-late', template: ''}) export class Late {}`,
  'lib.ts': `import {Component,Directive,Pipe,Injectable,NgModule} from '@angular/core';
export const enum Far {A='a', B=2}
@Injectable() export class Svc {}
@Directive({selector:'[h]'}) export class H {}
@Directive() export class NoSel {}
@Directive({selector:'[d]', hostDirectives:[H]}) export class D {}
@Pipe({name:'p'}) export class P {transform(x:any){return x}}
@Pipe({name:'p'}) export class P2 {transform(x:any){return x}}
@Component({selector:'x-lazy',template:''}) export class Lazy {}
@NgModule({}) export class Empty {}
@Component({selector:'m-a',template:'<m-a/>',standalone:false}) export class MA {}
@Component({selector:'m-b',template:'<b></b>',standalone:false}) export class MB {}
@NgModule({declarations:[MA,MB],imports:[D,P]}) export class M {}
`,
  'a.ts': `import {CommonModule} from '@angular/common';
import {booleanAttribute, Component, Inject, Injectable, InjectionToken, Input, input, viewChild} from '@angular/core';
import {Late} from './late';
import * as lib from './lib';
import {D, Empty, Far, H, Lazy, P, P2, Svc} from './lib';
const enum Near {X, Y}
const TOKEN = new InjectionToken<string>('token');
@Component({
  template: '<i d>{{1 | p}}</i> @defer {<x-lazy />}',
  styleUrl: './a.css',
  styles: 'b {color: blue}',
  imports: [D, P, P2, Lazy, CommonModule],
  providers: [Svc, {provide: TOKEN, useValue: [Far.A, Near.Y, lib.Svc]}],
  hostDirectives: [H],
})
export class A {
  @Input({transform: booleanAttribute}) a = false;
  b = input(1);
  c = viewChild(D);
  constructor(service: Svc, @Inject(TOKEN) token: string) {}
}
@Component({template: '<p></p>', imports: [Empty], styleUrls: ['a.css']}) export class B {}
@Injectable() @Component({selector: 'x-c', template: '<x-c />'}) export class C extends B {}
@Component({
  template: '@defer (name z) {<x-late />}',
  // @ts-ignore
  deferredImports: {z: [Late]},
})
export class E {}
export function f() { @Component({template: '', providers: [Svc]}) class Inner {} return Inner; }`,
};

describe('the options for development servers', () => {
  it("give ngc's output", async () => {
    using workspace = new Workspace(FILES);
    const compilers = [new Ngc(), new Trellis()];
    try {
      const [theirs, ours] = await Promise.all(
        compilers.map((compiler) => compiler.compile({project: workspace.root})),
      );
      const script = theirs.outputs.find(({path}) => path.endsWith('/a.js')).text;
      expect(script).toMatch(/ɵɵExternalStylesFeature[^]*ɵɵreplaceMetadata/);
      const {diagnostics, outputs} = compareOutcomes(theirs, ours);
      expect(
        [...diagnostics, ...outputs].map((each) => formatDifference(each, workspace.root)),
      ).toEqual([]);
    } finally {
      await Promise.all(compilers.map((compiler) => compiler.close()));
    }
  });
});
