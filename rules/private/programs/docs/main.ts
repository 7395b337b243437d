/** Checks that the examples of Markdown pages are fresh, or rewrites them. */
import {createTwoFilesPatch} from 'diff';
import path from 'node:path';
import {parseArgs} from 'node:util';
import {DiagnosticError} from '../../../../compiler/1-foundations/diagnostics/diagnostic.ts';
import {DISK, writeFileAtomically} from '../../../../compiler/1-foundations/host/disk.ts';
import {decodeText} from '../../../../compiler/1-foundations/host/decode.ts';
import {ExampleError} from './example-error.ts';
import {fillPage} from './page.ts';

const {values, positionals: pages} = parseArgs({
  allowPositionals: true,
  options: {
    root: {type: 'string', default: '.'},
    update: {type: 'boolean', default: false},
    'update-command': {
      type: 'string',
      default: 'node rules/private/programs/docs/main.ts --update PAGE...',
    },
  },
});

function read(name: string): string {
  const bytes = DISK.readFile(path.resolve(values.root, name));
  if (!bytes)
    throw new ExampleError(`${name} does not exist, or is not among the target's sources.`);
  try {
    return decodeText(name, bytes).text;
  } catch (error) {
    throw error instanceof DiagnosticError ? new ExampleError(error.message) : error;
  }
}

function visit(page: string): void {
  const before = read(page);
  const after = fillPage(page, before, read);
  if (after === before) return;
  if (values.update) {
    writeFileAtomically(path.resolve(values.root, page), after);
    return console.log(`Updated ${page}`);
  }
  const patch = createTwoFilesPatch(page, 'with its examples filled', before, after, '', '', {
    context: 2,
  });
  throw new ExampleError(
    `${page} is stale.\n${patch}To rewrite it, run: ${values['update-command']}`,
  );
}

if (pages.length === 0) {
  console.error('Usage: node rules/private/programs/docs/main.ts [--update] [--root DIR] PAGE...');
  process.exitCode = 1;
}
for (const page of pages) {
  try {
    visit(page);
  } catch (error) {
    if (!(error instanceof ExampleError)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
}
