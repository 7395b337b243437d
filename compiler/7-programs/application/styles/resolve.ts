/** Finds the file that a style sheet names: beside the sheet, or else in a package. */
import {exports as exportsOf} from 'resolve.exports';
import type {FileSystem} from '../../../1-foundations/host/file-system.ts';
import {ancestorsOf, resolvePath} from '../../../1-foundations/text/paths.ts';

export function resolveFromSheet(
  specifier: string,
  directory: string,
  files: FileSystem,
): string | undefined {
  const candidates = [
    resolvePath(directory, specifier),
    ...inPackage(specifier, directory, files, ['style']),
  ].flatMap((path) => [path, `${path}.css`]);
  return candidates.find((path) => files.kindOf(path) === 'file');
}

/** What `specifier` may mean in the package that it starts with. The paths need not exist. */
export function inPackage(
  specifier: string,
  directory: string,
  files: FileSystem,
  conditions: readonly string[],
): string[] {
  if (specifier.startsWith('.')) return [];
  const name = specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
  const root = packageRoot(name, directory, files);
  if (!root) return [];
  const subpath = `.${specifier.slice(name.length)}`;
  const bytes = files.readFile(`${root}/package.json`);
  const manifest = bytes ? JSON.parse(new TextDecoder().decode(bytes)) : {};
  const fields = subpath === '.' ? conditions.flatMap((field) => manifest[field] ?? []) : [];
  return [...exported(manifest, subpath, conditions), ...fields, subpath].map((path) =>
    resolvePath(root, path),
  );
}

function packageRoot(name: string, directory: string, files: FileSystem): string | undefined {
  const root = ancestorsOf(directory)
    .map((each) => resolvePath(each, 'node_modules', name))
    .find((each) => files.kindOf(each) === 'directory');
  return root && files.realPath(root);
}

function exported(manifest: object, subpath: string, conditions: readonly string[]): string[] {
  try {
    const targets = exportsOf(manifest, subpath, {conditions, unsafe: true}) ?? [];
    // `default` often gives a script.
    return targets.filter((target) => !/\.[cm]?js$/.test(target));
  } catch {
    // Many packages list their scripts alone, and still mean their sheets to be imported.
    return [];
  }
}
