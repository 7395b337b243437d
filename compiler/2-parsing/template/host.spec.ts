import * as ng from '@angular/compiler';
import {Random} from '../../../tools/checks/generate/random.ts';
import {TEMPLATE_FRAGMENTS, TEMPLATES} from '../../../tools/checks/fuzz/grammars/templates.ts';
import {damage, sentence} from '../../../tools/checks/fuzz/sentences.ts';
import {wholeFile} from '../../1-foundations/text/embedded.ts';
import {SourceText} from '../../1-foundations/text/source.ts';
import {DEFAULT_RELEASE} from '../../1-foundations/releases/release.ts';
import {checkHostNames, parseHost} from './host.ts';

const entriesOf = (record) =>
  Object.entries(record).map(([key, text]) => ({
    key,
    keyLocation: wholeFile(new SourceText('/key', key)).location,
    value: wholeFile(new SourceText('/value', text)),
  }));
const parse = (properties, listeners = {}) =>
  parseHost({properties: entriesOf(properties), listeners: entriesOf(listeners)}, DEFAULT_RELEASE);

describe('host bindings', () => {
  it('are told apart by their names', () => {
    const keys = [
      'title',
      'attr.xlink:href',
      'class.a.b!important',
      'style.a.b.px',
      '@fade',
      'animate.enter',
    ];
    const {bindings, diagnostics} = parse(Object.fromEntries(keys.map((key) => [key, 'a'])));
    expect(diagnostics).toEqual([]);
    expect(bindings.map(({node: {type, name, unit}}) => [type, name, unit])).toEqual([
      ['property', 'title', null],
      ['attribute', 'xlink:href', null],
      ['class', 'a.b', null],
      ['style', 'a.b', 'px'],
      ['legacyAnimation', 'fade', null],
      ['animation', 'animate.enter', null],
    ]);
  });

  it('give listeners their targets and phases', () => {
    const {listeners} = parse({}, {'window:resize': 'a(); b()', '@fade.Done': 'a'});
    expect(
      listeners.map(({node}) => [node.name, node.target, node.phase, node.handler.kind]),
    ).toEqual([
      ['resize', 'window', null, 'chain'],
      ['fade', null, 'done', 'identifier'],
    ]);
  });

  it('report every error, at the name or at the value', () => {
    const {diagnostics} = parse({a: 'b | c', e: 'f['}, {click: ' ', '@fade': 'g'});
    expect(
      diagnostics.map(({code, location: {file}}) => `${code} ${file.path} ${file.text}`),
    ).toEqual([
      'NG5001 /key click',
      'NG5001 /key @fade',
      'NG5001 /value b | c',
      'NG5001 /value f[',
    ]);
  });

  it('have their names checked apart', () => {
    const check = (key) => checkHostNames(entriesOf({[key]: 'a'}), DEFAULT_RELEASE)?.code;
    const keys = ['onclick', 'attr.onclick', ':a', 'class.on', 'title'];
    expect(keys.map(check)).toEqual(['NG5001', 'NG5001', 'NG5001', undefined, undefined]);
  });

  it('are refused exactly when the reference compiler refuses them', () => {
    const place = new ng.ParseLocation(new ng.ParseSourceFile('', 'host.ts'), 0, 0, 0);
    const differences = [];
    let refused = 0;
    for (let seed = 0; seed < 1500; seed++) {
      const random = new Random(seed);
      const isListener = random.chance(0.5);
      const [key, value] = (isListener ? ['event', 'actions'] : ['key', 'binding']).map((rule) => {
        const text = sentence(random, TEMPLATES, rule);
        return random.chance(0.3) ? damage(random, text, TEMPLATE_FRAGMENTS) : text;
      });
      // ngc's parser lets a pipe through here, which no host can create.
      if (/^(@|animate-)/.test(key) && value.includes('|')) continue;
      const [properties, listeners] = isListener ? [{}, {[key]: value}] : [{[key]: value}, {}];
      const host = {properties, listeners, attributes: {}, specialAttributes: {}};
      const expected = ng.verifyHostBindings(host, new ng.ParseSourceSpan(place, place)).length > 0;
      if (expected !== parse(properties, listeners).diagnostics.length > 0)
        differences.push([key, value]);
      refused += expected;
    }
    expect(differences).toEqual([]);
    expect(refused).toBeGreaterThan(300);
    expect(refused).toBeLessThan(1200);
  });
});
