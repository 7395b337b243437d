export interface CommentSyntax {
  /** What follows the opening fence. */
  readonly name: string;
  comment(text: string): string;
}

const slashes = (text: string): string => `// ${text}`;
const hash = (text: string): string => `# ${text}`;
const markup = (text: string): string => `<!-- ${text} -->`;

const LANGUAGES: readonly (readonly [RegExp, CommentSyntax])[] = [
  [/\.[cm]?tsx?$/, {name: 'ts', comment: slashes}],
  [/\.[cm]?jsx?$/, {name: 'js', comment: slashes}],
  [/\.jsonc?$/, {name: 'json', comment: slashes}],
  [/\.css$/, {name: 'css', comment: (text) => `/* ${text} */`}],
  [/\.scss$/, {name: 'scss', comment: slashes}],
  [/\.html$/, {name: 'html', comment: markup}],
  [/\.(svg|xml|xlf)$/, {name: 'xml', comment: markup}],
  [/\.md$/, {name: 'markdown', comment: markup}],
  [/(\.bzl|\.bazel|(^|\/)(BUILD|WORKSPACE))$/, {name: 'starlark', comment: hash}],
  [/\.ya?ml$/, {name: 'yaml', comment: hash}],
  [/\.(sh|bash)$/, {name: 'sh', comment: hash}],
];

export const languageOf = (path: string): CommentSyntax =>
  LANGUAGES.find(([pattern]) => pattern.test(path))?.[1] ?? {name: 'text', comment: hash};
