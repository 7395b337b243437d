/** Writes a file's definitions into its TypeScript source. */
import type {Node, Program} from 'oxc-parser';
import {lacksSemicolon} from '../../3-analysis/classes/edits/decorators.ts';
import type {FileAnalysis} from '../../3-analysis/classes/result.ts';
import type {AngularOptions, Options} from '../../1-foundations/config/options.ts';
import type {Definition} from '../definitions/definition.ts';
import {defineFull} from '../definitions/full/index.ts';
import {definePartial} from '../definitions/partial/index.ts';
import {CORE} from '../../1-foundations/javascript/build.ts';
import {ConstantPool} from '../../1-foundations/javascript/pool.ts';
import {quote} from '../../1-foundations/javascript/escape.ts';
import {Printer, type Printed} from '../../1-foundations/javascript/print.ts';
import type {Bindings} from '../../3-analysis/resolve/bindings.ts';
import {dottedName} from '../../3-analysis/resolve/nodes.ts';
import type {FileFacts} from '../../3-analysis/resolve/facts.ts';
import type {ClassDeclaration} from '../../3-analysis/resolve/values.ts';
import {takesStatements} from '../definitions/placement.ts';
import type {HotFile} from '../hot/file.ts';
import {needsSecondLook} from './fast/generated.ts';
import {GeneratedImports} from './imports.ts';
import {Spliced, type Change} from './splice.ts';
import type {Metadata} from '../../3-analysis/metadata/model.ts';

/** Null for a file that Angular leaves as it is. */
export function rewriteSource(
  analysis: FileAnalysis,
  facts: FileFacts,
  {angular: options, release}: Options,
  mappings: boolean,
  hot: HotFile | null = null,
): Spliced | null {
  const {file, classes, edits, extraImports, reexports} = analysis;
  if (classes.length + edits.length + extraImports.length + reexports.length === 0) return null;

  const imports = new GeneratedImports(file, facts.program);
  // Source maps must lead through all of the code, and published libraries have little to gain.
  const findsInert = !mappings && options.compilationMode !== 'partial';
  const {imports: imported, aliases} = facts.topLevel;
  const printer = new Printer({
    importName: imports.nameOf,
    mappings,
    closure: options.annotateForClosureCompiler,
    // Lowering drops the imports that it sees no use of, and indents with tabs.
    isLive: findsInert ? (name) => imported.has(name) || aliases.has(name) : undefined,
    indent: findsInert ? '\t' : undefined,
    isNoted: needsSecondLook,
    quotedKeys: new Set(classes.flatMap((each) => (each.mayGetAlias ? each.declaration.name : []))),
  });
  const pool = new ConstantPool(options.annotateForClosureCompiler);
  const define = (metadata: Metadata): Definition =>
    options.compilationMode === 'partial'
      ? definePartial(metadata, release)
      : defineFull(metadata, pool, release);
  // A later class can turn a constant of an earlier one into a shared one, so printing waits.
  const definitions = classes.map(({metadata}) => metadata.map(define));
  hot?.addListeners(definitions, pool);
  const changes = classes.flatMap(({declaration}, index) =>
    placeDefinitions(declaration, definitions[index], {facts, printer, options}),
  );
  for (const {start, end, replacement} of edits) {
    const pieces = replacement.map((piece) =>
      typeof piece === 'string' ? piece : printer.expression(piece),
    );
    changes.push({start, end, pieces});
  }
  const constants = pool.statements.flatMap((statement) => [printer.statement(statement), '\n']);
  const lines = new Map(
    [...imports.statements].map(([module, line]) => [
      module,
      findsInert ? inertStatement(line) : line,
    ]),
  );
  // With no class metadata, lowering may drop the import of the decorators. ngc loads it there.
  const own = options.supportTestBed === false && leadingImports(facts.program).find(importsCore);
  const core = lines.get(CORE);
  if (own && core) {
    changes.push({start: own.start, end: own.start, pieces: [core, '\n']});
    lines.delete(CORE);
  }
  const newImports = [
    ...lines.values(),
    ...extraImports.map((module) => `import ${quote(module)};`),
  ];
  const header = [...newImports.flatMap((line) => [line, '\n']), ...constants];
  if (core || header.length > 0) changes.unshift(...placeHeader(facts, changes, header));
  changes.push({
    start: file.text.length,
    end: file.text.length,
    pieces: ['\n', reexportLines(analysis)],
  });
  return new Spliced(file, changes);
}

