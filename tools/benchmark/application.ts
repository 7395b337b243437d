/** Writes an application of any size whose components look like a business application's. */
import fs from 'node:fs';
import path from 'node:path';
import {SCREENS, type Screen} from './screens.ts';

const COMPONENTS_PER_FEATURE = 20;

/** Returns the tsconfig's path. `nodeModules` is linked into the directory. */
export function writeApplication(
  directory: string,
  components: number,
  nodeModules: string,
): string {
  const write = (name: string, text: string): void => {
    fs.mkdirSync(path.dirname(path.join(directory, name)), {recursive: true});
    fs.writeFileSync(path.join(directory, name), text);
  };
  const features = Math.ceil(components / COMPONENTS_PER_FEATURE);
  for (let feature = 0; feature < features; feature++) {
    const first = feature * COMPONENTS_PER_FEATURE;
    const count = Math.min(COMPONENTS_PER_FEATURE, components - first);
    const ids = Array.from({length: count}, (_, index) => first + index);
    write(`src/feature${feature}/store.ts`, store(feature));
    write(`src/feature${feature}/routes.ts`, routes(ids));
    for (const id of ids) {
      const screen = SCREENS[id % SCREENS.length];
      const child = id > first ? id - 1 : null;
      const embedded =
        child === null
          ? ''
          : `<app-view${child} [entry]="entry()" (picked)="picked.emit($event)" />\n`;
      write(`src/feature${feature}/view${id}.ts`, component(id, feature, screen, child));
      write(
        `src/feature${feature}/view${id}.html`,
        `<h2 class="title-${id}">View ${id}: {{ entry().name }}</h2>\n${screen.template}\n${embedded}`,
      );
      write(`src/feature${feature}/view${id}.css`, styles(id));
    }
  }
  write('src/routes.ts', rootRoutes(features));
  write('tsconfig.json', JSON.stringify(TSCONFIG, null, 2));
  fs.symlinkSync(nodeModules, path.join(directory, 'node_modules'), 'junction');
  return path.join(directory, 'tsconfig.json');
}

/** What `ng new` writes, with declarations as a library or a Bazel target needs them. */
const TSCONFIG = {
  compilerOptions: {
    strict: true,
    noImplicitOverride: true,
    noImplicitReturns: true,
    skipLibCheck: true,
    isolatedModules: true,
    experimentalDecorators: true,
    importHelpers: true,
    declaration: true,
    target: 'es2022',
    module: 'preserve',
    types: [],
    rootDir: 'src',
    outDir: 'out',
  },
  angularCompilerOptions: {strictTemplates: true, strictInjectionParameters: true},
  include: ['src'],
};

const store = (
  feature: number,
): string => `import {Injectable, computed, signal} from '@angular/core';

export interface Entry${feature} {
  id: number;
  name: string;
  price: number;
  due: Date;
  status: 'open' | 'paid' | 'late';
  owner?: {name: string; email: string};
  tags: string[];
}

@Injectable({providedIn: 'root'})
export class Store${feature} {
  readonly entries = signal<Entry${feature}[]>([]);
  readonly total = computed(() => this.entries().reduce((sum, entry) => sum + entry.price, 0));

  save(changed: Entry${feature}): void {
    this.entries.update((all) => all.map((entry) => (entry.id === changed.id ? changed : entry)));
  }

  remove(id: number): void {
    this.entries.update((all) => all.filter((entry) => entry.id !== id));
  }
}
`;

function component(id: number, feature: number, screen: Screen, child: number | null): string {
  const imports = {
    ...screen.imports,
    ...(child !== null && {[`./view${child}`]: [`View${child}`]}),
  };
  const lines = Object.entries(imports).map(
    ([module, names]) => `import {${names.join(', ')}} from '${module}';`,
  );
  const used = Object.values(imports)
    .flat()
    .filter((name) => !screen.values.includes(name));
  return `import {Component, computed, inject, input, output, signal} from '@angular/core';
${lines.join('\n')}
import {Store${feature}, type Entry${feature}} from './store';

@Component({
  selector: 'app-view${id}',
  imports: [${used.join(', ')}],
  templateUrl: './view${id}.html',
  styleUrl: './view${id}.css',
  host: {'[class.late]': 'isLate()', '(keydown.escape)': 'expanded.set(false)'},
})
export class View${id} {
  readonly entry = input.required<Entry${feature}>();
  readonly picked = output<Entry${feature}>();
  protected readonly store = inject(Store${feature});
  protected readonly expanded = signal(false);
  protected readonly isLate = computed(() => this.entry().status === 'late');
${screen.members}
}
`;
}

const styles = (id: number): string => `:host { display: block; padding: ${id % 16}px; }
:host(.late) .title-${id} { color: crimson; }
.row > span:first-child, .row a:hover { font-weight: 600; }
@media (max-width: 600px) { .row { flex-direction: column; } }
`;

const routes = (ids: readonly number[]): string => `import type {Routes} from '@angular/router';
${ids.map((id) => `import {View${id}} from './view${id}';`).join('\n')}

export const routes: Routes = [
${ids.map((id) => `  {path: 'view${id}', component: View${id}},`).join('\n')}
];
`;

const rootRoutes = (features: number): string => `import type {Routes} from '@angular/router';

export const routes: Routes = [
${Array.from({length: features}, (_, id) => `  {path: 'feature${id}', loadChildren: () => import('./feature${id}/routes').then((m) => m.routes)},`).join('\n')}
];
`;
