/** What is fuzzed. A target may refuse its input, but only with its own kind of error. */
import assert from 'node:assert/strict';
import {parseSync} from 'oxc-parser';
import {
  DiagnosticError,
  type Diagnostic,
} from '../../../compiler/1-foundations/diagnostics/diagnostic.ts';
import {linkFile} from '../../../compiler/5-generation/link/link.ts';
import {encapsulateStyle} from '../../../compiler/5-generation/styles/encapsulate.ts';
import {namespaceVariables} from '../../../compiler/5-generation/styles/variables.ts';
import {parseTemplate} from '../../../compiler/2-parsing/template/parse.ts';
import {wholeFile} from '../../../compiler/1-foundations/text/embedded.ts';
import {SourceText} from '../../../compiler/1-foundations/text/source.ts';
import {DEFAULT_RELEASE} from '../../../compiler/1-foundations/releases/release.ts';
import {CaseError} from '../../../compliance/files.ts';
import {findMismatch} from '../../../compliance/pattern/match.ts';
import {parsePattern} from '../../../compliance/pattern/parse.ts';
import {DECLARATION_FRAGMENTS, DECLARATIONS} from './grammars/declarations.ts';
import {EXPECTED_FILE_FRAGMENTS, EXPECTED_FILES} from './grammars/expected-files.ts';
import {STYLE_FRAGMENTS, STYLES} from './grammars/styles.ts';
import {TEMPLATE_FRAGMENTS, TEMPLATES} from './grammars/templates.ts';
import type {Grammar} from './sentences.ts';

export interface FuzzTarget {
  readonly grammar: Grammar;
  readonly start: string;
  readonly fragments: readonly string[];
  /** Tells whether the input was accepted, and throws for a fault. */
  run(text: string): boolean;
}

const SELECTORLESS_FRAGMENTS = [' @Tip', ' @Tip(', '<Card', 'Card:', '</Card>'];

export const TARGETS: Readonly<Record<string, FuzzTarget>> = {
  template: {
    grammar: TEMPLATES,
    start: 'template',
    fragments: [...TEMPLATE_FRAGMENTS, ...SELECTORLESS_FRAGMENTS, '\0', '\ud800'],
    run: runTemplate,
  },
  expression: {
    grammar: TEMPLATES,
    start: 'actions',
    fragments: TEMPLATE_FRAGMENTS,
    run: runExpression,
  },
  style: {
    grammar: STYLES,
    start: 'sheet',
    fragments: STYLE_FRAGMENTS,
    run: (text) =>
      passes(DiagnosticError, () =>
        encapsulateStyle(namespaceVariables(text, DEFAULT_RELEASE), DEFAULT_RELEASE),
      ),
  },
  'expected-file': {
    grammar: EXPECTED_FILES,
    start: 'code',
    fragments: EXPECTED_FILE_FRAGMENTS,
    run: (text) => passes(CaseError, () => findMismatch(parsePattern(text).tokens, text)),
  },
  declaration: {
    grammar: DECLARATIONS,
    start: 'library',
    fragments: DECLARATION_FRAGMENTS,
    run: runLinker,
  },
};

function passes(refusal: new (...args: never[]) => Error, work: () => unknown): boolean {
  try {
    work();
    return true;
  } catch (error) {
    if (error instanceof refusal) return false;
    throw error;
  }
}

/** What parses goes on through the view compiler. */
function runTemplate(text: string): boolean {
  const source = wholeFile(new SourceText('/template.html', text));
  const options = {selectorless: true, idsIgnoreFormatting: true, legacyMessageIds: true};
  checkPlaces(parseTemplate(source, options).diagnostics);
  const {diagnostics} = parseTemplate(source);
  checkPlaces(diagnostics);
  return diagnostics.length === 0 && runLinker(componentLibrary({template: text}));
}

/** As a host listener, as a host binding, and in a template. */
function runExpression(text: string): boolean {
  const quoted = text.replaceAll('"', '&quot;');
  const uses = [
    {template: '', host: {listeners: {click: text}}},
    {template: '', host: {properties: {title: text}}},
    {template: `<a (b)="${quoted}"></a>`},
    {template: `<a *b="${quoted}">{{${text}}}</a>`},
  ];
  return uses.map((fields) => runLinker(componentLibrary(fields))).includes(true);
}

/** The shortest way through the view compiler and the printer. */
function componentLibrary(fields: object): string {
  const head = 'minVersion: "14.0.0", version: "22.3.3", ngImport: i0, type: A';
  return `class A { static ɵcmp = i0.ɵɵngDeclareComponent({${head}, ${JSON.stringify(fields).slice(1)}); }`;
}

function runLinker(library: string): boolean {
  const {text, diagnostics} = linkFile(new SourceText('/nowhere/library.mjs', library));
  checkPlaces(diagnostics);
  if (text === library) return false;
  const [error] = parseSync('library.mjs', text).errors;
  assert.ok(!error, `The output is not JavaScript: ${error?.message}`);
  return true;
}

function checkPlaces(diagnostics: readonly Diagnostic[]): void {
  for (const {code, location} of diagnostics) {
    // What ngc's back end throws has no place there either.
    if (code === 'TS500' && !location) continue;
    assert.ok(location, `${code} has no place.`);
    const {start, end, file} = location;
    assert.ok(
      0 <= start && start <= end && end <= file.text.length,
      `${code} lies outside its file.`,
    );
  }
}
