import {Genes} from '../../../tools/testing/genes.ts';
import {rankFiles} from './ranks.ts';

describe('the ranks of files', () => {
  const rise = (paths, ranks) =>
    paths.every((path, index) => index === 0 || ranks.get(paths[index - 1]) < ranks.get(path));

  it('stay but for the files that have moved or are new', () => {
    const before = rankFiles([...'abcdef'], new Map());
    expect(rankFiles([...'abcdef'], before)).toBe(before);
    const after = rankFiles([...'xaebcyd'], before);
    expect([...after.keys()].filter((path) => after.get(path) !== before.get(path))).toEqual([
      ...'xey',
    ]);
  });

  it('rise along the files after any moves, and when there is no more room between two', () => {
    const genes = new Genes('ranks');
    let paths = [...'abcdefgh'];
    let ranks = new Map();
    for (let step = 0; step < 300; step++) {
      const to = step < 100 ? 1 : genes.number(`to ${step}`, 8);
      paths = paths.toSpliced(to, 0, `new ${step}`).slice(0, step < 100 ? undefined : 8);
      if (step >= 100 && genes.chance(`turn ${step}`, 5)) paths.reverse();
      ranks = rankFiles(paths, ranks);
      expect([ranks.size, rise(paths, ranks)]).toEqual([paths.length, true]);
    }
  });
});
