/** ngc as a persistent Bazel worker, whose request is a tsconfig. It keeps the files that it has parsed. */
import fs from 'node:fs';
import {
  createCompilerHost,
  formatDiagnostics,
  performCompilation,
  readConfiguration,
} from '@angular/compiler-cli';
import type ts from 'typescript';
import {
  serve,
  type WorkRequest,
  type WorkResponse,
} from '../../../compiler/7-programs/worker/protocol.ts';

const parsed = new Map<string, ts.SourceFile | undefined>();

async function compile({args: [project]}: WorkRequest): Promise<WorkResponse> {
  const {rootNames, options} = readConfiguration(project);
  const host = createCompilerHost({options});
  const {getSourceFile} = host;
  host.getSourceFile = (path, ...rest) => {
    const cached = parsed.get(path);
    const isCurrent =
      cached && (path.includes('/node_modules/') || cached.text === fs.readFileSync(path, 'utf8'));
    if (!isCurrent) parsed.set(path, getSourceFile(path, ...rest));
    return parsed.get(path);
  };
  const {diagnostics} = performCompilation({rootNames, options, host});
  return {exitCode: Number(diagnostics.length > 0), output: formatDiagnostics(diagnostics)};
}

await serve(process.stdin, (bytes) => process.stdout.write(bytes), compile);
