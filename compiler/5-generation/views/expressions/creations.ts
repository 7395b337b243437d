/** Gives the creation calls of a view the arguments that come from expressions. */
import * as js from '../../../1-foundations/javascript/build.ts';
import type {EmbeddedText} from '../../../1-foundations/text/embedded.ts';
import {triggerTarget} from '../build/defer.ts';
import {invoke} from '../instructions.ts';
import {type Creation, type Foreign, lateName, type Trigger, type View} from '../ir.ts';
import type {Naming} from '../scope.ts';
import {FunctionFrame} from './frame.ts';
import {inBlock, translateCallback} from './functions.ts';
import {addPrologue, namedConstant} from './prologue.ts';
import {translateTrack} from './track.ts';
import {Translator} from './translate.ts';
import {BindingSite, type Unit} from './unit.ts';

export class CreationTranslator {
  readonly site = new BindingSite(null, false);
  readonly #unit: Unit;
  readonly #view: View;
  readonly #arrows: Naming[];
  readonly #frame: FunctionFrame;
  readonly #savedView = lateName();
  #savesView = false;

  constructor(unit: Unit, view: View, arrows: Naming[]) {
    this.#unit = unit;
    this.#view = view;
    this.#arrows = arrows;
    this.#frame = new FunctionFrame(view.scope, 'create', unit.release);
  }

  /** Returns the statements that go before the calls. */
  translate(): js.Statement[] {
    const view = this.#view;
    const {creations, contents} = view;
    this.#frame.locals = contents;
    for (let i = 0; i < creations.length; i++) {
      this.#fill(creations[i]);
      this.#frame.finishStatement(i);
    }
    const first: Naming[] = [];
    const prologue: js.Statement[] = [];
    this.#frame.temporaries.declareIn(prologue);
    if (this.#savesView) {
      const symbol = {label: '', generated: null};
      prologue.push(namedConstant(symbol, this.#savedView, invoke('getCurrentView'), first));
    }
    addPrologue(prologue, this.#frame, first);
    if (first.length > 0) view.namings = [...first, ...view.namings];
    return prologue;
  }

  #fill(creation: Creation): void {
    switch (creation.kind) {
      case 'embed':
        this.#view.namings.push(creation.view);
        return;
      case 'callback': {
        const saves = translateCallback(
          this.#unit,
          this.#view,
          creation,
          this.#savedView,
          this.site,
        );
        this.#savesView ||= saves;
        return;
      }
      case 'repeater': {
        const {args, block, view, empty, source} = creation;
        const {fn, usesComponent} = translateTrack(this.#unit, this.#frame, source, block);
        args.push(fn);
        if (usesComponent || empty) args.push(js.literal(usesComponent), ...(empty?.args ?? []));
        this.#view.namings.push(...(empty ? [empty.view, view] : [view]));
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
    return new Translator(inBlock(this.#unit, this.#frame, source, this.site, this.#arrows));
  }

  #fillTrigger({trigger, placeholder, args, source}: Trigger): void {
    // Hydration watches the block's own content.
    const watchesElement = trigger.phase !== 'hydrate';
    if (watchesElement) args.push(...triggerTarget(this.#view, placeholder, trigger.reference));
    if (trigger.kind !== 'viewport' || !trigger.options) return;
    if (watchesElement && args.length === 1) args.push(js.NULL);
    args.push(this.#translator(source).translate(trigger.options));
  }

  #fillForeign({props, args, constants, source}: Foreign): void {
    if (props.size === 0) return;
    const translator = this.#translator(source);
    const isLazy = this.#unit.release.has.lazyForeignProps;
    const properties = [...props].map(([key, prop]) => {
      const quoted = /[-.]/.test(key);
      if (typeof prop === 'string') return {key, quoted, value: js.literal(prop)};
      if (prop.kind !== 'content') return {key, quoted, value: translator.value(prop)};
      if (!isLazy) return {key, quoted, value: prop.value};
      const value = prop.reference;
      const symbol = {label: key.replace(/[^\w$]/g, '_'), generated: null};
      constants.push(namedConstant(symbol, value, prop.value, this.#view.namings));
      return {key, quoted, value};
    });
    const object: js.Expression = {kind: 'object', properties};
    args.push(isLazy ? js.arrow([], object) : object);
  }
}
