import fs from 'node:fs';
import {setTimeout} from 'node:timers/promises';
import {Workspace} from '../../../tools/testing/workspace.ts';
import {writeFileAtomically} from './disk.ts';
import {Watcher} from './watcher.ts';

const FILE = 'top/src/a/b/f.ts';

describe('the watcher', () => {
  const link = (w, target, name) => {
    fs.symlinkSync(w.pathOf(target), w.pathOf('new-link'));
    fs.renameSync(w.pathOf('new-link'), w.pathOf(name));
  };
  const rename = (w, from, to) => fs.renameSync(w.pathOf(from), w.pathOf(to));
  const linked = (name) => (w) => {
    rename(w, name, 'first');
    link(w, 'first', name);
  };
  const upheavals = {
    'is removed and made again': {change: (w) => w.remove('top/src/a')},
    'is renamed': {change: (w) => rename(w, 'top/src/a/b', 'old')},
    'is under one that is renamed': {change: (w) => rename(w, 'top', 'old')},
    'is a link that is pointed elsewhere': {
      before: linked('top/src/a'),
      change: (w) => (w.write({'second/b/f.ts': ''}), link(w, 'second', 'top/src/a')),
    },
    'is a link whose target is made again': {
      before: linked('top/src/a'),
      change: (w) => (w.remove('first'), w.write({'first/b/f.ts': ''})),
    },
    'holds a link to a file elsewhere': {before: linked(FILE), change() {}},
    'does not exist yet': {before: (w) => w.remove('top'), change() {}},
  };
  for (const [name, {before, change}] of Object.entries(upheavals)) {
    it(`still hears of a file whose directory ${name}`, async () => {
      using w = new Workspace({[FILE]: ''});
      before?.(w);
      const watcher = new Watcher();
      const watch = () => watcher.watch([w.pathOf(FILE)], []);
      try {
        expect([watch(), watch()]).toEqual([true, false]);
        change(w);
        for (const text of ['1', '2', '3']) {
          w.write({[FILE]: text});
          await watcher.changed();
          watch();
        }
        expect(watch()).toBeFalse();
      } finally {
        watcher.close();
      }
    });
  }

  it('is not woken by the outputs that this process writes', async () => {
    using w = new Workspace({});
    const watcher = new Watcher();
    try {
      watcher.watch([w.root], [w.pathOf('a.js')]);
      const changed = watcher.changed().then(() => 'woken');
      writeFileAtomically(w.pathOf('a.js'), '');
      expect(await Promise.race([changed, setTimeout(200, 'quiet')])).toBe('quiet');
      w.write({'b.ts': ''});
      await changed;
    } finally {
      watcher.close();
    }
  });

  it('takes a cycle of links for nothing', () => {
    using w = new Workspace({});
    link(w, 'loop/inner', 'loop');
    const watcher = new Watcher();
    expect(watcher.watch([w.pathOf('loop/f.ts')], [])).toBeTrue();
    watcher.close();
  });
});
