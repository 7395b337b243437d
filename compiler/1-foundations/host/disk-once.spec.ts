import fs from 'node:fs';
import {Workspace} from '../../../tools/testing/workspace.ts';
import {diskForOneBuild} from './disk-once.ts';
import {DISK} from './disk.ts';

describe('the disk of one build', () => {
  it('answers as the disk does, before and after its listings', () => {
    using project = new Workspace({
      'a/b/big.ts': 'x'.repeat(300_000),
      'a/empty.ts': '',
      'c.ts': 'c',
    });
    fs.symlinkSync(project.pathOf('a'), project.pathOf('link'), 'junction');
    fs.symlinkSync(project.pathOf('none'), project.pathOf('a/broken'), 'junction');
    const paths = [
      '.',
      'a',
      'link',
      'link/b',
      'link/b/big.ts',
      'a/empty.ts',
      'c.ts',
      'a/broken',
      'd',
    ].map((name) => project.pathOf(name));
    const answers = (system, read) =>
      paths.map((path) => [
        system.kindOf(path),
        system.realPath(path),
        system.readDirectory(path),
        read(path)?.toString(),
      ]);
    const disk = diskForOneBuild();
    const expected = answers(DISK, DISK.readFile);
    expect(answers(disk, disk.glanceAt)).toEqual(expected);
    expect(answers(disk, disk.glanceAt)).toEqual(expected);
  });
});
