import fs from 'node:fs';
import path from 'node:path';
import {REPOSITORY} from '../../../tools/testing/workspace.ts';
import {SourceText} from '../../1-foundations/text/source.ts';
import {scanLibrary} from './libraries.ts';
import {ParseCache} from './parse.ts';

describe("the scan of TypeScript's libraries", () => {
  it('finds the names and kinds that the parser finds', () => {
    const directory = path.join(REPOSITORY, 'tools/reference/node_modules/typescript/lib');
    const names = fs.globSync('lib.{dom,es*,decorators*,scripthost}.d.ts', {cwd: directory});
    expect(names.length).toBeGreaterThan(80);
    for (const name of names) {
      const file = new SourceText(`/${name}`, fs.readFileSync(path.join(directory, name), 'utf8'));
      const {isModule, topLevel} = new ParseCache().factsOf(file);
      const parsed = [...topLevel.entities].map(([each, {kind}]) => `${kind} ${each}`);
      const scanned = scanLibrary(file.text);
      expect(scanned && [...scanned].map(([each, kind]) => `${kind} ${each}`).sort())
        .withContext(name)
        .toEqual(isModule ? null : parsed.sort());
    }
  });
});
