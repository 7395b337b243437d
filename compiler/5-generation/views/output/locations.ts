/** Tells the runtime where each element was written, for development tools. */
import * as js from '../../../1-foundations/javascript/build.ts';
import type {ComponentMetadata} from '../../../3-analysis/metadata/model.ts';
import type {EmbeddedText} from '../../../1-foundations/text/embedded.ts';
import {SourceText} from '../../../1-foundations/text/source.ts';
import type {RequiredConstants} from '../build/required-constants.ts';
import {NO_SLOTS, type View} from '../ir.ts';

export function attachLocations(
  component: ComponentMetadata,
  {locations}: RequiredConstants,
): void {
  const path = component.sourceLocationsPath;
  if (path === null) return;
  const placeOf = placesIn(component.template.source);
  const entriesByView = new Map<View, js.Expression[]>();
  for (const {view, slot, offset} of locations) {
    if (!entriesByView.has(view)) entriesByView.set(view, []);
    entriesByView.get(view)?.push(js.array([slot, ...placeOf(offset).map(js.literal)]));
  }
  for (const [{creations}, entries] of entriesByView) {
    const args = [js.literal(path), js.array(entries)];
    const call = {instruction: 'attachSourceLocations', args, location: undefined, slots: NO_SLOTS};
    creations.push({kind: 'plain', ...call});
  }
}

/** Gives the offset, line and column. Inside a template, only a line feed ends a line. */
function placesIn(source: EmbeddedText): (offset: number) => number[] {
  const {file, start, end} = source.location;
  const isComputed = source.origin === 'computed';
  const written = isComputed ? source.text : file.text.slice(start, end);
  const lines = new SourceText(file.path, written.replace(/[\r\u2028\u2029]/g, ' '));
  const base = isComputed ? 0 : start;
  const first = file.positionOf(base);
  return (offset) => {
    const at = isComputed ? offset : source.locate({start: offset, end: offset}).start;
    const {line, column} = lines.positionOf(at - base);
    return [at, first.line + line, line === 0 ? first.column + column : column];
  };
}
