/** Adds Angular's static members to the `.d.ts` that TypeScript wrote for the untouched source. */
import type {Class, Node} from 'oxc-parser';
import type {AnalyzedClass, FileAnalysis} from '../../3-analysis/classes/result.ts';
import {typingOf} from '../definitions/typings.ts';
import {isIdentifierName, quote} from '../../1-foundations/javascript/escape.ts';
import {parseProgram} from '../../1-foundations/javascript/parse.ts';
import {Printer} from '../../1-foundations/javascript/print.ts';
import {SourceText} from '../../1-foundations/text/source.ts';
import type {Release} from '../../1-foundations/releases/release.ts';
import {GeneratedImports} from './imports.ts';
import {reexportLines} from './rewrite.ts';

export interface Typings {
  readonly text: string;
  /** The `mappings` of its declaration map, if it has one. */
  readonly mappings: string | undefined;
}

export function extendTypings(plain: Typings, analysis: FileAnalysis, release: Release): Typings {
  if (analysis.classes.length + analysis.reexports.length === 0) return plain;
  const file = new SourceText('typings.d.ts', plain.text);
  const {program, comments} = parseProgram(file, {});
  const {body} = program;
  const imports = new GeneratedImports(file, program);

  /** Whole lines to insert, by the line they go before. That keeps the map's columns valid. */
  const insertions = new Map<number, string>();
  const insert = (line: number, text: string): void =>
    void insertions.set(line, (insertions.get(line) ?? '') + text);
  const lineOf = (offset: number): number => file.positionOf(offset).line;

  const unmatched = new Set(analysis.classes);
  for (const node of body.flatMap(classesIn)) {
    const analyzed = [...unmatched].find(
      ({declaration}) => declaration.node.id?.name === node.id?.name,
    );
    if (!analyzed) continue;
    unmatched.delete(analyzed);
    insert(
      lineOf(node.end - 1),
      membersOf(analyzed, imports, release)
        .map((line) => `    ${line}\n`)
        .join(''),
    );
  }
  const lastImport = body.findLast((node) => node.type === 'ImportDeclaration');
  // `/// <reference>` counts only above all statements.
  const directive = comments.findLast(
    ({type, value, end}) =>
      type === 'Line' && value.startsWith('/') && end <= (body.at(0)?.start ?? end),
  );
  const heading = lastImport ?? directive ?? program.hashbang;
  const importLine = heading ? lineOf(heading.end) + 1 : 0;
  insert(importLine, [...imports.statements.values()].map((line) => `${line}\n`).join(''));
  insert(lineOf(body.at(-1)?.end ?? 0) + 1, reexportLines(analysis));

  const newline = file.text.includes('\r\n') ? '\r\n' : '\n';
  const before = (line: number): string => insertions.get(line) ?? '';
  return {
    text: file.lineStarts
      .map(
        (start, line, starts) =>
          before(line).replaceAll('\n', newline) + file.text.slice(start, starts[line + 1]),
      )
      .join(''),
    mappings: plain.mappings
      ?.split(';')
      .map((segments, line) => before(line).replace(/[^\n]*\n/g, ';') + segments)
      .join(';'),
  };
}

function classesIn(node: Node): Class[] {
  if (node.type === 'ClassDeclaration') return [node];
  if (node.type === 'ExportNamedDeclaration' || node.type === 'ExportDefaultDeclaration') {
    return node.declaration ? classesIn(node.declaration) : [];
  }
  if (node.type === 'TSModuleDeclaration') return node.body ? classesIn(node.body) : [];
  return node.type === 'TSModuleBlock' ? node.body.flatMap(classesIn) : [];
}

function membersOf(
  {metadata, onlyDeclared = metadata, acceptedInputTypes}: AnalyzedClass,
  imports: GeneratedImports,
  release: Release,
): string[] {
  const printer = new Printer({importName: imports.nameOf});
  const definitions = onlyDeclared.flatMap((each) => typingOf(each, imports.nameOf, release) ?? []);
  const accepted = [...acceptedInputTypes].map(([property, pieces]) => ({
    name: `ngAcceptInputType_${property}`,
    type: pieces
      .map((piece) => (typeof piece === 'string' ? piece : printer.expression(piece).text))
      .join(''),
  }));
  return [...definitions, ...accepted].map(
    ({name, type}) => `static ${isIdentifierName(name) ? name : quote(name)}: ${type};`,
  );
}
