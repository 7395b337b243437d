/** The fast path: oxc lowers a file if its options and every one of its nodes are known to allow it. */
import type {CompilerOptions} from 'typescript/proto';
import type {EmittedFile} from '../../../1-foundations/typescript/outputs.ts';
import type {FileAnalysis} from '../../../3-analysis/classes/result.ts';
import type {FileFacts} from '../../../3-analysis/resolve/facts.ts';
import type {Resolver} from '../../../3-analysis/resolve/resolver.ts';
import {withChanges, type Spliced} from '../splice.ts';
import {constEnumMembers} from './const-enums.ts';
import {findUnknownForm} from './forms.ts';
import {isKnownGenerated} from './generated.ts';
import {optionsAllowFastLowering} from './options.ts';
import {lowerWithOxc} from './oxc.ts';
import type {FormSurvey} from './survey.ts';

const NO_MEMBERS: ReadonlySet<string> = new Set();

export interface SourceLayout {
  /** The program's files, declaration files included. */
  allPaths(): readonly string[];
  rootDir(key: ''): CompilerOptions['rootDir'];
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

  /** Null if the file's own code is for TypeScript alone. */
  survey(facts: FileFacts, {edits}: FileAnalysis): FormSurvey | null {
    const {file} = facts;
    const options = this.#options;
    const isModuleSource = file.path.endsWith('.ts') || file.path.endsWith('.mts');
    if (!this.#isAllowed || !isModuleSource || facts.errors.length > 0) return null;
    const inlinedMembers = this.#inlinedMembers();
    if (!inlinedMembers) return null;
    const removals = edits.filter(({start, end}) => start < end);
    const survey: FormSurvey = {
      facts,
      resolver: this.#resolver,
      assignsFields: options.useDefineForClassFields === false,
      hasSourceMap: Boolean(options.sourceMap || options.inlineSourceMap),
      inlinedMembers,
      removed: new Map(removals.map(({start, end}) => [start, end])),
      wellPlaced: new Set(),
      changes: [],
    };
    return findUnknownForm(survey) ? null : survey;
  }

  /** The files that TypeScript would write. Null if only TypeScript can. */
  lower(survey: FormSurvey, spliced: Spliced | null): EmittedFile[] | null {
    const {facts, changes} = survey;
    if (spliced && !spliced.noted.every((node) => isKnownGenerated(node, survey))) return null;
    return lowerWithOxc(facts, withChanges(facts.file, spliced, changes), {
      ...this.#options,
      rootDir: this.#layout.rootDir(''),
    });
  }
}
