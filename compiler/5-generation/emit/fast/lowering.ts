/** The fast paths: a file is lowered by itself if its options and every one of its nodes are known to allow it. */
import type {CompilerOptions} from 'typescript/proto';
import type {EmittedFile} from '../../../1-foundations/typescript/outputs.ts';
import type {FileAnalysis} from '../../../3-analysis/classes/result.ts';
import type {FileFacts} from '../../../3-analysis/resolve/facts.ts';
import type {Resolver} from '../../../3-analysis/resolve/resolver.ts';
import {withChanges, type Spliced} from '../splice.ts';
import {constEnumMembers} from './const-enums.ts';
import {lowererOf} from './forms.ts';
import {isKnownGenerated} from './generated.ts';
import {optionsAllowFastLowering} from './options.ts';
import {outputPathOf} from './output-path.ts';
import {lowerWithOxc} from './oxc.ts';
import type {FormSurvey, Lowerer, SurveyOutcome} from './survey.ts';

const NO_MEMBERS: ReadonlySet<string> = new Set();

export interface SourceLayout {
  /** The program's files, declaration files included. */
  allPaths(): readonly string[];
  rootDir(key: ''): CompilerOptions['rootDir'];
}

/** What is kept of a survey until the file is lowered. */
export interface SurveyedFile extends SurveyOutcome {
  readonly isForOxc: boolean;
}

export class FastLowering {
  readonly #layout: SourceLayout;
  readonly #resolver: Resolver;
  readonly #options: CompilerOptions;
  readonly #isAllowed: boolean;
  readonly #inlinedMembers: () => ReadonlySet<string> | null;

  constructor(resolver: Resolver, options: CompilerOptions, layout: SourceLayout) {
    const {angular, language} = resolver.program.options;
    this.#layout = layout;
    this.#resolver = resolver;
    this.#options = options;
    this.#isAllowed = !angular.lowerWithTypeScript && optionsAllowFastLowering(options);
    this.#inlinedMembers = language.isolatedModules
      ? () => NO_MEMBERS
      : constEnumMembers(resolver, () => layout.allPaths());
  }

  /** Where the file's script goes, or its copy if it is JSON. Null if it cannot be lowered by itself. */
  outputOf(path: string): string | null {
    const isKnown = this.#isAllowed && ['.ts', '.mts', '.json'].some((end) => path.endsWith(end));
    return isKnown ? outputPathOf(path, this.#layoutOptions()) : null;
  }

  /** Null if the file's own code takes TypeScript's whole program. */
  survey(facts: FileFacts, analysis: FileAnalysis): SurveyedFile | null {
    const survey = this.#surveyOf(facts, analysis);
    const lowerer = survey && lowererOf(survey);
    if (!survey || lowerer === 'program') return null;
    const {hasSourceMap, changes, typeMarks} = survey;
    return {facts, hasSourceMap, changes, typeMarks, isForOxc: lowerer === 'oxc'};
  }

  /** The files that TypeScript would write, or else how it must write them. */
  lower(
    survey: SurveyedFile,
    spliced: Spliced | null,
    output: string,
  ): EmittedFile[] | Exclude<Lowerer, 'oxc'> {
    const {facts, changes, typeMarks, isForOxc} = survey;
    const unknown = spliced?.noted.filter((node) => !isKnownGenerated(node, survey)) ?? [];
    // Code that is copied from another file has not been judged.
    if (unknown.some((node) => node.kind === 'source')) return 'program';
    if (!isForOxc || unknown.length > 0) return typeMarks.length > 0 ? 'program' : 'alone';
    const text = withChanges(facts.file, spliced, [...changes, ...typeMarks]);
    return lowerWithOxc(facts, text, output, this.#layoutOptions()) ?? 'program';
  }

  #layoutOptions(): CompilerOptions {
    return {...this.#options, rootDir: this.#layout.rootDir('')};
  }

  #surveyOf(facts: FileFacts, {edits}: FileAnalysis): FormSurvey | null {
    const options = this.#options;
    const inlinedMembers = facts.errors.length === 0 && this.#inlinedMembers();
    if (!inlinedMembers) return null;
    const removals = edits.filter(({start, end}) => start < end);
    return {
      facts,
      resolver: this.#resolver,
      assignsFields: options.useDefineForClassFields === false,
      hasSourceMap: Boolean(options.sourceMap || options.inlineSourceMap),
      emitsMetadata: options.emitDecoratorMetadata === true,
      inlinedMembers,
      removed: new Map(removals.map(({start, end}) => [start, end])),
      wellPlaced: new Set(),
      changes: [],
      typeMarks: [],
    };
  }
}
