import * as core from '@angular/core';
import fs from 'node:fs';
import path from 'node:path';
import {Random} from '../../../tools/checks/generate/random.ts';
import {generateTemplate} from '../../../tools/checks/generate/templates.ts';
import {compiled} from '../../../tools/testing/compiled-template.ts';
import {CHAINABLE, INSTRUCTION_NAMES} from './instructions.ts';

const RUNTIME = new Map(Object.entries(core));
const EXPORTED = [...RUNTIME.keys()]
  .filter((name) => name.startsWith('ɵɵ'))
  .map((name) => name.slice(2));

/** What `compiler/5-generation/definitions` writes around the views. */
const OF_DEFINITIONS = `
  defineComponent defineDirective defineInjectable defineInjector defineNgModule definePipe
  defineService ControlFeature HostDirectivesFeature InheritDefinitionFeature NgOnChangesFeature
  ExternalStylesFeature
  ProvidersFeature contentQuery contentQuerySignal viewQuery viewQuerySignal loadQuery queryAdvance
  queryRefresh inject directiveInject injectAttribute invalidFactory invalidFactoryDep
  getInheritedFactory getComponentDepsFactory registerNgModuleType setComponentScope
  setNgModuleScope FactoryTarget ngDeclareClassMetadata ngDeclareClassMetadataAsync
  ngDeclareComponent ngDeclareDirective ngDeclareFactory ngDeclareInjectable ngDeclareInjector
  ngDeclareNgModule ngDeclarePipe ngDeclareService`
  .trim()
  .split(/\s+/);

const OF_HOT_REPLACEMENT = ['replaceMetadata', 'getReplaceMetadataURL'];

const values = (count) => Array.from({length: count}, () => '{{a}}').join(' ');
const items = (count) => Array.from({length: count}, () => 'a').join(', ');

/** What the random templates are unlikely to use. */
const RARE = [
  ...[1, 2, 3, 4, 5, 6, 7, 8, 9].map(
    (count) => `<p id="-${values(count)}" [a]="[${items(count)}]">-${values(count)}</p>`,
  ),
  '<embed src="a" [src]="a"><iframe [sandbox]="a" srcdoc="a" [attr.style]="a"></iframe>',
  '<p id="{{a}}">{{a}}</p>',
  '{{early}} @let early = 1;',
  '@if (a) { @for (b of a; track f($index)) {} }',
  '<Widget>@content (row; let a) {} text</Widget>',
];

describe("the runtime's instructions", () => {
  it('are each written by the views, the definitions or hot replacement', () => {
    const explained = [...INSTRUCTION_NAMES, ...OF_DEFINITIONS, ...OF_HOT_REPLACEMENT];
    expect(explained.toSorted()).toEqual(EXPORTED.toSorted());
  });

  it('stand in the source of the definitions where this spec says so', () => {
    const folder = path.join(import.meta.dirname, '../definitions');
    const source = fs
      .readdirSync(folder, {recursive: true})
      .filter((name) => /(?<!\.spec)\.ts$/.test(name))
      .map((name) => fs.readFileSync(path.join(folder, name), 'utf8'))
      .join('\n');
    const isWritten = (name) => source.includes(name.replace(/^ngDeclare|Signal$/, ''));
    expect(OF_DEFINITIONS.filter((name) => !isWritten(name))).toEqual([]);
  });

  it('are all reached by some template or host', () => {
    const random = Array.from({length: 500}, (_, seed) =>
      generateTemplate(new Random(seed), {pipes: ['p'], size: 12}),
    );
    const host = {'[attr.href]': 'a', '[@a]': 'a', '(@a.done)': 'a'};
    const options = {foreign: ['Widget'], host, sourceLocationsPath: 'a.html'};
    const reached = new Set();
    for (const [index, template] of [...RARE, ...random].entries()) {
      const code = compiled(template, {...options, domOnly: index % 2 === 1});
      for (const [, name] of code.matchAll(/ɵɵ(\w+)/g)) reached.add(name);
    }
    // The DOM has no property of this context; the table of sanitizers is merely complete.
    expect(INSTRUCTION_NAMES.filter((name) => !reached.has(name))).toEqual(['sanitizeScript']);
  });

  it('return themselves where calls are chained', () => {
    const others = [...CHAINABLE].flatMap((name) => {
      const returned = [...String(RUNTIME.get(`ɵɵ${name}`)).matchAll(/return ɵɵ(\w+);/g)].at(
        -1,
      )?.[1];
      return returned === name ? [] : `${name} returns ${returned}`;
    });
    // The runtime's variant that also looks for directives, which does no harm.
    expect(others).toEqual(['domElementContainerEnd returns elementContainerEnd']);
  });
});
