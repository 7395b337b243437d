/** Diagnostics in the form that the CLI prints, and shows in the page's overlay. */
import type {PartialMessage} from 'esbuild';
import type {Diagnostic, Place} from '../api/index.ts';
import {messageOf} from '../application/esbuild-messages.ts';
import type {BundlerMessages} from './protocol.ts';

export function messagesOf(
  diagnostics: readonly Diagnostic[],
  pathOnDisk: (path: string) => string,
): BundlerMessages {
  const onDisk = <Placed extends {readonly place: Place | null}>(each: Placed): Placed => ({
    ...each,
    place: each.place && {...each.place, path: pathOnDisk(each.place.path)},
  });
  const convert = (diagnostic: Diagnostic): PartialMessage =>
    messageOf({...onDisk(diagnostic), related: diagnostic.related.map(onDisk)});
  return {
    errors: diagnostics.filter(({severity}) => severity === 'error').map(convert),
    warnings: diagnostics.filter(({severity}) => severity !== 'error').map(convert),
  };
}
