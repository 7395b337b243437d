import {Workspace} from '../tools/testing/workspace.ts';
import {runExtraCheck} from './extra-checks.ts';
import {readManifest} from './manifest.ts';

function read(content) {
  using workspace = new Workspace({'TEST_CASES.json': content});
  return readManifest(workspace.pathOf('TEST_CASES.json'));
}

describe('a manifest', () => {
  const text = JSON.stringify({cases: {description: 'é', expectations: {}}}, null, 2);

  it('has defaults for all but the description, and takes one object for a list', () => {
    const [{inputFiles, modes, expectations}] = read(text);
    expect(inputFiles).toEqual(['test.ts']);
    expect(modes).toEqual(['full compile', 'linked compile', 'declaration-only emit']);
    expect(expectations[0].files).toEqual([{expected: 'test.js', generated: 'test.js'}]);
  });

  it('reads the same with a byte-order mark, CRLF or UTF-16', () => {
    const saved = `\ufeff${text.replaceAll('\n', '\r\n')}`;
    const utf16 = () => Buffer.from(saved, 'utf16le');
    for (const content of [saved, utf16(), utf16().swap16()])
      expect(read(content)).toEqual(read(text));
    expect(() => read(Buffer.from(text, 'latin1'))).toThrowError(
      /TEST_CASES.json.*legacy code page/,
    );
  });

  const faults = [
    [{}, 'cases[1].description is missing'],
    [{description: 'a', inputFile: []}, 'cases[1].inputFile is not a known field'],
    [{description: 'a', inputFiles: 'a.ts'}, 'cases[1].inputFiles must be array'],
    [{description: 'a', inputFiles: ['../a.ts']}, 'cases[1].inputFiles names ../a.ts, outside'],
    [
      {description: 'a', expectations: [{files: [{expected: 'a'}]}]},
      'cases[1].expectations[0].files[0].generated is missing',
    ],
    [
      {description: 'a', expectations: {expectedErrors: [{message: '('}]}},
      'cases[1].expectations.expectedErrors[0].message is not a regular',
    ],
    [
      {description: 'a', expectations: {extraChecks: ['nope']}},
      'cases[1].expectations.extraChecks[0] must be one of verify',
    ],
  ];
  for (const [written, message] of faults) {
    it(`is refused with the file and the field: ${message}`, () => {
      expect(() => read(JSON.stringify({cases: [{description: 'good'}, written]}))).toThrowMatching(
        (error) => error.message.includes(`/TEST_CASES.json: ${message}`),
      );
    });
  }

  it('is refused with the line when it is not JSON', () => {
    expect(() => read('{\n"cases": 1,\n}')).toThrowError(/TEST_CASES.json:3: not JSON/);
  });
});

describe('an extra check', () => {
  const rows = [
    [
      ['verifyUniqueFactory', 'A'],
      'f(function A_Factory() {})',
      'f(function A_Factory() {}, function A_Factory() {})',
    ],
    [
      ['verifyUniqueFunctions'],
      'f(function a() {}, function b() {})',
      'f(function a() {}, function a() {})',
    ],
    [
      ['verifyUniqueFunctions', '^t', 1],
      'f(function t() {}, function a() {}, function a() {})',
      'f(function t() {}, function t2() {})',
    ],
    [
      ['verifyUniqueConsts'],
      '{const MSG_1 = 0} {const MSG_2 = 0}',
      '{const MSG_1 = 0} {const MSG_1 = 0}',
    ],
    [
      ['verifyPlaceholdersIntegrity'],
      'goog.getMsg("{$a}{$a}", {"a": 1})',
      'goog.getMsg("{$a}", {"b": 1})',
    ],
  ];
  for (const [check, good, bad] of rows) {
    it(`${check.join(' ')} tells right from wrong`, () => {
      expect([good, bad].map((code) => runExtraCheck(check, code).length)).toEqual([0, 1]);
    });
  }
});
