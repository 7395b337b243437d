/** Lays out the npm packages of a test, so that Node finds them from any place in the workspace. */
import fs from 'node:fs';
import path from 'node:path';
import {DISK} from '../../../compiler/1-foundations/host/disk.ts';
import {ancestorsOf as directoriesAbove} from '../../../compiler/1-foundations/text/paths.ts';
import {manifestIn} from '../../../compiler/7-programs/application/packages.ts';
import type {Flags} from '../../../compiler/7-programs/worker/flag-file.ts';
import {ancestorsOf, placeOf} from '../../../compiler/7-programs/worker/layout.ts';
import {isLayout, PackageLayout} from '../../../compiler/7-programs/worker/packages.ts';
import {filesAt} from './action.ts';
import {copyInto} from './stage.ts';

/** Directories on the disk, by place. */
type PackageDirectories = ReadonlyMap<string, string>;

const installedAt = (directory: string): string =>
  path.dirname(DISK.realPath(path.resolve(directory, 'package.json')));

/** Takes the runfiles that `add_packages` named. A link to each package spares copying thousands of files. */
export function layOutPackages(root: string, flags: Flags): void {
  const named = flags.all('package');
  const layout = new PackageLayout(named);
  const all = named
    .filter((each) => !isLayout(each))
    .map((directory) => [placeOf(directory), directory] as const)
    .filter(([place]) => layout.realPlace(place) === place);
  const installed: PackageDirectories = new Map(
    all
      .filter(([place]) => place.split('/').includes('node_modules'))
      .map(([place, directory]) => [place, installedAt(directory)]),
  );
  const linked = findOneAnother(installed, new Set(all.map(([place]) => place)), layout)
    ? installed
    : new Map<string, string>();

  const copied = all.flatMap(([place, directory]) => (linked.has(place) ? [] : filesAt(directory)));
  copyInto(root, copied, layout);
  for (const [place, directory] of linked) {
    const link = path.join(root, place);
    // One that is nested comes with its holder.
    if (ancestorsOf(path.dirname(place)).some((each) => linked.has(each)) || fs.existsSync(link))
      continue;
    fs.mkdirSync(path.dirname(link), {recursive: true});
    fs.symlinkSync(directory, link);
  }
}

/**
 * Whether each package, where it is installed, finds the dependencies that the layout gives it. It
 * does not where two lock files share a package, or where runfiles are copies with no links.
 */
function findOneAnother(
  installed: PackageDirectories,
  places: ReadonlySet<string>,
  layout: PackageLayout,
): boolean {
  if (layout.links.size === 0) return true;
  return [...installed].every(([place, directory]) => {
    const {dependencies, peerDependencies, optionalDependencies} = manifestIn(directory) ?? {};
    return Object.keys({...dependencies, ...peerDependencies, ...optionalDependencies}).every(
      (name) => {
        const within = (folder: string): string => path.join(folder, 'node_modules', name);
        const meant = ancestorsOf(place)
          .map((folder) => layout.realPlace(within(folder)))
          .find((each) => places.has(each));
        const found = directoriesAbove(directory).map(within).find(fs.existsSync);
        return !meant || (found !== undefined && DISK.realPath(found) === installed.get(meant));
      },
    );
  });
}
