/** The test rules under Bazel itself: what only the rules' Starlark and Bazel's protocol can show. */
import fs from 'node:fs';
import {chromiumLauncher} from '../../../testing/browser.ts';
import {BazelWorkspace} from '../bazel-workspace.ts';

jasmine.DEFAULT_TIMEOUT_INTERVAL = 900_000;

const FILES = {
  'probe/BUILD.bazel': `load("//rules:defs.bzl", "jasmine_node_test", "ts_config", "ts_library")
ts_config(name = "config", src = "tsconfig.json", deps = ["package.json"])
ts_library(name = "sign", srcs = ["lib/sign.ts"], tsconfig = ":config")
ts_library(name = "spare", srcs = ["lib/spare.ts"], tsconfig = ":config")
ts_library(
    name = "specs",
    srcs = ["a.spec.ts"],
    tsconfig = ":config",
    deps = [":sign", ":spare", "@npm//@types/jasmine", "@npm//@types/node"],
)
sh_binary(name = "tool", srcs = ["tool.sh"])
genrule(name = "note", outs = ["note.txt"], cmd = "printf noted > $@")
jasmine_node_test(
    name = "test",
    data = [":tool", ":note", "@bazel_tools//tools/bash/runfiles"],
    env = {
        "TOOL": "$(rootpath :tool)",
        "NOTE": "$(location :note)",
        "OTHERS": "$(rootpaths @bazel_tools//tools/bash/runfiles)",
        "TEXT": "it's $$(location x) $$HOME\\n$(COMPILATION_MODE)",
    },
    deps = [":specs"],
)`,
  'probe/package.json': '{"type": "module", "imports": {"#lib/*": "./lib/*.js"}}',
  'probe/tsconfig.json': '{"compilerOptions": {"module": "nodenext", "skipLibCheck": true}}',
  'probe/tool.sh': '#!/bin/sh\nprintf hi\n',
  'probe/lib/sign.ts': `export function sign(number: number): string {
      if (number < 0) {
        return '-';
      }
      return '+';
    }`,
  'probe/lib/spare.ts': 'export const spare = 1;',
  'probe/a.spec.ts': `import {execFileSync} from 'node:child_process';
    import fs from 'node:fs';
    import {sign} from '#lib/sign';
    const {TOOL = '', NOTE = '', OTHERS = '', TEXT} = process.env;
    it('has its data and environment', () => {
      expect(String(execFileSync(TOOL)) + fs.readFileSync(NOTE)).toBe('hinoted');
      expect(OTHERS.split(' ').every(fs.existsSync)).toBeTrue();
      expect(TEXT).toBe("it's $(location x) $HOME\\nfastbuild");
      expect(sign(1)).toBe('+');
    });`,
};

const OFFLINE = 'coverage --coverage_report_generator=//rules:coverage_report_generator\n';
const IN_PAGES = ['zone_test', 'browser_test', 'vitest_test'];

describe('the test rules', () => {
  let workspace, browser;
  const pageTests = IN_PAGES.map((name) => `//examples/testing:${name}`);
  const linesOf = (test) =>
    workspace
      .read(`bazel-testlogs/${test}/coverage.dat`)
      .split('\n')
      .filter((line) => /^(SF|DA):/.test(line));

  beforeAll(() => {
    browser = `--test_env=CHROME_BIN=${chromiumLauncher()}`;
    workspace = new BazelWorkspace();
    workspace.checkOut();
    workspace.write({...FILES, 'user.bazelrc': OFFLINE});
    fs.chmodSync(workspace.pathOf('probe/tool.sh'), 0o755);
  });
  afterAll(() => workspace[Symbol.dispose]());

  it('report the lines that ran and those that did not', () => {
    const filter = '--instrumentation_filter=^//probe:sign,^//examples';
    workspace.succeed('coverage', filter, browser, '//probe:test', ...pageTests);
    expect(linesOf('probe/test')).toEqual(['SF:probe/lib/sign.ts', 'DA:2,1', 'DA:3,0', 'DA:5,1']);
    for (const name of IN_PAGES) {
      const shown = name === 'browser_test' ? 0 : 1;
      expect(linesOf(`examples/testing/${name}`))
        .withContext(name)
        .toEqual(
          jasmine.arrayContaining([
            'SF:examples/testing/notice.ts',
            'DA:8,1',
            'DA:12,0',
            `DA:14,${shown}`,
          ]),
        );
    }
  });

  it('leave out what the instrumentation filter does', () => {
    workspace.succeed('coverage', '--instrumentation_filter=^//probe,-:sign', '//probe:test');
    expect(linesOf('probe/test')).toEqual(['SF:probe/lib/spare.ts', 'DA:1,0']);
  });

  it('fail when a filter matches nothing', () => {
    const tests = ['//probe:test', '//:doc_examples', '//compliance:golden_linked', ...pageTests];
    const {output} = workspace.bazel('test', '--test_filter=no such name', browser, ...tests);
    expect(output).toContain(`${tests.length} fail locally`);
    expect(output.split('Nothing matches --test_filter').length).toBeGreaterThan(tests.length);
  });
});
