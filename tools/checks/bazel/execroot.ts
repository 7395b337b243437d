/** An execution root in a temporary directory, and the requests that Bazel would make in it. */
import {hash} from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import {globSync} from 'tinyglobby';
import type {WorkRequest, WorkResponse} from '../../../compiler/7-programs/worker/protocol.ts';
import {REPOSITORY, Workspace} from '../../testing/workspace.ts';
import {failOnRestart} from './worker-process.ts';

/** An `ng_module` of all the files in one directory. */
export interface ModuleTarget {
  readonly directory: string;
  readonly deps?: readonly ModuleTarget[];
  /** Its direct npm dependencies. `@angular/core` by default. */
  readonly packages?: readonly string[];
  readonly packageName?: string;
}

export interface Built extends WorkResponse {
  /** By path in the output tree. */
  readonly files: Record<string, string>;
}

export interface RequestHandler {
  handle(request: WorkRequest, module: ModuleTarget): Promise<WorkResponse>;
}

const below = ({deps = []}: ModuleTarget): ModuleTarget[] => [
  ...new Set(deps.flatMap((dep) => [...below(dep), dep])),
];
const packagesOf = ({packages = ['@angular/core']}: ModuleTarget): readonly string[] => packages;
const inNpm = (name: string): string => `external/npm/node_modules/${name}`;

export class Execroot extends Workspace {
  readonly #typings = new Map<string, string[]>();
  readonly #npmDigests = new Map<string, string>();

  constructor(files: Record<string, string> = {}) {
    super(files);
    fs.mkdirSync(this.pathOf('external/npm'), {recursive: true});
    fs.symlinkSync(path.join(REPOSITORY, 'node_modules'), this.pathOf(inNpm('.')));
  }

  /** Outputs go under `bazel-out/CONFIGURATION`. */
  request(module: ModuleTarget, action: 'compile' | 'check', configuration = 'test'): WorkRequest {
    const bin = `bazel-out/${configuration}/bin`;
    const all = [...below(module), module];
    const [sources, assets] = [this.#sourcesOf(module), this.#filesOf(module, /\.(html|css)$/)];
    const outputsOf = (each: ModuleTarget, extension: string): string[] =>
      this.#sourcesOf(each).map((source) => `${bin}/${source.replace(/ts$/, extension)}`);
    const packages = new Set(['rxjs', 'tslib', ...all.flatMap(packagesOf)]);
    const inputs = [
      'tsconfig.json',
      ...assets,
      ...[...packages].flatMap((name) => this.#typingsOf(name)),
    ];
    const typings = below(module).flatMap((dep) =>
      outputsOf(dep, 'd.ts').map((file) => [file, `//${dep.directory}:${dep.directory}`]),
    );
    const flags: Record<string, readonly string[]> = {
      label: [`//${module.directory}:${module.directory}`],
      directory: [module.directory],
      mode: ['full'],
      tsconfig: ['tsconfig.json'],
      src: sources,
      input: inputs,
      typing: typings.map((pair) => pair.join('\t')),
      named: all.flatMap(({packageName, directory}) =>
        packageName ? `${packageName}\t${directory}` : [],
      ),
      direct: (module.deps ?? []).flatMap((dep) => outputsOf(dep, 'd.ts')),
      importable: packagesOf(module).map((name) => `node_modules/${name}`),
      ...(action === 'check'
        ? {marker: [`${bin}/${module.directory}/checked`]}
        : {
            manifest: [`${bin}/${module.directory}/manifest.json`],
            out: [...outputsOf(module, 'js'), ...outputsOf(module, 'd.ts')],
          }),
    };
    const paths = [...sources, ...inputs, ...typings.map(([file]) => file)];
    return {
      args: Object.entries(flags).flatMap(([name, values]) =>
        values.map((value) => `--${name}=${value}`),
      ),
      digests: new Map(paths.map((file) => [file, this.#digestOf(file)])),
    };
  }

  /** As in Bazel, a failed compilation stops those that follow, and the checks come last. */
  async build(
    handler: RequestHandler,
    modules: readonly ModuleTarget[],
    configuration = 'test',
  ): Promise<Built> {
    const bin = this.pathOf(`bazel-out/${configuration}/bin`);
    fs.rmSync(bin, {recursive: true, force: true});
    const responses: WorkResponse[] = [];
    const run = async (module: ModuleTarget, action: 'compile' | 'check'): Promise<boolean> => {
      const response = await handler.handle(this.request(module, action, configuration), module);
      failOnRestart(response.output);
      responses.push(response);
      return response.exitCode === 0;
    };
    let compiled = 0;
    while (compiled < modules.length && (await run(modules[compiled], 'compile'))) compiled++;
    for (const module of modules.slice(0, compiled)) await run(module, 'check');
    const names = globSync('**', {cwd: bin}).sort();
    return {
      exitCode: Math.max(...responses.map(({exitCode}) => exitCode)),
      output: responses.map(({output}) => output).join(''),
      files: Object.fromEntries(
        names.map((name) => [name, fs.readFileSync(`${bin}/${name}`, 'utf8')]),
      ),
    };
  }

  #filesOf({directory}: ModuleTarget, pattern: RegExp): string[] {
    const names = fs.readdirSync(this.pathOf(directory)).sort();
    return names.filter((name) => pattern.test(name)).map((name) => `${directory}/${name}`);
  }

  #sourcesOf(module: ModuleTarget): string[] {
    return this.#filesOf(module, /\.ts$/);
  }

  #typingsOf(name: string): string[] {
    const typings =
      this.#typings.get(name) ??
      globSync(['**/*.d.ts', '**/package.json'], {cwd: this.pathOf(inNpm(name))}).map(
        (file) => `${inNpm(name)}/${file}`,
      );
    this.#typings.set(name, typings);
    return typings;
  }

  #digestOf(file: string): string {
    const digest = this.#npmDigests.get(file) ?? hash('sha256', fs.readFileSync(this.pathOf(file)));
    if (file.startsWith('external/')) this.#npmDigests.set(file, digest);
    return digest;
  }
}
