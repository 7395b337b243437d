/** The declarations that dependency injection reads. */
import * as js from '../../../1-foundations/javascript/build.ts';
import type {
  Dependency,
  FactoryMetadata,
  InjectableMetadata,
  InjectorMetadata,
  ServiceMetadata,
} from '../../../3-analysis/metadata/model.ts';
import {nonEmpty, rewrapped} from '../fields.ts';
import {declaration, flag, NG_IMPORT, type PartialDeclaration} from './declaration.ts';

export function declareFactory({
  reference,
  dependencies,
  target,
}: FactoryMetadata): PartialDeclaration {
  return declaration('Factory', '12.0.0', {
    ngImport: NG_IMPORT,
    type: reference.value,
    deps:
      typeof dependencies === 'string'
        ? js.literal(dependencies === 'invalid' ? 'invalid' : null)
        : js.array(dependencies.map(dependencyEntry)),
    target: js.member(js.core('ɵɵFactoryTarget'), target),
  });
}

function dependencyEntry(dependency: Dependency): js.Expression {
  return js.object({
    token: dependency.token,
    attribute: flag(dependency.attribute !== null),
    host: flag(dependency.host),
    optional: flag(dependency.optional),
    self: flag(dependency.self),
    skipSelf: flag(dependency.skipSelf),
  });
}

export function declareInjectable(injectable: InjectableMetadata): PartialDeclaration {
  const {providedIn, useClass, useExisting, useValue, dependencies} = injectable;
  return declaration('Injectable', '12.0.0', {
    ngImport: NG_IMPORT,
    type: injectable.reference.value,
    providedIn: providedIn && rewrapped(providedIn),
    useClass: useClass && rewrapped(useClass),
    useExisting: useExisting && rewrapped(useExisting),
    useValue: useValue && rewrapped(useValue),
    useFactory: injectable.useFactory,
    deps: dependencies && js.array(dependencies.map(dependencyEntry)),
  });
}

export function declareService({
  reference,
  autoProvided,
  factory,
}: ServiceMetadata): PartialDeclaration {
  return declaration('Service', '22.0.0', {
    ngImport: NG_IMPORT,
    type: reference.value,
    autoProvided: autoProvided === false ? js.literal(false) : null,
    factory,
  });
}

export function declareInjector({
  reference,
  providers,
  imports,
}: InjectorMetadata): PartialDeclaration {
  return declaration('Injector', '12.0.0', {
    ngImport: NG_IMPORT,
    type: reference.value,
    providers,
    imports: nonEmpty(imports),
  });
}
