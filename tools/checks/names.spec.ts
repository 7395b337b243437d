import fs from 'node:fs';
import path from 'node:path';
import {parseSync} from 'oxc-parser';
import {REPOSITORY} from '../testing/workspace.ts';

const TYPES = ['TSInterfaceDeclaration', 'TSTypeAliasDeclaration', 'ClassDeclaration'];

describe('an exported type', () => {
  it('has a name that no other has', () => {
    const names = fs.globSync('{compiler,compliance,rules,tools}/**/*.ts', {
      cwd: REPOSITORY,
      exclude: (name) => name.endsWith('.spec.ts') || name.endsWith('node_modules'),
    });
    const declared = names.flatMap((file) =>
      parseSync(file, fs.readFileSync(path.join(REPOSITORY, file), 'utf8'))
        .program.body.filter(({declaration}) => TYPES.includes(declaration?.type))
        .map(({declaration}) => ({file, name: declaration.id.name})),
    );
    expect(declared.map(({name}) => name)).toContain('Diagnostic');
    const repeated = [...Map.groupBy(declared, ({name}) => name)]
      .filter(([, places]) => places.length > 1)
      .map(([name, places]) => `${name}: ${places.map(({file}) => file).join(', ')}`);
    expect(repeated).toEqual([]);
  });
});
