import {digestOf} from '../../1-foundations/text/digest.ts';
import {stronglyConnected} from '../../3-analysis/resolve/graph.ts';

export interface Dependent {
  readonly digest: string;
  edges(): readonly Dependent[];
}

/** For all that `roots` reach, a digest of its own and of those that it reaches in turn. */
export function closureDigests(roots: Iterable<Dependent>): Map<Dependent, string> {
  const edges = new Map<Dependent, readonly Dependent[]>();
  const edgesOf = (node: Dependent): readonly Dependent[] => {
    const found = node.edges();
    edges.set(node, found);
    return found;
  };
  // A group is listed after all the groups that it reaches.
  const groups = new Map<number, Dependent[]>();
  for (const [node, group] of stronglyConnected(roots, edgesOf)) {
    const members = groups.get(group) ?? [];
    members.push(node);
    groups.set(group, members);
  }
  const digests = new Map<Dependent, string>();
  for (const members of groups.values()) {
    const parts = members.map(
      (node) => `${node.digest} ${edges.get(node)?.map((each) => digests.get(each))}`,
    );
    // Where the walk came into a group is none of its members' business.
    const digest = digestOf(parts.sort().join('\n'));
    for (const node of members) digests.set(node, digest);
  }
  return digests;
}
