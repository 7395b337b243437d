/** Compiles a template and a host without a project around them, for specs. */
import * as js from '../../compiler/1-foundations/javascript/build.ts';
import {ConstantPool} from '../../compiler/1-foundations/javascript/pool.ts';
import {Printer} from '../../compiler/1-foundations/javascript/print.ts';
import type {ComponentMetadata, HostSource} from '../../compiler/3-analysis/metadata/model.ts';
import {parseTemplate} from '../../compiler/2-parsing/template/parse.ts';
import {wholeFile} from '../../compiler/1-foundations/text/embedded.ts';
import {SourceText} from '../../compiler/1-foundations/text/source.ts';
import {releaseOf} from '../../compiler/1-foundations/releases/release.ts';
import {compileHost} from '../../compiler/5-generation/views/host.ts';
import {compileTemplate} from '../../compiler/5-generation/views/template.ts';

export interface TemplateSettings {
  /** Entries such as `[id]` and `(click)`. */
  readonly host?: Readonly<Record<string, string>>;
  readonly foreign?: readonly string[];
  /** Of the Angular to write instructions for. */
  readonly version?: string;
  readonly domOnly?: boolean;
  readonly legacyOptionalChaining?: boolean;
  readonly sourceLocationsPath?: string;
}

/** The hoisted declarations, and an object with the definition's fields. */
export function compiled(text: string, settings: TemplateSettings = {}): string {
  const component = componentOf(text, settings);
  const [error] = component.template.diagnostics;
  if (error) throw new Error(`${error.message}\n${text}`);
  const release = releaseOf(settings.version);
  const pool = new ConstantPool();
  const {hostBindings} = compileHost(component, pool, release);
  const {consts, template} = compileTemplate(
    component,
    pool,
    {per: 'component', reference: null},
    release,
  );
  const printer = new Printer({importName: (module, name) => name ?? module});
  return [...pool.statements, js.statement(js.object({hostBindings, consts, template}))]
    .map((statement) => printer.statement(statement).text)
    .join('\n');
}

function componentOf(text: string, settings: TemplateSettings): ComponentMetadata {
  const source = wholeFile(new SourceText('/app.html', text));
  const hostEntries = (bracket: string): HostSource[] =>
    Object.entries(settings.host ?? {})
      .filter(([key]) => key[0] === bracket)
      .map(([key, written]) => {
        const value = wholeFile(new SourceText('/app.ts', written));
        return {key: key.slice(1, -1), keyLocation: value.location, value};
      });
  return {
    kind: 'component',
    name: 'App',
    reference: {value: js.name('App'), type: js.name('App')},
    typeParameterCount: 0,
    location: source.location,
    selector: null,
    exportAs: null,
    standalone: true,
    inputs: [],
    outputs: [],
    contentQueries: [],
    viewQueries: [],
    host: {
      attributes: new Map(),
      classAttribute: null,
      styleAttribute: null,
      properties: hostEntries('['),
      listeners: hostEntries('('),
    },
    hostDirectives: null,
    providers: null,
    usesInheritance: false,
    usesOnChanges: false,
    controlCreate: null,
    signalBased: false,
    legacyOptionalChaining: settings.legacyOptionalChaining ?? false,
    template: parseTemplate(source),
    dependencies: [],
    dependencyMode: 'direct',
    rawImports: null,
    domOnly: settings.domOnly ?? false,
    defer: {per: 'component', imports: []},
    foreignComponents: new Map(settings.foreign?.map((name) => [name, js.name(name)])),
    styles: [],
    encapsulation: 'None',
    changeDetection: null,
    animations: null,
    viewProviders: null,
    contextPath: 'app.ts',
    i18nUseExternalIds: false,
    sourceLocationsPath: settings.sourceLocationsPath ?? null,
  };
}
