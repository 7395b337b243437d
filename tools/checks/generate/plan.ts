/** Which classes a random program has, where they are, and who lists whom. */
import type {Random} from './random.ts';
import {Source, type Exported} from './source.ts';

export type ClassKind = 'component' | 'directive' | 'pipe' | 'injectable' | 'service' | 'ngModule';

export interface Planned extends Exported {
  readonly kind: ClassKind;
  readonly standalone: boolean;
  /** Whether it also has a decorator that is not Angular's, where the mode allows that. */
  readonly logged: boolean;
  /** Its element, its attribute or its pipe's name. */
  readonly tag: string;
  /** These name only classes that were planned earlier, so they never go round in a circle. */
  readonly imports: readonly Planned[];
  readonly hostDirectives: readonly Planned[];
  base: Planned | null;
  /** Of an NgModule. */
  readonly declarations: Planned[];
  readonly exports: Planned[];
}

export interface Plan {
  readonly classes: readonly Planned[];
  readonly files: readonly Source[];
  /** Holds constants, functions and tokens, and imports nothing of the program. */
  readonly shared: Source;
  readonly barrel: Source | null;
}

const KINDS: readonly ClassKind[] = [
  'component',
  'component',
  'component',
  'directive',
  'directive',
  'pipe',
  'injectable',
  'service',
  'ngModule',
];

const isDeclarable = ({kind}: Planned): boolean =>
  kind === 'component' || kind === 'directive' || kind === 'pipe';

export function planProgram(random: Random): Plan {
  const shared = new Source('shared', random, null, null);
  const barrel = random.chance(0.3) ? new Source('index', random, null, null) : null;
  const files = random.several(
    1,
    8,
    (n) => new Source(`f${n}`, random, shared, barrel?.name ?? null),
  );
  const classes: Planned[] = [];
  const some = (test: (each: Planned) => boolean, chance: number): Planned[] =>
    random.shuffled(classes.filter((each) => test(each) && random.chance(chance)));
  const add = (wanted: ClassKind): Planned => {
    const kind = wanted === 'service' && !random.has.services ? 'injectable' : wanted;
    const name = `${kind[0].toUpperCase()}${kind.slice(1)}${classes.length}`;
    const file = random.pick(files);
    const standalone = random.chance(0.65);
    const isDirective = kind === 'component' || kind === 'directive';
    const lists = kind === 'ngModule' || (kind === 'component' && standalone);
    const planned: Planned = {
      kind,
      name,
      file,
      standalone,
      logged: random.chance(0.05),
      isDefault: random.chance(0.08) && !classes.some((it) => it.file === file && it.isDefault),
      tag: kind === 'component' ? `x-${name.toLowerCase()}` : name.toLowerCase(),
      imports: lists
        ? some((it) => it.kind === 'ngModule' || (isDeclarable(it) && it.standalone), 0.7)
        : [],
      hostDirectives: isDirective
        ? some((it) => it.kind === 'directive' && it.standalone, 0.2)
        : [],
      base: some((it) => it.kind === kind && kind !== 'ngModule', 0.15).at(0) ?? null,
      declarations: [],
      exports: [],
    };
    classes.push(planned);
    return planned;
  };
  random.several(2, 7, () => add(random.pick(KINDS)));

  if (random.faults.deferredImports) {
    for (const planned of classes) {
      const {file, base} = planned;
      if (classes.some((each) => each.file === file && base && each.imports.includes(base)))
        planned.base = null;
    }
  }
  for (const declared of classes.filter((each) => isDeclarable(each) && !each.standalone)) {
    const modules = classes.filter(({kind}) => kind === 'ngModule');
    (modules.length > 0 ? random.pick(modules) : add('ngModule')).declarations.push(declared);
  }
  for (const {declarations, imports, exports} of classes.filter(({kind}) => kind === 'ngModule')) {
    exports.push(
      ...random.shuffled([...declarations, ...imports]).filter(() => random.chance(0.6)),
    );
  }
  return {classes, files, shared, barrel};
}

/** The directives and pipes that a component's template can use, but for a standalone one itself. */
export function scopeOf({classes}: Plan, component: Planned): Planned[] {
  const offered = (each: Planned): Planned[] =>
    each.kind === 'ngModule' ? each.exports.flatMap(offered) : [each];
  const owner = classes.find(({declarations}) => declarations.includes(component));
  const listed = owner ? [...owner.declarations, ...owner.imports] : component.imports;
  return [...new Set(listed.flatMap(offered))];
}
