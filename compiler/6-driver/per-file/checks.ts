import {SourceText} from '../../1-foundations/text/source.ts';
import {convertDiagnostic} from '../../1-foundations/typescript/diagnostics.ts';
import {Checker} from '../../4-checking/checker.ts';
import type {FileStages} from './stages.ts';
import type {CheckAnswer, CheckedTemplates, FileTasks} from './tasks.ts';

export interface CheckTasks extends Pick<FileTasks, 'translate'> {
  readonly check: (path: string) => CheckedTemplates;
}

export function checkTasks({sources, resolver, analyzer}: FileStages): CheckTasks {
  const {queries} = sources;
  const checker = new Checker(sources, resolver, analyzer);
  return {
    check: queries.shared('check code', (path) => {
      const {files, diagnostics} = checker.checkFile(path);
      return {files: files.map(({path, text, probes}) => ({path, text, probes})), diagnostics};
    }),
    translate: queries.sharedWith('template errors', (source, answers: readonly CheckAnswer[]) =>
      checker.checkFile(source).files.flatMap((code, index) => {
        const {errors, confirmed} = answers[index];
        const file = new SourceText(code.path, code.text);
        const read = (path: string): SourceText | undefined =>
          path === code.path ? file : sources.readForFrame(path);
        const found = errors.map((native) => ({
          code: native.code,
          start: native.pos,
          end: native.end,
          diagnostic: convertDiagnostic(native, read),
        }));
        return code.translate(found, confirmed);
      }),
    ),
  };
}
