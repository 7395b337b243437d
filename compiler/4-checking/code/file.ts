/** Puts the check code of one source file together. */
import type {Resolver} from '../../3-analysis/resolve/resolver.ts';
import {referenceTo, type ClassDeclaration} from '../../3-analysis/resolve/values.ts';
import type {Identifier, Pipe} from '../../2-parsing/expression/ast.ts';
import type {SourceText} from '../../1-foundations/text/source.ts';
import type {CheckOptions} from '../options.ts';
import type {CheckedTemplate} from '../checked-template.ts';
import {writeHost, type HostSubject} from './host.ts';
import {CheckImports} from './imports.ts';
import {withoutMarks, type SpanMarker} from './marks.ts';
import {NodeWriter} from './nodes.ts';
import {Routine} from './routine.ts';
import {erasedType, genericsOf} from './types.ts';

export interface CheckedClass {
  readonly declaration: ClassDeclaration;
  readonly template: CheckedTemplate | null;
  readonly host: HostSubject | null;
}

export interface CheckedSource {
  readonly resolver: Resolver;
  readonly options: CheckOptions;
  readonly file: SourceText;
  readonly classes: readonly CheckedClass[];
}

export interface WrittenFile {
  readonly path: string;
  /** Null when there is nothing for TypeScript to check. */
  readonly text: string | null;
  readonly awaitsAnswers: boolean;
  /** For each template, the names and pipes that its code has looked at. */
  readonly visited: ReadonlyMap<CheckedTemplate, ReadonlySet<Identifier | Pipe>>;
}

/** A file beside the source, unless the code needs something that the source doesn't export. */
export function writeFile(source: CheckedSource, marker: SpanMarker): WrittenFile {
  const {resolver, file, classes} = source;
  if (classes.every(({declaration}) => resolver.exportedName(declaration) !== null)) {
    const imports = new CheckImports(resolver, file, false);
    const written = writeWith(source, marker, imports);
    if (!imports.needsInlining) return written;
  }
  return writeWith(source, marker, new CheckImports(resolver, file, true));
}

function writeWith(source: CheckedSource, marker: SpanMarker, imports: CheckImports): WrittenFile {
  const {file, options} = source;
  const visited = new Map<CheckedTemplate, ReadonlySet<Identifier | Pipe>>();
  const functions: {readonly offset: number; readonly code: string}[] = [];
  let awaitsAnswers = false;

  for (const {declaration, template, host} of source.classes) {
    const routine = new Routine(options, imports, marker);
    let body = host ? writeHost(routine, host) : '';
    if (template) {
      const writer = new NodeWriter(routine, template);
      body += writer.writeTemplate();
      visited.set(template, writer.variables.visited);
    }
    if (!body) continue;
    awaitsAnswers ||= routine.awaitsAnswers;
    const reference = referenceTo(declaration);
    const {parameters, instance} = options.contextGenerics
      ? genericsOf(reference, imports)
      : {parameters: '', instance: erasedType(reference, imports)};
    // A function whose `this` is the class may read its protected members.
    const head = `function __check${functions.length}${parameters}(this:${instance}):void`;
    functions.push({
      offset: declaration.node.end,
      code: `\n${head}{\n${routine.variables}${body}}\n`,
    });
  }

  const path = imports.inline ? file.path : file.path.replace(/(\.[cm]?ts)x?$/, '.trellis-check$1');
  if (functions.length === 0) return {path, text: null, awaitsAnswers, visited};
  const text = imports.inline
    ? `${spliced(file.text, functions)}\n;${imports.statements()}`
    : imports.statements() + functions.map(({code}) => code).join('');
  return {path, text, awaitsAnswers, visited};
}

/** Each function follows its class, and so sees all that the class sees. */
function spliced(text: string, functions: readonly {offset: number; code: string}[]): string {
  let result = '';
  let copiedTo = 0;
  for (const {offset, code} of functions.toSorted((a, b) => a.offset - b.offset)) {
    result += withoutMarks(text.slice(copiedTo, offset)) + code;
    copiedTo = offset;
  }
  return result + withoutMarks(text.slice(copiedTo));
}
