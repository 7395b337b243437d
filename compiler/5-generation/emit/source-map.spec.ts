import {originalPositionFor, TraceMap} from '@jridgewell/trace-mapping';
import {tsconfig, Workspace} from '../../../tools/testing/workspace.ts';

const FILES = {
  'src/a.ts': `import {Component} from '@angular/core';
@Component({templateUrl: './a.html'})
export class A {
  outer: string = 'own code';
}
@Component({template: '\\n<b [title]="inner"></b>'})
export class B {
  inner = 1;
}
`,
  'src/a.html': '<p>\n  <i [id]="outer"></i>\n</p>',
};

function origin(code, map, text) {
  const before = code.slice(0, code.indexOf(text)).split('\n');
  const {source, line, column} = originalPositionFor(new TraceMap(map), {
    line: before.length,
    column: before.at(-1).length,
  });
  return `${source}:${line}:${column}`;
}

describe('source maps', () => {
  for (const lowerWithTypeScript of [false, true]) {
    for (const kind of ['sourceMap', 'inlineSourceMap']) {
      it(`lead to code and templates with ${kind}, lowered by ${lowerWithTypeScript ? 'TypeScript' : 'oxc'}`, () => {
        using project = new Workspace({
          ...FILES,
          'tsconfig.json': tsconfig({[kind]: true}, {lowerWithTypeScript}),
        });
        expect(project.run().stderr).toBe('');
        const code = project.read('out/src/a.js');
        const map =
          project.read('out/src/a.js.map') ??
          Buffer.from(code.split('base64,')[1], 'base64').toString();
        expect(origin(code, map, 'outer =')).toBe('../../src/a.ts:4:2');
        expect(origin(code, map, 'inner =')).toBe('../../src/a.ts:8:2');
        expect(origin(code, map, 'i0.ɵɵdomProperty("id"')).toBe('../../src/a.html:2:5');
        expect(origin(code, map, 'i0.ɵɵdomProperty("title"')).toBe('../../src/a.ts:6:28');
      });
    }
  }

  it('of typings hold below the members that Angular adds', () => {
    using project = new Workspace({
      ...FILES,
      'tsconfig.json': tsconfig({declaration: true, declarationMap: true}),
    });
    expect(project.run().stderr).toBe('');
    const [code, map] = [project.read('out/src/a.d.ts'), project.read('out/src/a.d.ts.map')];
    expect(origin(code, map, 'inner')).toBe('../../src/a.ts:8:2');
  });
});
