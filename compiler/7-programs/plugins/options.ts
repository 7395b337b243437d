/** What the plugins for Vite and esbuild take. docs/plugins.md describes each. */
export interface PluginOptions {
  /** A tsconfig. By default `tsconfig.app.json` in the bundler's root, or else `tsconfig.json`. */
  readonly project?: string;
  /** With false, types are not checked, in TypeScript or in templates. */
  readonly check?: boolean;
  /** Keeps what JIT compilation and TestBed read in linked libraries. On under Vitest. */
  readonly jit?: boolean;
  /** The language of inline `styles`. By default SCSS for one that has its syntax, and else CSS. */
  readonly inlineStyleLanguage?: 'css' | 'scss' | 'sass' | 'less';
  /** Lowers `async` functions for Zone.js. By default, if package.json lists `zone.js`. */
  readonly zone?: boolean;
}
