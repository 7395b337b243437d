/** A project to be timed, and the places in it that the benchmark edits. */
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
      const ranked = byImporters(project, sources);
      const edits = {...componentEdits(project, ranked), ...sharedEdits(project, ranked, shared)};
      return {name, tsconfig, sources, edits};
    });
  } finally {
    await session.close();
  }
}

const EXPORT = 'export const edit# = #;';

interface RankedFile {
  readonly path: string;
  /** However indirect. */
  readonly importers: number;
}

/** The most imported first. */
function byImporters({sources, resolver}: Project, paths: readonly string[]): RankedFile[] {
  const importers = new Map(paths.map((each): [string, string[]] => [each, []]));
  for (const each of paths) {
    const facts = resolver.factsOf(each);
    for (const {value} of facts ? specifiersIn(facts.program, facts.file.text) : []) {
      importers.get(sources.resolveModule(value, each) ?? '')?.push(each);
    }
  }
  const countOf = (start: string): number => {
    const reached = new Set([start]);
    for (const next of reached) for (const each of importers.get(next) ?? []) reached.add(each);
    return reached.size - 1;
  };
  return paths
    .map((each) => ({path: each, importers: countOf(each)}))
    .sort((a, b) => b.importers - a.importers);
}

const describe = (file: RankedFile): string =>
  `${path.basename(file.path)}, which ${file.importers} files import`;

/** A template gets a binding, so that its check code changes, and its component gets an export. */
function componentEdits(
  {analyzer}: Project,
  files: readonly RankedFile[],
): Pick<TimedProject['edits'], 'template' | 'component'> {
  const templateOf = (source: string): string => source.replace(/\.ts$/, '.html');
  const namesItsTemplate = ({path: source}: RankedFile): boolean =>
    analyzer
      .analyzeFile(source)
      .classes.some(
        ({checkable}) => checkable?.template?.source.location.file.path === templateOf(source),
      );
  const least = files.findLast(namesItsTemplate);
  if (!least) throw new Error('The benchmark needs a component x.ts with a template x.html.');
  return {
    template: {
      title: 'a template',
      path: templateOf(least.path),
      addition: `<b [title]="'edit' + #"></b>`,
    },
    component: {title: `an export added to ${describe(least)}`, path: least.path, addition: EXPORT},
  };
}

function sharedEdits(
  {resolver}: Project,
  files: readonly RankedFile[],
  chosen: string | undefined,
): Pick<TimedProject['edits'], 'body' | 'type'> {
  for (const file of files.filter((each) => !chosen || each.path === path.resolve(chosen))) {
    const tree = resolver.factsOf(file.path)?.program;
    const offset = tree && typedMethodBody(tree);
    if (offset === undefined) continue;
    return {
      body: {
        title: `a function body in ${describe(file)}`,
        path: file.path,
        offset,
        addition: 'void #;',
      },
      type: {title: `an export added to ${describe(file)}`, path: file.path, addition: EXPORT},
    };
  }
  throw new Error('The benchmark needs an exported class with a method that has a return type.');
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
