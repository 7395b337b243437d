import {spawn, spawnSync} from 'node:child_process';
import {once} from 'node:events';
import {build, preview} from 'vite';
import {launchBrowser} from '../../../testing/browser.ts';
import {COUNTER_APP, COUNTER_TEMPLATE, documentedScript} from '../../../testing/counter-app.ts';
import {openHydrated} from '../../../testing/hydration.ts';
import {REPOSITORY, tsconfig, Workspace} from '../../../testing/workspace.ts';

const SITE = {
  ...COUNTER_APP,
  'package.json': '{"type": "module", "dependencies": {"zone.js": "*"}}',
  'vite.config.js': documentedScript('vite.config.js'),
  'server.js': documentedScript('server.js'),
  'src/main.server.ts': documentedScript('main.server.ts'),
  'src/main.ts': `import 'zone.js';
    import {bootstrapApplication, provideClientHydration} from '@angular/platform-browser';
    import {Counter} from './counter';
    bootstrapApplication(Counter, {providers: [provideClientHydration()]});
    Zone.current.fork({name: 'followed'}).run(async () => {
      await new Promise((resolve) => setTimeout(resolve));
      document.title = Zone.current.name;
    });`,
};

describe('the Vite plugin on a server', () => {
  let browser;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser.close());

  async function expectHydration(url) {
    const {page, html, faults, keptElements} = await openHydrated(browser, url);
    expect(html).toContain('>$0.00</button>');
    await page.click('button');
    await page.getByText('$1.00').waitFor();
    expect(await keptElements()).toBeTrue();
    await page.waitForFunction('document.title');
    expect(await page.title()).toBe('followed');
    expect(faults).toEqual([]);
    return page;
  }

  it('renders a page that hydrates, while developing, and after an edit', async () => {
    using w = new Workspace(SITE);
    const options = {cwd: w.root, env: {PORT: '0'}, stdio: ['ignore', 'pipe', 'inherit']};
    const server = spawn(process.execPath, ['server.js'], options);
    try {
      const url = String(await once(server.stdout, 'data')).trim();
      const page = await expectHydration(url);
      w.write({'src/counter.html': `<h1>Edited</h1>${COUNTER_TEMPLATE}`});
      await page.getByText('Edited').waitFor();
      expect(await page.textContent('button')).toBe('$1.00');
      expect(await (await expectHydration(url)).textContent('h1')).toBe('Edited');
    } finally {
      server.kill();
      await once(server, 'exit');
    }
  });

  it('builds a server whose page hydrates', async () => {
    using w = new Workspace(SITE);
    const config = {root: w.root, configLoader: 'native', logLevel: 'silent'};
    await build(config);
    await build({...config, build: {ssr: 'src/main.server.ts', outDir: 'server'}});
    w.write({
      'prerender.js': `import fs from 'node:fs';
        import {render} from './server/main.server.js';
        fs.writeFileSync('dist/index.html', await render('/', fs.readFileSync('dist/index.html', 'utf8')));`,
    });
    expect(
      spawnSync(process.execPath, ['prerender.js'], {cwd: w.root, encoding: 'utf8'}).stderr,
    ).toBe('');
    const server = await preview({...config, preview: {host: '127.0.0.1', port: 0}});
    try {
      await expectHydration(server.resolvedUrls.local[0]);
    } finally {
      await server.close();
    }
  });

  it('runs TestBed specs under Vitest, and fails one that is wrong', () => {
    using w = new Workspace({
      ...COUNTER_APP,
      'package.json': SITE['package.json'],
      'src/word.ts': `export const word = 'real', other = 'kept';`,
      'tsconfig.app.json': '{"extends": "./tsconfig.json", "files": ["src/main.ts"]}',
      'tsconfig.spec.json': tsconfig({types: ['vitest/globals']}),
      'vitest.config.mjs': documentedScript('vitest.config.js'),
      'src/test-setup.ts': documentedScript('test-setup.ts'),
      'src/counter.spec.ts': `import {TestBed} from '@angular/core/testing';
        import {Counter} from './counter';
        import {other, word} from './word';
        vi.mock('./word', async (original) => ({...(await original<object>()), word: 'mocked'}));
        it('is mocked', () => expect([word, other]).toEqual(['mocked', 'kept']));
        async function textAfterClick() {
          const fixture = TestBed.createComponent(Counter);
          await fixture.whenStable();
          fixture.nativeElement.querySelector('button').click();
          await fixture.whenStable();
          return fixture.nativeElement.textContent;
        }
        it('counts', async () => expect(await textAfterClick()).toBe('$1.00'));
        it('is overridden', async () => {
          TestBed.overrideTemplate(Counter, '<button (click)="count.set(7)">{{count() | currency}}</button>');
          expect(await textAfterClick()).toBe('$7.00');
        });
        it('is wrong', async () => expect(await textAfterClick()).toBe('$2.00'));`,
    });
    const vitest = `${REPOSITORY}/node_modules/vitest/vitest.mjs`;
    const args = [vitest, 'run', '--reporter=json', '--configLoader=native'];
    const {status, stdout, stderr} = spawnSync(process.execPath, args, {
      cwd: w.root,
      encoding: 'utf8',
    });
    const [{assertionResults, message}] = JSON.parse(stdout).testResults;
    expect(assertionResults.map((each) => each.status))
      .withContext(message + stderr)
      .toEqual(['passed', 'passed', 'passed', 'failed']);
    expect(status).toBe(1);
  });
});
