/** Enums and namespaces. */
import {classText} from './classes.ts';
import {anonymous} from './expressions.ts';
import type {FileWriter} from './writer.ts';

const NUMBERS = [
  '0',
  '-0',
  '1',
  '7',
  '-3',
  '0.1',
  '1e21',
  '1e-7',
  '0xff',
  '4294967296',
  '1_0',
  '1.1',
];
const OPERATORS = ['+', '-', '*', '/', '%', '**', '&', '|', '^'];

function constant(file: FileWriter, earlier: readonly string[], depth: number): string {
  const {random} = file;
  const inner = (): string => `(${constant(file, earlier, depth - 1)})`;
  return random.weighted([
    [4, () => random.pick(NUMBERS)],
    [earlier.length > 0 ? 2 : 0, () => random.pick(earlier)],
    [depth > 0 ? 2 : 0, () => `${inner()} ${random.pick(OPERATORS)} ${inner()}`],
    [depth > 0 ? 1 : 0, () => `${inner()} ${random.pick(['<<', '>>', '>>>'])} ${random.below(32)}`],
    [depth > 0 ? 1 : 0, () => `${random.pick(['-', '+', '~'])}${inner()}`],
  ]);
}

/** `isContinued` says that the enum has an earlier declaration. Returns the text and the members' names. */
function enumBody(
  file: FileWriter,
  name: string,
  isConst: boolean,
  isContinued = false,
): readonly [string, string[]] {
  const {random} = file;
  const earlier = file.has('foreign constants', 0.3) ? [...file.constants] : [];
  const keys: string[] = [];
  let needsValue = isContinued;
  const members = random.several(isConst ? 1 : 0, 5, (index) => {
    const key = index === 0 && !isContinued && random.chance(0.1) ? name : file.fresh('Member');
    const number = (): string => constant(file, earlier, 2);
    const [value, isNumber] = random.weighted<readonly [string | null, boolean]>([
      [4, () => [needsValue ? number() : null, true]],
      [4, () => [number(), true]],
      [
        2,
        () => [
          random.pick([
            "'a'",
            '`b`',
            '"\\"\\u2028é"',
            "'a' + 'b'",
            `'n' + (${number()})`,
            `\`t\${${random.pick(NUMBERS)}}\``,
          ]),
          false,
        ],
      ],
      [
        !isConst && file.has('computed members') ? 2 : 0,
        () => [random.pick([file.step('5'), "'abc'.length", 'NaN', '-Infinity']), false],
      ],
    ]);
    needsValue = !isNumber;
    keys.push(key);
    if (isNumber)
      earlier.push(
        key,
        ...(file.has('qualified members') && keys[0] !== name
          ? [`${name}.${key}`, `${name}['${key}']`]
          : []),
      );
    return `${file.maybe('/** Remark. */ ', 0.1)}${random.chance(0.1) ? `'${key}'` : key}${value === null ? '' : ` = ${value}`}`;
  });
  return [`{${members.join(', ')}}`, keys];
}

export function enumStatements(file: FileWriter): string {
  const {random} = file;
  const name = file.fresh('Kind');
  const isConst = file.uses('const enums', 0.4);
  const [body, keys] = enumBody(file, name, isConst);
  const reads = keys.map((key) =>
    random.pick([`${name}.${key}`, `${name}['${key}']`, `${name}.${key}.toString()`]),
  );
  const report = `out(${(isConst ? reads : [name]).join(', ')});`;
  const declaration = `${isConst ? 'const ' : ''}enum ${name} ${body}`;
  if (file.uses('nested enums')) return `attempt(() => { ${declaration} ${report} });`;
  const prefix = file.maybe('export ', 0.6);
  const early = isConst ? '' : file.maybe(`attempt(() => ${name});\n`, 0.2);
  const merged =
    !isConst && file.uses('merged enums')
      ? `\n${prefix}enum ${name} ${enumBody(file, name, false, true)[0]}`
      : '';
  file.types.push(name);
  file.values.push(...reads);
  return `${early}${prefix}${declaration}${merged}\n${report}${prefix ? '' : file.maybe(`\nexport {${name}};`)}`;
}

function namespaceBody(file: FileWriter, depth: number): string {
  const {random} = file;
  const statements = random.several(0, 4, () => {
    const name = file.fresh('item');
    return random.weighted([
      [
        2,
        () => `export let ${name}: any = ${file.step()}; ${name}++; out({${name}}, () => ${name});`,
      ],
      [1, () => `export const ${name} = ${anonymous(file)};`],
      [
        1,
        () =>
          `export let {value: ${name}, ...${name}Rest} = probe('n'), [${name}First = 1] = [] as any; [${name}] = [${file.step()}]; ({${name}First} = {${name}First: 2});`,
      ],
      [
        1,
        () => `export function ${name}(this: any) { return this; } out(${name}() === undefined);`,
      ],
      [1, () => `const ${name} = ${file.step()};`],
      [1, () => `export declare const ${name}: any; out(${name});`],
      [1, () => `export interface ${name} {}`],
      [1, () => `export enum ${name} ${enumBody(file, name, false)[0]}`],
      [1, () => classText(file, name, 'nested', 'export ')],
      [
        depth > 0 ? 1 : 0,
        () => `${file.maybe('export ', 0.7)}namespace ${name} ${namespaceBody(file, depth - 1)}`,
      ],
    ]);
  });
  return `{\n${statements.join('\n')}\n}`;
}

export function namespaceStatements(file: FileWriter): string {
  const name = file.fresh('Space');
  const body = (): string => namespaceBody(file, 1);
  return file.random.pick([
    () => `export namespace ${name} ${body()}`,
    () => `export namespace ${name}.Inner.${name} ${body()}`,
    () =>
      `export namespace ${name} { export const first = 1; }\nexport namespace ${name} { out(first); }\nexport namespace ${name} ${body()}`,
    () => `${classText(file, name, 'top', 'export ')}\nexport namespace ${name} ${body()}`,
    () => `export function ${name}() {}\nexport namespace ${name} ${body()}`,
    () => `export enum ${name} {A}\nexport namespace ${name} ${body()}`,
    () =>
      `namespace ${name} { export const value = ${file.step()}; export type Type = 1; }\n${file.maybe('export ')}import ${name}Value = ${name}.value;\n${file.settings.isVerbatim ? '' : `import ${name}Type = ${name}.Type;`}\n${file.maybe(`out(${name}Value);`, 0.7)}`,
    () =>
      `declare namespace ${name} { const value: any; namespace Inner { function f(): void; } }\nattempt(() => ${name}.value);`,
  ])();
}
