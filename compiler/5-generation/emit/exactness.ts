/**
 * Decides where oxc, which sees one file and no types, lowers to the same program as TypeScript.
 * A doubt costs only time, so the text searches here may find too much but never too little.
 */
import type {Expression, Node, Program as Tree} from 'oxc-parser';
import type {CompilerOptions} from 'typescript/proto';
import {ModuleKind, NewLineKind, ScriptTarget} from 'typescript/async';
import type {Program} from '../../3-analysis/resolve/program.ts';
import type {Resolver} from '../../3-analysis/resolve/resolver.ts';
import type {SourceText} from '../../1-foundations/text/source.ts';
import {constEnumPattern} from './const-enums.ts';

const ES_MODULES = [
  ModuleKind.ES2015,
  ModuleKind.ES2020,
  ModuleKind.ES2022,
  ModuleKind.ESNext,
  ModuleKind.Preserve,
];

export function optionsAllowFastLowering(options: CompilerOptions): boolean {
  const {target = ScriptTarget.ESNext, module = ModuleKind.ESNext} = options;
  return (
    target >= ScriptTarget.ES2022 &&
    ES_MODULES.includes(module) &&
    options.newLine !== NewLineKind.CRLF &&
    !(options.removeComments || options.emitBOM || options.rewriteRelativeImportExtensions) &&
    !(options.sourceRoot || options.mapRoot)
  );
}

/** oxc prints `a && (b && c)` without its parentheses, which TypeScript keeps. */
export function mayRegroup(text: string): boolean {
  for (const {0: opening, 1: operator, index} of text.matchAll(/(&&|\|\||\?\?)\s*\(/g)) {
    let depth = 0;
    for (let at = index + opening.length; depth >= 0 && at < text.length; at++) {
      if (text[at] === '(') depth++;
      else if (text[at] === ')') depth--;
      else if (depth === 0 && text.startsWith(operator, at)) return true;
    }
  }
  return false;
}

/**
 * oxc escapes `</script` even in a tagged template, whose tag can tell. It also puts parameter
 * properties and fields before a `super()` that stands in parentheses or in a `try`.
 */
export function mayAlter(text: string): boolean {
  return /<\/script/i.test(text) || (text.includes('super') && NESTED_SUPER.test(text));
}

const NESTED_SUPER = /super\s*\((?<=(?:\(\s*|\btry\s*\{[^]{0,2000})super\s*\()/;

export class Exactness {
  readonly #program: Program;
  readonly #resolver: Resolver;
  readonly #constEnums: () => RegExp | null;

  /** `allPaths` gives the program's files, declaration files included. */
  constructor(program: Program, resolver: Resolver, allPaths: () => readonly string[]) {
    this.#program = program;
    this.#resolver = resolver;
    this.#constEnums = constEnumPattern(program, allPaths);
  }

  holdsFor(file: SourceText, tree: Tree): boolean {
    if (!/\.m?ts$/.test(file.path) || /\baccessor\s+\S+\s*[=:;!]/.test(file.text)) return false;
    if (!tree.body.some((node) => /^(Import|Export)/.test(node.type))) return false;
    const declarations = tree.body.map(
      (node) => (node.type === 'ExportNamedDeclaration' && node.declaration) || node,
    );
    const enums = file.text.match(/\benum\s+[^\s{]+\s*\{/g)?.length ?? 0;
    if (enums > declarations.filter((node) => node.type === 'TSEnumDeclaration').length)
      return false;
    if (!declarations.every((node) => this.#isPlain(node))) return false;
    if (exportsAmbient(tree)) return false;
    if (this.#program.options.language.isolatedModules) return true;
    return !this.#constEnums()?.test(file.text) && !this.#mayReexportTypes(file, tree);
  }

  #isPlain(node: Node): boolean {
    switch (node.type) {
      case 'TSImportEqualsDeclaration':
      case 'TSExportAssignment':
        return false;
      case 'TSModuleDeclaration':
        return node.declare;
      case 'TSEnumDeclaration':
        return (
          !node.const &&
          node.body.members.every(({initializer}) => !initializer || isLiteral(initializer))
        );
      case 'ImportDeclaration':
        // TypeScript drops `import {} from 'x'`, and oxc keeps it for its side effects.
        return node.specifiers.length > 0 || node.source.start - node.start <= 'import '.length;
      case 'ExportNamedDeclaration':
        if (!node.source) return true;
        // Of `export {type A} from 'x'`, `verbatimModuleSyntax` leaves the side effects.
        return this.#program.options.language.verbatimModuleSyntax && node.exportKind !== 'type'
          ? node.specifiers.some(({exportKind}) => exportKind !== 'type')
          : node.specifiers.length > 0;
      default:
        return true;
    }
  }

  /** Without `isolatedModules`, a type may be exported again as if it were a value. */
  #mayReexportTypes(file: SourceText, tree: Tree): boolean {
    const isValue = (specifier: string, name: Node): boolean =>
      name.type === 'Identifier' &&
      this.#resolver.exportKind(specifier, name.name, file.path) === 'value';
    const exportedLocals = new Set<string>();
    for (const node of tree.body) {
      if (node.type === 'ExportDefaultDeclaration' && node.declaration.type === 'Identifier') {
        exportedLocals.add(node.declaration.name);
      }
      if (node.type !== 'ExportNamedDeclaration' || node.exportKind === 'type') continue;
      for (const {local, exportKind} of node.specifiers) {
        if (exportKind === 'type') continue;
        if (node.source && !isValue(node.source.value, local)) return true;
        if (!node.source && local.type === 'Identifier') exportedLocals.add(local.name);
      }
    }
    return tree.body.some(
      (node) =>
        node.type === 'ImportDeclaration' &&
        node.specifiers.some(
          (each) =>
            exportedLocals.has(each.local.name) &&
            !(each.type === 'ImportSpecifier' && isValue(node.source.value, each.imported)),
        ),
    );
  }
}

/** oxc drops `export default a` after `declare const a`, which passes on a global. */
function exportsAmbient({body}: Tree): boolean {
  return (
    body.some(
      (node) => node.type === 'ExportDefaultDeclaration' && node.declaration.type === 'Identifier',
    ) && body.some((node) => 'declare' in node && node.declare)
  );
}

/** TypeScript folds an enum member that names a constant, even one from another file. */
function isLiteral(node: Expression): boolean {
  if (node.type === 'UnaryExpression') return isLiteral(node.argument);
  if (node.type === 'BinaryExpression') {
    return node.left.type !== 'PrivateIdentifier' && isLiteral(node.left) && isLiteral(node.right);
  }
  return node.type === 'Literal';
}
