import {MemoryProgram} from '../../../tools/testing/memory-program.ts';
import {rewriteSource} from '../../5-generation/emit/rewrite.ts';
import {ParseCache} from '../resolve/parse.ts';
import {Resolver} from '../resolve/resolver.ts';
import {Analyzer} from './analyzer.ts';

const CORE = `import {Component, Directive, Input, NgModule, Pipe, input, output} from '@angular/core';\n`;
const PACKAGES = {
  'node_modules/@angular/animations/index.d.ts':
    'export declare function trigger(name: string, steps: unknown[]): unknown;',
};

function analyze(sources, options = {}) {
  const withCore = (texts) =>
    Object.fromEntries(
      Object.entries(texts).map(([name, text]) => [
        name,
        name.endsWith('.ts') ? CORE + text : text,
      ]),
    );
  const program = new MemoryProgram({...PACKAGES, ...withCore(sources)}, options);
  const resolver = new Resolver(program, new ParseCache());
  const analyzer = new Analyzer(program, resolver);
  const all = () =>
    new Map(program.sourcePaths().map((path) => [path, analyzer.analyzeFile(path)]));
  return {
    analyzer,
    codes: () => [...all().values()].flatMap(({diagnostics}) => diagnostics.map(({code}) => code)),
    output(path) {
      const analysis = analyzer.analyzeFile(path);
      return rewriteSource(analysis, resolver.factsOf(path), program.options, false).text;
    },
    /** The files that an edit makes the analyzer work out again. */
    affectedBy(texts) {
      const before = all();
      program.write(withCore(texts));
      return [...all()].filter(([path, now]) => now !== before.get(path)).map(([path]) => path);
    },
  };
}

describe('describeComponent', () => {
  it('gives bindings with the inherited ones, and what the template can use', () => {
    const {analyzer} = analyze({
      'parts.ts': `
        @Directive() export class Base { @Input('tone') color = ''; }
        @Directive({selector: '[tip]'}) export class Tip {}
        @Pipe({name: 'upper'}) export class Upper {}`,
      'card.ts': `import {Base, Tip, Upper} from './parts';
        @Component({selector: 'app-card', template: '', imports: [Tip, Upper]})
        export class Card extends Base { size = input.required(); closed = output({alias: 'close'}); }`,
    });
    expect(analyzer.describeComponent('/card.ts', 'Card')).toEqual({
      name: 'Card',
      path: '/card.ts',
      selector: 'app-card',
      standalone: true,
      inputs: [
        {name: 'tone', property: 'color', required: false, signal: false},
        {name: 'size', property: 'size', required: true, signal: true},
      ],
      outputs: [{name: 'close', property: 'closed'}],
      scope: {
        ngModule: null,
        directives: [
          {className: 'Card', path: '/card.ts', selector: 'app-card', isComponent: true},
          {className: 'Tip', path: '/parts.ts', selector: '[tip]', isComponent: false},
        ],
        pipes: [{className: 'Upper', path: '/parts.ts', name: 'upper'}],
        schemas: [],
      },
      animationTriggers: {names: [], includesDynamic: false},
    });
    expect(analyzer.describeComponent('/parts.ts', 'Tip')).toBeNull();
    expect(analyzer.describeComponent('/gone.ts', 'Card')).toBeNull();
  });

  it('names the declaring NgModule, and has no scope without one', () => {
    const {analyzer} = analyze({
      'a.ts': `
        @Component({template: '', standalone: false}) export class Page {}
        @Component({template: '', standalone: false}) export class Orphan {}
        @NgModule({declarations: [Page]}) export class Pages {}`,
    });
    const {ngModule} = analyzer.describeComponent('/a.ts', 'Page').scope;
    expect(ngModule).toEqual({className: 'Pages', path: '/a.ts'});
    expect(analyzer.describeComponent('/a.ts', 'Orphan').scope).toBeNull();
  });

  for (const [animations, names, includesDynamic] of [
    [`[trigger('a', []), [[trigger(B, [])], ...MORE]]`, ['a', 'b', 'c'], false],
    [`[trigger('a', []), trigger(unknown(), [])]`, ['a'], true],
    [`[[unknown()], trigger('a', [])]`, ['a'], true],
    ['unknown()', [], true],
    ['[]', [], false],
  ]) {
    it(`finds the animation triggers of ${animations}`, () => {
      const {analyzer} = analyze({
        'a.ts': `import {trigger} from '@angular/animations';
          declare function unknown(): any;
          const B = 'b', MORE = [trigger('c', [])];
          @Component({template: '', animations: ${animations}}) export class A {}`,
      });
      const {animationTriggers} = analyzer.describeComponent('/a.ts', 'A');
      expect(animationTriggers).toEqual({names, includesDynamic});
    });
  }
});

describe('after an edit, analysis', () => {
  const badge = (selector, body = '') =>
    `@Component({selector: '${selector}', templateUrl: './badge.html'}) export class Badge {${body}}`;
  const project = () =>
    analyze({
      'badge.html': '<b></b>',
      'badge.ts': badge('app-badge'),
      'page.ts': `import {Badge} from './badge';
        @Component({template: '<app-badge />', imports: [Badge]}) export class Page {}`,
      'other.ts': `@Component({template: ''}) export class Other {}`,
    });

  it('redoes one component for its template or its body', () => {
    expect(project().affectedBy({'badge.html': '<i></i>'})).toEqual(['/badge.ts']);
    expect(project().affectedBy({'badge.ts': badge('app-badge', 'count = 1;')})).toEqual([
      '/badge.ts',
    ]);
  });

  it('reaches the users of a changed selector', () => {
    const {affectedBy, output} = project();
    expect(output('/page.ts')).toContain('dependencies: [Badge]');
    expect(affectedBy({'badge.ts': badge('app-chip')})).toEqual(['/badge.ts', '/page.ts']);
    expect(output('/page.ts')).not.toContain('dependencies:');
  });

  it('notices a template that goes and comes back', () => {
    const {affectedBy, codes} = project();
    affectedBy({'badge.html': null});
    expect(codes()).toEqual(['NG2008']);
    affectedBy({'badge.html': ''});
    expect(codes()).toEqual([]);
  });
});

/** ngc compiles each of these to code that throws when it is loaded. */
describe('unlike ngc, analysis', () => {
  const CHART = {
    'chart.ts': `@Component({selector: 'app-chart', template: ''}) export class Chart {}`,
  };
  const report = (rest) => `import {Chart} from './chart';
    @Component({template: '@defer {<app-chart />}', imports: [Chart]}) export class Report {}
    ${rest}`;

  it('keeps a deferred import that is exported or used as a shorthand', () => {
    const importsEagerly = (rest) =>
      analyze({...CHART, 'a.ts': report(rest)})
        .output('/a.ts')
        .includes(`import {Chart} from './chart'`);
    expect(importsEagerly('export {Chart};')).toBeTrue();
    expect(importsEagerly('export const charts = {Chart};')).toBeTrue();
    expect(importsEagerly('export const charts = {Chart: 1};')).toBeFalse();
  });

  it('names a transform that is a static method through its class', () => {
    const {output} = analyze({
      'a.ts': `class Convert { static toLength(text: string) { return text.length; } }
        @Directive() export class A { @Input({transform: Convert.toLength}) size = 0; }`,
    });
    expect(output('/a.ts')).toMatch(/"size",\s*Convert\.toLength/);
  });
});
