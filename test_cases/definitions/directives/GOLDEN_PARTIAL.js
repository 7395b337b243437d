// Written by Trellis. Do not edit.
/****************************************************************************************************
 * PARTIAL FILE: input_forms.js
 ****************************************************************************************************/
import { booleanAttribute, Directive, Input, input, model } from '@angular/core';
import * as i0 from "@angular/core";
export class Slider {
    step = 1;
    label = '';
    disabled = false;
    'data-kind' = '';
    max = input.required({ ...(ngDevMode ? { debugName: "max" } : /* istanbul ignore next */ {}), alias: 'upTo' });
    value = model(0, /* @ts-ignore */ ...(ngDevMode ? [{ debugName: "value" }] : /* istanbul ignore next */ []));
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Slider, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "17.1.0", version: "22.3.3", type: Slider, isStandalone: true, selector: "input[slider]:not(.plain)", inputs: { step: { classPropertyName: "step", publicName: "step", isSignal: false, isRequired: false, transformFunction: null }, label: { classPropertyName: "label", publicName: "aria-label", isSignal: false, isRequired: false, transformFunction: null }, disabled: { classPropertyName: "disabled", publicName: "disabled", isSignal: false, isRequired: false, transformFunction: booleanAttribute }, "data-kind": { classPropertyName: "data-kind", publicName: "data-kind", isSignal: false, isRequired: false, transformFunction: null }, max: { classPropertyName: "max", publicName: "upTo", isSignal: true, isRequired: true, transformFunction: null }, value: { classPropertyName: "value", publicName: "value", isSignal: true, isRequired: false, transformFunction: null } }, outputs: { value: "valueChange" }, exportAs: ["slider", "range"], ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Slider, decorators: [{ type: Directive, args: [{ selector: 'input[slider]:not(.plain)', exportAs: 'slider, range' }] }], propDecorators: { step: [{ type: Input }], label: [{ type: Input, args: ['aria-label'] }], disabled: [{ type: Input, args: [{ transform: booleanAttribute }] }], "data-kind": [{ type: Input }], max: [{ type: i0.Input, args: [{ isSignal: true, alias: "upTo", required: true }] }], value: [{ type: i0.Input, args: [{ isSignal: true, alias: "value", required: false }] }, { type: i0.Output, args: ["valueChange"] }] } });

/****************************************************************************************************
 * PARTIAL FILE: input_forms.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Slider {
    step: number;
    label: string;
    disabled: boolean;
    'data-kind': string;
    max: import("@angular/core").InputSignal<number>;
    value: import("@angular/core").ModelSignal<number>;
    static ɵfac: i0.ɵɵFactoryDeclaration<Slider, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<Slider, "input[slider]:not(.plain)", ["slider", "range"], { "step": { "alias": "step"; "required": false; }; "label": { "alias": "aria-label"; "required": false; }; "disabled": { "alias": "disabled"; "required": false; }; "data-kind": { "alias": "data-kind"; "required": false; }; "max": { "alias": "upTo"; "required": true; "isSignal": true; }; "value": { "alias": "value"; "required": false; "isSignal": true; }; }, { "value": "valueChange"; }, never, never, true, never>;
    static ngAcceptInputType_disabled: unknown;
}

/****************************************************************************************************
 * PARTIAL FILE: mixed_queries.js
 ****************************************************************************************************/
