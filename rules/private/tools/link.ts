/** Links one npm package. The output holds only the files that changed. */
import fs from 'node:fs';
import path from 'node:path';
import {hasErrors} from '../../../compiler/diagnostics/diagnostic.ts';
import {formatDiagnostics} from '../../../compiler/diagnostics/format.ts';
import {linkFile, needsLinking} from '../../../compiler/link/link.ts';
import {decodeText} from '../../../compiler/host/decode.ts';
import {placeOf} from '../../../compiler/worker/layout.ts';
import {BuildError, runAction, writeFile} from './action.ts';

await runAction((flags) => {
  const out = flags.one('out');
  const jit = flags.optional('jit') !== undefined;
  fs.mkdirSync(out, {recursive: true});
  for (const script of flags.all('script')) {
    const bytes = fs.readFileSync(script);
    if (!needsLinking(bytes.toString('latin1'))) continue;
    const file = decodeText(path.resolve(script), bytes);
    const {text, diagnostics} = linkFile(file, {jit});
    const report = formatDiagnostics(diagnostics, {cwd: process.cwd()});
    if (hasErrors(diagnostics)) throw new BuildError(report);
    process.stderr.write(report);
    if (text !== file.text) writeFile(path.join(out, placeOf(script)), text);
  }
});
