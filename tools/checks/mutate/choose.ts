/** Picks a project's mutations, and packs them into batches that one compilation can judge. */
import type {Project} from '../../../compiler/6-driver/project.ts';
import {Session} from '../../../compiler/6-driver/session.ts';
import {keyName} from '../../../compiler/3-analysis/resolve/nodes.ts';
import type {Random} from '../generate/random.ts';
import {decoratorMistakes} from './decorators.ts';
import type {Mutation} from './mutation.ts';
import {templateMistakes} from './templates.ts';

/** A mutation that reaches other classes can hide their errors, so few of them share a batch. */
const FAR_REACHING = {share: 0.1, perBatch: 8};

export async function possibleMutations(project: string, random: Random): Promise<Mutation[]> {
  const session = new Session();
  try {
    return await session.compilation({project}).inspect(async (opened) => {
      await opened.refresh();
      return opened.sources.sourcePaths().flatMap((path) => mutationsIn(opened, path, random));
    });
  } finally {
    await session.close();
  }
}

function mutationsIn({analyzer}: Project, path: string, random: Random): Mutation[] {
  return analyzer.analyzeFile(path).classes.flatMap(({declaration: {file, node}, checkable}) => {
    const template = checkable?.template;
    const files = [...new Set([path, template?.source.location.file.path ?? path])];
    const members = node.body.body
      .flatMap((member) => ('key' in member && keyName(member.key, member.computed)) || [])
      .filter((name) => /^\w+$/.test(name) && name !== 'constructor');
    const inTemplate = template ? templateMistakes(template, members, random) : [];
    return [...inTemplate, ...decoratorMistakes(file, node)].map((mistake) => ({
      reachesOthers: false,
      ...mistake,
      files,
    }));
  });
}

/** Each kind is as likely as any other, however many places it has. Fewer if there are no more. */
export function chooseBatches(
  all: readonly Mutation[],
  count: number,
  random: Random,
): Mutation[][] {
  const farCount = Math.round(count * FAR_REACHING.share);
  const far = draw(
    all.filter(({reachesOthers}) => reachesOthers),
    farCount,
    FAR_REACHING.perBatch,
    random,
  );
  const near = all.filter(({reachesOthers}) => !reachesOthers);
  return [...draw(near, count - far.flat().length, Infinity, random), ...far];
}

/** No file has two mutations in one batch. */
function draw(
  all: readonly Mutation[],
  count: number,
  perBatch: number,
  random: Random,
): Mutation[][] {
  const byKind = new Map<string, Mutation[]>();
  for (const each of random.shuffled(all)) {
    if (!byKind.get(each.kind)?.push(each)) byKind.set(each.kind, [each]);
  }
  const batches: Mutation[][] = [];
  for (let left = Math.min(count, all.length); left > 0;) {
    const batch: Mutation[] = [];
    const taken = new Set<string>();
    const open = [...byKind.values()];
    while (open.length > 0 && batch.length < Math.min(perBatch, left)) {
      const pick = random.below(open.length);
      const index = open[pick].findIndex(({files}) => !files.some((path) => taken.has(path)));
      if (index < 0) open.splice(pick, 1);
      else {
        const [mutation] = open[pick].splice(index, 1);
        batch.push(mutation);
        for (const path of mutation.files) taken.add(path);
      }
    }
    batches.push(batch);
    left -= batch.length;
  }
  return batches;
}
