// Written by Trellis. Do not edit.
/****************************************************************************************************
 * PARTIAL FILE: bindings.js
 ****************************************************************************************************/
import { Directive, EventEmitter, Input, input, model, output } from '@angular/core';
import * as i0 from "@angular/core";
const ALIAS = 'max' + 'Value';
export class Slider {
    min = 0;
    slid = new EventEmitter();
    max = 0;
    step = 1;
    label = input('', { ...(ngDevMode ? { debugName: "label" } : /* istanbul ignore next */ {}), alias: 'aria-label' });
    value = model.required({ ...(ngDevMode ? { debugName: "value" } : /* istanbul ignore next */ {}), alias: 'position' });
    done = output();
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Slider, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "17.1.0", version: "22.3.3", type: Slider, isStandalone: true, selector: "[slider]", inputs: { min: { classPropertyName: "min", publicName: "min", isSignal: false, isRequired: false, transformFunction: null }, max: { classPropertyName: "max", publicName: "maxValue", isSignal: false, isRequired: false, transformFunction: null }, step: { classPropertyName: "step", publicName: "step", isSignal: false, isRequired: true, transformFunction: null }, label: { classPropertyName: "label", publicName: "aria-label", isSignal: true, isRequired: false, transformFunction: null }, value: { classPropertyName: "value", publicName: "position", isSignal: true, isRequired: true, transformFunction: null } }, outputs: { slid: "slide", value: "positionChange", done: "done" }, ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Slider, decorators: [{ type: Directive, args: [{ selector: '[slider]', inputs: ['min', 'max: top'], outputs: ['slid: slide'] }] }], propDecorators: { max: [{ type: Input, args: [ALIAS] }], step: [{ type: Input, args: [{ required: true }] }], label: [{ type: i0.Input, args: [{ isSignal: true, alias: "aria-label", required: false }] }], value: [{ type: i0.Input, args: [{ isSignal: true, alias: "position", required: true }] }, { type: i0.Output, args: ["positionChange"] }], done: [{ type: i0.Output, args: ["done"] }] } });

/****************************************************************************************************
 * PARTIAL FILE: bindings.d.ts
 ****************************************************************************************************/
import { EventEmitter } from '@angular/core';
import * as i0 from "@angular/core";
export declare class Slider {
    min: number;
    slid: EventEmitter<number>;
    max: number;
    step: number;
    label: import("@angular/core").InputSignal<string>;
    value: import("@angular/core").ModelSignal<number>;
    done: import("@angular/core").OutputEmitterRef<void>;
    static ɵfac: i0.ɵɵFactoryDeclaration<Slider, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<Slider, "[slider]", never, { "min": { "alias": "min"; "required": false; }; "max": { "alias": "maxValue"; "required": false; }; "step": { "alias": "step"; "required": true; }; "label": { "alias": "aria-label"; "required": false; "isSignal": true; }; "value": { "alias": "position"; "required": true; "isSignal": true; }; }, { "slid": "slide"; "value": "positionChange"; "done": "done"; }, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: observable_output.js
 ****************************************************************************************************/
import { Directive, EventEmitter } from '@angular/core';
import * as interop from '@angular/core/rxjs-interop';
import { outputFromObservable as fromStream } from '@angular/core/rxjs-interop';
import * as i0 from "@angular/core";
export class Ticker {
    tick = fromStream(new EventEmitter());
    stop = interop.outputFromObservable(new EventEmitter(), { alias: 'stopped' });
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Ticker, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: Ticker, isStandalone: true, selector: "[ticker]", outputs: { tick: "tick", stop: "stopped" }, ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Ticker, decorators: [{ type: Directive, args: [{ selector: '[ticker]' }] }], propDecorators: { tick: [{ type: i0.Output, args: ["tick"] }], stop: [{ type: i0.Output, args: ["stopped"] }] } });

/****************************************************************************************************
 * PARTIAL FILE: observable_output.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Ticker {
    tick: import("@angular/core").OutputRef<number>;
    stop: import("@angular/core").OutputRef<void>;
    static ɵfac: i0.ɵɵFactoryDeclaration<Ticker, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<Ticker, "[ticker]", never, {}, { "tick": "tick"; "stop": "stopped"; }, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: namespace_query.js
 ****************************************************************************************************/
import * as core from '@angular/core';
import * as i0 from "@angular/core";
export class List {
    row;
    slot = core.contentChild.required('slot', { read: core.ViewContainerRef });
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: List, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "17.2.0", version: "22.3.3", type: List, isStandalone: true, selector: "[list]", queries: [{ propertyName: "slot", first: true, predicate: ["slot"], descendants: true, read: core.ViewContainerRef, isSignal: true }, { propertyName: "row", first: true, predicate: core.TemplateRef, descendants: true }], ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: List, decorators: [{ type: core.Directive, args: [{ selector: '[list]' }] }], propDecorators: { row: [{ type: core.ContentChild, args: [core.TemplateRef] }], slot: [{ type: i0.ContentChild, args: ['slot', { ...{ read: core.ViewContainerRef }, isSignal: true }] }] } });

