/** A small application for the specs of the bundler plugins. */
import fs from 'node:fs';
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
