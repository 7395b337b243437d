// #docregion compile
import {createCompilation} from 'trellis-ng';

const compilation = createCompilation({project: 'tsconfig.json'});
try {
  const {diagnostics, outputs} = await compilation.emit();
  for (const diagnostic of diagnostics) console.error(diagnostic.formatted);
  for (const output of outputs) console.log(output.path, output.text.length);
} finally {
  await compilation.close();
}
// #enddocregion compile
