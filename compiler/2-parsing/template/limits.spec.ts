import {spawnSync} from 'node:child_process';
import {BROKEN, DEEP, DEEPEST, WIDE} from '../../../tools/checks/fuzz/extremes.ts';
import {COMMAND, Workspace} from '../../../tools/testing/workspace.ts';
import {createCompilation} from '../../7-programs/api/index.ts';
import {wholeFile} from '../../1-foundations/text/embedded.ts';
import {LIMITS} from '../../1-foundations/text/limits.ts';
import {SourceText} from '../../1-foundations/text/source.ts';
import {parseTemplate} from './parse.ts';

const errorsOf = (text) => parseTemplate(wholeFile(new SourceText('/a.html', text))).diagnostics;
const codesOf = (text) => [...new Set(errorsOf(text).map(({code}) => code))];

const componentOf = (name) => `
  import {JsonPipe, NgIf} from '@angular/common';
  import {Component} from '@angular/core';
  @Component({templateUrl: './${name}.html', imports: [JsonPipe, NgIf]}) export class C { a: any; }`;

async function compile(templates) {
  const files = templates.flatMap((text, index) => [
    [`${index}.html`, text],
    [`${index}.ts`, componentOf(index)],
  ]);
  using w = new Workspace(Object.fromEntries(files));
  const compilation = createCompilation({project: w.root});
  const {diagnostics, outputs} = await compilation.emit().finally(() => compilation.close());
  const errors = diagnostics.filter(({severity}) => severity === 'error');
  return {errors: errors.map(({code, place}) => `${code} ${place?.path}`), count: outputs.length};
}

describe('the limits of a template', () => {
  for (const [name, shape] of Object.entries(DEEP)) {
    it(`refuse 20,000 nested ${name} with one error`, () => {
      expect(errorsOf(shape(20_000)).map(({code}) => code)).toEqual([
        jasmine.stringMatching(/^TR500[12]$/),
      ]);
    });
  }

  it('point at the element that crosses the bound', () => {
    expect(errorsOf('<b>'.repeat(LIMITS.templateDepth))).toEqual([]);
    const [{location}] = errorsOf('<b>'.repeat(LIMITS.templateDepth + 1));
    expect(location.start).toBe(3 * LIMITS.templateDepth);
  });

  it('bound the branches of a block, which become one nested expression', () => {
    for (const name of ['else branches', 'cases', 'cases that share a body', 'error handlers']) {
      expect(codesOf(WIDE[name](LIMITS.branches - 1))).toEqual([]);
      expect(codesOf(WIDE[name](LIMITS.branches + 1))).toEqual(['TR5003']);
    }
  });

  it('bound the placeholders of a message, whose code grows with their square', () => {
    expect(codesOf(WIDE.placeholders(LIMITS.messagePlaceholders / 2))).toEqual([]);
    expect(codesOf(WIDE.placeholders(LIMITS.messagePlaceholders / 2 + 1))).toEqual(['TR5004']);
  });

  it('keep errors inside the text, however many unfinished constructs it has', () => {
    for (const shape of Object.values(BROKEN)) {
      const text = shape(5000);
      expect(errorsOf(text).filter(({location}) => location.end > text.length)).toEqual([]);
    }
  });

  it('let the command refuse 200,000 nested elements within a small heap', () => {
    using w = new Workspace({'a.html': DEEP.elements(200_000), 'a.ts': componentOf('a')});
    const {status, stdout, stderr} = spawnSync(
      process.execPath,
      ['--max-old-space-size=256', COMMAND, '-p', '.'],
      {cwd: w.root, encoding: 'utf8'},
    );
    expect(stdout + stderr).toMatch(/a\.html.*2501.*TR5001/);
    expect(status).toBe(1);
  });

  it('are low enough for every later stage', async () => {
    const templates = [
      ...Object.values(DEEP).map((shape) => shape(DEEPEST)),
      ...['else branches', 'cases', 'cases that share a body', 'error handlers'].map((name) =>
        WIDE[name](LIMITS.branches - 1),
      ),
    ];
    expect(await compile(templates)).toEqual({errors: [], count: templates.length});
  });
});
