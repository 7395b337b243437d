/** Expressions and statements whose meaning can change when types or parentheses are taken out. */
import type {FileWriter} from './writer.ts';

const OPERATORS = ['+', '-', '*', '/', '%', '**', '&', '|', '>>>', '<', '>=', '===', '!='];
const LOGICAL = ['&&', '||', '??'];
const ASSIGNMENTS = ['=', '=', '+=', '&&=', '||=', '??='];
const LITERALS = [
  '0',
  '-0',
  '1',
  '2.5',
  '1e21',
  '0x1F',
  '0b11',
  '1_000',
  '.5',
  '5e-7',
  '1e400',
  '9007199254740993',
  'null',
  'undefined',
  'true',
  "''",
  "'a'",
  '"it\'s"',
  "'\\0\\x01\\u2028\\ud800'",
  "'\\u{1F600}é'",
  "'a\\\nb'",
  "'</script>'",
  '`a\\`${1}\\${}\n`',
  '/a[/]b/gi',
  "'ɵ$0'",
  "'ɵɵtrellisKeepImport(a);'",
];

/** Each has type `any` and can stand before a dot. They may read `a` and `b`, and assign to them. */
export function expression(file: FileWriter, depth = 3): string {
  const {random} = file;
  const inner = (): string => expression(file, depth - 1);
  // TypeScript refuses to test what it can see is always true.
  const tested = (): string => `same(${inner()})`;
  if (depth <= 0)
    return random.chance(0.3)
      ? random.pick(['a', 'b'])
      : file.step(random.pick([...LITERALS, ...file.values]));
  return random.weighted([
    [2, () => expression(file, 0)],
    [3, () => asserted(file, `${inner()} ${random.pick(OPERATORS)} ${inner()}`)],
    [2, () => asserted(file, `${tested()} ${random.pick(LOGICAL)} ${inner()}`)],
    [
      0.5,
      () =>
        asserted(
          file,
          random.pick(
            LOGICAL.map(
              (operator) => `${tested()} ${operator} (${tested()} ${operator} ${inner()})`,
            ),
          ),
        ),
    ],
    [
      1,
      () =>
        asserted(
          file,
          `${tested()} ${random.pick(['+', '*', '&&', '||'])} ${tested()} ${random.pick(['-', '/', '&&', '||'])} ${inner()}`,
        ),
    ],
    [
      1,
      () => asserted(file, `${random.pick(['-', '+', '~', 'typeof ', 'void ', '- -'])}${inner()}`),
    ],
    [1, () => asserted(file, `${file.step()} ? ${inner()} : ${inner()}`)],
    [1, () => asserted(file, `${file.step()}, ${inner()}`)],
    [3, () => wrapped(file, chain(file))],
    [1, () => asserted(file, `delete ${wrapped(file, chain(file))}.next`)],
    [
      2,
      () => asserted(file, `${assignment(file)} ${random.chance(0.5) ? anonymous(file) : inner()}`),
    ],
    [
      1,
      () =>
        asserted(
          file,
          random.pick([`${target(file)}++`, `--${target(file)}`, `${target(file)} **= ${inner()}`]),
        ),
    ],
    [1, () => asserted(file, destructuring(file, inner))],
    [2, () => asserted(file, `{${random.several(0, 3, () => property(file, inner)).join(', ')}}`)],
    [1, () => asserted(file, `[${inner()}, , ...[${inner()}]]`)],
    [1, () => asserted(file, `\`<\${${inner()}}>\``)],
    [
      1,
      () =>
        `${wrapped(file, 'probe("tag").call')}\`${random.pick(['a\\n', '\\u{41}\r\n', '\\unknown', file.uses('script') ? '</sCript>' : ''])}\${${inner()}}\``,
    ],
    [
      1,
      () =>
        `(new ${wrapped(file, random.pick(['probe("new").Class', 'probe("new").self().Class', 'probe("new")?.Class']))}${file.maybe(`(${inner()})`, 0.7)})`,
    ],
    [1, () => `${asserted(file, `() => ${wrapped(file, `({value: ${inner()}} as any)`)}`)}()`],
    [1, () => asserted(file, anonymous(file))],
    [0.5, () => `(same<any>)(${inner()})`],
    [0.3, () => asserted(file, `/[${file.uses('script') ? '</script' : 'a'}]/.source`)],
  ]);
}

function asserted(file: FileWriter, text: string): string {
  return file.random.pick([
    `((${text}) as any)`,
    `(<any>(${text}))`,
    `(((${text}) satisfies any) as any)`,
  ]);
}

function wrapped(file: FileWriter, text: string): string {
  return file.random.pick([
    `(${text})`,
    `(${text} as any)`,
    `(<any>${text})`,
    `(${text} satisfies any)`,
    `(${text})!`,
    `(${text}!)`,
  ]);
}

function chain(file: FileWriter): string {
  const {random} = file;
  let text = `probe(${file.label()})`;
  for (let left = 1 + random.below(4); left > 0; left--) {
    if (random.chance(0.3)) text = wrapped(file, text);
    text += random.pick([
      '.next',
      '?.next',
      '.none?.next',
      '?.none',
      '!',
      '.self',
      '?.self',
      '.self()',
      '?.self()',
      '.self?.()',
      '?.()',
      `?.[${file.step("'next'")}]`,
    ]);
  }
  return random.chance(0.3) ? `${wrapped(file, `${text}${random.pick(['.', '?.'])}self`)}()` : text;
}

