/** A project of two targets, and the random edits that a person might make to it. */
import {tsconfig} from '../../testing/workspace.ts';
import type {ModuleTarget} from './execroot.ts';

const LIB: ModuleTarget = {directory: 'lib', packageName: '@acme/lib'};
export const MODULES: readonly ModuleTarget[] = [LIB, {directory: 'app', deps: [LIB]}];

/** The choices that leave the project sound. */
const SOUND = {
  cardFile: ['card', 'tile', 'panel'],
  pageFile: ['page', 'screen'],
  markSelector: ['[mark]', 'p', 'b[mark]', '.none'],
  localSelector: ['i', 'p', 'lib-card'],
  inputKind: ['input(0)', 'model(0)', 'input.required<number>()'],
  base: ['', '@Input() tone = "";', '@HostBinding("class.on") on = true;'],
  extraFile: ['', 'export const extra = 1;', 'export enum Extra {A, B}'],
  constEnum: ['1', '2', '3'],
  cardTemplate: ['{{ size() }}', '<ng-content />', '@if (size()) {<u>big</u>} @else {small}'],
  pageTemplate: [
    '',
    '<i>{{ count | twice }}</i>',
    '@for (n of [1]; track n) {\n  {{ n }}\n}',
    '{{ name?.length }}',
  ],
  pageStyle: ['p {color: red}', ':host {top: 0}', ''],
  pure: ['true', 'false'],
  throughModule: ['Card, Mark, Twice', 'Kit'],
  options: [
    '{}',
    '{"sourceMap": true}',
    '{"useDefineForClassFields": false}',
    '{"removeComments": true}',
  ],
  angularOptions: ['{}', '{"preserveWhitespaces": true}', '{"strictTemplates": false}'],
} as const;

type Files = Record<string, string>;
type Choices = Record<keyof typeof SOUND, string>;

const replacing = (name: string, from: string, to: string) => (files: Files) => {
  const path = Object.keys(files).find((each) => new RegExp(name).test(each)) ?? '';
  if (path) files[path] = files[path].replace(from, to);
};

const FAULTS: readonly ((files: Files) => void)[] = [
  (files) => delete files['app/page.html'],
  (files) => delete files['app/page.css'],
  (files) => delete files['lib/twice.ts'],
  (files) => delete files['app/local.ts'],
  replacing('lib/names', 'lib-card', 'lib-other'),
  replacing('lib/twice', "'twice'", "'double'"),
  replacing('lib/twice', 'value: number', 'value: string'),
  replacing('lib/(card|tile|panel).ts', ' size =', ' width ='),
  replacing('lib/index', 'export', 'export {'),
  replacing('app/page.html', '</p>', '</b>'),
  replacing('app/page.html', '"count"', '"cuont"'),
  replacing('app/(page|screen).ts', 'count = 1', 'count = "1"'),
  replacing('app/(page|screen).ts', 'count = 1', 'private count: string = 1'),
  replacing('app/local', '@Directive', '// @Directive'),
  replacing('tsconfig', '"es2022"', '"es1999"'),
  replacing('tsconfig', '{', '{{'),
];

function render(is: Choices): Files {
  const core = (names: string): string => `import {${names}} from '@angular/core';\n`;
  return {
    'tsconfig.json': tsconfig(JSON.parse(is.options), JSON.parse(is.angularOptions)),
    'lib/names.ts': `export const CARD = 'lib-card';
export const MARK = '${is.markSelector}';
export const LOCAL = '${is.localSelector}';
export const enum Level {High = ${is.constEnum}}\n`,
    'lib/base.ts': `${core('Directive, HostBinding, Input')}@Directive() export class Base {${is.base}}\n`,
    [`lib/${is.cardFile}.ts`]: `${core('Component, input, model')}import {Base} from './base';
import {CARD} from './names';
@Component({selector: CARD, templateUrl: './card.html'})
export class Card extends Base { size = ${is.inputKind}; }\n`,
    'lib/card.html': is.cardTemplate,
    'lib/mark.ts': `${core('Directive')}import {MARK} from './names';
@Directive({selector: MARK}) export class Mark {}\n`,
    'lib/twice.ts': `${core('Pipe')}@Pipe({name: 'twice', pure: ${is.pure}})
export class Twice { transform(value: number) { return value.toFixed(); } }\n`,
    'lib/index.ts': `${core('NgModule')}import {Card} from './${is.cardFile}';
import {Mark} from './mark';
import {Twice} from './twice';
export * from './names';
export {Card, Mark, Twice};
@NgModule({imports: [Card, Mark, Twice], exports: [Card, Mark, Twice]}) export class Kit {}\n`,
    ...(is.extraFile && {'lib/extra.ts': is.extraFile, 'app/extra.ts': is.extraFile}),
    'app/local.ts': `${core('Directive')}import {LOCAL} from '@acme/lib';
@Directive({selector: LOCAL})
export class Local {}\n`,
    [`app/${is.pageFile}.ts`]: `${core('Component')}import {Level, ${is.throughModule}} from '@acme/lib';
import {Local} from './local';
// The page.
@Component({imports: [Local, ${is.throughModule}], templateUrl: './page.html', styleUrl: './page.css'})
export class Page { count = 1; name = ''; level = Level.High; }\n`,
    'app/page.html': `<p mark>{{ 1 | twice }}</p>\n<lib-card [size]="count" />\n${is.pageTemplate}`,
    'app/page.css': is.pageStyle,
  };
}

const FIRST: Choices = Object.assign(
  Object.fromEntries(Object.entries(SOUND).map(([key, values]) => [key, values[0]])),
);

/** The project after each edit. Every number picks one edit. */
export function* editions(numbers: readonly number[]): Generator<Files> {
  const choices: Record<string, string> & Choices = {...FIRST};
  const knobs: [string, readonly string[]][] = Object.entries(SOUND);
  const faults: (typeof FAULTS)[number][] = [];
  for (const number of numbers) {
    const [kind, pick] = [number % 10, Math.floor(number / 10)];
    const unused = FAULTS.filter((fault) => !faults.includes(fault));
    if (faults.length > 0 && kind >= 4) faults.pop();
    else if (kind < 2) faults.push(unused[pick % unused.length]);
    else {
      const [key, values] = knobs[pick % knobs.length];
      const others = values.filter((value) => value !== choices[key]);
      choices[key] = others[Math.floor(pick / knobs.length) % others.length];
    }
    const files = render(choices);
    for (const fault of faults) fault(files);
    yield files;
  }
}
