/** What the hooks read from a script, and the little that they change in it. */
import fs from 'node:fs';
import MagicString from 'magic-string';
import {type ImportDeclaration, parseSync} from 'oxc-parser';
import {quote} from '../../../../../compiler/1-foundations/javascript/escape.ts';

/** Specifiers that `rewriteModule` writes. */
export const NAMESPACE_OF = 'trellis-namespace:';
export const COMMONJS_SCOPE = 'trellis-commonjs:scope';

interface ScriptSyntax {
  readonly isModule: boolean;
  /** The names that it takes from each specifier, or null if it may take any. */
  readonly imports: ReadonlyMap<string, readonly string[] | null>;
  /** The specifiers of its `import 'x'` statements. */
  readonly effects: ReadonlySet<string>;
}

const known = new Map<string, ScriptSyntax>();

export function syntaxOf(file: string): ScriptSyntax {
  const syntax = known.get(file) ?? readSyntax(file, fs.readFileSync(file, 'utf8'));
  known.set(file, syntax);
  return syntax;
}

export const namesImported = (file: string, specifier: string): readonly string[] | null =>
  syntaxOf(file).imports.get(specifier) ?? null;

function readSyntax(file: string, text: string): ScriptSyntax {
  const {module} = parseSync(file, text, {sourceType: 'unambiguous'});
  const imports = new Map<string, readonly string[] | null>();
  const note = (specifier: string, names: readonly string[] | null): void => {
    const earlier = imports.get(specifier);
    imports.set(
      specifier,
      names && earlier !== null ? [...new Set([...(earlier ?? []), ...names])] : null,
    );
  };
  const take = (specifier: string, {kind, name}: {kind: string; name: string | null}): void =>
    note(specifier, kind === 'Default' ? [] : name === null ? null : [name]);

  for (const {moduleRequest, entries} of module.staticImports) {
    note(moduleRequest.value, []);
    for (const {importName} of entries) take(moduleRequest.value, importName);
  }
  for (const {moduleRequest, importName} of module.staticExports.flatMap(({entries}) => entries)) {
    if (moduleRequest) take(moduleRequest.value, importName);
  }
  for (const {moduleRequest} of module.dynamicImports) {
    note(text.slice(moduleRequest.start + 1, moduleRequest.end - 1), null);
  }
  const effects = module.staticImports
    .filter(({entries}) => entries.length === 0)
    .map(({moduleRequest}) => moduleRequest.value);
  return {isModule: module.hasModuleSyntax, imports, effects: new Set(effects)};
}

const COMMONJS_NAMES = ['require', '__dirname', '__filename'];

/**
 * Lines keep their numbers. `import x = require('y')` compiles to a call of `require` even in an ES
 * module, and with Node's types in sight its two neighbours type-check there too.
 *
 *   import * as _ from 'lodash';    import _ from 'trellis-namespace:lodash';
 */
export function rewriteModule(text: string): string {
  const {program} = parseSync('module.js', text, {sourceType: 'module'});
  const edited = new MagicString(text);
  for (const statement of program.body) {
    const replacement = statement.type === 'ImportDeclaration' && withoutNamespace(statement);
    if (!replacement) continue;
    const lineBreaks = text.slice(statement.start, statement.end).replace(/[^\n]/g, '');
    edited.update(statement.start, statement.end, replacement + lineBreaks);
  }
  const wanted = COMMONJS_NAMES.filter((name) => text.includes(name) && canDeclare(name, text));
  const last = program.body.at(-1);
  if (last && wanted.length > 0) {
    edited.appendRight(last.end, `;import {${wanted.join(', ')}} from ${quote(COMMONJS_SCOPE)};`);
  }
  return edited.toString();
}

function withoutNamespace({specifiers, source}: ImportDeclaration): string | undefined {
  if (specifiers.at(-1)?.type !== 'ImportNamespaceSpecifier') return undefined;
  return specifiers
    .map(({type, local}) => {
      const prefix = type === 'ImportNamespaceSpecifier' ? NAMESPACE_OF : '';
      return `import ${local.name} from ${quote(prefix + source.value)};`;
    })
    .join('');
}

function canDeclare(name: string, text: string): boolean {
  const options = {sourceType: 'module', showSemanticErrors: true} as const;
  return parseSync('module.js', `${text}\n;let ${name};`, options).errors.length === 0;
}
