/** What the `strict…` and `extendedDiagnostics` options ask of template checking. */
import type {AngularOptions, DiagnosticLevel} from '../1-foundations/config/options.ts';
import {TEMPLATES} from '../1-foundations/diagnostics/catalogue/templates.ts';
import {diagnose, type Diagnostic} from '../1-foundations/diagnostics/diagnostic.ts';
import {didYouMean} from '../1-foundations/diagnostics/nearest.ts';

const LINTS = [
  'controlFlowPreventingContentProjection',
  'deferTriggerMisconfiguration',
  'interpolatedSignalNotInvoked',
  'invalidBananaInBox',
  'missingControlFlowDirective',
  'missingNgForOfLet',
  'missingStructuralDirective',
  'numericCssPropertyRequiresUnit',
  'skipHydrationNotStatic',
  'suffixNotSupported',
  'textAttributeNotBinding',
  'uninvokedFunctionInEventBinding',
  'unparenthesizedNullishCoalescing',
  'unusedLetDeclaration',
  'unusedStandaloneImports',
] as const;

export type Lint = (typeof LINTS)[number];

/** Angular 22.3 accepts these names and no longer runs their checks. */
const RETIRED_LINTS = [
  'nullishCoalescingNotNullable',
  'optionalChainNotNullable',
  'uninvokedFunctionInTextInterpolation',
  'uninvokedTrackFunction',
];

const LINTS_OF_EVERY_MODE: readonly Lint[] = [
  'controlFlowPreventingContentProjection',
  'unusedStandaloneImports',
];

const LEVELS: readonly string[] = ['error', 'warning', 'suppress'];

export interface CheckOptions {
  /** `strictTemplates` itself: embedded views, pipes and references to directives are checked. */
  readonly strict: boolean;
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

export function checkOptionsOf(angular: AngularOptions): CheckOptions {
  const strict = angular.strictTemplates !== false;
  const {checks, defaultCategory} = angular.extendedDiagnostics ?? {};
  return {
    strict,
    inputTypes: angular.strictInputTypes ?? strict,
    inputAccess: angular.strictInputAccessModifiers ?? false,
    nullInputs: angular.strictNullInputTypes ?? strict,
    attributeTypes: angular.strictAttributeTypes ?? strict,
    safeNavigation: angular.strictSafeNavigationTypes ?? strict,
    domReferences: angular.strictDomLocalRefTypes ?? strict,
    outputEvents: angular.strictOutputEventTypes ?? strict,
    domEvents: angular.strictDomEventTypes ?? strict,
    contextGenerics: angular.strictContextGenerics ?? strict,
    literalTypes: angular.strictLiteralTypes ?? strict,
    eventNames: angular.strictUnclaimedEventNames ?? false,
    knownElements: angular.strictUnknownElements ?? false,
    templateProperties: angular.strictNgTemplateTypes ?? false,
    deepSchema: angular.annotateForClosureCompiler ?? false,
    hostBindings: angular.typeCheckHostBindings ?? true,
    importArrays: angular.reportUnusedImportArrays ?? false,
    severityOf(lint) {
      if (!strict && !LINTS_OF_EVERY_MODE.includes(lint)) return null;
      const level = checks?.[lint] ?? defaultCategory;
      if (level === 'suppress') return null;
      return level === 'error' ? level : 'warning';
    },
  };
}

export function validateCheckOptions(angular: AngularOptions): Diagnostic[] {
  if (!angular.extendedDiagnostics) return [];
  const {checks, defaultCategory} = angular.extendedDiagnostics;
  const found: Diagnostic[] = [];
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
    if (![...LINTS, ...RETIRED_LINTS].includes(name)) {
      const near = didYouMean(name, LINTS);
      found.push(diagnose(TEMPLATES.unknownLint, null, {name, near, names: LINTS.join(', ')}));
    }
    checkLevel(`checks.${name}`, level);
  }
  return found;
}