import { ContentChild, ContentChildren, contentChild, contentChildren, Directive, ElementRef, forwardRef } from '@angular/core';
import * as i0 from "@angular/core";
export class Tabs {
    heading;
    tabs;
    footer = contentChild('footer', /* @ts-ignore */ ...(ngDevMode ? [{ debugName: "footer" }] : /* istanbul ignore next */ []));
    notes = contentChildren('note', { ...(ngDevMode ? { debugName: "notes" } : /* istanbul ignore next */ {}), descendants: true });
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tabs, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "17.2.0", version: "22.3.3", type: Tabs, isStandalone: true, selector: "[tabs]", queries: [{ propertyName: "footer", first: true, predicate: ["footer"], descendants: true, isSignal: true }, { propertyName: "notes", predicate: ["note"], descendants: true, isSignal: true }, { propertyName: "heading", first: true, predicate: ["first, second"], descendants: true, static: true }, { propertyName: "tabs", predicate: i0.forwardRef(() => Tab), read: ElementRef }], ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tabs, decorators: [{ type: Directive, args: [{ selector: '[tabs]' }] }], propDecorators: { heading: [{ type: ContentChild, args: ['first, second', { static: true }] }], tabs: [{ type: ContentChildren, args: [forwardRef(() => Tab), { read: ElementRef }] }], footer: [{ type: i0.ContentChild, args: ['footer', { isSignal: true }] }], notes: [{ type: i0.ContentChildren, args: ['note', { ...{ descendants: true }, isSignal: true }] }] } });
export class Tab {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tab, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: Tab, isStandalone: true, selector: "[tab]", ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tab, decorators: [{ type: Directive, args: [{ selector: '[tab]' }] }] });

/****************************************************************************************************
 * PARTIAL FILE: mixed_queries.d.ts
 ****************************************************************************************************/
import { ElementRef, QueryList } from '@angular/core';
import * as i0 from "@angular/core";
export declare class Tabs {
    heading: ElementRef;
    tabs: QueryList<ElementRef>;
    footer: import("@angular/core").Signal<unknown>;
    notes: import("@angular/core").Signal<readonly unknown[]>;
    static ɵfac: i0.ɵɵFactoryDeclaration<Tabs, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<Tabs, "[tabs]", never, {}, {}, ["footer", "notes", "heading", "tabs"], never, true, never>;
}
export declare class Tab {
    static ɵfac: i0.ɵɵFactoryDeclaration<Tab, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<Tab, "[tab]", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: feature_order.js
 ****************************************************************************************************/
import { Directive, EventEmitter, forwardRef, Input, Output } from '@angular/core';
import * as i0 from "@angular/core";
export class Control {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Control, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: Control, isStandalone: true, ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Control, decorators: [{ type: Directive }] });
export class Toggle extends Control {
    ngOnChanges() { }
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Toggle, deps: null, target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: Toggle, isStandalone: true, selector: "[toggle]", providers: [{ provide: Control, useExisting: forwardRef(() => Toggle) }], usesInheritance: true, usesOnChanges: true, hostDirectives: [{ directive: i0.forwardRef(() => Ripple), inputs: ["color", "rippleColor"], outputs: ["faded", "faded"] }], ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Toggle, decorators: [{ type: Directive, args: [{
                    selector: '[toggle]',
                    providers: [{ provide: Control, useExisting: forwardRef(() => Toggle) }],
                    hostDirectives: [{ directive: forwardRef(() => Ripple), inputs: ['color: rippleColor'], outputs: ['faded'] }],
                }] }] });
export class Ripple {
    color = '';
    faded = new EventEmitter();
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Ripple, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: Ripple, isStandalone: true, inputs: { color: "color" }, outputs: { faded: "faded" }, ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Ripple, decorators: [{ type: Directive }], propDecorators: { color: [{ type: Input }], faded: [{ type: Output }] } });

/****************************************************************************************************
 * PARTIAL FILE: feature_order.d.ts
 ****************************************************************************************************/
import { EventEmitter } from '@angular/core';
import * as i0 from "@angular/core";
export declare class Control {
    static ɵfac: i0.ɵɵFactoryDeclaration<Control, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<Control, never, never, {}, {}, never, never, true, never>;
}
export declare class Toggle extends Control {
    ngOnChanges(): void;
    static ɵfac: i0.ɵɵFactoryDeclaration<Toggle, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<Toggle, "[toggle]", never, {}, {}, never, never, true, [{ directive: typeof Ripple; inputs: { "color": "rippleColor"; }; outputs: { "faded": "faded"; }; }]>;
}
export declare class Ripple {
    color: string;
    faded: EventEmitter<void>;
    static ɵfac: i0.ɵɵFactoryDeclaration<Ripple, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<Ripple, never, never, { "color": { "alias": "color"; "required": false; }; }, { "faded": "faded"; }, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: text_stays_text.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class QuoteBox {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: QuoteBox, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: QuoteBox, isStandalone: true, selector: "quote-box", host: { attributes: { "title": "a \"b\" 'c' `d` ${e} */ \\ \u2028" } }, ngImport: i0, template: '<q cite="`${x}` */ \\">"it\'s" \\u0041</q>', isInline: true, styles: ["q::after { content: \"`${y}` \\201D\" }"] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: QuoteBox, decorators: [{ type: Component, args: [{ selector: 'quote-box', host: { title: 'a "b" \'c\' `d` ${e} */ \\ \u2028' }, template: '<q cite="`${x}` */ \\">"it\'s" \\u0041</q>', styles: ["q::after { content: \"`${y}` \\201D\" }"] }] }] });

