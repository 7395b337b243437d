import vm from 'node:vm';
import fc from 'fast-check';
import {parseSync} from 'oxc-parser';
import {SourceText} from '../text/source.ts';
import * as js from './build.ts';
import {keyOf, Printer} from './print.ts';

const SEEDED = {seed: 22, numRuns: 400};
const printer = (options = {}) => new Printer({importName: (_, name) => `i0.${name}`, ...options});
const print = (node, options) => printer(options).expression(node).text;
/** The way through UTF-8 is the one that a file takes. */
const evaluate = (code, globals = {}) =>
  vm.runInNewContext(Buffer.from(`(${code}\n)`).toString(), globals);
const [a, b, c, d] = [...'abcd'].map(js.name);

describe('printed text', () => {
  const HOSTILE = [
    '"',
    "'",
    '`',
    '${a}',
    '$',
    '{',
    '\\',
    '\\u',
    '*/',
    '/*',
    '</script>',
    '\u2028',
    '\u2029',
    '\r\n',
    '\r',
    '\n',
    '\0',
    '1',
    '\ud800',
    '\udc00',
    '😀',
    '\ufeff',
    '__proto__',
  ];
  const texts = fc
    .array(fc.constantFrom(...HOSTILE), {maxLength: 5})
    .map((parts) => parts.join(''));
  const forEveryText = (check) =>
    fc.assert(fc.property(texts, check), {...SEEDED, examples: HOSTILE.map((text) => [text])});

  it('stays the same text in a string, which is printable ASCII', () => {
    forEveryText((text) => {
      const code = print(js.literal(text));
      expect(code).toMatch(/^[ -~]*$/);
      expect(evaluate(code)).toBe(text);
    });
  });

  it('stays the same text in a template literal', () => {
    forEveryText((text) => {
      const pieces = [{cooked: text}, {cooked: text}];
      const code = print({kind: 'template', tag: null, texts: pieces, expressions: [b]});
      expect(evaluate(code, {b: '|'})).toBe(`${text}|${text}`);
    });
  });

  it('stays the same text as a key and as the name of a member', () => {
    forEveryText((text) => {
      const object = {kind: 'object', properties: [{key: text, value: js.literal(7)}]};
      expect(Object.keys(evaluate(print(object)))).toEqual([text]);
      expect(evaluate(print(js.member(object, text)))).toBe(7);
    });
  });

  it('sets the prototype only where the user wrote __proto__ in a literal', () => {
    const properties = [{key: '__proto__', value: js.NULL, asWritten: true}];
    expect(Object.getPrototypeOf(evaluate(print({kind: 'object', properties})))).toBeNull();
  });

  it('stays inside a comment', () => {
    forEveryText((text) => {
      const code = printer().statement({...js.statement(a), doc: [text, `${text}*`]}).text;
      const {program, comments, errors} = parseSync('a.js', code.toWellFormed());
      expect([errors.length, comments.length, program.body.length]).toEqual([0, 1, 1]);
    });
  });

  it('stays the name of a module', () => {
    forEveryText((text) => {
      const code = print({kind: 'dynamicImport', module: text});
      expect(evaluate(code.replace('import', 'String'))).toBe(text);
    });
  });
});

