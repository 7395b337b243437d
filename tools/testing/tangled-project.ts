/**
 * A small project whose files depend on one another in many ways: NgModules, barrels, constants,
 * inheritance, host directives and a compiled package. It is valid unless `faults` are asked for.
 */
import {posix} from 'node:path';
import type {Genes} from './genes.ts';

const UNITS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];
const MODULES = [0, 1, 2];
const MARKS = ['s0', 's1', 's2', 's3'];
const FAULTS = ['syntax', 'undecorated', 'twice', 'cycle', 'type', 'missing', 'hidden'] as const;

export interface Tangle {
  /** Put before every path and package name, so that several projects can be built as one. */
  readonly prefix?: string;
  readonly faults?: boolean;
}

/** The `paths` that the project's tsconfig needs. */
export function tangledPaths(prefix = ''): Record<string, string[]> {
  return {
    [`@${prefix}app`]: [`./${prefix}src/index.ts`],
    [`${prefix}kit/*`]: [`./${prefix}kit/*.d.ts`],
  };
}

export function tangledProject(genes: Genes, options: Tangle = {}): Record<string, string> {
  const files = new Project(genes, options).files();
  return Object.fromEntries(files.map(([path, text]) => [(options.prefix ?? '') + path, text]));
}

/** A file that is being written, and the imports that it has come to need. */
interface Draft {
  readonly stem: string;
  readonly imports: Set<string>;
}

type File = readonly [path: string, text: string];

class Project {
  readonly #genes: Genes;
  readonly #prefix: string;
  readonly #faults: boolean;

  constructor(genes: Genes, {prefix = '', faults = false}: Tangle) {
    this.#genes = genes;
    this.#prefix = prefix;
    this.#faults = faults;
  }

