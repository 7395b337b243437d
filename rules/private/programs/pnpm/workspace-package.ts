/** The package.json of a workspace package that Bazel compiles. */

const ENTRY_FIELDS = new Set('browser exports imports main module types typings'.split(' '));
const SOURCE = /(?<!\.d)\.([cm]?)tsx?$/;

/** Entries that name TypeScript sources name what those are compiled to. */
export function compiledManifest(text: string): string {
  const fields = Object.entries(JSON.parse(text)).map(([field, value]) => [
    field,
    ENTRY_FIELDS.has(field) ? compiled(value, field) : value,
  ]);
  return `${JSON.stringify(Object.fromEntries(fields), null, 2)}\n`;
}

function compiled(value: unknown, key: string): unknown {
  if (typeof value === 'string') {
    return value.replace(SOURCE, key === 'types' || key === 'typings' ? '.d.$1ts' : '.$1js');
  }
  if (Array.isArray(value)) return value.map((each) => compiled(each, key));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, each]) => [name, compiled(each, name)]),
  );
}
