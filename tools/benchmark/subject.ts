/** A project to be timed, and the places in it that the benchmark edits. */
import fs from 'node:fs';
import path from 'node:path';
import type {Program} from 'oxc-parser';
import {specifiersIn} from '../../compiler/3-analysis/resolve/specifiers.ts';
import type {Project} from '../../compiler/6-driver/project.ts';
import {Session} from '../../compiler/6-driver/session.ts';
import type {PlannedEdit} from './edits.ts';

export interface TimedProject {
  readonly name: string;
  readonly tsconfig: string;
  readonly sources: readonly string[];
  readonly edits: Readonly<Record<'template' | 'component' | 'body' | 'type', PlannedEdit>>;
}

/** `shared` names the file that many import, in place of the one that most do. */
export async function surveyProject(
  name: string,
  tsconfig: string,
  shared?: string,
): Promise<TimedProject> {
  const session = new Session({oneShot: true});
  try {
    return await session.compilation({project: tsconfig}).inspect(async (project) => {
      await project.refresh();
      const sources = project.sources.sourcePaths().filter((each) => each.endsWith('.ts'));
      const edits = {...componentEdits(sources), ...sharedEdits(project, sources, shared)};
      return {name, tsconfig, sources, edits};
    });
  } finally {
    await session.close();
  }
}

const EXPORT = 'export const edit# = #;';

/** A template gets a binding, so that its check code changes, and a source gets an export. */
function componentEdits(
  sources: readonly string[],
): Pick<TimedProject['edits'], 'template' | 'component'> {
  const templateOf = (source: string): string => source.replace(/\.ts$/, '.html');
  const source = sources
    .toSorted()
    .findLast(
      (each) =>
        fs.existsSync(templateOf(each)) &&
        fs.readFileSync(each, 'utf8').includes(path.basename(templateOf(each))),
    );
  if (!source) throw new Error('The benchmark needs a component x.ts with a template x.html.');
  return {
    template: {
      title: 'a template',
      path: templateOf(source),
      addition: `<b [title]="'edit' + #"></b>`,
    },
    component: {title: 'an export added to a component', path: source, addition: EXPORT},
  };
}

function sharedEdits(
  {sources, resolver}: Project,
  paths: readonly string[],
  chosen: string | undefined,
): Pick<TimedProject['edits'], 'body' | 'type'> {
  const importers = new Map(paths.map((each): [string, string[]] => [each, []]));
  const offsets = new Map<string, number>();
  for (const each of paths) {
    const facts = resolver.factsOf(each);
    if (!facts) continue;
    for (const {value} of specifiersIn(facts.program, facts.file.text)) {
      importers.get(sources.resolveModule(value, each) ?? '')?.push(each);
    }
    const offset = typedMethodBody(facts.program);
    if (offset !== undefined && (!chosen || each === path.resolve(chosen)))
      offsets.set(each, offset);
  }
  const [most] = [...offsets]
    .map(([each, offset]) => {
      const reached = new Set([each]);
      for (const next of reached)
        for (const importer of importers.get(next) ?? []) reached.add(importer);
      return {path: each, offset, count: reached.size - 1};
    })
    .sort((a, b) => b.count - a.count);
  if (!most)
    throw new Error('The benchmark needs an exported class with a method that has a return type.');
  const file = `${path.basename(most.path)}, which ${most.count} files import`;
  return {
    body: {
      title: `a function body in ${file}`,
      path: most.path,
      offset: most.offset,
      addition: 'void #;',
    },
    type: {title: `an export added to ${file}`, path: most.path, addition: EXPORT},
  };
}

/** The offset just inside the first such body. */
function typedMethodBody({body}: Program): number | undefined {
  for (const node of body) {
    if (node.type !== 'ExportNamedDeclaration' || node.declaration?.type !== 'ClassDeclaration')
      continue;
    for (const member of node.declaration.body.body) {
      const method = member.type === 'MethodDefinition' && member.value;
      if (method && method.returnType && method.body) return method.body.start + 1;
    }
  }
  return undefined;
}
