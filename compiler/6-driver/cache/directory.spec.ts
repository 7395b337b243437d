import fs from 'node:fs';
import {Workspace} from '../../../tools/testing/workspace.ts';
import {digestOf} from '../../1-foundations/text/digest.ts';
import {CacheDirectory} from './directory.ts';

describe('a cache directory', () => {
  const [a, b, c] = ['a', 'b', 'c'].map(digestOf);
  const content = Buffer.from('0123456789'.repeat(10));
  let workspace, directory;
  const pathOf = (key) => workspace.pathOf(`${key}.trellis`);
  beforeEach(() => {
    workspace = new Workspace({});
    directory = new CacheDirectory(workspace.root, 300);
    directory.write(a, [content.subarray(0, 9), new Uint8Array(), content.subarray(9)]);
  });
  afterEach(() => workspace[Symbol.dispose]());

  it('takes an entry that is cut short, altered or renamed for absent', () => {
    expect(directory.read(a)).toEqual(content);
    const whole = fs.readFileSync(pathOf(a));
    fs.writeFileSync(pathOf(b), whole);
    expect(directory.read(b)).toBeUndefined();
    for (let at = 0; at < whole.length; at++) {
      for (const damaged of [whole.subarray(0, at), whole.with(at, whole[at] ^ 1)]) {
        fs.writeFileSync(pathOf(a), damaged);
        expect(directory.read(a)).toBeUndefined();
      }
    }
  });

  it('keeps the old entry when a write is interrupted', () => {
    spyOn(fs, 'writevSync').and.throwError('killed');
    expect(() => directory.write(a, [Buffer.from('new')])).toThrowError('killed');
    expect(directory.read(a)).toEqual(content);
  });

  it('makes room by removing what was used least recently, and no file of another', () => {
    directory.write(b, [content]);
    workspace.write({[`${c}.trellis.killed.tmp`]: '', 'notes.trellis': 'x'.repeat(999)});
    for (const name of fs.readdirSync(workspace.root)) fs.utimesSync(workspace.pathOf(name), 1, 1);
    directory.read(a);
    directory.write(c, [content]);
    expect(fs.readdirSync(workspace.root)).toEqual(
      jasmine.arrayWithExactContents([
        `${a}.trellis`,
        `${c}.trellis`,
        'notes.trellis',
        'tsconfig.json',
      ]),
    );
    expect(() => directory.write(b, [Buffer.alloc(300)])).toThrowError(/over 300 bytes/);
  });
});
