/** Links one npm package. The output holds only the files that changed. */
import fs from 'node:fs';
import path from 'node:path';
import {hasErrors} from '../../../compiler/1-foundations/diagnostics/diagnostic.ts';
import {formatDiagnostics} from '../../../compiler/1-foundations/diagnostics/format.ts';
import {linkFile, needsLinking} from '../../../compiler/5-generation/link/link.ts';
import {decodeText} from '../../../compiler/1-foundations/host/decode.ts';
import {placeOf} from '../../../compiler/7-programs/worker/layout.ts';
import {BuildError, runAction, writeFile} from './action.ts';

await runAction((flags) => {
  const out = flags.one('out');
  const jit = flags.optional('jit') !== undefined;
  const angularVersion = flags.optional('angular');
  fs.mkdirSync(out, {recursive: true});
  for (const script of flags.all('script')) {
    const bytes = fs.readFileSync(script);
    if (!needsLinking(bytes.toString('latin1'))) continue;
    const file = decodeText(path.resolve(script), bytes);
    const {text, diagnostics} = linkFile(file, {jit, angularVersion});
    const report = formatDiagnostics(diagnostics, {cwd: process.cwd()});
    if (hasErrors(diagnostics)) throw new BuildError(report);
    process.stderr.write(report);
    if (text !== file.text) writeFile(path.join(out, placeOf(script)), text);
  }
});
