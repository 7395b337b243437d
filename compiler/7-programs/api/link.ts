import {resolvePath} from '../../1-foundations/text/paths.ts';
import {linkFile} from '../../5-generation/link/link.ts';
import {SourceText} from '../../1-foundations/text/source.ts';
import {publish} from './diagnostics.ts';
import type {LinkOptions, LinkResult} from './types.ts';

/** Turns the partial declarations in one file of a published library into full definitions. */
export function link(path: string, text: string, options: LinkOptions = {}): LinkResult {
  const {diagnostics, ...linked} = linkFile(new SourceText(resolvePath(path), text), options);
  return {...linked, diagnostics: publish(diagnostics, resolvePath())};
}
