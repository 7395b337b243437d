/** The syntax that a template may use. */
export interface Dialect {
  /** Templates of libraries built before Angular 17 and 18.1 have `@if` and `@let` as text. */
  readonly blocks: boolean;
  readonly lets: boolean;
  /** Whether `<Name>` and `@Name` name classes. */
  readonly selectorless: boolean;
  /** Capitalised tags that are not selectorless all the same. */
  readonly foreignTags: ReadonlySet<string> | undefined;
}
