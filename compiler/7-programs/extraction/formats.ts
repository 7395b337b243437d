import type {LocalizeTools, Serializer, ToolFiles} from './localize.ts';

export interface Format {
  readonly defaultFile: string;
  serializer(tools: LocalizeTools, locale: string, basePath: string, files: ToolFiles): Serializer;
}

/** A message has legacy ids only if it was compiled with them, and then XLIFF uses them. */
const USE_LEGACY_IDS = true;

const XLIFF_1: Format = {
  defaultFile: 'messages.xlf',
  serializer: (tools, locale, basePath, files) =>
    new tools.Xliff1TranslationSerializer(locale, basePath, USE_LEGACY_IDS, {}, files),
};
const XLIFF_2: Format = {
  defaultFile: 'messages.xlf',
  serializer: (tools, locale, basePath, files) =>
    new tools.Xliff2TranslationSerializer(locale, basePath, USE_LEGACY_IDS, {}, files),
};
const SIMPLE_JSON: Format = {
  defaultFile: 'messages.json',
  serializer: (tools, locale) => new tools.SimpleJsonTranslationSerializer(locale),
};

/** By every name that Angular's own tools know them by. */
export const FORMATS: ReadonlyMap<string, Format> = new Map([
  ...['xlf', 'xlif', 'xliff'].map((name) => [name, XLIFF_1] as const),
  ...['xlf2', 'xlif2', 'xliff2'].map((name) => [name, XLIFF_2] as const),
  ['json', SIMPLE_JSON],
]);
