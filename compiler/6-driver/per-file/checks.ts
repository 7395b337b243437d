import {SourceText} from '../../1-foundations/text/source.ts';
import {
  convertDiagnostic,
  type NativeDiagnostic,
} from '../../1-foundations/typescript/diagnostics.ts';
import {Checker} from '../../4-checking/checker.ts';
import type {FileStages} from './stages.ts';
import type {CheckedTemplates, FileTasks} from './tasks.ts';

export interface CheckTasks extends Pick<FileTasks, 'translate'> {
  readonly check: (path: string) => CheckedTemplates;
}

export function checkTasks({sources, resolver, analyzer}: FileStages): CheckTasks {
  const {queries} = sources;
  const checker = new Checker(sources, resolver, analyzer);
  return {
    check: queries.shared('check code', (path) => {
      const {code, diagnostics} = checker.checkFile(path);
      return {code: code && {path: code.path, text: code.text}, diagnostics};
    }),
    translate: queries.sharedWith(
      'template errors',
      (source, errors: readonly NativeDiagnostic[]) => {
        const {code} = checker.checkFile(source);
        if (!code) return [];
        const file = new SourceText(code.path, code.text);
        const read = (path: string): SourceText | undefined =>
          path === code.path ? file : sources.readForFrame(path);
        return code.translate(
          errors.map((native) => ({
            code: native.code,
            start: native.pos,
            end: native.end,
            diagnostic: convertDiagnostic(native, read),
          })),
        );
      },
    ),
  };
}
