/** Finds the npm packages that a source can name, and the labels by which a BUILD file names them. */
import {posix} from 'node:path';
import {ancestorsOf, repositoryOf, WORKSPACE} from './layout.ts';
import type {DeclaredInputs} from './inputs.ts';

export const placeAt = (virtualPath: string): string => virtualPath.slice(WORKSPACE.length + 1);

const placesFor = (name: string, from: string): string[] =>
  ancestorsOf(posix.dirname(placeAt(from))).map((folder) =>
    posix.join(folder, 'node_modules', name),
  );

/** The place at which the file `from` finds a package, if it is among the inputs. */
export function findPackage(
  name: string,
  from: string,
  inputs: DeclaredInputs,
): string | undefined {
  return placesFor(name, from).find((place) => inputs.kindOf(`${WORKSPACE}/${place}`));
}

/** For a package that is not among the inputs, the label is modelled on that of the nearest one. */
export function labelOf(name: string, from: string, inputs: DeclaredInputs): string {
  const {labels} = inputs.packages;
  const own = placesFor(name, from).filter(
    (place) => repositoryOf(place) === repositoryOf(placeAt(from)),
  );
  const known = own.map((place) => labels.get(place)).find(Boolean);
  if (known) return known;
  for (const modules of own.map((place) => place.slice(0, -name.length))) {
    const [place, label] = [...labels].find(([each]) => each.startsWith(modules)) ?? [];
    if (place && label) return label.slice(0, modules.length - place.length) + name;
  }
  return `@npm//${name}`;
}
