import postcss from 'postcss';
import * as sass from 'sass';
import {Workspace} from '../../../../tools/testing/workspace.ts';
import {runPostcss} from './postcss.ts';
import {compileSass} from './sass.ts';
import {traced} from './sheet.ts';

describe('PostCSS', () => {
  it("keeps a partial's url() right through a plugin that parses the sheet anew", async () => {
    using w = new Workspace({
      'parts/_a.scss': '@mixin a { top: url("b c.svg#d") url(own.svg) url(/served.svg) }',
      'parts/b c.svg': '',
    });
    const source = {
      path: w.pathOf('src/x.scss'),
      text: '@use "../parts/a"; p { @include a.a }',
      language: 'scss',
    };
    const forgetful = (root, result) => void (result.root = postcss.parse(root.toString()));
    const sheet = compileSass(source, {sass, root: w.root, includePaths: []});
    const {css} = await runPostcss(source.path, sheet, [forgetful]);
    expect(traced(source.path, css).css).toContain(
      'url("../parts/b%20c.svg#d") url(own.svg) url(/served.svg)',
    );
  });
});
