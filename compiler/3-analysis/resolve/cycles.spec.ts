import {MemoryProgram} from '../../../tools/testing/memory-program.ts';
import {ImportCycles} from './cycles.ts';
import {ParseCache} from './parse.ts';
import {Resolver} from './resolver.ts';

/** `uses` gives the files that each class's template needs. Returns the cycles by class. */
function cyclesIn(texts, uses, standalone = false) {
  const program = new MemoryProgram(texts, {compilationMode: 'partial'});
  const resolver = new Resolver(program, new ParseCache());
  const cycles = new ImportCycles(resolver, (path) =>
    resolver.classesOf(path).map((component) => ({
      component: resolver.ids.ofClass(component),
      standalone,
      paths: uses[component.name] ?? [],
    })),
  );
  const classes = program.sourcePaths().flatMap((path) => resolver.classesOf(path));
  return Object.fromEntries(
    classes.flatMap((each) => [...cycles.cyclesOf(each).values()].map((way) => [each.name, way])),
  );
}

describe('import cycles', () => {
  const through = (statement) => ({
    'a.ts': 'class A {}',
    'm.ts': statement,
    'b.ts': 'import "./m";',
  });

  it('are found through imports and re-exports', () => {
    for (const statement of ['import {A} from "./a"', 'import "./a"', 'export * from "./a"']) {
      expect(cyclesIn(through(statement), {A: ['/b.ts']})).toEqual({
        A: ['/a.ts', '/b.ts', '/m.ts', '/a.ts'],
      });
    }
  });

  it('do not run through imports of types alone', () => {
    for (const clause of ['type {A}', '{type A}', '{}']) {
      expect(cyclesIn(through(`import ${clause} from "./a"`), {A: ['/b.ts']})).toEqual({});
    }
  });

  const pair = {'a.ts': 'class A {}', 'b.ts': 'class B {}'};

  it('fall on the later of two components that use each other', () => {
    expect(cyclesIn(pair, {A: ['/b.ts'], B: ['/a.ts']})).toEqual({B: ['/b.ts', '/a.ts', '/b.ts']});
  });

  it('do not hold back a standalone component', () => {
    expect(cyclesIn(pair, {A: ['/b.ts'], B: ['/a.ts']}, true)).toEqual({});
  });

  it('escape a later component where they escape ngc', () => {
    const texts = {
      'b.ts': 'import "./c"; import "./a";',
      'c.ts': 'import "./b";',
      'a.ts': 'class First {} class Second {}',
    };
    const found = (uses) => Object.keys(cyclesIn(texts, uses));
    expect(found({Second: ['/c.ts']})).toEqual(['Second']);
    expect(found({First: ['/b.ts'], Second: ['/c.ts']})).toEqual(['First']);
  });

  it('are found in a ring of any length', () => {
    const length = 3000;
    const ring = Array.from({length}, (_, i) => [`f${i}.ts`, `import "./f${i + 1}";`]);
    const texts = {...Object.fromEntries(ring), [`f${length}.ts`]: 'class A {}'};
    expect(cyclesIn(texts, {A: ['/f0.ts']}).A.length).toBe(length + 2);
  });
});
