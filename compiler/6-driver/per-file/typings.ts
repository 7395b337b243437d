import type {EmittedFile} from '../../1-foundations/typescript/outputs.ts';
import type {Release} from '../../1-foundations/releases/release.ts';
import type {FileAnalysis} from '../../3-analysis/classes/result.ts';
import type {EmittedMap} from '../../5-generation/emit/source-map.ts';
import {extendTypings} from '../../5-generation/emit/typings.ts';
import {encodeOutput} from '../outputs.ts';
import type {FileStages} from './stages.ts';
import type {FileTasks} from './tasks.ts';

export function typingsTask({sources, analyzer}: FileStages): FileTasks['typings'] {
  const {angular, language, release} = sources.options;
  // Local mode cannot know what the members' types would have to say.
  const hasMembers =
    angular.compilationMode !== 'experimental-local' || language.emitDeclarationOnly;
  return sources.queries.sharedWith('typings', (sourcePath, plain: readonly EmittedFile[]) => {
    const files = hasMembers ? extend(plain, analyzer.analyzeFile(sourcePath), release) : plain;
    return files.map((file) => encodeOutput({...file, sourcePath}));
  });
}

function extend(
  [typings, mapFile]: readonly (EmittedFile | undefined)[],
  analysis: FileAnalysis,
  release: Release,
): EmittedFile[] {
  if (!typings) return [];
  const map: EmittedMap | undefined = mapFile && JSON.parse(mapFile.text);
  const {text, mappings} = extendTypings(
    {text: typings.text, mappings: map?.mappings},
    analysis,
    release,
  );
  return [
    {path: typings.path, text},
    ...(mapFile ? [{path: mapFile.path, text: JSON.stringify({...map, mappings})}] : []),
  ];
}