/****************************************************************************************************
 * PARTIAL FILE: text_stays_text.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class QuoteBox {
    static ɵfac: i0.ɵɵFactoryDeclaration<QuoteBox, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<QuoteBox, "quote-box", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: component_settings.js
 ****************************************************************************************************/
import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';
import * as i0 from "@angular/core";
export class Theme {
}
export class ShadowCard {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: ShadowCard, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: ShadowCard, isStandalone: true, selector: "shadow-card", ngImport: i0, template: '', isInline: true, styles: [":host { display: block }", "  "], viewProviders: [Theme], animations: [{ name: 'fade' }], changeDetection: i0.ChangeDetectionStrategy.Eager, encapsulation: i0.ViewEncapsulation.ShadowDom });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: ShadowCard, decorators: [{ type: Component, args: [{ selector: 'shadow-card', template: '', encapsulation: ViewEncapsulation.ShadowDom, changeDetection: ChangeDetectionStrategy.Eager, viewProviders: [Theme], animations: [{ name: 'fade' }], styles: [":host { display: block }"] }] }] });
export class BareCard {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: BareCard, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: BareCard, isStandalone: true, selector: "bare-card", ngImport: i0, template: '', isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: BareCard, decorators: [{ type: Component, args: [{ selector: 'bare-card', template: '' }] }] });

/****************************************************************************************************
 * PARTIAL FILE: component_settings.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Theme {
}
export declare class ShadowCard {
    static ɵfac: i0.ɵɵFactoryDeclaration<ShadowCard, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<ShadowCard, "shadow-card", never, {}, {}, never, never, true, never>;
}
export declare class BareCard {
    static ɵfac: i0.ɵɵFactoryDeclaration<BareCard, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<BareCard, "bare-card", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: later_dependency.js
 ****************************************************************************************************/
import { Component, forwardRef, Pipe } from '@angular/core';
import * as i0 from "@angular/core";
export class PriceTag {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: PriceTag, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: PriceTag, isStandalone: true, selector: "price-tag", ngImport: i0, template: '{{ 250 | cents }}', isInline: true, dependencies: [{ kind: "pipe", type: i0.forwardRef(() => Cents), name: "cents" }] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: PriceTag, decorators: [{ type: Component, args: [{ selector: 'price-tag', imports: [forwardRef(() => Cents)], template: '{{ 250 | cents }}' }] }] });
export class Cents {
    transform(value) {
        return value / 100;
    }
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Cents, deps: [], target: i0.ɵɵFactoryTarget.Pipe });
    static ɵpipe = i0.ɵɵngDeclarePipe({ minVersion: "14.0.0", version: "22.3.3", ngImport: i0, type: Cents, isStandalone: true, name: "cents" });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Cents, decorators: [{ type: Pipe, args: [{ name: 'cents' }] }] });

/****************************************************************************************************
 * PARTIAL FILE: later_dependency.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class PriceTag {
    static ɵfac: i0.ɵɵFactoryDeclaration<PriceTag, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<PriceTag, "price-tag", never, {}, {}, never, never, true, never>;
}
export declare class Cents {
    transform(value: number): number;
    static ɵfac: i0.ɵɵFactoryDeclaration<Cents, never>;
    static ɵpipe: i0.ɵɵPipeDeclaration<Cents, "cents", true>;
}

