import {originalPositionFor, TraceMap} from '@jridgewell/trace-mapping';
import {ORIGIN, SPECS_URL, type TestSite} from './site.ts';

const FRAME = new RegExp(`${SPECS_URL.replaceAll('.', '\\.')}:(\\d+):(\\d+)`, 'g');

/** Returns a function that turns the positions of a stack trace into those of the sources. */
export function stackMapper(site: TestSite): (text: string) => string {
  let map: TraceMap | undefined;
  return (text) =>
    text.replace(FRAME, (frame, line, column) => {
      map ??= new TraceMap(site.reply(`${SPECS_URL}.map`).body.toString(), SPECS_URL);
      const original = originalPositionFor(map, {line: Number(line), column: Number(column) - 1});
      if (original.source === null) return frame;
      return `${original.source.replace(`${ORIGIN}/`, '')}:${original.line}:${original.column + 1}`;
    });
}
