/** What the `strict…` and `extendedDiagnostics` options ask of template checking. */
import type {DiagnosticLevel, Options} from '../1-foundations/config/options.ts';
import {TEMPLATES} from '../1-foundations/diagnostics/catalogue/templates.ts';
import {
  diagnose,
  type Diagnostic,
  type DiagnosticKind,
} from '../1-foundations/diagnostics/diagnostic.ts';
import {didYouMean} from '../1-foundations/diagnostics/nearest.ts';
import type {Capability} from '../1-foundations/releases/capabilities.ts';
import type {Release} from '../1-foundations/releases/release.ts';

interface LintTerms {
  /** A release without this does not know the name. */
  readonly needs?: Capability;
  /** A release with this still accepts the name, and checks nothing. */
  readonly endedBy?: Capability;
  readonly needsNullChecks?: true;
}

const LINTS = {
  controlFlowPreventingContentProjection: {},
  deferTriggerMisconfiguration: {needs: 'triggerLint'},
  interpolatedSignalNotInvoked: {},
  invalidBananaInBox: {},
  missingControlFlowDirective: {},
  missingNgForOfLet: {},
  missingStructuralDirective: {},
  nullishCoalescingNotNullable: {endedBy: 'noTypeBasedLints', needsNullChecks: true},
  numericCssPropertyRequiresUnit: {needs: 'cssUnitLint'},
  optionalChainNotNullable: {endedBy: 'noTypeBasedLints', needsNullChecks: true},
  skipHydrationNotStatic: {},
  suffixNotSupported: {},
  textAttributeNotBinding: {},
  uninvokedFunctionInEventBinding: {},
  uninvokedFunctionInTextInterpolation: {endedBy: 'noTypeBasedLints'},
  uninvokedTrackFunction: {endedBy: 'noTypeBasedLints'},
  unparenthesizedNullishCoalescing: {},
  unusedLetDeclaration: {},
  unusedStandaloneImports: {},
} as const satisfies Record<string, LintTerms>;

export type Lint = keyof typeof LINTS;

const LINTS_OF_EVERY_MODE: readonly Lint[] = [
  'controlFlowPreventingContentProjection',
  'unusedStandaloneImports',
];

const LEVELS: readonly string[] = ['error', 'warning', 'suppress'];

export interface CheckOptions {
  readonly release: Release;
  readonly has: Release['has'];
  /** Embedded views, the arguments of pipes and references to directives are checked. */
  readonly bodies: boolean;
  /** `strictTemplates` itself, which most extended diagnostics need. */
  readonly lints: boolean;
  /** `noUncheckedIndexedAccess`. */
  readonly checksIndexes: boolean;
  readonly inputTypes: boolean;
  readonly inputAccess: boolean;
  readonly nullInputs: boolean;
  readonly attributeTypes: boolean;
  readonly safeNavigation: boolean;
  readonly domReferences: boolean;
  readonly outputEvents: boolean;
  readonly domEvents: boolean;
  readonly contextGenerics: boolean;
  readonly literalTypes: boolean;
  readonly eventNames: boolean;
  /** An element must be known even when attribute directives match it. */
  readonly knownElements: boolean;
  readonly templateProperties: boolean;
  /** Elements and properties are looked up inside embedded templates that go unchecked. */
  readonly deepSchema: boolean;
  readonly hostBindings: boolean;
  readonly importArrays: boolean;
  /** Null for a check that is off. */
  severityOf(lint: Lint): Exclude<DiagnosticLevel, 'suppress'> | null;
}

export function checkOptionsOf({angular, language, release}: Options): CheckOptions {
  const {has} = release;
  const strict = angular.strictTemplates ?? has.strictTemplatesByDefault;
  const bodies = strict || angular.fullTemplateTypeCheck === true;
  const {checks, defaultCategory} = angular.extendedDiagnostics ?? {};
  return {
    release,
    has,
    bodies,
    lints: strict,
    checksIndexes: language.noUncheckedIndexedAccess,
    inputTypes: angular.strictInputTypes ?? strict,
    inputAccess: angular.strictInputAccessModifiers ?? false,
    nullInputs: angular.strictNullInputTypes ?? strict,
    attributeTypes: angular.strictAttributeTypes ?? strict,
    safeNavigation: angular.strictSafeNavigationTypes ?? strict,
    domReferences: angular.strictDomLocalRefTypes ?? strict,
    outputEvents: angular.strictOutputEventTypes ?? strict,
    domEvents: angular.strictDomEventTypes ?? strict,
    contextGenerics: angular.strictContextGenerics ?? strict,
    literalTypes: angular.strictLiteralTypes ?? bodies,
    eventNames: angular.strictUnclaimedEventNames ?? false,
    knownElements: angular.strictUnknownElements ?? false,
    templateProperties: angular.strictNgTemplateTypes ?? false,
    deepSchema: angular.annotateForClosureCompiler ?? false,
    hostBindings: angular.typeCheckHostBindings ?? has.hostBindingsCheckedByDefault,
    importArrays: angular.reportUnusedImportArrays ?? false,
    severityOf(lint) {
      if (!strict && !LINTS_OF_EVERY_MODE.includes(lint)) return null;
      const {needs, endedBy, needsNullChecks}: LintTerms = LINTS[lint];
      if ((needs && !has[needs]) || (endedBy && has[endedBy])) return null;
      if (needsNullChecks && !language.setsStrictNullChecks) return null;
      const level = checks?.[lint] ?? defaultCategory;
      if (level === 'suppress') return null;
      return level === 'error' ? level : 'warning';
    },
  };
}

/** The kind of a write to a template variable, with the code that the release's ngc prints. */
export function variableWrite<Message extends string>(
  kind: DiagnosticKind<Message>,
  {has}: CheckOptions,
): DiagnosticKind<Message> {
  return has.numberedVariableWrites ? kind : {...kind, code: 'TS-99'};
}

export function validateCheckOptions(angular: Options['angular'], {has}: Release): Diagnostic[] {
  const found: Diagnostic[] = [];
  if (angular.strictTemplates && angular.fullTemplateTypeCheck === false) {
    found.push(diagnose(TEMPLATES.strictImpliesFull, null, {}));
  }
  if (!angular.extendedDiagnostics) return found;
  const {checks, defaultCategory} = angular.extendedDiagnostics;
  const known = Object.entries<LintTerms>(LINTS).flatMap(([name, {needs}]) =>
    needs && !has[needs] ? [] : name,
  );
  const checkLevel = (option: string, written: unknown): void => {
    const level = String(written);
    if (LEVELS.includes(level)) return;
    const near = didYouMean(level, LEVELS);
    found.push(diagnose(TEMPLATES.unknownLevel, null, {option, level, near}));
  };

  if (angular.strictTemplates === false) {
    found.push(diagnose(TEMPLATES.lintsNeedStrictTemplates, null, {}));
  }
  if (defaultCategory) checkLevel('defaultCategory', defaultCategory);
  for (const [name, level] of Object.entries(checks ?? {})) {
    if (!known.includes(name)) {
      const near = didYouMean(name, known);
      found.push(diagnose(TEMPLATES.unknownLint, null, {name, near, names: known.join(', ')}));
    }
    checkLevel(`checks.${name}`, level);
  }
  return found;
}
