/** oxc marks a module that has no other import or export with `export {}`. Under `module: preserve` TypeScript does not. */
import type {Node} from 'oxc-parser';
import {ModuleKind} from 'typescript/async';
import type {CompilerOptions} from 'typescript/proto';
import {parseProgram} from '../../../1-foundations/javascript/parse.ts';
import {SourceText} from '../../../1-foundations/text/source.ts';
import type {FileFacts} from '../../../3-analysis/resolve/facts.ts';
import {Spliced} from '../splice.ts';

/** Each had a line to itself, which stays, so that source maps hold. */
export function withoutEmptyExports(
  code: string,
  {program}: FileFacts,
  options: CompilerOptions,
): string {
  if (options.module !== ModuleKind.Preserve || !code.includes('export {};')) return code;
  if (options.verbatimModuleSyntax && program.body.some(isEmptyExport)) return code;
  const file = new SourceText('lowered.js', code);
  const empty = parseProgram(file, {sourceType: 'module'}).program.body.filter(isEmptyExport);
  return new Spliced(
    file,
    empty.map(({start, end}) => ({start, end, pieces: []})),
  ).text;
}

/** Once its types are erased. */
function isEmptyExport(node: Node): boolean {
  if (node.type !== 'ExportNamedDeclaration' || node.declaration || node.source) return false;
  return (
    node.exportKind !== 'type' && node.specifiers.every(({exportKind}) => exportKind === 'type')
  );
}
