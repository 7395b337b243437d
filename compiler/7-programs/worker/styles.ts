/**
 * A target's component styles. Sass and PostCSS have run in an action before this one. Here imports
 * are inlined, and each `url()` gets the name under which an application will publish its file.
 */
import {lookup} from 'mrmime';
import {decodeText} from '../../1-foundations/host/decode.ts';
import type {HostAnswer, StyleRequest} from '../../1-foundations/host/requests.ts';
import {resolvePath} from '../../1-foundations/text/paths.ts';
import type {FilePosition} from '../application/problems.ts';
import {inPackage, resolveFromSheet} from '../application/styles/resolve.ts';
import {sassSyntaxIn} from '../application/styles/sass-syntax.ts';
import {
  languageOf,
  mayReferToFiles,
  positionInOwner,
  StyleError,
} from '../application/styles/sheet.ts';
import type {DeclaredInputs} from './inputs.ts';
import {placeAt} from './labels.ts';
import {INLINE_STYLES, type Manifest, WORKSPACE} from './layout.ts';
import type {BazelTarget} from './target.ts';

const NOT_COMPILED = ['less', 'styl'];

/** One action's. The compiler asks for every style in every build. */
export class TargetStyles {
  readonly #target: BazelTarget;
  readonly #inputs: DeclaredInputs;
  readonly #media = new Map<string, string>();
  readonly #unresolved = new Map<string, string>();

  constructor(target: BazelTarget, inputs: DeclaredInputs) {
    this.#target = target;
    this.#inputs = inputs;
  }

  /** Sorted, since styles are finished in no fixed order. */
  get references(): Pick<Manifest, 'media' | 'unresolved'> {
    const sorted = (entries: Map<string, string>): Record<string, string> =>
      Object.fromEntries([...entries].sort(([a], [b]) => (a < b ? -1 : 1)));
    return {media: sorted(this.#media), unresolved: sorted(this.#unresolved)};
  }

  transform(request: StyleRequest): HostAnswer | Promise<HostAnswer> {
    if (request.kind === 'file' && NOT_COMPILED.includes(languageOf(request.path))) {
      return {
        error: `${placeAt(request.path)} is neither CSS nor Sass. In assets, list the CSS that a rule of its own makes of it.`,
      };
    }
    const css = request.kind === 'inline' ? this.#inlineCss(request) : request.text;
    return typeof css === 'string' && mayReferToFiles(css) ? this.#resolve(request, css) : css;
  }

  #inlineCss({path, text}: StyleRequest): HostAnswer {
    if (!this.#target.compilesInlineStyles) {
      const token = sassSyntaxIn(text);
      if (token === undefined || token === '//') return text;
      return {error: `'${token}' is Sass. Give the target inline_style_language = "scss".`};
    }
    const compiled = new Map<string, string>(JSON.parse(this.#read(path + INLINE_STYLES) ?? '[]'));
    return (
      compiled.get(text) ?? {
        error: "For Sass and PostCSS it must be a plain string in 'styles', or a file.",
      }
    );
  }

  async #resolve(request: StyleRequest, css: string): Promise<HostAnswer> {
    const {mediaName, resolveReferences} = await import('../application/styles/references.ts');
    const inputs = this.#inputs;
    const describe = (position: FilePosition): string => {
      const {path, line, column} =
        request.kind === 'file'
          ? position
          : positionInOwner(position, request, this.#read(request.path) ?? '');
      return `${placeAt(path)}:${line}:${column}`;
    };
    const isPublished = this.#target.mode === 'partial';
    try {
      return await resolveReferences(request.path, css, {
        resolve: (specifier, directory) =>
          resolveFromSheet(specifier.replace(/\.s[ac]ss$/, '.css'), directory, inputs) ??
          (isPublished ? undefined : this.#mediaOfPackage(specifier, directory)),
        load: (path) => this.#read(path) ?? '',
        isServed: ({specifier, position}) => {
          this.#unresolved.set(describe(position), specifier);
          return true;
        },
        publish: (path) => {
          const bytes = inputs.readFile(path);
          // A package has no place of its own on the site, so its styles carry their files.
          if (isPublished && bytes) return dataUrl(path, bytes);
          const name = mediaName(path, bytes ?? this.#versionOfPackageFile(path));
          this.#media.set(name, placeAt(inputs.realPath(path)));
          return `media/${name}`;
        },
      });
    } catch (error) {
      if (!(error instanceof StyleError)) throw error;
      return {error: `${describe(error.position)}: ${error.message}`};
    }
  }

  /** The images and fonts of packages are no inputs here. The application sees whether they exist. */
  #mediaOfPackage(specifier: string, directory: string): string | undefined {
    if (specifier.endsWith('.css') || !/\.\w+$/.test(specifier)) return undefined;
    const [named] = inPackage(specifier, directory, this.#inputs, ['style']);
    const beside = resolvePath(directory, specifier);
    return named ?? (this.#inputs.packages.packageOf(placeAt(beside)) ? beside : undefined);
  }

  #versionOfPackageFile(path: string): string {
    const place = placeAt(this.#inputs.realPath(path));
    return (
      place + this.#read(`${WORKSPACE}/${this.#inputs.packages.packageOf(place)}/package.json`)
    );
  }

  #read(path: string): string | undefined {
    const bytes = this.#inputs.readFile(path);
    return bytes && decodeText(path, bytes).text;
  }
}

const dataUrl = (path: string, bytes: Uint8Array): string =>
  `data:${lookup(path) ?? 'application/octet-stream'};base64,${Buffer.from(bytes).toString('base64')}`;
