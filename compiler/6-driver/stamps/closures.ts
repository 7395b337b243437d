import {digestOf} from '../../1-foundations/text/digest.ts';
import {stronglyConnected} from '../../3-analysis/resolve/graph.ts';

export interface ImportingFile {
  readonly digest: string;
  readonly imports: readonly string[];
}

/** For each file, a digest of its own and of those of all that it imports, however indirectly. */
export function closureDigests(files: ReadonlyMap<string, ImportingFile>): Map<string, string> {
  const importsOf = (path: string): readonly string[] => files.get(path)?.imports ?? [];
  // A group is listed after all the groups that it imports.
  const groups = new Map<number, string[]>();
  for (const [path, group] of stronglyConnected(files.keys(), importsOf)) {
    const members = groups.get(group) ?? [];
    members.push(path);
    groups.set(group, members);
  }
  const digests = new Map<string, string>();
  for (const members of groups.values()) {
    const parts = members.map(
      (path) => `${files.get(path)?.digest} ${importsOf(path).map((each) => digests.get(each))}`,
    );
    const digest = digestOf(parts.join('\n'));
    for (const path of members) digests.set(path, digest);
  }
  return digests;
}
