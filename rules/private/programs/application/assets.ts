import fs from 'node:fs';
import path from 'node:path';
import {isInside} from '../../../../compiler/1-foundations/text/paths.ts';
import type {Flags} from '../../../../compiler/7-programs/worker/flag-file.ts';
import {ancestorsOf, placeOf} from '../../../../compiler/7-programs/worker/layout.ts';
import {BuildError, filesAt} from '../action.ts';
import {pathFrom} from '../stage.ts';

const {join, relative, basename} = path.posix;

const isWithin = (folder: string, place: string): boolean =>
  folder === '.' || isInside(folder, `${place}/`);

/** The files to copy, by their names among the outputs. `root` has the npm packages. */
export function assetsOf(flags: Flags, root: string): Map<string, string> {
  const directory = flags.one('directory');
  const assets = new Map<string, string>();
  const add = (name: string, file: string): void => {
    const other = assets.get(name) ?? file;
    if (other !== file) throw new BuildError(`Two assets would be copied to ${name}.`);
    assets.set(name, file);
  };
  const placed = new Set<string>();
  const placeAt = (input: string): string =>
    join(input.startsWith('//') ? input.slice(2) : join(directory, input), '.').replace(/\/$/, '');

  // The longer path is the more exact.
  for (const [input, output] of flags
    .pairs('asset-output')
    .sort(([a], [b]) => b.length - a.length)) {
    if (join('.', output).split('/').includes('..')) {
      throw new BuildError(`In asset_outputs, "${output}" is outside of the application.`);
    }
    const copy = (from: string, file: string, place: string): void =>
      add(join('.', output, relative(from, place) || basename(place)), file);
    const listed = flags.all('asset').filter((file) => isWithin(placeAt(input), placeOf(file)));
    for (const file of listed.filter((each) => !placed.has(each))) {
      copy(placeAt(input), file, placeOf(file));
      placed.add(file);
    }
    if (listed.length > 0) continue;
    const packaged = ancestorsOf(directory)
      .map((folder) => join(root, folder, input))
      .find((each) => input.startsWith('node_modules/') && fs.existsSync(each));
    if (!packaged) {
      throw new BuildError(
        `In asset_outputs, "${input}" is neither among the assets nor in a package of deps.`,
      );
    }
    for (const file of filesAt(packaged)) copy(packaged, file, file);
  }

  const top = join(directory, flags.one('assets-root')).replace(/\/$/, '');
  for (const file of flags.all('asset').filter((each) => !placed.has(each))) {
    add(pathFrom(placeOf(file).startsWith(`${top}/`) ? top : directory, file), file);
  }
  return assets;
}
