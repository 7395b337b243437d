/** Prints how many specs passed and how many failed, by the JUnit reports under a directory. */
import fs from 'node:fs';
import {globSync} from 'tinyglobby';

const total = {tests: 0, failures: 0, errors: 0, skipped: 0};
for (const report of globSync('**/test.xml', {cwd: process.argv[2], absolute: true})) {
  const [suite = ''] = /<testsuite [^>]*>/.exec(fs.readFileSync(report, 'utf8')) ?? [];
  for (const key of ['tests', 'failures', 'errors', 'skipped'] as const) {
    total[key] += Number(new RegExp(` ${key}="(\\d+)"`).exec(suite)?.[1] ?? 0);
  }
}
const failed = total.failures + total.errors;
process.stdout.write(`${total.tests - total.skipped - failed} ${failed}\n`);
