/** Usage: oxc.ts LIST OUT. Compiles the files named in LIST with oxc-angular, and strips their types. */
import fs from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';
import {transformSync} from 'oxc-transform';

interface Binding {
  extractComponentUrls(
    code: string,
    filename: string,
  ): Promise<{templateUrls: string[]; styleUrls: string[]}>;
  transformAngularFileSync(
    code: string,
    filename: string,
    options: object,
    resources: object,
  ): {code: string; map?: string};
}

const oxc: Binding = createRequire(import.meta.url)('@oxc-angular/binding-linux-x64-gnu');
const [list, outDir] = process.argv.slice(2);
fs.mkdirSync(outDir, {recursive: true});
for (const [index, file] of fs.readFileSync(list, 'utf8').split('\n').entries()) {
  const source = fs.readFileSync(file, 'utf8');
  const read = (url: string): string =>
    fs.readFileSync(path.resolve(path.dirname(file), url), 'utf8');
  const {templateUrls, styleUrls} = await oxc.extractComponentUrls(source, file);
  const {code, map} = oxc.transformAngularFileSync(
    source,
    file,
    {sourcemap: true},
    {
      templates: Object.fromEntries(templateUrls.map((url) => [url, read(url)])),
      styles: Object.fromEntries(styleUrls.map((url) => [url, [read(url)]])),
    },
  );
  const stripped = transformSync(file, code, {sourcemap: true});
  fs.writeFileSync(path.join(outDir, `${index}.js`), stripped.code);
  // The two maps are written, and not joined, which spares this peer some work.
  fs.writeFileSync(path.join(outDir, `${index}.js.map`), `${map}${JSON.stringify(stripped.map)}`);
}
