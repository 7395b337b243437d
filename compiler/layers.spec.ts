import fs from 'node:fs';
import path from 'node:path';
import {parseSync} from 'oxc-parser';

/** A folder may import those before it. docs/architecture.md says what each does. */
const LAYERS = `text diagnostics host config incremental javascript syntax styles metadata views
  definitions link resolve scope binding analyze check typescript emit compilation extraction verify
  api plugins worker cli`.split(/\s+/);

describe('the folders of the compiler', () => {
  it('import one way', () => {
    const backwards = [];
    for (const name of fs.globSync('*/**/*.ts', {cwd: import.meta.dirname})) {
      if (name.endsWith('.spec.ts')) continue;
      const own = LAYERS.indexOf(name.split(path.sep)[0]);
      const text = fs.readFileSync(path.join(import.meta.dirname, name), 'utf8');
      for (const {moduleRequest} of parseSync(name, text).module.staticImports) {
        if (!moduleRequest.value.startsWith('.')) continue;
        const [folder] = path.join(path.dirname(name), moduleRequest.value).split(path.sep);
        if (own < 0 || LAYERS.indexOf(folder) > own)
          backwards.push(`${name}: ${moduleRequest.value}`);
      }
    }
    expect(backwards).toEqual([]);
  });
});