describe('parentheses', () => {
  // `*`, `|`, `&` and sums of literals are regrouped on purpose, and have a test of their own.
  const OPERATORS = ['??', '||', '&&', '===', '<', '>', 'in', '+', '-', '/', '**'];
  const {tree} = fc.letrec((tie) => {
    const [one, two] = [tie('tree'), fc.tuple(tie('tree'), tie('tree'))];
    return {
      tree: fc.oneof(
        {maxDepth: 4, depthSize: 'medium'},
        fc.constantFrom(a, b, js.literal(-1), js.object({a}), js.fn(null, [], [])),
        fc.tuple(two, fc.constantFrom(...OPERATORS)).map(([[x, y], op]) => js.binary(x, op, y)),
        fc.tuple(two, fc.constantFrom(...OPERATORS)).map(([[x, y], op]) => js.binary(x, op, y)),
        fc
          .tuple(one, fc.constantFrom('!', '-', '+', 'typeof', 'void'))
          .map(([operand, operator]) => ({kind: 'unary', operator, operand})),
        fc.tuple(one, one, one).map(([x, y, z]) => js.conditional(x, y, z)),
        one.map((x) => js.binary(a, '=', x)),
        one.map((x) => js.member(x, 'm')),
        one.map((x) => js.arrow(['p'], x)),
        two.map(([x, y]) => js.call(x, [y, y])),
        two.map(([x, y]) => ({kind: 'new', callee: x, args: [y]})),
        two.map((expressions) => ({kind: 'sequence', expressions})),
      ),
    };
  });

  /** The same tree with parentheses around every operand. */
  const spelledOut = (value) => {
    if (Array.isArray(value)) return value.map(spelledOut);
    if (typeof value !== 'object' || value === null) return value;
    const copy = Object.fromEntries(Object.entries(value).map(([k, v]) => [k, spelledOut(v)]));
    return 'kind' in copy ? {kind: 'parenthesized', operand: copy} : copy;
  };
  const shapeOf = (fileName, node) => {
    const {text} = printer().statement(js.statement(node));
    const {program, errors} = parseSync(fileName, text, {preserveParens: false, astType: 'js'});
    expect(errors.map(({message}) => `${text}: ${message}`)).toEqual([]);
    return JSON.stringify(program.body, (key, v) => (key === 'start' || key === 'end' ? 0 : v));
  };

  for (const fileName of ['a.js', 'a.ts']) {
    it(`keep the shape of any tree for the parser of ${fileName}`, () => {
      fc.assert(
        fc.property(tree, (node) => shapeOf(fileName, node) === shapeOf('a.js', spelledOut(node))),
        {...SEEDED, numRuns: 1500},
      );
    });
  }

  it('are left out where precedence does not need them', () => {
    expect(print(js.binary(js.binary(a, '*', b), '+', js.binary(c, '/', d)))).toBe('a * b + c / d');
    expect(print(js.binary(js.binary(a, '??', js.literal(0)), '+', b))).toBe('(a ?? 0) + b');
  });

  it('group associative operators as ngc and as its linker do', () => {
    const nested = (operator) => js.binary(a, operator, js.binary(b, operator, c));
    expect(print(nested('*'))).toBe('a * b * c');
    expect(print(nested('&&'))).toBe('a && (b && c)');
    expect(print(nested('*'), {grouping: 'linker'})).toBe('a * (b * c)');
    expect(print(nested('&&'), {grouping: 'linker'})).toBe('a && b && c');
  });

  it('keep two comparisons from reading as type arguments', () => {
    const wrapped = {kind: 'parenthesized', operand: d};
    const call = js.call(js.name('f'), [js.binary(a, '<', b), js.binary(c, '>', wrapped)]);
    expect(print(call)).toBe('f((a < b), c > (d))');
  });
});

describe('numbers', () => {
  it('keep their value', () => {
    for (const value of [0, -0, -1.5, 1e21, 5e-324, Infinity, -Infinity, NaN]) {
      expect(Object.is(evaluate(print(js.literal(value))), value)).toBeTrue();
    }
  });

  it('can have members', () => {
    expect(evaluate(print(js.call(js.member(js.literal(1), 'toFixed'), [js.literal(1)])))).toBe(
      '1.0',
    );
  });
});

describe('mappings', () => {
  const file = new SourceText('/a.html', '<p>{{b}}</p>');
  const located = {...b, location: file.locate({start: 5, end: 6})};

  it('mark where a located node starts and ends', () => {
    const {text, mappings} = printer({mappings: true}).expression(js.call(a, [located]));
    expect(text).toBe('a(b)');
    expect(mappings.map(({offset, location}) => [offset, location.start])).toEqual([
      [2, 5],
      [3, 6],
    ]);
  });

  it('lead back to copied code on both sides of an insertion', () => {
    const script = new SourceText('/a.ts', 'x = signal(1);');
    const insertions = [{at: 12, text: ', name'}];
    const node = {
      kind: 'source',
      source: script.locate({start: 4, end: 13}),
      primary: true,
      insertions,
    };
    const {text, mappings} = printer({mappings: true}).expression(node);
    expect(text).toBe('signal(1, name)');
    expect(mappings.map(({offset, location}) => [offset, location.start])).toEqual([
      [0, 4],
      [14, 12],
      [15, 13],
    ]);
  });

  it('do not count for the key of an expression, while quotes do', () => {
    expect(keyOf(js.array([located]))).toBe(keyOf(js.array([b])));
    expect(keyOf(js.array([js.literal('b')]))).not.toBe(keyOf(js.array([b])));
  });
});
