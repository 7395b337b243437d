import type {Project} from '../../6-driver/project.ts';
import {Session} from '../../6-driver/session.ts';
import type {BuildRequest} from '../../6-driver/types.ts';
import {DiagnosticError} from '../../1-foundations/diagnostics/diagnostic.ts';
import {resolvePath} from '../../1-foundations/text/paths.ts';
import {publish} from './diagnostics.ts';
import type {Compilation, CompilationOptions, EmitResult} from './types.ts';

export function createCompilation(options: CompilationOptions): Compilation {
  const {files, compilerOptions, angularCompilerOptions, host} = options;
  const cwd = resolvePath(options.cwd ?? '.');
  const session = new Session({cwd, cache: options.cache});
  const compilation = session.compilation(
    {project: options.project, files, compilerOptions, angularCompilerOptions},
    host,
  );
  let announced: string[] | undefined;
  const takeChanges = (): string[] | undefined => {
    const changed = announced;
    announced = undefined;
    return changed;
  };
  const build = async (request: BuildRequest): Promise<EmitResult> => {
    const {diagnostics, outputs} = await compilation.build({...request, changed: takeChanges()});
    return {diagnostics: publish(diagnostics, cwd), outputs};
  };
  const describe = <Result>(read: (project: Project) => Result, none: Result): Promise<Result> =>
    compilation
      .inspect(async (project) => {
        await project.refresh();
        return project.settled(() => read(project));
      }, takeChanges())
      .catch((error: unknown) => {
        // `diagnostics` says what is wrong with the tsconfig or the file.
        if (error instanceof DiagnosticError) return none;
        throw error;
      });
  return {
    analyze: async () => (await build({check: false, emit: false})).diagnostics,
    diagnostics: async ({allErrors} = {}) => (await build({emit: false, allErrors})).diagnostics,
    emit: ({check} = {}) => build({check}),
    update(paths) {
      announced = [...(announced ?? []), ...paths.map((path) => resolvePath(cwd, path))];
    },
    describeComponent: (path, className) =>
      describe(({analyzer}) => analyzer.describeComponent(resolvePath(cwd, path), className), null),
    describeComponents: () =>
      describe(
        ({sources, resolver, analyzer}) =>
          sources
            .sourcePaths()
            .flatMap((path) => resolver.classesOf(path))
            .flatMap(({path, name}) => analyzer.describeComponent(path, name) ?? []),
        [],
      ),
    watchedFiles: () => compilation.watchedFiles(),
    watchedPaths: () => compilation.watchedPaths(),
    close: () => session.close(),
  };
}
