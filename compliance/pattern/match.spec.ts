import fc from 'fast-check';
import {SourceText} from '../../compiler/1-foundations/text/source.ts';
import {CaseError} from '../files.ts';
import {explainMismatch} from './explain.ts';
import {findMismatch} from './match.ts';
import {parsePattern} from './parse.ts';

const numRuns = Number(process.env.FUZZ_RUNS ?? 3000);
const seed = Number(process.env.FUZZ_SEED ?? 1);
const mismatchOf = (expected, code) => findMismatch(parsePattern(expected).tokens, code);
const matches = (expected, code) => mismatchOf(expected, code) === null;

describe('an expected file', () => {
  const rows = [
    ['f(a,b)', 'x; f( a,\n b ); y', 'f(a, c)'],
    ['return x', 'return  x', 'returnx'],
    ['decls: 1', 'decls: 1,', 'decls: 12'],
    ['f("a b")', "f('a\\u0020b')", 'f("a  b")'],
    ['"… $a$"', '"… $a$"', '"x b"'],
    ['a(…); b()', 'a(1, 2); b()', 'b(); a();'],
    ['a\n// ...\nb', 'a x b', 'b x a'],
    ['a\n// NOTE: c\n// TODO d\nb', 'a b', 'a c b'],
    ['$x$ = 1; … f($x$)', 'a = 1; b = 1; f(b)', 'a = 1; f(ab)'],
    ['f($x$, $x$, IDENT)', 'f(a, a, b)', 'f(a, b, b)'],
    ['f(IDENT)', 'f(ɵx)', 'f(1)'],
    ['[__AttributeMarker.Template__]', '[4]', '[3]'],
    ['(__QueryFlags.descendants__ | __QueryFlags.isStatic__)', '(3)', '(1 | 2)'],
    ["`it's ${a}`", "`it's ${a}`", '`its ${a}`'],
    ['"a\\\\n" // SOURCE: "/a.ts" "x"\n, b', '"a\\n", b', '"an", b'],
  ];
  for (const [expected, good, bad] of rows) {
    it(`${JSON.stringify(expected)} tells right from wrong`, () => {
      expect([matches(expected, good), matches(expected, bad)]).toEqual([true, false]);
    });
  }

  it('stands for a whole message with a macro', () => {
    const code = `let m; if (typeof ngI18nClosureMode !== "undefined" && ngI18nClosureMode) {
      /**
       * @desc d
       */
      const MSG_X = /* @ts-ignore */ goog.getMsg("Hi {$tagImg_1}!", {"tagImg_1": "\\uFFFD0"}, {original_code: {"tagImg_1": "<img alt=\\"\\">"}});
      m = MSG_X; } else { /* @ts-ignore */ m = $localize \`:d:Hi \${"\\uFFFD0"}:TAG_IMG_1:!\`; }`;
    const args = `'Hi {$tagImg_1}!', [['tagImg_1', String.raw\`\\uFFFD0\`]], {original_code: {tagImg_1: '<img alt="">'}}, {desc: 'd'}`;
    expect(matches(`__i18nMsg__(${args})`, code)).toBeTrue();
    expect(matches(`__i18nMsg__(${args})`, code.replace(':d:Hi', ':d:Hi '))).toBeFalse();
    const postprocessed = `__i18nMsgWithPostprocess__(${args}, [['A', 'b']])`;
    expect(matches(postprocessed, `${code} m = i0.ɵɵi18nPostprocess(m, {"A": "b"});`)).toBeTrue();
    expect(matches(postprocessed, code)).toBeFalse();
  });

  it('never runs the arguments of a macro, and gives the line of a mistake', () => {
    expect(() => parsePattern('\n__i18nMsg__(process.exit())')).toThrowError(
      CaseError,
      /^2: .*literal string/,
    );
    expect(() => parsePattern('a\nb\n__QueryFlags.nope__')).toThrowError(
      CaseError,
      /^3: .*not a known/,
    );
  });

  it('shows where the output diverged', () => {
    const [expected, code] = ['$c$ = 1;\n…\ntext(0);\nuse($c$);', 'a = 1;\ntext(0);\nuse(b);'];
    const files = [new SourceText('want.js', expected), new SourceText('got.js', code)];
    expect(explainMismatch(mismatchOf(expected, code), ...files).split('\n')).toEqual([
      'want.js:4 expects a ($c$)',
      '    4 | use($c$);',
      'The output diverges at got.js:3:5',
      '    1 | a = 1;',
      '    2 | text(0);',
      '    3 | use(b);',
      '      |     ^',
    ]);
  });

  it('is refuted without trying every way to fill its gaps and names', () => {
    const names = Array.from({length: 40}, (_, index) => `$n${index}$`);
    const expected = `${names.map((name) => `f(${name})`).join(' … ')} … g(${names[0]}) … end`;
    const code = `${Array.from({length: 300}, (_, index) => `f(v${index})`).join(' ')} g(other) end`;
    expect(mismatchOf(expected, code)).toEqual(
      jasmine.objectContaining({abandoned: false, bound: 'v0'}),
    );
    expect(matches(expected, code.replace('other', 'v200'))).toBeTrue();
  });

  it('survives any text', () => {
    const pieces = [
      ...'… // ... NOTE SOURCE: " \' ` \\ \\u{ \\r\\n $a$ IDENT ( ) [ ] { } , : | 1 a 🚀 String.raw original_code'.split(
        ' ',
      ),
      '\n',
      ' ',
      ' // SOURCE: "',
      '" "',
      '{$a}',
      "'a'",
      '__QueryFlags.none__',
      '__i18nMsg__(',
      "__i18nIcuMsg__('a', [",
    ];
    const text = fc
      .array(fc.constantFrom(...pieces), {maxLength: 30, size: 'max'})
      .map((all) => all.join(''));
    const property = fc.property(text, text, (expected, code) => {
      try {
        const mismatch = mismatchOf(expected, code);
        if (mismatch)
          explainMismatch(mismatch, new SourceText('a', expected), new SourceText('b', code));
      } catch (error) {
        if (!(error instanceof CaseError)) throw error;
      }
    });
    expect(() => fc.assert(property, {seed, numRuns, includeErrorInReport: true})).not.toThrow();
  });

  it('matches exactly when a backtracking regular expression does', () => {
    const piece = fc.constantFrom('a', 'b', 'c', '$x$', '$y$', '$z$', 'IDENT', '…', '…');
    const word = fc.constantFrom('a', 'b', 'c', 'd');
    const property = fc.property(
      fc.array(piece, {maxLength: 9}),
      fc.array(word, {maxLength: 12}),
      (pieces, words) => {
        const seen = new Set();
        const source = pieces.map((each) => {
          if (each[0] !== '$') return {'…': '.*', IDENT: '.'}[each] ?? each;
          return seen.has(each) ? `\\k<${each[1]}>` : (seen.add(each), `(?<${each[1]}>.)`);
        });
        return (
          matches(pieces.join(' '), words.join(' ')) ===
          new RegExp(source.join('')).test(words.join(''))
        );
      },
    );
    expect(() => fc.assert(property, {seed, numRuns})).not.toThrow();
  });
});
