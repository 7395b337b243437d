/** Classes in each place where one can stand. */
import {foreignDecorator, ClassBodyWriter, type ClassPlan} from './members.ts';
import type {FileWriter} from './writer.ts';

type ClassPlace = 'top' | 'nested' | 'expression';

const BASES = ['Base', 'Base', '(Base as typeof Base)', 'same(Base)', 'same<typeof Base>(Base)!'];

/** `prefix` is `export `, `export default ` or empty. */
export function classText(
  file: FileWriter,
  name: string | null,
  place: ClassPlace,
  prefix = '',
  base?: string,
): string {
  const {random, settings} = file;
  const isAngular = place === 'top' && name !== null && prefix !== '' && file.has('angular', 0.5);
  // Before ES2022, ngc's output is broken for its classes with a standard decorator.
  const takesDecorators =
    settings.decorators === 'standard'
      ? !(isAngular && settings.isBeforeEs2022)
      : settings.decorators === 'legacy' && place !== 'expression';
  const isDecorated = takesDecorators && file.uses('decorators', 0.3);
  const plan: ClassPlan = {
    name,
    isDerived: base !== undefined || random.chance(0.5),
    isAbstract: place !== 'expression' && random.chance(0.2),
    takesDecorators,
    hasBareStatics:
      settings.decorators === 'legacy'
        ? isAngular || isDecorated
        : isAngular && settings.isBeforeEs2022,
    role: isAngular
      ? random.pick(['Component', 'Directive', 'Directive', 'Injectable', 'Pipe'] as const)
      : null,
  };
  const decorators = random
    .shuffled([isDecorated ? foreignDecorator(file) : '', angularDecorator(file, plan)])
    .join('');
  const heritage = plan.isDerived
    ? ` extends ${base ?? random.pick(plan.role ? ['Base'] : BASES)}`
    : '';
  const comment = file.uses('comments') ? ' /* { */' : '';
  const head = `${plan.isAbstract ? 'abstract ' : ''}class ${name ?? ''}${file.maybe('<T = any>', 0.15)}${comment}${heritage}${file.maybe(' implements Object', 0.15)}`;
  const members = new ClassBodyWriter(file, plan).write();
  const front = random.chance(0.85) ? decorators + prefix : prefix + decorators;
  return `${front}${head} {\n  ${members.join('\n  ')}\n}`;
}

function angularDecorator(file: FileWriter, {role, name}: ClassPlan): string {
  if (!role) return '';
  // ngc's evaluation of an enum that names itself never ends.
  const values = file.has('qualified members') ? [] : file.values;
  const provided = file.random.pick([
    ...values,
    `{${name}: 1}`,
    `${file.angular('forwardRef')}(() => ${name})`,
  ]);
  const value = file.uses('classes in metadata') ? classText(file, null, 'expression') : provided;
  const providers = file.maybe(`providers: [{provide: 'token', useValue: ${value}}], `, 0.5);
  const fields = {
    Component: `{selector: '${file.fresh('x-')}', ${providers}template: '<b [title]="report()">{{ report() }}</b>'}`,
    Directive: `{selector: '[${file.fresh('x')}]', ${providers}}`,
    Injectable: file.maybe("{providedIn: 'root'}"),
    Pipe: `{name: '${file.fresh('pipe')}'}`,
  };
  return `@${file.angular(role)}(${fields[role]})\n`;
}

/** Statements that make a class, which the observer then takes apart and instantiates. */
export function classStatements(file: FileWriter): string {
  const {random} = file;
  const name = file.fresh('Thing');
  const own = (): string | null => (random.chance(0.5) ? file.fresh('Inner') : null);
  const declared = (text: string): string => {
    file.types.push(name);
    file.values.push(name);
    return text;
  };
  return random.weighted([
    [6, () => declared(classText(file, name, 'top', 'export '))],
    [
      1,
      () =>
        declared(`${classText(file, name, 'top')}\nexport {${name} as ${file.fresh('Renamed')}};`),
    ],
    [2, () => `export const ${name} = ${classText(file, own(), 'expression')};`],
    [
      1,
      () => `export const ${name} = {made: (${classText(file, own(), 'expression')}) as any}.made;`,
    ],
    [
      1,
      () =>
        `export const ${name}: any[] = [];\nfor (let i = 0; i < 2; i++) ${name}.push(${classText(file, own(), 'expression')});`,
    ],
    [
      1,
      () =>
        `export const ${name} = (() => {\n${classText(file, name, 'nested')}\nreturn ${name} as any; })();`,
    ],
    [
      1.5,
      () => {
        const mixin = file.fresh('mixin');
        const made = classText(file, own(), 'expression', '', 'Parent');
        return `function ${mixin}(Parent: typeof Base): typeof Base { return ${made}; }\n${classText(file, name, 'nested', 'export ', `${mixin}(Base)`)}`;
      },
    ],
  ]);
}
