import * as core from '@angular/core';
import * as js from '../../../1-foundations/javascript/build.ts';
import {ConstantPool} from '../../../1-foundations/javascript/pool.ts';
import {Printer} from '../../../1-foundations/javascript/print.ts';
import {DEFAULT_RELEASE} from '../../../1-foundations/releases/release.ts';
import {defineFull} from './index.ts';

const TOKEN = new core.InjectionToken('token');
const needs = (modifiers) => ({token: js.name('TOKEN'), attribute: null, ...modifiers});
const plain = (expression) => ({expression, forwardRef: 'none'});

/** Gives `Own` the definition, whose code may name `Own`, `TOKEN` and what `scope` has. */
function define(Own, metadata, scope = {}) {
  const identity = {name: 'Own', reference: {value: js.name('Own')}, target: 'Injectable'};
  const {member} = defineFull({...identity, ...metadata}, new ConstantPool(), DEFAULT_RELEASE);
  const {text} = new Printer({importName: (_, name) => `core.${name}`}).expression(member.value);
  const names = {core, Own, TOKEN, ...scope};
  Own[member.name] = Function(...Object.keys(names), `return ${text}`)(...Object.values(names));
  return Own;
}

function holder(dependencies = []) {
  class Holder {
    constructor(...given) {
      this.given = given;
    }
  }
  return define(Holder, {kind: 'factory', dependencies});
}

function instanceOf(Own, provider = {}, scope = {}) {
  define(Own, {kind: 'injectable', providedIn: plain(js.literal('any')), ...provider}, scope);
  const parent = core.Injector.create({providers: [{provide: TOKEN, useValue: 'outer'}]});
  return core.createEnvironmentInjector([], parent).get(Own);
}

describe('factories and providers, on the runtime', () => {
  it('look for a dependency where its modifiers say', () => {
    const asked = [needs(), needs({skipSelf: true}), needs({self: true, optional: true})];
    expect(instanceOf(holder(asked)).given).toEqual(['outer', 'outer', null]);
    expect(() => instanceOf(holder([needs({self: true})]))).toThrowError(/NG0201/);
  });

  it('construct a subclass with what its base asks for', () => {
    class Derived extends holder([needs()]) {}
    const instance = instanceOf(define(Derived, {kind: 'factory', dependencies: 'inherited'}));
    expect(instance).toBeInstanceOf(Derived);
    expect(instance.given).toEqual(['outer']);
  });

  it('throw for a constructor that cannot be injected, and name the parameter', () => {
    expect(() => instanceOf(holder('invalid'))).toThrowError(/not compatible with Dependency/);
    expect(() => instanceOf(holder([needs(), needs({token: null})]))).toThrowError(/index 1/);
  });

  it('give what stands in for the class', () => {
    const Other = holder([needs()]);
    const scope = {Other, list: (...given) => given};
    const given = (provider) => instanceOf(holder(), provider, scope);
    expect(given({useValue: plain(js.literal(0))})).toBe(0);
    expect(given({useExisting: plain(js.name('TOKEN'))})).toBe('outer');
    expect(given({useFactory: js.name('list')})).toEqual([]);
    expect(given({useFactory: js.name('list'), dependencies: [needs()]})).toEqual(['outer']);
    expect(given({useClass: plain(js.name('Other'))})).toEqual(new Other('outer'));
    expect(given({useClass: plain(js.name('Other')), dependencies: []})).toEqual(new Other());
  });

  it('give a subclass of such a class an instance of its own', () => {
    const Base = define(holder(), {kind: 'injectable', useValue: plain(js.literal(0))});
    class Derived extends Base {}
    expect(Base.ɵprov.factory(Derived)).toBeInstanceOf(Derived);
  });
});
