import fs from 'node:fs';
import {createRequire} from 'node:module';
import {Flags} from '../../../compiler/7-programs/worker/flag-file.ts';
import {Workspace} from '../../../tools/testing/workspace.ts';
import {layOutPackages} from './packages.ts';

const [USER, OLD, NEW] = ['user', 'shape@1', 'shape@2'].map(
  (release) => `node_modules/.pnpm/${release}/node_modules/${release.split('@')[0]}`,
);

describe("a test's packages", () => {
  /** The layout gives `user` the old shape. On the disk it finds the one at `installed`. */
  function layOut(installed) {
    using w = new Workspace({
      [`${USER}/package.json`]: '{"dependencies": {"shape": "*"}}',
      [`${USER}/index.js`]: `module.exports = require('shape');`,
      [`${OLD}/package.json`]: '{}',
      [`${OLD}/index.js`]: 'module.exports = 1;',
      [`${NEW}/package.json`]: '{}',
      [`${NEW}/index.js`]: 'module.exports = 2;',
      'a.trellis-layout': `--link=node_modules/user\t${USER}\n--link=node_modules/.pnpm/user/node_modules/shape\t${OLD}`,
    });
    if (installed) fs.symlinkSync(w.pathOf(installed), w.pathOf(`${USER}/../shape`));
    const [home, root] = [process.cwd(), w.pathOf('../laid-out')];
    process.chdir(w.root);
    try {
      layOutPackages(
        root,
        new Flags([USER, OLD, NEW, 'a.trellis-layout'].map((each) => `--package=${each}`)),
      );
    } finally {
      process.chdir(home);
    }
    const isLinked = fs.lstatSync(`${root}/${USER}`).isSymbolicLink();
    return {version: createRequire(`${root}/a.js`)('user'), isLinked};
  }

  it('are links where the installation agrees with the layout', () => {
    expect(layOut(OLD)).toEqual({version: 1, isLinked: true});
  });

  it('are copies where it does not', () => {
    expect(layOut(NEW)).toEqual({version: 1, isLinked: false});
    expect(layOut(null)).toEqual({version: 1, isLinked: false});
  });
});
