/** Libraries whose partial declarations have fields of any shape, the right one among them. */
import {words, type Grammar} from '../sentences.ts';

/** By field, values that a compiler writes. */
// prettier-ignore
const FIELDS: Grammar = {
  selector: ['"a[b], .c:not(d)"', '":not("'],
  template: ['""', '"<a [b]=\\"c | d\\" i18n>{{e}}</a>"', '`@defer {<b />}`', '"<a"'],
  inputs: ['{a: "b", c: [«text», «text», «code»]}', '{a: {classPropertyName: «text», publicName: «text», isSignal: «flag», isRequired: «flag», transformFunction: «code»}}'],
  outputs: ['{a: «text»}'],
  host: ['{attributes: {a: «code»}, listeners: {click: «text»}, properties: {"attr.a": «text»}, classAttribute: «text», styleAttribute: «text»}'],
  queries: ['[«query»]'], viewQueries: ['[«query», «query»]'],
  hostDirectives: ['[{directive: «code», inputs: [«text», «text»], outputs: «texts»}]'],
  dependencies: ['[{kind: «kind», type: «code», selector: «text», name: «text», inputs: «texts», exportAs: «texts»}]'],
  directives: ['[{type: «code», selector: «text»}]'], pipes: ['{d: «code»}'],
  deferBlockDependencies: ['[«code»]'], controlCreate: ['{passThroughInput: «text»}'],
  encapsulation: ['i0.ViewEncapsulation.None'], changeDetection: ['i0.ChangeDetectionStrategy.OnPush'],
  deps: ['[{token: «code», attribute: «flag», optional: «flag»}]', '"invalid"'],
  ...Object.fromEntries(words('exportAs styles interpolation').map((name) => [name, ['«texts»']])),
  ...Object.fromEntries(words('isStandalone isInline pure usesInheritance preserveWhitespaces autoProvided').map((name) => [name, ['«flag»']])),
  ...Object.fromEntries(words('providers animations providedIn useClass useFactory useValue id factory').map((name) => [name, ['«code»']])),
  ...Object.fromEntries(words('imports exports declarations bootstrap schemas').map((name) => [name, ['[«code»]', '() => [«code»]']])),
  ...Object.fromEntries(words('decorators ctorParameters resolveDeferredDeps resolveMetadata').map((name) => [name, ['«code»', 'B => ({decorators: «code»})']])),
};

// prettier-ignore
export const DECLARATIONS: Grammar = {
  odd: words('null undefined 0 -1 1n /a/ "" [] [,] [...a] {} {...a} {[a]:1} {a} {a(){}} a.b a?.b a() `${a}` ()=>{} class{} (a,b)'),
  text: ['"a"', '"a"', '"a($event)"', '"`${*/\\u2028\\""', '"__proto__"', '«odd»'],
  texts: ['["a"]', '[«text», «text»]', '«odd»'],
  flag: ['true', 'false', 'true', '!0', '«odd»'],
  code: ['B', 'i0.forwardRef(() => B)', 'forwardRef(function () { return B; })', '() => [import("./b").then(m => m.B)]', '«odd»', '«call»'],
  kind: words('"directive" "component" "pipe" "ngmodule" "other"'),
  query: ['{propertyName: "q", predicate: ["r"]}', '{propertyName: «text», predicate: «code», first: «flag», isSignal: «flag», read: «code»}', '«odd»'],
  field: ['selector: "a"', ...Object.entries(FIELDS).flatMap(([name, values]) => [...values, ...values, '«odd»'].map((value) => `${name}: ${value}`))],
  fields: ['«field»', '«field», «fields»', '«field», «fields»', '«field», «fields»'],
  version: words('"22.3.3" "22.3.3" "12.0.0" "16.2.1" "18.1.0-rc.0" "0.0.0-PLACEHOLDER" "99.0.0" "x"'),
  head: [
    'Component({template: "{{a | d}}",', 'Component({template: "@defer {}",', 'Directive({', 'Pipe({name: "p",', 'NgModule({', 'Injector({',
    'Injectable({', 'Service({', 'Factory({deps: [], target: i0.ɵɵFactoryTarget.Pipe,', 'ClassMetadata({decorators: [],', 'ClassMetadataAsync({', 'Other({',
  ],
  call: ['i0.ɵɵngDeclare«head» minVersion: "12.0.0", version: «version», ngImport: i0, type: A, «fields»})'],
  member: ['class A { static ɵx = «call»; }', 'class A {}\nA.ɵx = «call»;', 'function f() { class A {} «call»; }'],
  library: ['import * as i0 from "@angular/core";\n«member»\n'],
};

export const DECLARATION_FRAGMENTS: readonly string[] = [
  ...'{}[](),:"`\\\n',
  ...words('... => null /* ɵɵngDeclare'),
];
