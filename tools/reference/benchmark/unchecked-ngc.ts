/** Usage: unchecked-ngc.ts NGC TSCONFIG OUT. Emits JavaScript and maps, and asks for no type errors. */
import {loadInstalled} from './installed.ts';

const [directory, project, outDir] = process.argv.slice(2);
const {ng} = await loadInstalled(directory);
const {rootNames, options} = ng.readConfiguration(project, {
  outDir,
  noCheck: true,
  sourceMap: true,
  declaration: false,
  declarationMap: false,
});
const program = new ng.NgtscProgram(rootNames, options, ng.createCompilerHost({options}));
if (program.emit().emitSkipped) throw new Error('ngc emitted nothing.');
