/** Imports and exports, which decide what modules run, in which order, and what they show. */
import {classText} from './classes.ts';
import {anonymous} from './expressions.ts';
import type {FileWriter} from './writer.ts';

/** Reports when it is loaded, and exports one of each kind. */
export function libraryText(file: FileWriter, name: string): string {
  return [
    `out('${name} runs');`,
    `export const KEY = '${name}Key', NUMBER = 3;`,
    'export let counter: any = 0;',
    'export function bump(this: any) { counter++; return this === undefined; }',
    'export class Box {}',
    'export interface Shape {}',
    'export enum Plain {One = 1, Two}',
    'export const enum Inlined {Four = 4, Minus = -1, Text = "*/"}',
    file.random.pick([
      'export default class Main {}',
      'export default function main() {}',
      'export default 5;',
    ]),
  ].join('\n');
}

/** Adds an import or an export of `module` to the file, and returns a statement that goes with it. */
export function importStatements(file: FileWriter, module: string): string {
  const {random, settings} = file;
  const local = file.fresh('imported');
  const from = `from '${module}';`;
  const typeOnly = settings.isVerbatim || random.chance(0.4) ? 'type ' : '';
  const passedType = settings.isIsolated || random.chance(0.5) ? 'type ' : '';
  const importing = (clause: string, rest = ''): string => {
    const statement = `import ${clause} ${from}`;
    if (file.uses('late imports')) return `${statement}\n${rest}`;
    file.imports.push(statement);
    return rest;
  };
  const named = (name: string, rest = ''): string => importing(`{${name} as ${local}}`, rest);
  const offering = (list: string[], item: string, statement: string): string => {
    list.push(item);
    return statement;
  };
  const rare = file.has('rare imports', 0.4) ? 1 : 0;
  return random.weighted([
    [1, () => `import '${module}';`],
    [1, () => named('Box')],
    [
      1,
      () =>
        importing(
          `{counter as ${local}, bump as ${local}Bump}`,
          `out(${local}Bump(), (${local}Bump as any)(), ${local}Bump?.(), {${local}});`,
        ),
    ],
    [2, () => offering(file.types, local, named('Box'))],
    [2, () => offering(file.values, local, named('Box'))],
    [1, () => offering(file.types, local, importing(`type {Box as ${local}}`))],
    [
      1,
      () => offering(file.types, local, named(`${settings.isIsolated ? 'type ' : typeOnly}Shape`)),
    ],
    [1, () => offering(file.types, `typeof ${local}`, named('NUMBER'))],
    [1, () => offering(file.types, random.pick([local, `${local}.One`]), named('Plain'))],
    [1, () => offering(file.constants, `${local}.Two`, named('Plain'))],
    [1, () => offering(file.constants, local, named('NUMBER'))],
    [1, () => offering(file.keys, local, named('KEY'))],
    [
      1,
      () =>
        offering(
          file.values,
          local,
          importing(random.pick([local, `{default as ${local}}`, `${local}, * as ${local}All`])),
        ),
    ],
    [
      1,
      () =>
        offering(
          file.types,
          `${local}.${random.pick(['Box', 'Plain'])}`,
          importing(`* as ${local}`),
        ),
    ],
    [
      1,
      () =>
        offering(
          file.values,
          `${local}.${random.pick(['NUMBER', 'Plain.One', 'Inlined.Four', 'default'])}`,
          importing(`* as ${local}`),
        ),
    ],
    [1, () => named('Box', `attempt(() => { const ${local} = 1; return ${local}; });`)],
    [
      1,
      () =>
        named(
          'Box',
          `export interface ${local}Like extends ${local} {}\nexport class ${local}Kin implements ${local} {}`,
        ),
    ],
    [1, () => named('Box', `export {${local}};`)],
    [
      1,
      () => `export {${random.pick(['Box', 'counter', 'default', 'Plain'])} as ${local}} ${from}`,
    ],
    [1, () => `export type {Shape as ${local}} ${from}`],
    [
      1,
      () => `export ${random.pick(['*', 'type *', `* as ${local}`, `type * as ${local}`])} ${from}`,
    ],
    [1, () => `attempt(async () => (await import('${module}')).NUMBER);`],
    [1, () => `export let ${local}: import('${module}').Box | undefined;`],
    [
      rare,
      () =>
        offering(
          file.values,
          `${local}.${random.pick(['Four', 'Minus.toFixed()', 'Text'])}`,
          named('Inlined'),
        ),
    ],
    [
      rare,
      () =>
        importing(
          `* as ${local}`,
          `const ${local}Again = ${local};\nattempt(() => ${local}Again.Inlined.Four);`,
        ),
    ],
    [rare, () => `export {Inlined as ${local}} ${from}`],
    [rare, () => importing('{}')],
    [rare, () => `export {} ${from}`],
    [rare, () => `export {${passedType}Shape as ${local}} ${from}`],
    [rare, () => named(`${typeOnly}Shape`, `export {${passedType}${local}};`)],
    [rare, () => importing(`type {Box as ${local}}`, `export {${local}};`)],
    [rare, () => importing(`* as ${local}`, `export {${local}};`)],
    [
      rare,
      () =>
        named(
          `${settings.isIsolated ? 'type ' : typeOnly}Shape`,
          settings.isIsolated ? '' : `const ${local} = 1; out(${local});`,
        ),
    ],
    [
      rare,
      () =>
        named(
          'KEY',
          `export ${random.pick(['interface I', 'declare class I'])}${local} { [${local}]: 1 }`,
        ),
    ],
    [rare, () => named('Box', `export declare class ${local}Kin extends ${local} {}`)],
    [
      settings.isCommonJs ? 2 : 0,
      () => offering(file.values, `${local}.NUMBER`, `import ${local} = require('${module}');`),
    ],
  ]);
}

