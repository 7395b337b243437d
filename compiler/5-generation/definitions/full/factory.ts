/** The functions that construct a class, or produce what stands in for it. */
import * as js from '../../../1-foundations/javascript/build.ts';
import type {
  ClassIdentity,
  Dependency,
  FactoryMetadata,
} from '../../../3-analysis/metadata/model.ts';

/** A subclass that inherits the factory passes itself in this parameter. */
export const SUBCLASS = '__ngFactoryType__';

const INJECT_FLAGS = {host: 1, self: 2, skipSelf: 4, optional: 8, forPipe: 16} as const;

export const construct = (callee: js.Expression, args: js.Expression[]): js.Expression => ({
  kind: 'new',
  callee,
  args,
});

/** The subclass, or else the class itself. */
export const requestedClass = ({reference}: ClassIdentity): js.Expression =>
  js.binary(js.name(SUBCLASS), '||', reference.value);

export function defineFactory(factory: FactoryMetadata): js.Expression {
  const {name, dependencies, target} = factory;
  const type = requestedClass(factory);
  const withBody = (body: js.Statement): js.Expression =>
    js.fn(`${name}_Factory`, [SUBCLASS], [body]);

  if (dependencies === 'invalid')
    return withBody(js.statement(js.call(js.core('ɵɵinvalidFactory'))));
  if (dependencies !== 'inherited') {
    const instance = construct(type, injections(dependencies, target));
    return withBody({...js.returns(instance), unchecked: dependencies.length > 0});
  }

  // The base class's factory is looked up on first use, so that an unused class can be dropped.
  const cache = `ɵ${name}_BaseFactory`;
  const lookUp = js.call(js.core('ɵɵgetInheritedFactory'), [factory.reference.value]);
  const inherited = js.binary(js.name(cache), '||', js.binary(js.name(cache), '=', lookUp));
  const body = [js.variable(cache), js.returns(withBody(js.returns(js.call(inherited, [type]))))];
  return js.pureCall(js.arrow([], body));
}

/** A factory that gives `substitute` for the class itself, and a plain instance for a subclass. */
export function substitutingFactory(
  name: string,
  substitute: js.Expression,
  constructed: js.Expression = js.name(SUBCLASS),
): js.Expression {
  const variable = '__ngConditionalFactory__';
  const assign = (value: js.Expression): js.Statement =>
    js.statement(js.binary(js.name(variable), '=', value));
  return js.fn(
    `${name}_Factory`,
    [SUBCLASS],
    [
      js.variable(variable, js.NULL),
      js.when(
        js.name(SUBCLASS),
        [assign(construct(constructed, []))],
        [{...assign(substitute), unchecked: true}],
      ),
      js.returns(js.name(variable)),
    ],
  );
}

export function injections(
  dependencies: readonly Dependency[],
  target: FactoryMetadata['target'],
): js.Expression[] {
  const inView = target === 'Component' || target === 'Directive' || target === 'Pipe';
  const inject = js.core(inView ? 'ɵɵdirectiveInject' : 'ɵɵinject');
  return dependencies.map((dependency, position) => {
    const {token} = dependency;
    if (!token) return js.call(js.core('ɵɵinvalidFactoryDep'), [js.literal(position)]);
    if (dependency.attribute) return js.call(js.core('ɵɵinjectAttribute'), [token]);
    let flags: number = target === 'Pipe' ? INJECT_FLAGS.forPipe : 0;
    for (const modifier of ['host', 'self', 'skipSelf', 'optional'] as const) {
      if (dependency[modifier]) flags |= INJECT_FLAGS[modifier];
    }
    return js.call(inject, flags ? [token, js.literal(flags)] : [token]);
  });
}
