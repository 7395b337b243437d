import type {Declaration} from '../resolve/values.ts';
import type {EmbeddedText} from '../../1-foundations/text/embedded.ts';
import {SourceText} from '../../1-foundations/text/source.ts';

/** A template as its errors show it. One that is computed is in no file, and gets one of its own. */
export function shownText(source: EmbeddedText, {path, name}: Declaration): EmbeddedText {
  if (source.origin !== 'computed') return source;
  const shown = new SourceText(`${path} (${name} template)`, source.text);
  return {...source, locate: (span) => shown.locate(span)};
}
