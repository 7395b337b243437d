import fs from 'node:fs';
import path from 'node:path';
import {REPOSITORY} from '../../../tools/testing/workspace.ts';
import {HONOURED, REFUSED} from './validate.ts';

const read = (name: string) => fs.readFileSync(path.join(REPOSITORY, name), 'utf8');

describe('docs/options.md', () => {
  it("names every option of Trellis, and every public one of ngc's", () => {
    const typings = read(
      'tools/reference/node_modules/@angular/compiler-cli/src/ngtsc/core/api/src/public_options.d.ts',
    );
    const theirs = [...typings.matchAll(/^ {4}(\w+)\?:/gm)].map(([, name]) => name);
    const page = read('docs/options.md');
    const names = [...theirs, ...Object.keys({...HONOURED, ...REFUSED})];
    expect(theirs).toContain('strictTemplates');
    expect(names.filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
  });
});
