import {ServedPages} from './pages.ts';

describe("the pages of the CLI's server", () => {
  const EVENT = 'angular:component-update';
  let pages, modules, ws, sent, invalidate;
  /** As the CLI does once it has bundled. */
  const finish = (id, module) => {
    modules.set(id, module);
    ws.send(EVENT, {id});
  };
  beforeEach(() => {
    [pages, modules, sent] = [new ServedPages(), new Map(), []];
    ws = {
      send: (_, {id}) => sent.push(modules.get(id)),
      on: (_, listener) => (invalidate = listener),
    };
    pages.connect({ws}, modules);
  });

  it('get an update ahead of the bundle, and once', () => {
    pages.sendAhead(new Map([['a', 'first']]));
    expect(sent).toEqual(['first']);
    finish('a', 'first');
    finish('b', 'other');
    expect(sent).toEqual(['first', 'other']);
  });

  it('get it again in a later build, or after they have failed to take it', () => {
    for (const forget of [() => pages.startBuild(), invalidate]) {
      pages.sendAhead(new Map([['a', 'same']]));
      forget();
      finish('a', 'same');
    }
    expect(sent.length).toBe(4);
  });

  it('wait for the CLI where it translates, or has several servers', () => {
    const plain = new Map([['a', 'plain']]);
    expect([plain, new Map([['a', '$localize`a`']])].map((each) => pages.canTake(each))).toEqual([
      true,
      false,
    ]);
    pages.connect({ws: {...ws}}, new Map());
    expect(pages.canTake(plain)).toBeFalse();
  });
});
