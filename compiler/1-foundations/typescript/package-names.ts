/** `@scope/name` or `name`, from a specifier that may go on into the package. */
export const packageNameOf = (specifier: string): string =>
  specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');

export const typesPackageOf = (name: string): string =>
  `@types/${name.replace(/^@(.*)\//, '$1__')}`;
