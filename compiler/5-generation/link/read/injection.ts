/** The declarations that dependency injection reads. */
import type {
  Dependency,
  FactoryMetadata,
  InjectableMetadata,
  InjectorMetadata,
  MaybeForward,
  ServiceMetadata,
} from '../../../3-analysis/metadata/model.ts';
import type {ObjectReader, LiteralReader} from '../literal.ts';
import {identityOf} from './context.ts';

const TARGETS = ['Directive', 'Component', 'Injectable', 'Pipe', 'NgModule', 'Service'] as const;

export function readFactory(fields: ObjectReader): FactoryMetadata {
  return {
    kind: 'factory',
    ...identityOf(fields),
    target: fields.required('target').oneOf(TARGETS),
    dependencies: constructorDependencies(fields.optional('deps')),
  };
}

function constructorDependencies(list: LiteralReader | undefined): FactoryMetadata['dependencies'] {
  if (!list || list.shape === 'null') return 'inherited';
  return list.shape === 'string' ? 'invalid' : list.items().map(readDependency);
}

function readDependency(value: LiteralReader): Dependency {
  const fields = value.fields();
  return {
    token: fields.code('token'),
    attribute: fields.flag('attribute') ? {name: null} : null,
    host: fields.flag('host'),
    optional: fields.flag('optional'),
    self: fields.flag('self'),
    skipSelf: fields.flag('skipSelf'),
  };
}

export function readInjectable(fields: ObjectReader): InjectableMetadata {
  const provided = (field: string): MaybeForward | null =>
    fields.optional(field)?.maybeForward() ?? null;
  return {
    kind: 'injectable',
    ...identityOf(fields),
    providedIn: provided('providedIn'),
    useClass: provided('useClass'),
    useExisting: provided('useExisting'),
    useValue: provided('useValue'),
    useFactory: fields.code('useFactory'),
    dependencies: fields.optional('deps')?.items().map(readDependency) ?? null,
  };
}

export function readService(fields: ObjectReader): ServiceMetadata {
  return {
    kind: 'service',
    ...identityOf(fields),
    autoProvided: fields.flag('autoProvided', true),
    factory: fields.code('factory'),
  };
}

export function readInjector(fields: ObjectReader): InjectorMetadata {
  return {
    kind: 'injector',
    ...identityOf(fields),
    providers: fields.code('providers'),
    imports: fields.list('imports').map((entry) => entry.code()),
  };
}
