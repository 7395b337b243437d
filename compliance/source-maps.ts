/** Checks `// SOURCE:` lines against the source map of a generated file. */
import {decodedMappings, TraceMap} from '@jridgewell/trace-mapping';
import {directoryOf, relativePath, resolvePath} from '../compiler/1-foundations/text/paths.ts';
import {SourceText} from '../compiler/1-foundations/text/source.ts';
import {readSource} from '../compiler/7-programs/verify/compare.ts';
import type {CaseBuild} from './builds.ts';
import type {ExpectedSegment} from './pattern/parse.ts';

type Segment = Omit<ExpectedSegment, 'line'>;

const INLINE_MAP = /^\/\/# sourceMappingURL=data:[^,]*;base64,(.*)$/m;

export function checkSegments(
  expected: readonly ExpectedSegment[],
  build: CaseBuild,
  name: string,
): string[] {
  if (expected.length === 0) return [];
  const file = build.files.get(name);
  const inline = INLINE_MAP.exec(file?.text ?? '')?.[1];
  const json = inline
    ? Buffer.from(inline, 'base64').toString()
    : build.files.get(`${name}.map`)?.text;
  if (!file || !json)
    return [`${name} has no source map. Set "sourceMap" in the case's compilerOptions.`];
  const segments = segmentsOf(
    new SourceText(file.path, file.text),
    new TraceMap(json),
    build.directory,
  );
  const show = ({code, sourceFile, sourceText}: Segment): string =>
    `${JSON.stringify(code.replace(/\s+/g, ' ').trim())} to ${sourceFile} ${JSON.stringify(sourceText)}`;
  const present = new Set(segments.map(show));
  return expected.flatMap((wanted) => {
    if (present.has(show(wanted))) return [];
    const near = segments.filter(
      ({code, sourceText}) =>
        sourceText === wanted.sourceText ||
        code.startsWith(wanted.code) ||
        (code.length > 6 && wanted.code.startsWith(code)),
    );
    const lines = [...new Set(near.map((each) => `  it maps ${show(each)}`))].slice(0, 5);
    return [`Line ${wanted.line}: no segment maps ${show(wanted)}`, ...lines].join('\n');
  });
}

/**
 * A mapping says only where a segment starts. Its code ends at the next mapping. Its source text ends
 * where that one points, or at the next place in the source that any mapping points to.
 */
function segmentsOf(generated: SourceText, map: TraceMap, directory: string): Segment[] {
  const sources = map.sources.map((source, index) => {
    const path = resolvePath(directoryOf(generated.path), map.sourceRoot ?? '', source ?? '');
    const content = map.sourcesContent?.[index];
    return content ? new SourceText(path, content) : readSource(path);
  });
  const points = decodedMappings(map).flatMap((mappings, line) =>
    mappings.flatMap((mapping) => {
      if (mapping.length === 1) return [];
      const source = sources[mapping[1]];
      return {
        at: generated.lineStarts[line] + mapping[0],
        source,
        offset: source.lineStarts[mapping[2]] + mapping[3],
      };
    }),
  );
  const ordered = points.toSorted((a, b) => a.offset - b.offset);
  return points.flatMap(({at, source, offset}, index) => {
    const next = points.at(index + 1);
    const nextInSource = ordered.find((point) => point.source === source && point.offset > offset);
    const ends = [
      nextInSource?.offset ?? source.text.length,
      ...(next?.source === source ? [next.offset] : []),
    ];
    return ends.map((end) => ({
      code: generated.text.slice(at, next?.at),
      sourceFile: `/${relativePath(directory, source.path)}`,
      sourceText: source.text.slice(offset, end),
    }));
  });
}