/****************************************************************************************************
 * PARTIAL FILE: namespace_query.d.ts
 ****************************************************************************************************/
import * as core from '@angular/core';
import * as i0 from "@angular/core";
export declare class List {
    row: unknown;
    slot: core.Signal<core.ViewContainerRef>;
    static ɵfac: i0.ɵɵFactoryDeclaration<List, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<List, "[list]", never, {}, {}, ["slot", "row"], never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: query_order.js
 ****************************************************************************************************/
import { ContentChild, ContentChildren, Directive } from '@angular/core';
import * as i0 from "@angular/core";
export class Tabs {
    listed;
    all;
    first;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tabs, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: Tabs, isStandalone: true, selector: "[tabs]", queries: [{ propertyName: "first", first: true, predicate: ["tab"], descendants: true }, { propertyName: "all", predicate: ["tab"] }, { propertyName: "listed", first: true, predicate: ["listed"], descendants: true }], ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tabs, decorators: [{ type: Directive, args: [{ selector: '[tabs]', queries: { listed: new ContentChild('listed') } }] }], propDecorators: { all: [{ type: ContentChildren, args: ['tab'] }], first: [{ type: ContentChild, args: ['tab'] }] } });

/****************************************************************************************************
 * PARTIAL FILE: query_order.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Tabs {
    listed: unknown;
    all: unknown;
    first: unknown;
    static ɵfac: i0.ɵɵFactoryDeclaration<Tabs, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<Tabs, "[tabs]", never, {}, {}, ["first", "all", "listed"], never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: host_members.js
 ****************************************************************************************************/
import { Directive, HostBinding, HostListener } from '@angular/core';
import * as i0 from "@angular/core";
var Role;
(function (Role) {
    Role["Tab"] = "tab";
})(Role || (Role = {}));
export class Tab {
    'tab-id' = 'new';
    select(count) { }
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tab, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: Tab, isStandalone: true, selector: "[tab]", host: { attributes: { "role": "tab" }, listeners: { "click": "select($event.detail)" }, properties: { "id": "this['tab-id']" } }, ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tab, decorators: [{ type: Directive, args: [{ selector: '[tab]', host: { role: Role.Tab, '[id]': '"old"', '(click)': 'select(0)' } }] }], propDecorators: { "tab-id": [{ type: HostBinding, args: ['id'] }], select: [{ type: HostListener, args: ['click', ['$event.detail']] }] } });

/****************************************************************************************************
 * PARTIAL FILE: host_members.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Tab {
    'tab-id': string;
    select(count: number): void;
    static ɵfac: i0.ɵɵFactoryDeclaration<Tab, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<Tab, "[tab]", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: sizes.js
 ****************************************************************************************************/
export function toWidth(value) {
    return 0;
}

/****************************************************************************************************
 * PARTIAL FILE: sizes.d.ts
 ****************************************************************************************************/
export interface Size {
    width: number;
}
export declare function toWidth(value: Size | readonly Size[] | Date): number;

/****************************************************************************************************
 * PARTIAL FILE: transform_types.js
 ****************************************************************************************************/
import { Directive, Input } from '@angular/core';
import { toWidth } from './sizes';
import * as i0 from "@angular/core";
export class Box {
    width = 0;
    dark = false;
    constant = 1;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Box, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "16.1.0", version: "22.3.3", type: Box, isStandalone: true, selector: "[box]", inputs: { width: ["width", "width", toWidth], dark: ["dark", "dark", (value) => value === 'dark'], constant: ["constant", "constant", () => 1] }, ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Box, decorators: [{ type: Directive, args: [{ selector: '[box]' }] }], propDecorators: { width: [{ type: Input, args: [{ transform: toWidth }] }], dark: [{ type: Input, args: [{ transform: (value) => value === 'dark' }] }], constant: [{ type: Input, args: [{ transform: () => 1 }] }] } });

/****************************************************************************************************
 * PARTIAL FILE: transform_types.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
import * as i1 from "./sizes";
export type Tone = 'dark' | 'light';
export declare class Box {
    width: number;
    dark: boolean;
    constant: number;
    static ɵfac: i0.ɵɵFactoryDeclaration<Box, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<Box, "[box]", never, { "width": { "alias": "width"; "required": false; }; "dark": { "alias": "dark"; "required": false; }; "constant": { "alias": "constant"; "required": false; }; }, {}, never, never, true, never>;
    static ngAcceptInputType_width: i1.Size | readonly i1.Size[] | Date;
    static ngAcceptInputType_dark: Tone | null;
    static ngAcceptInputType_constant: unknown;
}

