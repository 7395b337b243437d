/** A small application for the specs of the bundler plugins. */
import fs from 'node:fs';
import path from 'node:path';
import {pathToFileURL} from 'node:url';
import {type Files, REPOSITORY, tsconfig} from './workspace.ts';

/** A script that docs/plugins.md shows, with the plugin taken from its source. */
export function documentedScript(name: string): string {
  const plugins = `${REPOSITORY}/compiler/7-programs/plugins`;
  return fs
    .readFileSync(`${plugins}/examples/${name}`, 'utf8')
    .replace(/'trellis-ng\/(\w+)'/, (_, plugin) =>
      JSON.stringify(pathToFileURL(`${plugins}/${plugin}.ts`)),
    );
}

export const COUNTER_TEMPLATE =
  '<button (click)="count.set(count() + 1)">{{ count() | currency }}</button>';

export const COUNTER_APP: Files = {
  'tsconfig.json': tsconfig({noEmit: true}, {strictTemplates: true}),
  'index.html':
    '<!doctype html><link rel="icon" href="data:,"><app-root></app-root><script type="module" src="/src/main.ts"></script>',
  'src/main.ts': `import {bootstrapApplication} from '@angular/platform-browser';
import {Counter} from './counter';
bootstrapApplication(Counter);
`,
  'src/counter.ts': `import {CurrencyPipe} from '@angular/common';
import {Component, signal} from '@angular/core';
@Component({
  selector: 'app-root',
  imports: [CurrencyPipe],
  templateUrl: './counter.html',
  styleUrl: './counter.scss',
})
export class Counter {
  count = signal(0);
}
`,
  'src/counter.html': COUNTER_TEMPLATE,
  'src/counter.scss': `@use './theme';\nbutton { color: theme.$accent; }\n`,
  'src/_theme.scss': '$accent: rgb(1, 2, 3);\n',
};

const svg = (id: string): string => `<svg xmlns="http://www.w3.org/2000/svg" id="${id}"/>`;

/** Every kind of style, a web worker, and a stale script beside each source. It needs no Angular. */
export const STYLED_APP: Files = {
  'tsconfig.json': tsconfig({noEmit: true}),
  'index.html': '<script type="module" src="/src/main.ts"></script>',
  '.postcssrc.json': '{"plugins": {"./brand.cjs": {"color": "orchid"}}}',
  'brand.cjs': `module.exports = ({color}) => ({
    postcssPlugin: 'brand',
    Declaration: (node) => void (node.value = node.value.replace('BRAND', color)),
  });
  module.exports.postcss = true;`,
  'node_modules/kit/package.json': '{"name": "kit", "exports": {".": {"style": "./css/kit.css"}}}',
  'node_modules/kit/css/kit.css': '.kit { background: url(../dot.svg) }',
  'node_modules/kit/dot.svg': svg('kit'),
  'src/main.ts': `import {Card} from './card';
import {word} from './word.js';
console.log(Card, word, new Worker(new URL('./sum.worker', import.meta.url)));`,
  'src/word.ts': `export const word = 'from the source';`,
  'src/word.js': `export const word = 'STALE';`,
  'src/card.js': `export const Card = 'STALE';`,
  'src/sum.worker.ts': `import {word} from './word';\nconsole.log('in the worker' as string, word);`,
  'src/card.ts': `import {Component} from '@angular/core';
@Component({
  template: '',
  styleUrls: ['./card.css', './styles/card.scss'],
  styles: ['$c: tomato; .a { &-b { color: $c; mask: url(dot.svg#part) } }'],
})
export class Card {}`,
  'src/dot.svg': svg('own'),
  'src/card.css': `@import './more/print.css' print;
@import 'kit';
/* a comment */
.outer { .inner { top: 0 } }
:host-context(.x) ::ng-deep b, .two { background: url("./dot.svg"), url(/served.png); color: BRAND; }`,
  'src/more/print.css': '.print { background: image-set("dot.svg" 1x) }',
  'src/more/dot.svg': svg('print'),
  'src/styles/card.scss': `@use 'parts/icon';`,
  'src/styles/parts/_icon.scss': '.icon { background: url("a b.svg") }',
  'src/styles/parts/a b.svg': svg('icon'),
};

/** By class, the `id` of the image that its rule shows. `read` gives the output at a URL. */
export function imagesIn(script: string, read: (url: string) => string): Record<string, string> {
  const rules = script.matchAll(
    /\.([\w-]+)(?:\[_ng[^\]]*\])?\s*\{[^{}]*?url\([\\"']*([^"'\\)#]+)/g,
  );
  return Object.fromEntries(
    [...rules].map(([, name, url]) => [name, /id="(\w+)"/.exec(read(url))?.[1] ?? '']),
  );
}

export const STYLED_IMAGES = {print: 'print', kit: 'kit', two: 'own', icon: 'icon', 'a-b': 'own'};

/** Edits that make a style fail, and where each must be reported. */
export const STYLE_FAULTS: readonly (readonly [Files, string])[] = [
  [{'src/more/print.css': '\n.a { background: url(none.png) }'}, 'src/more/print.css:2:'],
  [{'src/card.css': '\n\n@import "none.css";'}, 'src/card.css:3:1'],
  [{'src/styles/parts/_icon.scss': '.a {\n  color: $none }'}, 'src/styles/parts/_icon.scss:2:10'],
  [
    {'src/card.ts': String(STYLED_APP['src/card.ts']).replace('dot.svg', 'no.svg')},
    'src/card.ts:5:',
  ],
];

/** Ways to replace the folder `src` under a watcher. Each leaves a copy of it in its place. */
export const REPLACEMENTS: Readonly<Record<string, (source: string) => void>> = {
  remade(source) {
    fs.cpSync(source, `${source}.copy`, {recursive: true});
    fs.rmSync(source, {recursive: true});
    fs.cpSync(`${source}.copy`, source, {recursive: true});
    fs.rmSync(`${source}.copy`, {recursive: true});
  },
  renamed(source) {
    const aside = path.resolve(source, '../../old');
    fs.renameSync(source, aside);
    fs.cpSync(aside, source, {recursive: true});
  },
  relinked(source) {
    const elsewhere = fs.mkdtempSync(path.resolve(source, '../.linked-'));
    fs.cpSync(fs.realpathSync(source), elsewhere, {recursive: true});
    fs.rmSync(source, {recursive: true});
    fs.symlinkSync(elsewhere, source);
  },
};
