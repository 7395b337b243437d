/** Random programs of ordinary TypeScript, some with Angular's classes, that report what they do. */
import type {Random} from '../random.ts';
import {classStatements} from './classes.ts';
import {enumStatements, namespaceStatements} from './declarations.ts';
import {observation} from './expressions.ts';
import {defaultExport, exportStatements, importStatements, libraryText} from './modules.ts';
import type {OrdinarySettings} from './settings.ts';
import {FileWriter} from './writer.ts';

/** The text of each file, by name. `main.ts` imports the others, if it keeps its imports. */
export function generateOrdinary(
  random: Random,
  settings: OrdinarySettings,
): Record<string, string> {
  const file = new FileWriter(random, settings);
  const files: Record<string, string> = {};
  const statements = random.several(0, 2, (index) => {
    const name = `library${index}`;
    files[`${name}.ts`] = libraryText(file, name);
    return importStatements(file, `./${name}.js`);
  });
  statements.push(
    ...random.several(1, 4, () =>
      random.weighted([
        [6, () => classStatements(file)],
        [4, () => observation(file)],
        [2, () => enumStatements(file)],
        [1, () => exportStatements(file)],
        [file.has('namespaces') ? 6 : 0, () => namespaceStatements(file)],
      ]),
    ),
  );
  statements.push(random.chance(0.2) ? defaultExport(file) : 'export {};');
  return {...files, 'main.ts': file.maybe('#!/usr/bin/env node\n', 0.02) + file.textOf(statements)};
}
