import fs from 'node:fs';
import {Workspace} from '../../../tools/testing/workspace.ts';
import {digestOf} from '../../1-foundations/text/digest.ts';
import {CacheDirectory} from './directory.ts';

describe('a cache directory', () => {
  const [a, b, c] = ['a', 'b', 'c'].map(digestOf);
  const content = Buffer.from('0123456789'.repeat(10));
  let workspace, directory;
  const pathOf = (key) => workspace.pathOf(`${key}.trellis`);
  const only = (bytes) => ({head: [bytes], tail: []});
  async function read(key) {
    const opened = directory.read(key);
    const tail = await opened?.tail;
    return tail && Buffer.concat([opened.head, tail]);
  }
  beforeEach(() => {
    workspace = new Workspace({});
    directory = new CacheDirectory(workspace.root, 300);
    const tail = [content.subarray(4, 9), new Uint8Array(), content.subarray(9)];
    directory.write(a, {head: [content.subarray(0, 4)], tail});
  });
  afterEach(() => workspace[Symbol.dispose]());

  it('takes an entry that is cut short, altered or renamed for absent', async () => {
    expect(await read(a)).toEqual(content);
    const whole = fs.readFileSync(pathOf(a));
    fs.writeFileSync(pathOf(b), whole);
    expect(await read(b)).toBeUndefined();
    for (let at = 0; at < whole.length; at++) {
      for (const damaged of [whole.subarray(0, at), whole.with(at, whole[at] ^ 1)]) {
        fs.writeFileSync(pathOf(a), damaged);
        expect(await read(a)).toBeUndefined();
      }
    }
  });

  it('keeps the old entry when a write is interrupted', async () => {
    spyOn(fs, 'writevSync').and.throwError('killed');
    expect(() => directory.write(a, only(Buffer.from('new')))).toThrowError('killed');
    expect(await read(a)).toEqual(content);
  });

  it('makes room by removing what was used least recently, and no file of another', () => {
    directory.write(b, only(content));
    workspace.write({[`${c}.trellis.killed.tmp`]: '', 'notes.trellis': 'x'.repeat(999)});
    for (const name of fs.readdirSync(workspace.root)) fs.utimesSync(workspace.pathOf(name), 1, 1);
    directory.read(a);
    directory.write(c, only(content));
    expect(fs.readdirSync(workspace.root)).toEqual(
      jasmine.arrayWithExactContents([
        `${a}.trellis`,
        `${c}.trellis`,
        'notes.trellis',
        'tsconfig.json',
      ]),
    );
    expect(() => directory.write(b, only(Buffer.alloc(300)))).toThrowError(/over 300 bytes/);
  });
});
