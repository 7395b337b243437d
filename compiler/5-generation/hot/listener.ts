/**
 * The statement after a component that fetches its update module, at load and on each edit:
 *
 *     const id = "app.ts%40App";
 *     function App_HmrLoad(t) {
 *       import(ɵɵgetReplaceMetadataURL(id, t, import.meta.url)).then(
 *         m => m.default && ɵɵreplaceMetadata(App, m.default, [i0], [NgIf], import.meta, id));
 *     }
 *     App_HmrLoad(Date.now());
 *     import.meta.hot && import.meta.hot.on("angular:component-update",
 *       d => d.id === id && App_HmrLoad(d.timestamp));
 */
import * as js from '../../1-foundations/javascript/build.ts';
import {guarded} from '../definitions/full/guards.ts';
import type {Captures} from './captures.ts';

const META = js.member(js.name('import'), 'meta');
const HOT = js.member(META, 'hot');

const and = (left: js.Expression, right: js.Expression): js.Expression =>
  js.binary(left, '&&', right);

export function updateListener(
  className: string,
  componentId: string,
  {modules, locals}: Captures,
): js.Statement {
  const unused = (name: string): string =>
    locals.has(name) || name === className ? unused(`${name}_`) : name;
  const [id, time, module, load] = ['id', 't', 'm', `${className}_HmrLoad`].map(unused);

  const update = js.member(js.name(module), 'default');
  const replace = js.call(js.core('ɵɵreplaceMetadata'), [
    js.name(className),
    update,
    js.array([...modules].map((each) => ({kind: 'import', module: each, name: null}))),
    js.array([...locals.values()]),
    META,
    js.name(id),
  ]);
  const url = js.call(js.core('ɵɵgetReplaceMetadataURL'), [
    js.name(id),
    js.name(time),
    js.member(META, 'url'),
  ]);
  const fetch = js.call(js.member({kind: 'dynamicImport', module: url}, 'then'), [
    js.arrow([module], and(update, replace)),
  ]);

  const loadAsOf = (moment: js.Expression): js.Expression => js.call(js.name(load), [moment]);
  const event = js.name('d');
  const isOwn = js.binary(js.member(event, 'id'), '===', js.name(id));
  const listen = js.call(js.member(HOT, 'on'), [
    js.literal('angular:component-update'),
    js.arrow(['d'], and(isOwn, loadAsOf(js.member(event, 'timestamp')))),
  ]);
  const body: js.Statement[] = [
    js.constant(id, js.literal(componentId)),
    {kind: 'function', name: load, params: [time], body: [js.statement(fetch)]},
    guarded('ngDevMode', loadAsOf(js.call(js.member(js.name('Date'), 'now')))),
    guarded('ngDevMode', and(HOT, listen)),
  ];
  return js.statement(js.call(js.arrow([], body)));
}
