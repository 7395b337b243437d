import {tsconfig, Workspace} from '../../../../tools/testing/workspace.ts';
import {rollUp} from './roll-up.ts';

const FILES = {
  'ui/index.d.ts': `import './globals.js';
    export * from './kit.js';
    export {Tip as ɵTip} from './tip.js';
    export {default as size} from './size.js';`,
  'ui/globals.d.ts': 'declare global { var kitVersion: number } export {};',
  'ui/size.d.ts': `interface Tip { other: 1 }\ndeclare const _default: import('./tip.js').Size & Tip; export default _default;`,
  'ui/tip.d.ts': `import * as i0 from '@angular/core';
    export interface Size { width: number }
    /** Shows a tip. */
    export declare class Tip {
      private secret;
      tip: number;
      static ɵfac: i0.ɵɵFactoryDeclaration<Tip, never>;
      static ɵdir: i0.ɵɵDirectiveDeclaration<Tip, '[tip]', never, {tip: {alias: 'tip'; required: false}}, {}, never, never, false, never>;
    }`,
  'ui/kit.d.ts': `import * as i0 from '@angular/core';
    import * as i1 from './tip.js';
    export declare class Kit {
      static ɵfac: i0.ɵɵFactoryDeclaration<Kit, never>;
      static ɵmod: i0.ɵɵNgModuleDeclaration<Kit, [typeof i1.Tip], never, [typeof i1.Tip]>;
      static ɵinj: i0.ɵɵInjectorDeclaration<Kit>;
    }`,
  'ui/testing.d.ts': `import {Tip} from './tip.js'; export declare function tipOf(): Tip;`,
};

it('rolled-up typings keep what Angular and TypeScript read, and share one declaration of a class', async () => {
  const entries = {ui: 'ui/index.d.ts', 'ui-testing': 'ui/testing.d.ts'};
  const files = await rollUp(new Map(Object.entries(FILES)), entries);
  expect([...files.keys()].sort()).toEqual([
    jasmine.stringMatching(/^_chunk-.*\.d\.ts$/),
    'ui-testing.d.ts',
    'ui.d.ts',
  ]);
  expect([...files.values()].join()).toContain('Shows a tip.');
  const exports = {'.': {types: './ui.d.ts'}, './testing': {types: './ui-testing.d.ts'}};
  using w = new Workspace({
    ...Object.fromEntries([...files].map(([name, text]) => [`node_modules/ui/${name}`, text])),
    'node_modules/ui/package.json': JSON.stringify({name: 'ui', type: 'module', exports}),
    'tsconfig.json': tsconfig({skipLibCheck: false}, {strictTemplates: true}),
    'app.ts': `import {Component} from '@angular/core';
      import {Kit, size, ɵTip} from 'ui';
      import {tipOf} from 'ui/testing';
      @Component({imports: [Kit], template: '<p [tip]="text"></p>'})
      export class App {
        text = '';
        tip: ɵTip = tipOf();
        sum: number = size.width + size.other + kitVersion;
      }`,
  });
  const {stdout, stderr} = w.run('-p', '.');
  expect((stdout + stderr).match(/error \w+: .*/g)).toEqual([
    `error TS2322: Type 'string' is not assignable to type 'number'.`,
  ]);
});
