export const HELP = `Trellis compiles Angular applications and libraries on native TypeScript 7.

Usage
  trellis [-p TSCONFIG] [options]     compile a project, as ngc does
  trellis ng ARGS                     run the Angular CLI with Trellis as its compiler
  trellis link DIR --outDir DIR       turn partial declarations into full definitions
  trellis verify [-p TSCONFIG]        compare output and diagnostics with your own ngc
  trellis extract-i18n -p TSCONFIG    write the translatable messages to a file
  trellis compliance DIR              run a tree of TEST_CASES.json folders

Options
  -p, --project PATH           a tsconfig, or its directory (default: .)
  --outDir DIR                 where the output goes
  -w, --watch                  compile again whenever a file changes
  --noCheck                    skip type checking, of templates too
  --noEmit                     check, and write nothing
  --cache DIR                  reuse the last run's work, and leave this one's there
  --threads N                  compile on N threads (default: by the cores and the project)
  --all-errors                 go on after the first stage that fails
  --diagnostics-format FORMAT  pretty (default), plain or json
  --pretty [false]             the same as the pretty or the plain format
  -h, --help                   show this, or a subcommand's options
  -v, --version                show the version

Any other tsc compiler option, such as --sourceMap, overrides the tsconfig.`;
