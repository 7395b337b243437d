import {parseArgs} from 'node:util';
import {globSync} from 'tinyglobby';
import {
  DiagnosticError,
  hasErrors,
  type Diagnostic,
} from '../../1-foundations/diagnostics/diagnostic.ts';
import {extractMessages} from '../extraction/extract.ts';
import {FORMATS, type Format} from '../extraction/formats.ts';
import {loadLocalizeTools} from '../extraction/localize.ts';
import {compileProject, linkLibraries} from '../extraction/scripts.ts';
import {writeFileAtomically} from '../../1-foundations/host/disk.ts';
import {relativePath, resolvePath} from '../../1-foundations/text/paths.ts';
import {report, withProgress} from './terminal.ts';
import {UsageError} from './usage.ts';

const HELP = `Usage: trellis extract-i18n [-p TSCONFIG] [options]

Writes the translatable messages of a project's templates and code to a file.
It needs @angular/localize in the project.

  -p, --project PATH   A tsconfig, or its directory (default: .)
  --format FORMAT      xlf (XLIFF 1.2), xlf2 (XLIFF 2) or json (default: i18nOutFormat, else xlf)
  --outFile FILE       Default: i18nOutFile, else messages.xlf or messages.json, beside the tsconfig
  --locale LOCALE      The language of the sources (default: i18nOutLocale, else en-US)
  --library GLOB       Also read these published JavaScript files; may be repeated
`;

const OPTIONS = {
  project: {type: 'string', short: 'p', default: '.'},
  format: {type: 'string'},
  outFile: {type: 'string'},
  locale: {type: 'string'},
  library: {type: 'string', multiple: true},
  help: {type: 'boolean', short: 'h'},
} as const;

export async function runExtractI18n(args: string[]): Promise<number> {
  const {values} = parseArgs({args, options: OPTIONS});
  if (values.help) {
    process.stdout.write(HELP);
    return 0;
  }
  const chosenFormat = values.format === undefined ? null : formatNamed(values.format);
  const libraryPaths = (values.library ?? []).flatMap(scriptsMatching);
  const diagnostics: Diagnostic[] = [];
  try {
    const project = await withProgress(compileProject(values.project));
    const libraries = linkLibraries([...new Set(libraryPaths)]);
    diagnostics.push(...project.diagnostics, ...libraries.diagnostics);
    if (!project.settings || hasErrors(diagnostics)) return 1;

    const {directory, options} = project.settings;
    const format = chosenFormat ?? formatNamed(options.i18nOutFormat ?? 'xlf');
    const locale = values.locale ?? options.i18nOutLocale ?? 'en-US';
    const scripts = new Map([...project.files, ...libraries.files]);
    const extraction = extractMessages(await loadLocalizeTools(directory), scripts, format, locale);
    diagnostics.push(...extraction.diagnostics);
    if (hasErrors(diagnostics)) return 1;

    const path = values.outFile
      ? resolvePath(values.outFile)
      : resolvePath(directory, options.i18nOutFile ?? format.defaultFile);
    writeFileAtomically(path, extraction.text);
    const {count} = extraction;
    process.stdout.write(
      `Wrote ${count} ${count === 1 ? 'message' : 'messages'} to ${relativePath('.', path)}.\n`,
    );
    return 0;
  } catch (error) {
    if (!(error instanceof DiagnosticError)) throw error;
    diagnostics.push(error.diagnostic);
    return 1;
  } finally {
    report(diagnostics, 'pretty');
  }
}

function formatNamed(name: string): Format {
  const format = FORMATS.get(name.toLowerCase());
  if (!format) throw new UsageError(`The format must be xlf, xlf2 or json, not '${name}'.`);
  return format;
}

function scriptsMatching(pattern: string): string[] {
  const paths = globSync(pattern, {absolute: true}).filter((path) => /\.[cm]?js$/.test(path));
  if (paths.length === 0) throw new UsageError(`No JavaScript file matches '${pattern}'.`);
  return paths.sort();
}
