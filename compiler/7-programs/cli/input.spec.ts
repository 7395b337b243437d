import {tsconfig, Workspace} from '../../../tools/testing/workspace.ts';

const FILES = {
  'tsconfig.json': JSON.stringify(JSON.parse(tsconfig({declaration: true})), null, 2),
  'menu.ts': `import {Component} from '@angular/core';
@Component({
  selector: 'app-menu',
  templateUrl: './café menu.html',
  styleUrl: './café menu.css',
})
export class Menu {
  dish = 'crème brûlée 🍮';
}
`,
  'café menu.html': '<h1 title="Menü">\n  À la carte: {{ dish }}\n</h1>\n',
  'café menu.css': 'h1::after { content: "€"; }',
};

const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
const FORMS = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'UTF-16 LE': utf16,
  'UTF-16 BE': (text) => utf16(text).swap16(),
};
const saved = (files, form) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, form(text)]));

const toLf = (literal) => literal.replaceAll('\\r\\n', '\\n');

function compile(files, directory?) {
  using project = new Workspace(files, directory);
  const {status, stderr} = project.run();
  return {
    status,
    stderr,
    script: project.read('out/menu.js'),
    typings: project.read('out/menu.d.ts'),
  };
}

describe('input as people save it', () => {
  const BROKEN = {
    ...FILES,
    'café menu.html': '<p>\n🍮 é {{ dsh }}</p>',
    'z.ts': "'🍮é'; export const n: number = '';",
  };
  const errors = (files) => {
    using project = new Workspace(files);
    return project.run('--all-errors').stderr;
  };
  let clean, cleanErrors;
  beforeAll(() => {
    clean = compile(FILES);
    cleanErrors = errors(BROKEN);
  });

  it('keeps its text, and counts columns in UTF-16 units', () => {
    expect(clean.status).toBe(0);
    expect(clean.script).toMatch(/\\u00C0 la carte[^]*\\u20AC[^]*€/);
    expect(cleanErrors).toMatch(
      /^z\.ts:1:21 - error TS2322[^]*\ncafé menu\.html:2:9 - error TS2551/,
    );
  });

  for (const [name, form] of Object.entries(FORMS)) {
    it(`gives the same output and errors with ${name}`, () => {
      const result = compile(saved(FILES, form));
      // As in ngc's output, the copy of the template that TestBed reads keeps its line endings.
      expect({...result, script: result.script.replace(/template: ".*/, toLf)}).toEqual(clean);
      expect(errors(saved(BROKEN, form))).toBe(cleanErrors);
    });
  }

  it('gives the same output under a path with spaces and accents', () => {
    expect(compile(FILES, 'mes projets été #1 100%')).toEqual(clean);
  });

  it('reads a tsconfig with comments and trailing commas', () => {
    const text = `// top\n${FILES['tsconfig.json'].replace(/true\n/, 'true, /* last */\n')}`;
    expect(compile({...FILES, 'tsconfig.json': text})).toEqual(clean);
  });

  for (const name of Object.keys(FILES)) {
    it(`names ${name} and the encoding when it is in a legacy code page`, () => {
      const text = name === 'tsconfig.json' ? `// é\n${FILES[name]}` : FILES[name];
      const {status, stderr, script} = compile({...FILES, [name]: Buffer.from(text, 'latin1')});
      expect([status, script]).toEqual([1, undefined]);
      expect(stderr).toMatch(new RegExp(`^${name}:\\d+:\\d+ - error TR.*Windows-1252`));
    });
  }
});
