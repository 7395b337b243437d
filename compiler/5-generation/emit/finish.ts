/** Makes what TypeScript wrote for a spliced text into the output for the user's own. */
import type {CompilerOptions} from 'typescript/proto';
import type {EmittedFile} from '../../1-foundations/typescript/outputs.ts';
import type {FileFacts} from '../../3-analysis/resolve/facts.ts';
import {unmarked} from '../../3-analysis/classes/edits/unmark.ts';
import {replaceInlineMap, traceMap, type EmittedMap} from './source-map.ts';
import type {Spliced} from './splice.ts';
import {unnameDefault} from './typescript-6.ts';

/** `spliced` is what TypeScript was given, unless that was the file itself. */
export function finishOutput(
  output: EmittedFile,
  facts: FileFacts,
  spliced: Spliced | null,
  options: CompilerOptions,
): EmittedFile {
  const {path} = output;
  const isMap = path.endsWith('.map');
  const text = isMap ? output.text : unnameDefault(output, facts);
  if (!spliced) return {path, text};
  const trace = (map: EmittedMap): EmittedMap => traceMap(map, spliced, facts.file);
  if (isMap) return {path, text: JSON.stringify(trace(JSON.parse(text)))};
  const code = unmarked({path, text}, facts);
  return {path, text: options.inlineSourceMap ? replaceInlineMap(code, trace) : code};
}