export function exportStatements(file: FileWriter): string {
  const name = file.fresh('local');
  return file.random.pick([
    () =>
      `export let ${name}: any = 1; out(${name}++, ++${name}, [${name}] = [7], {${name}} = {${name}: 8});`,
    () =>
      `let ${name} = 1; export {${name}, ${name} as ${name}Too}; ${name} += 1; for (${name} of [5]);`,
    () =>
      `export const {value: ${name}, ...${name}Rest} = probe('export'), ${name}Named = ${anonymous(file)};`,
    () => `out(${name}); export function ${name}(): void; export function ${name}(x?: 1) {}`,
    () => `export var ${name}: any; { var ${name}Hoisted = 1; } export {${name}Hoisted};`,
    () => `export type ${name} = 1; export const ${name} = 2;`,
    () => `interface ${name} {} export type {${name}};`,
    () => `type ${name} = 1; const ${name} = 1; export {${name}};`,
    () => `export declare const ${name}: any; attempt(() => ${name});`,
    () => `declare function ${name}(): void; attempt(() => typeof ${name});`,
    () => `declare global { interface ${file.fresh('Global')} { a: 1 } }`,
  ])();
}

export function defaultExport(file: FileWriter): string {
  const name = file.fresh('Default');
  return file.random.weighted([
    [3, () => classText(file, null, 'top', 'export default ')],
    [2, () => classText(file, name, 'top', 'export default ')],
    [1, () => `export default (${classText(file, null, 'expression')}) as any;`],
    [1, () => `export default ${anonymous(file)};`],
    [1, () => `export default function (): void;\nexport default function (x?: 1) {}`],
    [1, () => `export default interface ${name} {}`],
    [1, () => `let ${name} = 1;\nexport default ${name};\n${name}++;`],
    [1, () => `declare const JSON: object;\nexport default JSON;`],
    [1, () => `export default ${file.random.pick(file.values)};`],
  ]);
}
