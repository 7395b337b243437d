/** Decides which roles a class has, and reads each. Nothing here looks at another class's metadata. */
import {CLASSES} from '../../1-foundations/diagnostics/catalogue/classes.ts';
import {diagnose, type Diagnostic} from '../../1-foundations/diagnostics/diagnostic.ts';
import {declarationLocation, nameLocation} from '../resolve/mentions.ts';
import {readComponent} from './component/read.ts';
import type {AnalysisContext} from './context.ts';
import {readDirective} from './directive/read.ts';
import {readInjectable, readService} from './injection/injectable.ts';
import {readNgModule} from './module/read.ts';
import {readPipe} from './pipe.ts';
import {attempt, DecoratorReader} from './decorator-reader.ts';
import type {Role} from './roles.ts';
import {findDecorator, type Decorator, type Shape} from './syntax/shape.ts';
import {checkApi} from './newer-api.ts';

export interface ClassRoles {
  readonly shape: Shape;
  /** Those that could be read, and that are to be compiled. */
  readonly roles: readonly Role[];
  /** A decorator says `jit`, and so stays for the runtime to compile. */
  readonly jit: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

interface Kind {
  readonly name: string;
  /** A class can have only one such role. */
  readonly exclusive: boolean;
  readonly read: (reader: DecoratorReader, decorator: Decorator) => Role | 'jit' | null;
}

/** In the order of their static members: `ɵprov` reads the `ɵfac` that an earlier role defines. */
const KINDS: readonly Kind[] = [
  {name: 'Component', exclusive: true, read: readComponent},
  {name: 'Directive', exclusive: true, read: readDirective},
  {name: 'Pipe', exclusive: true, read: readPipe},
  {name: 'Service', exclusive: false, read: readService},
  {name: 'Injectable', exclusive: false, read: readInjectable},
  {name: 'NgModule', exclusive: true, read: readNgModule},
];

export function readClass(context: AnalysisContext, shape: Shape): ClassRoles {
  const refused = (diagnostics: Diagnostic[]) => ({shape, roles: [], jit: false, diagnostics});
  if (!shape.declaration.node.decorators.length) return refused(checkUndecorated(shape));
  const {options, release, resolver} = context;
  const skipsUnexported =
    options.compileNonExportedClasses === false && !release.has.unexportedStandaloneClasses;
  if (skipsUnexported && !resolver.isExported(shape.declaration)) return refused([]);
  const service = findDecorator(shape, 'Service');
  const lacking = service
    ? checkApi(context, 'services', shape.facts.file.locate(service.node))
    : [];
  if (lacking.length > 0) return refused(lacking);

  const found = KINDS.filter(({name}) => findDecorator(shape, name));
  const [first, second] = found.filter(({exclusive}) => exclusive);
  if (second) {
    const location = declarationLocation(shape.declaration);
    const values = {first: first.name, second: second.name};
    return refused([diagnose(CLASSES.classDecoratorsCollide, location, values)]);
  }
  if (context.isolated && found.length > 0 && found.length < shape.decorators.length) {
    const others = shape.decorators.filter((one) =>
      found.every(({name}) => findDecorator(shape, name) !== one),
    );
    const locations = others.map(({node}) => shape.facts.file.locate(node));
    return refused(locations.map((at) => diagnose(CLASSES.foreignDecoratorInLocalMode, at, {})));
  }

  const roles: Role[] = [];
  const diagnostics: Diagnostic[] = [];
  let jit = false;
  for (const {read, name} of found) {
    const decorator = findDecorator(shape, name);
    if (!decorator) continue;
    const reader = new DecoratorReader(context, shape);
    const role = attempt(diagnostics, () => read(reader, decorator));
    // What came before an error that ended the reading may only be its symptom.
    if (role !== undefined) diagnostics.push(...reader.diagnostics);
    if (role === 'jit') jit = true;
    else if (role && isCompiled(context, shape, role)) roles.push(role);
  }
  return {shape, roles, jit, diagnostics};
}

function isCompiled(
  {options, resolver}: AnalysisContext,
  {declaration}: Shape,
  role: Role,
): boolean {
  if (options.compileNonExportedClasses !== false) return true;
  const isStandalone = 'standalone' in role.definition && role.definition.standalone;
  return isStandalone || resolver.isExported(declaration);
}

const LIFECYCLE_HOOK = /^ng(On(Changes|Init|Destroy)|DoCheck|After(View|Content)(Init|Checked))$/;
const MEMBER_DECORATOR = /^(Input|Output|(View|Content)Child(ren)?|Host(Binding|Listener))$/;

function checkUndecorated({declaration, members}: Shape): Diagnostic[] {
  for (const member of members) {
    const isHook = member.kind === 'method' && !member.static && LIFECYCLE_HOOK.test(member.name);
    const decorator = member.decorators.find(({name}) => MEMBER_DECORATOR.test(name ?? ''));
    if (!isHook && !decorator) continue;
    const feature = decorator ? `@${decorator.name}` : `\`${member.name}\``;
    const values = {name: declaration.name, feature};
    return [diagnose(CLASSES.undecoratedClass, nameLocation(declaration), values)];
  }
  return [];
}
