/** The fields that a random component has beyond those of a directive. */
import type {MemberWriter} from './members.ts';
import {scopeOf, type Plan, type Planned} from './plan.ts';
import type {Random} from './random.ts';
import {generateTemplate} from './templates.ts';

export type Entries = Record<string, string | false | null>;

/** Templates and stylesheets, by file name. */
export type Resources = Record<string, string>;

const STYLES = [
  ':host { display: block }',
  '.a > .b { color: red }',
  ' ',
  'p::after { content: "`${}" }',
];

export function componentFields(
  random: Random,
  plan: Plan,
  component: Planned,
  members: MemberWriter,
  resources: Resources,
): Entries {
  const {file, name, imports, standalone} = component;
  const resource = (extension: string, text: string): string => {
    const path = `${name}.${Object.keys(resources).length}.${extension}`;
    resources[path] = text;
    return file.string(`./${path}`);
  };
  const member = (owner: string, names: string[]) => `${file.core(owner)}.${random.pick(names)}`;
  const lazy = imports.filter(({kind}) => kind !== 'ngModule' && random.chance(0.4));
  const scope = scopeOf(plan, component).filter((each) => !lazy.includes(each));
  const isExplicit = lazy.length > 0 && random.chance(0.3);
  const isNamed = random.has.namedDeferBlocks;
  const blocks = lazy.map(
    (each) =>
      `@defer ${isExplicit && isNamed ? `(name ${each.name}) ` : ''}{${useOf(random, each)}}`,
  );
  const template = blocks.join('') + (isExplicit ? '' : templateOf(random, scope));
  const listed = imports.filter((each) => !isExplicit || !lazy.includes(each));
  const isExternal = random.chance(0.3);
  const styleFiles = random.pick(['none', 'none', 'none', 'one', 'many']);
  return {
    template: !isExternal && file.string(template),
    templateUrl: isExternal && resource('html', template),
    imports: standalone && listed.length > 0 && listOf(random, component, listed, members),
    deferredImports:
      isExplicit &&
      (isNamed
        ? `{${lazy.map((each) => `${each.name}: [${file.refer(each, true)}]`).join(', ')}}`
        : `[${lazy.map((each) => file.refer(each, true)).join(', ')}]`),
    schemas: standalone && `[${file.core('NO_ERRORS_SCHEMA')}]`,
    styleUrl: styleFiles === 'one' && resource('css', random.pick(STYLES)),
    styleUrls:
      styleFiles === 'many' &&
      `[${random.several(0, 2, () => resource('css', random.pick(STYLES))).join(', ')}]`,
    styles:
      random.chance(0.3) &&
      file.constant(
        JSON.stringify(random.pick([STYLES[0], random.several(0, 2, () => random.pick(STYLES))])),
      ),
    encapsulation:
      random.chance(0.2) && member('ViewEncapsulation', ['None', 'Emulated', 'ShadowDom']),
    changeDetection:
      random.chance(0.3) &&
      member('ChangeDetectionStrategy', [
        'OnPush',
        random.has.eagerStrategy ? 'Eager' : 'OnPush',
        'Default',
      ]),
    preserveWhitespaces: random.chance(0.15) && file.constant(random.pick(['true', 'false'])),
    animations: random.chance(0.1) && !template.includes('animate.') && "[{name: 'fade'}]",
  };
}

/** An array of classes, some of them nested, spread, forward or in a constant. */
export function listOf(
  random: Random,
  {file}: Planned,
  classes: readonly Planned[],
  members: MemberWriter,
): string {
  const elements = classes.map((each) => {
    const code = members.maybeForward(file.refer(each, random.chance(0.5)));
    return random.weighted([
      [12, () => code],
      [1, () => `[${code}]`],
      [1, () => `...${file.local(`[${code}]`)}`],
    ]);
  });
  return file.local(`[${elements.join(', ')}]`);
}

function useOf(random: Random, {kind, tag}: Planned): string {
  if (kind === 'pipe') return `{{ 1 | ${tag} }}`;
  if (kind === 'component') return `<${tag} />`;
  return random.pick([`<i ${tag}></i>`, `<i *${tag}></i>`, `<ng-template [${tag}]="1" />`]);
}

function templateOf(random: Random, usable: readonly Planned[]): string {
  const pipes = usable.filter(({kind}) => kind === 'pipe').map(({tag}) => tag);
  const uses = (): string =>
    usable.flatMap((each) => (random.chance(0.4) ? useOf(random, each) : [])).join('');
  const block = (depth: number): string =>
    random.weighted([
      [3, uses],
      [1, () => `@if (true) {${uses()}}`],
      [depth < 2 ? 3 : 0, () => `@defer {${uses()}${block(depth + 1)}}`],
      [depth < 2 ? 1 : 0, () => `@defer {${block(depth + 1)}} @placeholder {${uses()}}`],
    ]);
  const rest = random.chance(0.6) ? generateTemplate(random, {pipes, size: 5}) : '';
  return `${random.several(0, 2, () => block(0)).join('')}<hr>${rest}`;
}
