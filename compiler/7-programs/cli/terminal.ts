/** What the command shows to whoever runs it. */
import type {Diagnostic} from '../../1-foundations/diagnostics/diagnostic.ts';
import {formatDiagnostics, type FormatOptions} from '../../1-foundations/diagnostics/format.ts';

const PROGRESS_INTERVAL_MS = 1000;

/** Text goes to standard error, as ngc's does. JSON is for a program, and goes to standard output. */
export function report(diagnostics: readonly Diagnostic[], style: FormatOptions['style']): void {
  const color = process.stderr.isTTY && process.stderr.hasColors();
  const text = formatDiagnostics(diagnostics, {cwd: process.cwd(), style, color});
  if (text) (style === 'json' ? process.stdout : process.stderr).write(text);
}

/** On a terminal, shows a running clock while long work goes on. */
export async function withProgress<Result>(work: Promise<Result>): Promise<Result> {
  if (!process.stderr.isTTY) return work;
  const start = performance.now();
  const timer = setInterval(() => {
    process.stderr.write(`\rCompiling… ${Math.round((performance.now() - start) / 1000)} s`);
  }, PROGRESS_INTERVAL_MS);
  try {
    return await work;
  } finally {
    clearInterval(timer);
    process.stderr.write('\r\x1b[K');
  }
}
