/** Translates every expression of a view. */
import * as js from '../../javascript/build.ts';
import type {EmbeddedText} from '../../text/embedded.ts';
import {triggerTarget} from '../build/defer.ts';
import {invoke} from '../instructions.ts';
import {
  type Call,
  type Creation,
  type Foreign,
  type ForeignContent,
  type LateName,
  lateName,
  type Trigger,
  type Update,
  type View,
} from '../ir.ts';
import {Frame, namedConstant, type Naming} from './frame.ts';
import {surroundingsOf, translateCallback, translateTrack} from './functions.ts';
import {Translator} from './translate.ts';
import {Site, type Unit} from './unit.ts';
import {translateUpdate} from './updates.ts';

export interface TranslatedUpdate {
  readonly update: Update;
  readonly calls: readonly Call[];
  readonly cells: number;
  readonly site: Site;
}

/** The creation calls of `view` now have all their arguments. */
export interface TranslatedView {
  readonly view: View;
  readonly createPrologue: readonly js.Statement[];
  readonly createSite: Site;
  readonly updatePrologue: readonly js.Statement[];
  readonly updates: readonly TranslatedUpdate[];
  /** Its constants and its child views, in the order in which ngc numbers their names. */
  readonly namings: (Naming | View)[];
}

export function translateView(unit: Unit, view: View): TranslatedView {
  const arrows: Naming[] = [];
  const creation = new CreationTranslator(unit, view, arrows);
  const {prologue: createPrologue, namings} = creation.translate();

  const frame = new Frame(view.scope, 'update');
  const updates = view.updates.map((update, position) => {
    const site = new Site(update.pipes, true);
    frame.position = position;
    frame.reader = update.kind === 'let' ? update.variable : null;
    const around = surroundingsOf(unit, frame, update.source, site, arrows);
    const {calls, cells} = translateUpdate(update, frame, around);
    frame.finishStatement(position);
    return {update, calls, cells, site};
  });
  const updatePrologue = [...frame.temporaries.declarations, ...frame.prologue(namings)];
  return {
    view,
    createPrologue,
    createSite: creation.site,
    updatePrologue,
    updates,
    namings: arrows.length > 0 ? [...arrows, ...namings] : namings,
  };
}

class CreationTranslator {
  readonly site = new Site(null, false);
  readonly #unit: Unit;
  readonly #view: View;
  readonly #arrows: Naming[];
  readonly #frame: Frame;
  readonly #namings: (Naming | View)[] = [];
  readonly #savedView = lateName();
  readonly #contents = new Map<ForeignContent, LateName>();
  #savesView = false;

  constructor(unit: Unit, view: View, arrows: Naming[]) {
    this.#unit = unit;
    this.#view = view;
    this.#arrows = arrows;
    this.#frame = new Frame(view.scope, 'create');
  }

  translate(): {prologue: js.Statement[]; namings: (Naming | View)[]} {
    const {creations} = this.#view;
    for (const creation of creations)
      if (creation.kind === 'foreign') this.#declareContent(creation);
    creations.forEach((creation, index) => {
      this.#fill(creation);
      this.#frame.finishStatement(index);
    });
    const first: Naming[] = [];
    const prologue = [...this.#frame.temporaries.declarations];
    if (this.#savesView) {
      const symbol = {label: '', generated: null};
      prologue.push(namedConstant(symbol, this.#savedView, invoke('getCurrentView'), first));
    }
    prologue.push(...this.#frame.prologue(first));
    return {prologue, namings: [...first, ...this.#namings]};
  }

  #fill(creation: Creation): void {
    switch (creation.kind) {
      case 'embed':
        this.#namings.push(creation.view);
        return;
      case 'callback': {
        const {scope} = this.#view;
        const saves = translateCallback(
          this.#unit,
          scope,
          creation,
          this.#savedView,
          this.#namings,
        );
        this.#savesView ||= saves;
        return;
      }
      case 'repeater': {
        const {args, block, view, empty, source} = creation;
        const {fn, usesComponent} = translateTrack(this.#unit, this.#frame, source, block);
        args.push(fn);
        if (usesComponent || empty) args.push(js.literal(usesComponent), ...(empty?.args ?? []));
        this.#namings.push(...(empty ? [empty.view, view] : [view]));
        return;
      }
      case 'evaluate':
        creation.args.push(this.#translator(creation.source).value(creation.value));
        return;
      case 'trigger':
        return this.#fillTrigger(creation);
      case 'foreign':
        return this.#fillForeign(creation);
    }
  }

  #translator(source: EmbeddedText): Translator {
    return new Translator(surroundingsOf(this.#unit, this.#frame, source, this.site, this.#arrows));
  }

  #fillTrigger({trigger, placeholder, args, source}: Trigger): void {
    // Hydration watches the block's own content.
    const watchesElement = trigger.phase !== 'hydrate';
    if (watchesElement) args.push(...triggerTarget(this.#view, placeholder, trigger.reference));
    if (trigger.kind !== 'viewport' || !trigger.options) return;
    if (watchesElement && args.length === 1) args.push(js.NULL);
    args.push(this.#translator(source).translate(trigger.options));
  }

  /** Content is a constant of the creation block, which the view's other props can name. */
  #declareContent({props}: Foreign): void {
    const locals = (this.#frame.locals ??= new Map());
    for (const prop of props.values()) {
      if (typeof prop === 'string' || prop.kind !== 'content') continue;
      const reference = lateName();
      this.#contents.set(prop, reference);
      if (!locals.has(prop.name)) locals.set(prop.name, reference);
    }
  }

  #fillForeign({props, args, constants, source}: Foreign): void {
    if (props.size === 0) return;
    const translator = this.#translator(source);
    const properties = [...props].map(([key, prop]) => {
      const quoted = /[-.]/.test(key);
      if (typeof prop === 'string') return {key, quoted, value: js.literal(prop)};
      if (prop.kind !== 'content') return {key, quoted, value: translator.value(prop)};
      const value = this.#contents.get(prop) ?? lateName();
      const symbol = {label: key.replace(/[^\w$]/g, '_'), generated: null};
      constants.push(namedConstant(symbol, value, prop.value, this.#namings));
      return {key, quoted, value};
    });
    args.push(js.arrow([], {kind: 'object', properties}));
  }
}
