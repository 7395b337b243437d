/** Makes a new workspace's application use all that passes between the CLI and its compiler. */
import type {Files} from '../../testing/workspace.ts';
import type {CliWorkspace} from './cli-workspace.ts';

const FILES: Files = {
  'src/app/app.ts': `import {afterNextRender, Component, signal} from '@angular/core';
import {MatButtonModule} from '@angular/material/button';
import {RouterLink, RouterOutlet} from '@angular/router';
import {STAGE} from '../stages/stage';
import {Counter} from './counter';
import {Note} from './note';

@Component({
  selector: 'app-root',
  imports: [Counter, MatButtonModule, Note, RouterLink, RouterOutlet],
  templateUrl: './app.html',
  styleUrl: './app.scss',
})
export class App {
  protected readonly stage = STAGE;
  protected readonly sum = signal('');

  constructor() {
    afterNextRender(() => {
      const worker = new Worker(new URL('./sum.worker', import.meta.url));
      worker.onmessage = ({data}) => this.sum.set(data);
      worker.postMessage([20, 22]);
    });
  }
}
`,
  'src/app/app.html': `<h1 i18n="@@welcome">Welcome</h1>
<p id="stage">{{ stage }}</p>
<p id="sum">{{ sum() }}</p>
<input id="typed" />
<app-counter />
<app-note />
<a mat-button routerLink="/orders">Orders</a>
<router-outlet />
`,
  'src/app/app.scss': `@use 'theme';\nh1 { color: theme.$ink; }\n`,
  'src/app/_theme.scss': '$ink: rgb(1, 2, 3);\n',
  'src/app/counter.ts': `import {Component, signal} from '@angular/core';
import {MatButtonModule} from '@angular/material/button';

@Component({
  selector: 'app-counter',
  imports: [MatButtonModule],
  templateUrl: './counter.html',
  styleUrl: './counter.scss',
})
export class Counter {
  protected readonly count = signal(0);
}
`,
  'src/app/counter.html':
    '<button mat-button id="count" (click)="count.set(count() + 1)">Count {{ count() }}</button>\n',
  'src/app/counter.scss': `@use 'sizes';\n#count { margin-left: sizes.$gap; margin-right: 2px; }\n`,
  'src/app/_sizes.scss': '$gap: 1px;\n',
  'src/app/note.ts': `import {Component} from '@angular/core';

@Component({
  selector: 'app-note',
  template: '<p id="note">First note</p>',
  styles: '$ink: rgb(4, 5, 6); p { color: $ink; }',
})
export class Note {}
`,
  'src/app/orders.ts': `import {CurrencyPipe} from '@angular/common';
import {Component} from '@angular/core';
import {MatCardModule} from '@angular/material/card';
import {Status} from './status';

@Component({
  imports: [CurrencyPipe, MatCardModule],
  template: '<mat-card id="total">{{ 12 + status | currency: "USD" }}</mat-card>',
})
export class Orders {
  protected readonly status = Status.Paid;
}
`,
  'src/app/status.ts': `export enum Status { Open, Paid }
export enum Unused { Never = 'a member that no bundle needs' }
`,
  'src/app/app.routes.ts': `import {Routes} from '@angular/router';

export const routes: Routes = [
  {path: '', pathMatch: 'full', children: []},
  {path: 'orders', loadComponent: () => import('./orders').then((m) => m.Orders)},
];
`,
  'src/app/app.routes.server.ts': `import {RenderMode, ServerRoute} from '@angular/ssr';

export const serverRoutes: ServerRoute[] = [
  {path: 'orders', renderMode: RenderMode.Server},
  {path: '**', renderMode: RenderMode.Prerender},
];
`,
  'src/app/sum.worker.ts': `addEventListener('message', ({data}) => postMessage('sum ' + (data[0] + data[1])));
export {};
`,
  'src/stages/stage.ts': `export const STAGE: string = 'development';\n`,
  'src/stages/live/stage.ts': `import {NAME} from './name';\nexport const STAGE = NAME;\n`,
  'src/stages/live/name.ts': `export const NAME = 'production';\n`,
  'src/messages.de.json': '{"locale": "de", "translations": {"welcome": "Willkommen"}}',
  'src/app/app.spec.ts': `import {TestBed} from '@angular/core/testing';
import {Counter} from './counter';
import {Note} from './note';

function textOf(type: new () => object): string {
  const fixture = TestBed.createComponent(type);
  fixture.detectChanges();
  return fixture.nativeElement.textContent.trim();
}

describe('the shop', () => {
  it('counts from nothing', () => expect(textOf(Counter)).toBe('Count 0'));
  it('takes another template', () => {
    TestBed.overrideComponent(Note, {set: {template: 'Other'}});
    expect(textOf(Note)).toBe('Other');
  });
  it('fails on purpose', () => expect(textOf(Note)).toBe('No such note'));
});
`,
};

export function writeShop(workspace: CliWorkspace): void {
  workspace.write(FILES);
  workspace.edit('src/server.ts', 'app.listen(port, ', "app.listen(Number(port), '127.0.0.1', ");
  const configuration = JSON.parse(workspace.read('angular.json'));
  const project = configuration.projects[workspace.name];
  const {options, configurations} = project.architect.build;
  project.i18n = {locales: {de: 'src/messages.de.json'}};
  project.architect['extract-i18n'] = {builder: '@angular/build:extract-i18n'};
  options.polyfills = [...(options.polyfills ?? []), '@angular/localize/init'];
  options.security = {allowedHosts: ['127.0.0.1']};
  configurations.production.fileReplacements = [
    {replace: 'src/stages/stage.ts', with: 'src/stages/live/stage.ts'},
  ];
  configurations.german = {
    localize: ['de'],
    sourceMap: {scripts: true, vendor: true},
    optimization: false,
  };
  workspace.write({'angular.json': JSON.stringify(configuration, null, 2)});
}
