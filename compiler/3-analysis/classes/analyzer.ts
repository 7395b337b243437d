/**
 * Turns the decorated classes of a program into metadata, in two steps. Each class is first read by
 * itself (`reading.ts`), which is all that scopes are made from. It is then completed with what its
 * scope and the other classes say (`file.ts`).
 */
import type {Program} from '../resolve/program.ts';
import type {Resolver} from '../resolve/resolver.ts';
import type {Scopes} from '../scope/scopes.ts';
import {bundlingRewrites} from './bundling/rewrites.ts';
import {TemplateCache} from './component/template-cache.ts';
import {modeOf, type AnalysisContext} from './context.ts';
import {describeComponent} from './describe-component.ts';
import type {ComponentDescription} from './description-types.ts';
import {debugNames} from './edits/debug-names.ts';
import {analyzeFile} from './file.ts';
import {ClassIndex} from './class-index.ts';
import type {FileAnalysis} from './result.ts';

export class Analyzer {
  readonly scopes: Scopes;
  /** A query. The path must be that of a TypeScript source. */
  readonly analyzeFile: (path: string) => FileAnalysis;
  readonly #project: ClassIndex;

  constructor(program: Program, resolver: Resolver) {
    const mode = modeOf(program);
    const context: AnalysisContext = {
      program,
      resolver,
      templates: new TemplateCache(),
      mode,
      options: program.options.angular,
      release: program.options.release,
      isolated: mode === 'local' || mode === 'declarations',
      debugNamesOf: program.queries.derived((path: string) => {
        const facts = resolver.factsOf(path);
        const bundling = context.bundlingOf(path)?.insertions ?? [];
        const names = facts ? debugNames(facts, context.release) : [];
        if (bundling.length === 0) return names;
        const all = [...names, ...bundling.map((each) => ({...each, from: each.at}))];
        return all.sort((a, b) => a.from - b.from);
      }),
      bundlingOf: program.queries.derived((path: string) => {
        const facts = resolver.factsOf(path);
        return facts && program.isSource(path) ? bundlingRewrites(program, facts) : null;
      }),
    };
    const project = (this.#project = new ClassIndex(context));
    this.scopes = project.scopes;
    this.analyzeFile = program.queries.derived((path: string) => {
      const facts = resolver.factsOf(path);
      if (!facts) throw new Error(`${path} is not a TypeScript source of the program.`);
      return analyzeFile(project, facts);
    });
  }

  /** Null unless the file is being compiled and declares such a component, with readable metadata. */
  describeComponent(path: string, className: string): ComponentDescription | null {
    const {program, resolver} = this.#project.context;
    const classes = program.isSource(path) ? resolver.classesOf(path) : [];
    const declaration = classes.find(({name}) => name === className);
    return declaration ? describeComponent(this.#project, declaration) : null;
  }
}