  files(): File[] {
    const names = [...UNITS.map((unit) => `U${unit}`), ...MODULES.map((index) => `M${index}`)];
    const barrel = names.map((name) => {
      const exported = this.#isDefault(name) ? `{default as ${name}}` : '*';
      return `export ${exported} from '${relative('src/index', this.#stemOf(name))}';`;
    });
    const marks = UNITS.map((unit) => `u${unit}: '${this.#genes.pick(`constant ${unit}`, MARKS)}'`);
    return [
      ['src/index.ts', barrel.join('\n')],
      ['src/marks.ts', `export const MARKS = {${marks.join(', ')}};`],
      ...UNITS.flatMap((unit) => this.#unit(unit)),
      ...MODULES.map((index) => this.#module(index)),
      ...this.#package(),
    ];
  }

  #unit(unit: number): File[] {
    const name = `U${unit}`;
    const draft = this.#draft(name);
    const kind = this.#kindOf(unit);
    const fields = [`standalone: ${this.#isStandalone(unit)}`];
    if (kind === 'Pipe') {
      const head = `@core.Pipe({name: 'p${unit}', ${fields.join()}})`;
      return [this.#finish(draft, name, head, '{ transform(value: string) { return value; } }')];
    }
    const directives = UNITS.slice(0, unit).filter((each) => this.#kindOf(each) === 'Directive');
    const [base] = this.#some(`base ${unit}`, directives, 4);
    const hosts = directives.filter((each) => this.#isStandalone(each));
    const [host] = this.#some(`host ${unit}`, hosts, 4);
    if (host !== undefined) {
      const directive = this.#refer(draft, `U${host}`);
      const inputs = `['${this.#aliasOf(host)}: h${host}']`;
      fields.push(`hostDirectives: [{directive: ${directive}, inputs: ${inputs}}]`);
    }
    fields.push(`selector: ${this.#selector(draft, unit)}`);
    const resources = kind === 'Component' ? this.#view(draft, unit, fields) : [];
    const head = this.#has(name, 'undecorated') ? '' : `@core.${kind}({${fields.join(', ')}})`;
    const type = this.#has(name, 'type') ? 'number' : 'string';
    const member = this.#genes.pick(`input ${unit}`, [
      `@core.Input('${this.#aliasOf(unit)}') f${unit}?: ${type};`,
      `f${unit} = core.input<${type}>(undefined, {alias: '${this.#aliasOf(unit)}'});`,
    ]);
    const heritage = base === undefined ? '' : `extends ${this.#refer(draft, `U${base}`)} `;
    return [this.#finish(draft, name, head, `${heritage}{ ${member} }`), ...resources];
  }

  #selector(draft: Draft, unit: number): string {
    if (this.#kindOf(unit) === 'Component') return `'[c${unit}]'`;
    if (this.#genes.chance(`literal ${unit}`))
      return `'[${this.#genes.pick(`mark ${unit}`, MARKS)}]'`;
    draft.imports.add(`import {MARKS} from '${relative(draft.stem, 'src/marks')}';`);
    return `\`[\${MARKS.u${unit}}]\``;
  }

  /** Adds a component's own fields, and returns its template's file if it has one. */
  #view(draft: Draft, unit: number, fields: string[]): File[] {
    const genes = this.#genes;
    let pipes = this.#declaredBy(this.#moduleOf(unit));
    if (this.#isStandalone(unit)) {
      const earlier = UNITS.slice(0, unit).filter((each) => this.#isStandalone(each));
      pipes = this.#some(`imports ${unit}`, earlier, 2);
      const modules = this.#some(
        `modules ${unit}`,
        [...MODULES.map((n) => `M${n}`), 'Ka', 'Kb'],
        3,
      );
      fields.push(`imports: ${this.#list(draft, [...pipes.map((n) => `U${n}`), ...modules])}`);
    }
    const inputs = UNITS.map((each) => `${this.#aliasOf(each)}="text"`).join(' ');
    const parts = [
      `<b ${this.#some(`marks ${unit}`, MARKS, 2).join(' ')} ${inputs}></b>`,
      ...this.#some(`children ${unit}`, UNITS, 2).map((each) => `<i c${each}></i>`),
      ...pipes.filter((each) => this.#kindOf(each) === 'Pipe').map((each) => `{{"" | p${each}}}`),
    ];
    if (genes.chance(`defer ${unit}`, 4)) parts.push(`@defer {${parts.splice(1).join('')}}`);
    if (genes.chance(`inline ${unit}`)) {
      fields.push(`template: '${parts.join('')}'`);
      return [];
    }
    fields.push(`templateUrl: './u${unit}.html'`);
    return this.#has(`U${unit}`, 'missing') ? [] : [[`${draft.stem}.html`, parts.join('\n')]];
  }

  #module(index: number): File {
    const name = `M${index}`;
    const draft = this.#draft(name);
    const declared = this.#declaredBy(index).map((unit) => `U${unit}`);
    const standalone = UNITS.filter((unit) => this.#isStandalone(unit)).map((unit) => `U${unit}`);
    const earlier = MODULES.slice(0, index).map((each) => `M${each}`);
    const imports = this.#some(`imports ${name}`, [...earlier, 'Ka', 'Kb', ...standalone], 2);
    const exports = this.#some(`exports ${name}`, [...declared, ...imports], 2);
    if (this.#has(name, 'twice')) declared.push('U0', 'U1', 'U2');
    if (this.#has(name, 'cycle')) imports.push(`M${(index + 1) % MODULES.length}`);
    const providers = this.#genes.chance(`providers ${name}`, 3) ? ', providers: [[]]' : '';
    const lists = Object.entries({declarations: declared, imports, exports}).map(
      ([field, names]) => `${field}: ${this.#list(draft, names)}`,
    );
    return this.#finish(draft, name, `@core.NgModule({${lists.join(', ')}${providers}})`, '{}');
  }

  /** Two entry points that share a chunk, as the bundlers of typings write them. */
  #package(): File[] {
    const head = `import * as i0 from '@angular/core';`;
    const moduleOf = (name: string, exports: string): string =>
      `export declare class ${name} { static ɵmod: i0.ɵɵNgModuleDeclaration<${name}, never, never, [${exports}]>; }`;
    const selector = this.#genes.pick('package selector', MARKS);
    const directive = `export declare class D { static ɵdir: i0.ɵɵDirectiveDeclaration<D, "[${selector}]", never, {}, {}, never, never, true, never>; }`;
    const entries = ['a', 'b'].map((entry): File => {
      const alias = this.#genes.pick(`package alias ${entry}`, ['D', 'ɵd']);
      const exports = this.#genes.pick(`package exports ${entry}`, ['typeof C', 'typeof D', '']);
      const links = `import {C, D} from './chunk'; export {D as ${alias}};`;
      return [`kit/${entry}.d.ts`, [head, links, moduleOf(`K${entry}`, exports)].join('\n')];
    });
    return [
      ['kit/chunk.d.ts', [head, directive, moduleOf('C', 'typeof D')].join('\n')],
      ...entries,
    ];
  }

  #list(draft: Draft, names: readonly string[]): string {
    const items = names.map((name) => {
      const written = this.#refer(draft, name);
      const forms = [written, written, `[${written}]`, `core.forwardRef(() => ${written})`];
      return this.#genes.pick(`form ${draft.stem} ${name}`, forms);
    });
    return `[${items.join(', ')}]`;
  }

  #refer({stem, imports}: Draft, name: string): string {
    const way = this.#genes.number(`way ${stem} ${name}`, 8);
    let module = relative(stem, this.#stemOf(name));
    let exported = this.#isDefault(name) ? 'default' : name;
    if (name.startsWith('K')) [module, exported] = [`${this.#prefix}kit/${name[1]}`, name];
    else if (way === 0) [module, exported] = [relative(stem, 'src/index'), name];
    else if (way === 1) [module, exported] = [`@${this.#prefix}app`, name];
    const [clause, written] =
      way === 2 ? [`* as n${name}`, `n${name}.${exported}`] : [`{${exported} as ${name}}`, name];
    imports.add(`import ${clause} from '${module}';`);
    return written;
  }

  #draft(name: string): Draft {
    return {stem: this.#stemOf(name), imports: new Set([`import * as core from '@angular/core';`])};
  }

  #finish({stem, imports}: Draft, name: string, decorator: string, rest: string): File {
    const keyword = this.#isDefault(name) ? 'export default' : 'export';
    const lines = [
      ...imports,
      '\n'.repeat(this.#genes.number(`blank lines ${name}`, 3)) + decorator,
      `${this.#has(name, 'hidden') ? '' : keyword} class ${name} ${rest}`,
      this.#has(name, 'syntax') ? 'const = ;' : '',
    ];
    return [`${stem}.ts`, lines.join('\n')];
  }

  #some<Item extends string | number>(name: string, items: readonly Item[], odds: number): Item[] {
    return items.filter((item) => this.#genes.chance(`${name} ${item}`, odds));
  }

  #has(name: string, fault: (typeof FAULTS)[number]): boolean {
    return this.#faults && this.#genes.chance(`${fault} ${name}`, fault === 'syntax' ? 100 : 25);
  }

  #stemOf(name: string): string {
    return `src/${this.#genes.pick(`folder ${name}`, ['', 'a/', 'a/b/'])}${name.toLowerCase()}`;
  }

  #kindOf(unit: number): 'Component' | 'Directive' | 'Pipe' {
    return this.#genes.pick(`kind ${unit}`, [
      'Component',
      'Component',
      'Directive',
      'Directive',
      'Pipe',
    ]);
  }

  #isStandalone(unit: number): boolean {
    return this.#genes.chance(`standalone ${unit}`);
  }

  #isDefault(name: string): boolean {
    return this.#genes.chance(`default ${name}`, 5);
  }

  #aliasOf(unit: number): string {
    return `v${unit}${this.#genes.pick(`alias ${unit}`, ['a', 'b'])}`;
  }

  #moduleOf(unit: number): number {
    return this.#genes.pick(`module ${unit}`, MODULES);
  }

  #declaredBy(index: number): number[] {
    return UNITS.filter((unit) => !this.#isStandalone(unit) && this.#moduleOf(unit) === index);
  }
}

function relative(from: string, to: string): string {
  return `./${posix.relative(posix.dirname(from), to)}`;
}
