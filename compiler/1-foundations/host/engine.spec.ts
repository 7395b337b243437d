import {execFileSync} from 'node:child_process';
import {TUNED_RELEASES, V8_FLAGS} from './engine.ts';

describe("V8's flags", () => {
  it('are set on the Node that is pinned, which still has them', () => {
    expect(TUNED_RELEASES).toContain(parseInt(process.versions.node));
    const known = execFileSync(process.execPath, ['--v8-options'], {encoding: 'utf8'}).split(/\s+/);
    const names = Object.values(V8_FLAGS).map((flag) => flag.split('=')[0].replace('--no-', '--'));
    expect(names.filter((name) => !known.includes(name))).toEqual([]);
  });
});
