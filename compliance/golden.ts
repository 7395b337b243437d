/** GOLDEN_PARTIAL.js: the partial outputs of a folder's cases, each under a banner. */
import type {Compiler} from '../compiler/7-programs/verify/compiler.ts';

export const GOLDEN = 'GOLDEN_PARTIAL.js';

export interface GoldenFile {
  readonly name: string;
  readonly text: string;
}

export interface Golden {
  readonly writer: Compiler['name'];
  readonly files: readonly GoldenFile[];
}

/** Angular's own goldens start with their first banner. */
const TRELLIS_HEADING = '// Written by Trellis. Do not edit.\n';
const RULE = '*'.repeat(100);
const BANNER = /^\/\*{100}\n \* PARTIAL FILE: (.*)\n \*{100}\/\n/m;

export function printGolden({writer, files}: Golden): string {
  const sections = files.map(
    ({name, text}) =>
      `/${RULE}\n * PARTIAL FILE: ${name.replaceAll('*/', '*\\/')}\n ${RULE}/\n${text}\n`,
  );
  return (writer === 'trellis' && files.length > 0 ? TRELLIS_HEADING : '') + sections.join('');
}

export function parseGolden(text: string): Golden {
  const [heading, ...rest] = text.split(BANNER);
  const files: GoldenFile[] = [];
  for (let index = 0; index < rest.length; index += 2) {
    files.push({
      name: rest[index].replaceAll('*\\/', '*/'),
      text: rest[index + 1].replace(/\n$/, ''),
    });
  }
  return {writer: heading.trim() === '' ? 'ngc' : 'trellis', files};
}

/** Cases may share a file, so the nth of a name in `files` goes with the nth of that name in `golden`. */
export function counterparts(
  files: readonly GoldenFile[],
  golden: Golden,
): (GoldenFile | undefined)[] {
  const left = [...golden.files];
  return files.map(({name}) => {
    const index = left.findIndex((file) => file.name === name);
    return index < 0 ? undefined : left.splice(index, 1)[0];
  });
}
