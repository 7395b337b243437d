/** The example application under the real ibazel: edits, a failed build, and what the page makes of them. */
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {launchBrowser, openTab} from '../../../testing/browser.ts';
import {REPOSITORY} from '../../../testing/workspace.ts';
import {freePort} from '../../angular-cli/cli-workspace.ts';
import {startIbazel} from '../ibazel.ts';

/** `root` is a temporary checkout, whose sources are as they were afterwards. */
export async function checkEditLoop(root: string, outputBase: string): Promise<void> {
  const port = await freePort();
  const bazel = [`${REPOSITORY}/tools/bazel`, `--output_base=${outputBase}`];
  const originals = new Map<string, string>();
  using _ = {
    [Symbol.dispose]: () => originals.forEach((text, file) => fs.writeFileSync(file, text)),
  };
  await using server = startIbazel(root, bazel, '//examples/app:serve', port);
  const edit = async (name: string, from: string, to: string): Promise<void> => {
    const [file, printed] = [path.join(root, 'examples', name), server.output.length];
    const text = fs.readFileSync(file, 'utf8');
    assert(text.includes(from), `${name} does not have ${from}`);
    if (!originals.has(file)) originals.set(file, text);
    fs.writeFileSync(file, text.replace(from, to));
    await server.printed('Elapsed time', printed);
  };

  await server.printed('Serving on');
  await using browser = await launchBrowser();
  const page = await openTab(browser);
  const hasStyle = (selector: string, property: string, value: string): Promise<unknown> =>
    page.waitForFunction(
      `getComputedStyle(document.querySelector('${selector}')).${property} === '${value}'`,
    );
  await page.goto(`http://127.0.0.1:${port}/bill`);
  await page.getByLabel('Total').fill('12');

  await edit('app/bill.html', '>New bill<', '>Edited bill<');
  await page.getByRole('heading', {name: 'Edited bill'}).waitFor();
  await edit('app/bill.html', 'Edited bill', '{{ nope }}');
  assert.match(await page.locator('#trellis-error').innerText(), /bill\.html:1:\d+ - error TS2339/);
  await edit('app/bill.html', '{{ nope }}', 'Repaired bill');
  await page.getByRole('heading', {name: 'Repaired bill'}).waitFor();
  await page.locator('#trellis-error').waitFor({state: 'detached'});
  await edit('app/bill.ts', 'gap: 16px', 'gap: 17px');
  await hasStyle('form', 'gap', '17px');
  await edit('app/theme.scss', 'margin: 24px', 'margin: 25px');
  await hasStyle('body', 'marginTop', '25px');
  assert.equal(await page.getByLabel('Total').inputValue(), '12');

  await edit('app/bill.ts', 'total: [0,', 'total: [7,');
  await page.waitForFunction(`document.querySelector('input')?.value === '7'`);
}