const inertStatement = (text: string): Printed => ({
  text,
  mappings: [],
  inert: [{start: 0, end: text.length, isStatement: true}],
});

export function reexportLines({reexports}: FileAnalysis): string {
  return reexports
    .map(({module, name, alias}) => `export { ${name} as ${alias} } from ${quote(module)};\n`)
    .join('');
}

function placeDefinitions(
  declaration: ClassDeclaration,
  definitions: readonly Definition[],
  {facts, printer, options}: {facts: FileFacts; printer: Printer; options: AngularOptions},
): Change[] {
  const annotation = options.annotateForClosureCompiler ? '/** @nocollapse */ ' : '';
  // When it lowers a field, TypeScript drops a purity comment that is on the line of the `=`.
  const members: (string | Printed)[] = [];
  const statements: (string | Printed)[] = [];
  const hasStatements = takesStatements(facts, declaration);
  // Modules are imported, and so loaded, in the order in which their first uses are printed.
  for (const {member, statements: own} of definitions) {
    if (member) {
      const head = `\n${annotation}static ${member.name} =\n`;
      members.push(head, printer.expression(member.value, '\t'), ';');
    }
    for (const each of hasStatements ? own : []) statements.push('\n', printer.statement(each));
  }
  const {end, body} = declaration.node;
  const last = body.body.at(-1);
  const isOpen = last !== undefined && lacksSemicolon(last, declaration.file.text);
  return [
    {start: end - 1, end: end - 1, pieces: [isOpen ? ';' : '', ...members, '\n']},
    {start: end, end, pieces: [...statements, '\n']},
  ];
}

const declarationIn = (node: Node): Node =>
  (node.type === 'ExportNamedDeclaration' && node.declaration) || node;

const isImport = (node: Node): boolean =>
  node.type === 'ImportDeclaration' || declarationIn(node).type === 'TSImportEqualsDeclaration';

const importsCore = (node: Node): boolean =>
  node.type === 'ImportDeclaration' && node.source.value === CORE && node.importKind !== 'type';

/** With the directives among them. */
function leadingImports({body}: Program): Node[] {
  const firstCode = body.findIndex(
    (node) => !isImport(node) && !('directive' in node && node.directive),
  );
  return firstCode < 0 ? body : body.slice(0, firstCode);
}

/** ngc moves `import A = Own.A` up too, where it throws, since `Own` has not run yet. */
function aliasesOwnCode(statement: Node, topLevel: Bindings, depth = 0): boolean {
  const node = declarationIn(statement);
  const root = node.type === 'TSImportEqualsDeclaration' && dottedName(node.moduleReference)?.[0];
  if (!root) return false;
  const alias = topLevel.aliases.get(root);
  return alias && depth < topLevel.aliases.size
    ? aliasesOwnCode(alias, topLevel, depth + 1)
    : topLevel.entities.has(root);
}

/**
 * Modules run in the order of their imports, so new imports follow all of the user's, and shared
 * constants come before all other code. Imports that stand below other code move up to allow both.
 */
function placeHeader(
  {program: tree, topLevel}: FileFacts,
  changes: readonly Change[],
  header: Change['pieces'],
): Change[] {
  const leading = leadingImports(tree);
  const at = leading.at(-1)?.end ?? tree.hashbang?.end ?? 0;
  const late = tree.body
    .slice(leading.length)
    .filter((node) => isImport(node) && !aliasesOwnCode(node, topLevel))
    .filter((node) => !changes.some(({start, end}) => start < node.end && node.start < end));
  return [
    {
      start: at,
      end: at,
      pieces: [...late.flatMap(({start, end}) => ['\n', {start, end}]), '\n', ...header],
    },
    ...late.map(({start, end}) => ({start, end, pieces: [';']})),
  ];
}
