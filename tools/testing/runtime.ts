/** Runs compiled components on the real Angular runtime, for specs. */
import {build, type Plugin} from 'esbuild';
import fs from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';
import type {Compiler} from '../../compiler/7-programs/verify/compiler.ts';
import {findNgc, findReferenceNgc, Ngc} from '../../compiler/7-programs/verify/ngc.ts';
import {Trellis} from '../../compiler/7-programs/verify/trellis.ts';
import {needsLinking} from '../../compiler/5-generation/link/link.ts';
import {REPOSITORY, Workspace, type Files} from './workspace.ts';

/** `mount(name, providers)` starts an application whose root is that export of `main.ts`. */
const ENTRY = `
import * as core from '@angular/core';
import {createApplication} from '@angular/platform-browser';
import * as app from './out/main.js';

async function mount(name, providers = []) {
  const errors = {provide: core.ErrorHandler, useValue: {handleError: (error) => thrown.push(error)}};
  const thrown = [];
  const application = await createApplication({providers: [errors, ...providers]});
  const element = document.body.appendChild(document.createElement('div'));
  const reference = core.createComponent(app[name], {environmentInjector: application.injector, hostElement: element});
  application.attachView(reference.hostView);
  async function settle() {
    await new Promise((resolve) => setTimeout(resolve));
    await application.whenStable();
    if (thrown.length > 0) throw thrown.shift();
  }
  await settle();
  const text = () => element.textContent.replace(/\\s+/g, ' ').trim();
  return {element, component: reference.instance, settle, text};
}
Object.assign(globalThis, {app, core, mount});
`;

/**
 * Compiles a project with a `main.ts`, and gives one script that defines `mount`, `app` (the exports
 * of `main.ts`) and `core`. `prelude` is a module that runs first, and may import `@angular/localize`.
 * With `TRELLIS_COMPILER=ngc` in the environment ngc does the work, which shows that a spec is right.
 */
export async function bundleApplication(
  files: Files,
  prelude = '',
  packages = REPOSITORY,
): Promise<string> {
  using workspace = new Workspace(
    {
      ...files,
      'prelude.js': prelude,
      'entry.js': `import './prelude.js';${ENTRY}`,
    },
    'project',
    packages,
  );
  const compiler =
    process.env.TRELLIS_COMPILER === 'ngc'
      ? new Ngc(findNgc([packages]) ?? findReferenceNgc())
      : new Trellis();
  try {
    const {reports, outputs} = await compiler.compile({project: workspace.root});
    if (reports.length > 0)
      throw new Error(`The application does not compile: ${JSON.stringify(reports, null, 2)}`);
    workspace.write(
      Object.fromEntries(
        outputs.map((file) => [path.relative(workspace.root, file.path), file.text]),
      ),
    );
    const {outputFiles} = await build({
      entryPoints: [workspace.pathOf('entry.js')],
      nodePaths: [path.join(REPOSITORY, 'tools/reference/node_modules')],
      plugins: [linkWith(compiler)],
      bundle: true,
      write: false,
      format: 'iife',
      logLevel: 'silent',
    });
    return outputFiles[0].text;
  } finally {
    await compiler.close();
  }
}

const linkWith = (compiler: Compiler): Plugin => ({
  name: 'link',
  setup({onLoad}) {
    onLoad({filter: /\.m?js$/}, async ({path: file}) => {
      const written = fs.readFileSync(file, 'utf8');
      if (!needsLinking(written)) return {contents: written};
      const {reports, text} = await compiler.link({path: file, text: written, jit: false});
      return {contents: text, errors: reports.map(({message}) => ({text: message}))};
    });
  },
});

interface PageWindow {
  eval(script: string): unknown;
  close(): void;
}

/** A jsdom window in which the script has run. Close it when done. */
export function openPage(script: string): PageWindow {
  // The typings of jsdom would bring the DOM's globals into the whole project.
  const {JSDOM, VirtualConsole} = createRequire(import.meta.url)('jsdom');
  const {window} = new JSDOM('<!doctype html><body></body>', {
    url: 'http://localhost/',
    runScripts: 'outside-only',
    pretendToBeVisual: true,
    virtualConsole: new VirtualConsole().on('error', console.error).on('jsdomError', console.error),
  });
  window.eval(script);
  return window;
}
