/** Turns each partial declaration of a parsed file into the text of its full definition. */
import type {CallExpression, Node, Program} from 'oxc-parser';
import type {Definition} from '../definitions/definition.ts';
import {defineFull} from '../definitions/full/index.ts';
import {LINK} from '../../1-foundations/diagnostics/catalogue/link.ts';
import {
  diagnose,
  type Diagnostic,
  DiagnosticError,
  hasErrors,
} from '../../1-foundations/diagnostics/diagnostic.ts';
import * as js from '../../1-foundations/javascript/build.ts';
import {ConstantPool} from '../../1-foundations/javascript/pool.ts';
import {Printer} from '../../1-foundations/javascript/print.ts';
import type {SourceText} from '../../1-foundations/text/source.ts';
import type {Release} from '../../1-foundations/releases/release.ts';
import {Homes} from './constants.ts';
import type {InputMap} from './input-map.ts';
import {type ObjectReader, lastNameOf, LiteralReader} from './literal.ts';
import type {Replacement} from './output.ts';
import {READERS} from './read/index.ts';
import {replacementOf} from './replacement.ts';
import {findNodes, type Trail} from './script.ts';
import type {Versions} from './versions.ts';

/** Without the `ɵɵ`, which some bundlers write as escapes. */
export const DECLARATION_MARK = 'ngDeclare';

export interface LinkJob {
  readonly file: SourceText;
  readonly release: Release;
  readonly jit: boolean;
  readonly mappings: boolean;
  readonly inputMap: InputMap | null;
  readonly versions: Versions;
  readonly diagnostics: Diagnostic[];
  library(): string;
}

/** `nested`: the copied code of some definition has declarations of its own, still to be linked. */
export function linkDeclarations(
  program: Program,
  job: LinkJob,
): {replacements: Replacement[]; nested: boolean} {
  const homes = new Homes(program, job.file.text);
  const replacements: Replacement[] = [];
  let [end, nested] = [0, false];
  for (const declaration of findNodes(program, job.file.text, DECLARATION_MARK, isDeclaration)) {
    const {node} = declaration;
    nested ||= node.start < end;
    if (node.start < end) continue;
    end = node.end;
    try {
      const replacement = linkDeclaration(declaration, homes, job);
      if (replacement) replacements.push(replacement);
    } catch (error) {
      if (!(error instanceof DiagnosticError)) throw error;
      job.diagnostics.push(error.diagnostic);
      // The rest of the file has the same version, and would only repeat the message.
      if (error.diagnostic.code === LINK.tooNew.code) break;
    }
  }

  for (const {pool, offset, core} of homes.all) {
    const printer = printerFor(core, job);
    const pieces = pool.statements.flatMap((statement) => ['\n', printer.statement(statement)]);
    if (pieces.length > 0)
      replacements.push({start: offset, end: offset, pieces: [...pieces, '\n']});
  }
  return {replacements: replacements.sort((a, b) => a.start - b.start || a.end - b.end), nested};
}

/** A call with anything but an object written in place is code that passes a declaration on. */
const isDeclaration = (node: Node): node is CallExpression =>
  node.type === 'CallExpression' &&
  node.arguments[0]?.type === 'ObjectExpression' &&
  (lastNameOf(node.callee)?.startsWith('ɵɵngDeclare') ?? false);

function linkDeclaration(
  trail: Trail<CallExpression>,
  homes: Homes,
  job: LinkJob,
): Replacement | null {
  const name = lastNameOf(trail.node.callee) ?? '';
  const {file, inputMap} = job;
  const fields = new LiteralReader(trail.node.arguments[0], file).fields();
  checkVersion(fields, job);
  const read = READERS.get(name);
  if (!read) {
    const values = {name, supported: job.release.version};
    throw new DiagnosticError(diagnose(LINK.unknownDeclaration, file.locate(trail.node), values));
  }
  const found: Diagnostic[] = [];
  const metadata = read(fields, {
    release: job.release,
    defaults: job.versions.defaultsOf(fields.required('version')),
    jit: job.jit,
    template: (literal) => inputMap?.placeTemplate(literal.text()) ?? literal.text(),
    report: (diagnostic) => found.push(diagnostic),
  });
  job.diagnostics.push(...found);
  if (hasErrors(found)) return null;

  const core = fields.required('ngImport').receiver();
  const home = homes.of(trail, core);
  const pool = home?.pool ?? new ConstantPool();
  const definition = defineFull(metadata, pool, job.release);
  const value = asExpression(definition, home ? [] : pool.statements);
  return replacementOf(trail, printerFor(core, job).expression(value), file.text);
}

function checkVersion(fields: ObjectReader, job: LinkJob): void {
  const minVersion = fields.required('minVersion');
  if (!job.versions.isTooNew(minVersion)) return;
  throw new DiagnosticError(
    diagnose(LINK.tooNew, minVersion.location, {
      library: job.library(),
      version: fields.required('version').string(),
      minVersion: minVersion.string(),
      supported: job.release.version,
    }),
  );
}

/** A declaration is an expression, so statements that go with its definition need a function. */
function asExpression(
  {member, statements}: Definition,
  constants: readonly js.Statement[],
): js.Expression {
  const body = [...constants, ...statements];
  if (member && body.length === 0) return member.value;
  if (!member && body.length === 1 && body[0].kind === 'expression') return body[0].expression;
  return js.call(js.fn(null, [], member ? [...body, js.returns(member.value)] : body));
}

const printerFor = (core: string, {mappings}: LinkJob): Printer =>
  new Printer({
    importName: (_module, name) => (name === null ? core : `${core}.${name}`),
    mappings,
    grouping: 'linker',
  });
