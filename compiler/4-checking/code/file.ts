/** Puts the check code of one source file together. */
import type {Resolver} from '../../3-analysis/resolve/resolver.ts';
import {referenceTo, type ClassDeclaration} from '../../3-analysis/resolve/values.ts';
import type {Identifier, Pipe} from '../../2-parsing/expression/ast.ts';
import type {SourceText} from '../../1-foundations/text/source.ts';
import type {CheckOptions} from '../options.ts';
import type {CheckedTemplate} from '../checked-template.ts';
import {concat, flatten, join, ts, type Snippet, type FlatCode} from './fragments.ts';
import {writeHost, type HostSubject} from './host.ts';
import {CheckImports} from './imports.ts';
import type {Marker} from './marks.ts';
import {NodeWriter} from './nodes.ts';
import {Routine} from './routine.ts';
import {erasedType, genericsOf, hasNameableParameters} from './types.ts';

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

export interface WrittenFile extends FlatCode {
  readonly path: string;
}

export interface WrittenSource {
  /** A file beside the source, the source itself extended, both or neither. */
  readonly files: readonly WrittenFile[];
  /** For each template, the names and pipes that its code has looked at. */
  readonly visited: ReadonlyMap<CheckedTemplate, ReadonlySet<Identifier | Pipe>>;
}

interface WrittenClass {
  readonly declaration: ClassDeclaration;
  /** Empty when there is nothing to check. */
  readonly code: Snippet;
  readonly visited: ReadonlySet<Identifier | Pipe>;
}

/**
 * Only a class that needs something which the source doesn't export is checked inside the source,
 * where the file's own names and its `@ts-nocheck` bear on the result, as they do under ngc.
 */
export function writeSource(source: CheckedSource, marker: Marker): WrittenSource {
  const {resolver, file} = source;
  const beside = new CheckImports(resolver, file, false);
  const inline = new CheckImports(resolver, file, true);
  const outer: WrittenClass[] = [];
  const inner: WrittenClass[] = [];
  const visited = new Map<CheckedTemplate, ReadonlySet<Identifier | Pipe>>();
  for (const each of source.classes) {
    const write = (imports: CheckImports): WrittenClass =>
      writeClass(each, new Routine(source.options, imports, marker), outer.length + inner.length);
    beside.needsInlining = false;
    const attempt = isInReach(each, beside) ? write(beside) : null;
    const written = attempt && !beside.needsInlining ? attempt : write(inline);
    if (written.code) (written === attempt ? outer : inner).push(written);
    if (each.template) visited.set(each.template, written.visited);
  }

  const files: WrittenFile[] = [];
  if (outer.length > 0) {
    const code = join([beside.statements(), ...outer.map(({code}) => code)], '');
    files.push({path: file.path.replace(/(\.[cm]?ts)x?$/, '.trellis-check$1'), ...flatten(code)});
  }
  if (inner.length > 0) {
    const code = ts`${spliced(file.text, inner)}\n;${inline.statements()}`;
    files.push({path: file.path, ...flatten(code)});
  }
  return {files, visited};
}

function isInReach({declaration, template}: CheckedClass, imports: CheckImports): boolean {
  const isHidden = (each: ClassDeclaration): boolean =>
    each.path === declaration.path && imports.resolver.exportedName(each) === null;
  return (
    !isHidden(declaration) &&
    hasNameableParameters(declaration, imports) &&
    !template?.usedClasses().some(isHidden)
  );
}

function writeClass(subject: CheckedClass, routine: Routine, index: number): WrittenClass {
  const {declaration, template, host} = subject;
  const {options, imports} = routine;
  const writer = template && new NodeWriter(routine, template);
  const visited = writer?.variables.visited ?? new Set();
  const body = concat(writer?.writeTemplate() ?? '', host ? writeHost(routine, host) : '');
  if (!body) return {declaration, code: '', visited};
  const reference = referenceTo(declaration);
  const {parameters, instance} = options.contextGenerics
    ? genericsOf(reference, imports)
    : {parameters: '', instance: erasedType(reference, imports)};
  // A function whose `this` is the class may read its protected members.
  const head = `function ${imports.prefix}check${index}${parameters}(this:${instance}):void`;
  return {declaration, code: ts`\n${head}{\n${routine.variables}${body}}\n`, visited};
}

/** Each function follows its class, and so sees all that the class sees. */
function spliced(text: string, classes: readonly WrittenClass[]): Snippet {
  const endOf = ({declaration}: WrittenClass): number => declaration.node.end;
  let result: Snippet = '';
  let copiedTo = 0;
  for (const each of classes.toSorted((a, b) => endOf(a) - endOf(b))) {
    result = ts`${result}${text.slice(copiedTo, endOf(each))}${each.code}`;
    copiedTo = endOf(each);
  }
  return concat(result, text.slice(copiedTo));
}