/** TypeScript 6 evaluates the target of `(a.b as any) &&=` twice when it lowers the operator. */
function assignment(file: FileWriter): string {
  const left = target(file);
  const isAsserted = left.endsWith(' as any)') || left.endsWith('!');
  return `${left} ${isAsserted && file.settings.isBeforeEs2022 ? '=' : file.random.pick(ASSIGNMENTS)}`;
}

function target(file: FileWriter): string {
  const text = file.random.pick([
    'a',
    'b',
    `probe(${file.label()}).value`,
    `probe('key')[${file.step("'value'")}]`,
  ]);
  return file.uses('wrapped targets', 0.4)
    ? file.random.pick([`(${text})`, `(${text} as any)`, `${text}!`])
    : text;
}

/** It takes its name from where it stands. */
export function anonymous(file: FileWriter): string {
  const text = file.random.pick([
    '() => 1',
    'function () {}',
    'class {}',
    'async () => {}',
    'function* (x, y = 1) {}',
    '<T,>(x: T) => x',
    'function (this: any, x) {}',
    'class { static size = 1 }',
    'class { size = 1 }',
  ]);
  return file.random.pick([text, text, `(${text})`, `(${text}) as any`, `(<any>(${text}))!`]);
}

function destructuring(file: FileWriter, inner: () => string): string {
  return file.random.pick([
    () => `[${target(file)} = ${anonymous(file)}, ...b] = [undefined, ${inner()}] as any`,
    () => `{none: ${target(file)} = ${inner()}, ...b} = probe(${file.label()})`,
    () =>
      `{[${file.step("'next'")}]: {value: a, ...b}, missing: b = ${anonymous(file)}} = probe(${file.label()})`,
  ])();
}

function property(file: FileWriter, inner: () => string): string {
  const key = file.fresh('key');
  return file.random.pick([
    () => `${key}: ${inner()}`,
    () => `'${key}-': ${anonymous(file)}`,
    () => `[${file.step(`'${key}'`)}]: ${anonymous(file)}`,
    () => `${file.fresh('1')}.50: 1`,
    () => `...${inner()}`,
    () => `...{a: ${file.random.pick(['a', '(a)', 'a as any'])}, b}`,
    () =>
      `...{${file.random.pick(['__proto__', "'__proto__'", "['__proto__']"])}: probe('prototype')}`,
    () => `get ${key}() { return ${file.step()}; }`,
    () => `async *${key}<T>(x?: T) {}`,
  ])();
}

/** A statement that reports what some code does, or what it throws. */
export function observation(file: FileWriter): string {
  const {random} = file;
  const value = (): string => expression(file, 2);
  const [kind, body] = random.weighted<readonly [string, string]>([
    [8, () => ['', `return ${expression(file)};`]],
    [
      1,
      () => [
        '',
        `const {value: x = ${value()}, ...rest} = probe('x'), [y = ${anonymous(file)}] = [] as any; return [x, y, rest];`,
      ],
    ],
    [
      1,
      () => [
        '',
        `const all: any[] = []; outer: for (let i = 0; i < 3; i++) { for (const j of [0, 1]) { if (j) continue outer; all.push(() => [i, ${value()}]); } } return all.map((f) => f());`,
      ],
    ],
    [
      1,
      () => [
        '',
        `switch (${value()}) { case 1: type T = 1; default: interface I {} out(${value()}); case 2: let x!: T; return x; }`,
      ],
    ],
    [
      1,
      () => [
        '',
        `try { throw ${value()}; } catch${random.pick(['', ' (error: any)', ' ({...rest}: any)'])} { return ${value()}; } finally { out(1); }`,
      ],
    ],
    [
      1,
      () => [
        '',
        `function f(): any; function f(x: 1): any; function f(x?: any, {y = ${value()}, ...z}: any = {}) { return [x, y, z, arguments.length]; } return [f, f(1)];`,
      ],
    ],
    [
      1,
      () => [
        '',
        `function* g() { const x: any = yield ${value()}; yield* [x]; return (yield) as any; } return [...g()];`,
      ],
    ],
    [1, () => ['', `return (\n// a comment\n${value()} as any);`]],
    [
      1,
      () => [
        'async ',
        `const x = (await ${value()}) as any; return [x, await (async function (this: any, y = ${value()}) { return [arguments.length, y, await (async () => this)()]; }).call(1)];`,
      ],
    ],
    [
      1,
      () => [
        'async ',
        `async function* g() { try { yield ${value()}; yield* [1, 2]; } finally { out('closed'); } } for await (const x of g()) { out(x); ${file.maybe('break;')} }`,
      ],
    ],
    [
      // For ES2017, TypeScript 6 can write an undeclared `_super` here.
      file.settings.target === 'es2017' ? 0 : 1,
      () => [
        'async ',
        `const o = {__proto__: probe('home'), async m() { return [super.self(), await (async () => super.value)()]; }}; return o.m();`,
      ],
    ],
    [
      file.has('using') ? 5 : 0,
      () => [
        '',
        `using x = resource('x'), y = resource('y'); for (using z of [resource('z')]) out(${value()});`,
      ],
    ],
    [
      file.has('using') ? 5 : 0,
      () => ['async ', `await using x = resource('x'); return ${value()};`],
    ],
  ]);
  return `attempt(${kind}() => { let a: any = ${random.pick(['1', 'null'])}, b: any; ${body} });`;
}
