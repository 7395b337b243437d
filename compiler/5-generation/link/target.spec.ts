import {Workspace} from '../../../tools/testing/workspace.ts';
import {SourceText} from '../../1-foundations/text/source.ts';
import {linkFile} from './link.ts';
import {linkTree} from './tree.ts';

const core = (version) => JSON.stringify({name: '@angular/core', version});
const library = (minVersion = '14.0.0') => `import * as i0 from '@angular/core';
export class A {
  static ɵcmp = i0.ɵɵngDeclareComponent({minVersion: '${minVersion}', version: '20.3.1', type: A,
    ngImport: i0, template: '', isInline: true});
}`;
/** A library of Angular 20 is eager, which only a runtime from 22 on has to be told. */
const EAGER = 'changeDetection: 1';

describe('the Angular that is linked for', () => {
  it('is the one that an installed package imports', () => {
    using project = new Workspace({'node_modules/@angular/core/package.json': core('21.2.4')});
    const file = new SourceText(project.pathOf('node_modules/kit/index.mjs'), library());
    expect(linkFile(file).text).toMatch(/ɵɵdefineComponent(?![^]*changeDetection)/);
    expect(linkFile(file, {angularVersion: '22.0.0'}).text).toContain(EAGER);
  });

  it("is the application's for a library that sits beside the Angular that built it", () => {
    using project = new Workspace({
      'kit/node_modules/@angular/core/package.json': core('20.3.1'),
      'kit/dist/index.mjs': library(),
      'app/node_modules/@angular/core/package.json': core('22.1.0'),
    });
    expect(linkTree(project.pathOf('kit/dist'), project.pathOf('app/linked'))).toEqual([]);
    expect(project.read('app/linked/index.mjs')).toContain(EAGER);
  });

  it('must be supported, and no earlier than a declaration asks', () => {
    const codesOf = (angularVersion) =>
      linkFile(new SourceText('/a.mjs', library('22.0.0')), {angularVersion}).diagnostics.map(
        ({code}) => code,
      );
    expect(['19.2.0', '21.2.4', '22.0.0'].map(codesOf)).toEqual([['TR1012'], ['TR4004'], []]);
  });
});
