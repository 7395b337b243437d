/** Usage: link.ts DIR OUT babel|oxc|build [ANGULAR_BUILD]. Links a tree with a peer of `trellis link`. */
import fs from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';

type Link = (code: string, filename: string) => string;

const require = createRequire(import.meta.url);

async function babelLinker(): Promise<Link> {
  const babel: {
    transformSync(code: string, options: object): {code: string};
  } = require('@babel/core');
  const {default: linker} = await import('@angular/compiler-cli/linker/babel');
  const options = {
    plugins: [[linker, {sourceMapping: false}]],
    compact: false,
    configFile: false,
    babelrc: false,
    inputSourceMap: false,
  };
  return (code, filename) => babel.transformSync(code, {filename, ...options}).code;
}

function oxcLinker(): Link {
  const oxc: {
    linkAngularPackageSync(code: string, filename: string): {code: string};
  } = require('@oxc-angular/binding-linux-x64-gnu');
  return (code, filename) => oxc.linkAngularPackageSync(code, filename).code;
}

/** The CLI's own linker from 22.3 on, without the optimiser that it runs in the same pass. */
function buildLinker(angularBuild: string): Link {
  const oxc: {
    transform(filename: string, code: string, options: object): {code: string};
  } = require(`${angularBuild}/src/tools/oxc/oxc-transform.js`);
  return (code, filename) =>
    oxc.transform(filename, code, {link: true, advancedOptimizations: false}).code;
}

const [directory, outDir, peer, angularBuild] = process.argv.slice(2);
const link =
  peer === 'babel' ? await babelLinker() : peer === 'oxc' ? oxcLinker() : buildLinker(angularBuild);
fs.mkdirSync(outDir, {recursive: true});
for (const name of fs.readdirSync(directory)) {
  const code = fs.readFileSync(path.join(directory, name), 'utf8');
  const linked = code.includes('ɵɵngDeclare') ? link(code, path.join(directory, name)) : code;
  fs.writeFileSync(path.join(outDir, name), linked);
}
