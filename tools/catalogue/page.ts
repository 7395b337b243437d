/** Makes docs/diagnostics.md from the catalogue. Run this file to rewrite the page. */
import fs from 'node:fs';
import path from 'node:path';
import {pathToFileURL} from 'node:url';
import type {DiagnosticKind} from '../../compiler/1-foundations/diagnostics/diagnostic.ts';
import {UNRAISABLE} from './unraisable.ts';

const ROOT = path.resolve(import.meta.dirname, '../..');
export const PAGE = path.join(ROOT, 'docs/diagnostics.md');

export async function loadCatalogue(): Promise<DiagnosticKind[]> {
  const directory = path.join(ROOT, 'compiler/1-foundations/diagnostics/catalogue');
  const modules: Record<string, string | Record<string, DiagnosticKind>>[] = await Promise.all(
    fs
      .readdirSync(directory)
      .sort()
      .map((name) => import(pathToFileURL(path.join(directory, name)).href)),
  );
  return modules
    .flatMap((module) => Object.values(module))
    .flatMap((table) => (typeof table === 'string' ? [] : Object.values(table)))
    .sort((a, b) => a.code.localeCompare(b.code, 'en', {numeric: true}));
}

/** Keeps Markdown from reading a message's brackets, stars and bars. Code spans stay code. */
const cell = (text: string): string =>
  text
    .split(/(`[^`]*`)/)
    .map((part, index) => (index % 2 ? part : part.replace(/[\\<*_[]/g, '\\$&')))
    .join('')
    .replaceAll('|', '\\|')
    .replaceAll('\n', ' ');

const table = (head: readonly string[], rows: readonly (readonly string[])[]): string =>
  [head, head.map(() => '---'), ...rows]
    .map((row) => `| ${row.map(cell).join(' | ')} |`)
    .join('\n');

export function renderPage(kinds: readonly DiagnosticKind[]): string {
  const listed = (prefix: string): string =>
    table(
      ['Code', 'Severity', 'Message', 'Remedy'],
      kinds
        .filter(({code}) => code.startsWith(prefix))
        .map(({code, severity, message, remedy}) => [code, severity, message, remedy]),
    );
  return `# Diagnostics

<!-- Generated from compiler/1-foundations/diagnostics/catalogue by \`npm run diagnostics\`. -->

\`NG\` codes have the position and severity that \`ngc\` gives them, in our own words. \`TR\` codes are
Trellis's own. \`TS\` codes come from TypeScript, for templates too. A word in braces stands for text
from your program. [The command line](command-line.md) describes the formats and the order of stages.

## Angular's codes

${listed('NG')}

## Trellis's codes

${listed('TR')}

## Codes that no build raises

These are in \`ngc\`'s \`ErrorCode\` enum, and neither compiler reports them.

${table(['Code', 'Reason'], Object.entries(UNRAISABLE))}
`;
}

if (import.meta.filename === process.argv[1])
  fs.writeFileSync(PAGE, renderPage(await loadCatalogue()));
