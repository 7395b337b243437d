import * as js from '../../../1-foundations/javascript/build.ts';
import type {InjectableMetadata, ServiceMetadata} from '../../../3-analysis/metadata/model.ts';
import {MEMBER_NAMES} from '../definition.ts';
import {rewrapped} from '../fields.ts';
import {construct, injections, requestedClass, SUBCLASS, substitutingFactory} from './factory.ts';

const factoryOf = (type: js.Expression): js.Expression => js.member(type, MEMBER_NAMES.factory);

/** The user's function is called with no arguments, whatever the injector passes. */
const callingWithoutArguments = (factory: js.Expression): js.Expression =>
  js.arrow([], js.call(factory));

export function defineInjectable(injectable: InjectableMetadata): js.Expression {
  const fields = js.object({
    token: injectable.reference.value,
    factory: providerFactory(injectable),
    providedIn: injectable.providedIn && rewrapped(injectable.providedIn),
  });
  return js.pureCall(js.core('ɵɵdefineInjectable'), [fields]);
}

function providerFactory(injectable: InjectableMetadata): js.Expression {
  const {name, useClass, useFactory, useValue, useExisting, dependencies} = injectable;
  const args = dependencies && injections(dependencies, 'Injectable');
  if (useClass) {
    return args
      ? substitutingFactory(name, construct(useClass.expression, args))
      : js.arrow([SUBCLASS], js.call(factoryOf(useClass.expression), [js.name(SUBCLASS)]));
  }
  if (useFactory) {
    return args
      ? substitutingFactory(name, js.call(useFactory, args))
      : callingWithoutArguments(useFactory);
  }
  const value =
    useValue?.expression ?? (useExisting && js.call(js.core('ɵɵinject'), [useExisting.expression]));
  return value
    ? substitutingFactory(name, value, requestedClass(injectable))
    : factoryOf(injectable.reference.value);
}

export function defineService({reference, factory, autoProvided}: ServiceMetadata): js.Expression {
  const fields = js.object({
    token: reference.value,
    factory: factory ? callingWithoutArguments(factory) : factoryOf(reference.value),
    autoProvided: autoProvided === false ? js.literal(false) : null,
  });
  return js.pureCall(js.core('ɵɵdefineService'), [fields]);
}
