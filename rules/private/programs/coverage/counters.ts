/** Puts counters into a compiled script, and finds the line of the source that each stands for. */
import {LEAST_UPPER_BOUND, originalPositionFor, TraceMap} from '@jridgewell/trace-mapping';
import remapping from '@jridgewell/remapping';
import {createInstrumenter} from 'istanbul-lib-instrument';
import MagicString from 'magic-string';
import {type Node, parseSync, Visitor} from 'oxc-parser';
import {SourceText} from '../../../../compiler/1-foundations/text/source.ts';
import {mapCommentOf} from '../../../../compiler/5-generation/link/input-map.ts';
import {withInlineMap} from '../../../../compiler/7-programs/application/script.ts';
import type {CountedSource} from './lcov.ts';

const IGNORE = '/* istanbul ignore next */';

/** Counted from 1, or null in code that the compiler generated. */
type LineAt = (position: {
  line: number;
  column: number;
  bias?: typeof LEAST_UPPER_BOUND;
}) => number | null;

/** `source` is the path by which the report names the file. */
export function addCounters(
  script: string,
  source: string,
): {text: string; counted: CountedSource} {
  const comment = mapCommentOf(script);
  if (!comment) throw new Error(`${source} was compiled without a source map.`);
  const json = Buffer.from(comment.url.slice(comment.url.indexOf(',') + 1), 'base64').toString();
  const map = new TraceMap(json);
  const name = source.slice(source.lastIndexOf('/') + 1);
  const mappedLine: LineAt = (position) => {
    const original = originalPositionFor(map, position);
    return original.source?.split('/').at(-1) === name ? original.line : null;
  };
  // A field that lowering turned into an assignment is mapped from its value on.
  const lineAt: LineAt = (position) =>
    mappedLine(position) ?? mappedLine({...position, bias: LEAST_UPPER_BOUND});

  const instrumenter = createInstrumenter({
    esModules: true,
    autoWrap: true,
    compact: false,
    preserveComments: true,
    coverageGlobalScope: 'globalThis',
    coverageGlobalScopeFunc: false,
    produceSourceMap: true,
  });
  const code = sparingGenerated(script.slice(0, comment.start), mappedLine);
  const counting = instrumenter.instrumentSync(code, source);
  // Stack traces still lead to the source.
  const maps = [JSON.stringify(instrumenter.lastSourceMap()), json];
  const text = withInlineMap({text: counting, map: remapping(maps, () => null).toString()});
  const {statementMap, fnMap, branchMap} = instrumenter.lastFileCoverage();
  return {
    text,
    counted: {
      source,
      statements: Object.values(statementMap).map(({start}) => lineAt(start)),
      functions: Object.values(fnMap).map(({name, decl}) => ({name, line: lineAt(decl.start)})),
      branches: Object.values(branchMap).map(({loc, locations}) => ({
        line: lineAt(loc.start),
        arms: locations.length,
      })),
    },
  };
}

/**
 * Marks Angular's definitions, the debug names of signals and TypeScript's helpers for Istanbul to leave alone. They would
 * count against the lines of decorators and templates, and the linker must find them as they are.
 */
function sparingGenerated(code: string, lineAt: LineAt): string {
  const {program} = parseSync('script.js', code, {sourceType: 'unambiguous'});
  const file = new SourceText('script.js', code);
  const candidates: Node[] = [...program.body];
  const userClasses: Node[] = [];
  const isGenerated = ({start}: Node): boolean => {
    const {line, column} = file.positionOf(start);
    return lineAt({line: line + 1, column}) === null;
  };
  const debugNames: Node[] = [];
  new Visitor({
    ConditionalExpression(choice) {
      if (choice.test.type === 'Identifier' && choice.test.name === 'ngDevMode')
        debugNames.push(choice);
    },
    ClassBody: (body) => void userClasses.push(body),
    PropertyDefinition: (field) => void (field.static && candidates.push(field)),
    StaticBlock: (block) => void candidates.push(...block.body),
  }).visit(program);

  const marked = new MagicString(code);
  for (const node of candidates.filter(isGenerated)) {
    // Lowering may wrap a class in a statement of its own making.
    if (userClasses.some(({start, end}) => node.start <= start && end <= node.end)) continue;
    marked.appendLeft(node.start, IGNORE);
  }
  for (const {start} of debugNames) marked.appendLeft(start, IGNORE);
  return marked.toString();
}
