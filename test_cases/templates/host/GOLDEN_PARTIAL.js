// Written by Trellis. Do not edit.
/****************************************************************************************************
 * PARTIAL FILE: binding_order.js
 ****************************************************************************************************/
import { Directive } from '@angular/core';
import * as i0 from "@angular/core";
export class BindingOrder {
    a;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: BindingOrder, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: BindingOrder, isStandalone: true, host: { properties: { "class.on": "a", "style.width.px": "a", "class": "a", "attr.role": "a", "aria-label": "a", "tabindex": "a" } }, ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: BindingOrder, decorators: [{ type: Directive, args: [{
                    host: {
                        '[class.on]': 'a',
                        '[style.width.px]': 'a',
                        '[class]': 'a',
                        '[attr.role]': 'a',
                        '[aria-label]': 'a',
                        '[tabindex]': 'a',
                    },
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: binding_order.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class BindingOrder {
    a: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<BindingOrder, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<BindingOrder, never, never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: static_attributes.js
 ****************************************************************************************************/
import { Directive } from '@angular/core';
import * as i0 from "@angular/core";
export class StaticAttributes {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: StaticAttributes, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: StaticAttributes, isStandalone: true, host: { attributes: { "role": "button" }, styleAttribute: "top: 0; fontSize: 1px", classAttribute: "k l" }, ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: StaticAttributes, decorators: [{ type: Directive, args: [{
                    host: {
                        'class': 'k l',
                        'style': 'top: 0; fontSize: 1px',
                        'role': 'button',
                    },
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: static_attributes.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class StaticAttributes {
    static ɵfac: i0.ɵɵFactoryDeclaration<StaticAttributes, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<StaticAttributes, never, never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: url_sanitizers.js
 ****************************************************************************************************/
import { Directive } from '@angular/core';
import * as i0 from "@angular/core";
export class UrlSanitizers {
    a;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: UrlSanitizers, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: UrlSanitizers, isStandalone: true, host: { properties: { "attr.href": "a", "attr.src": "a", "innerHTML": "a", "attr.sandbox": "a" } }, ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: UrlSanitizers, decorators: [{ type: Directive, args: [{
                    host: {
                        '[attr.href]': 'a',
                        '[attr.src]': 'a',
                        '[innerHTML]': 'a',
                        '[attr.sandbox]': 'a',
                    },
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: url_sanitizers.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class UrlSanitizers {
    a: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<UrlSanitizers, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<UrlSanitizers, never, never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: listeners.js
 ****************************************************************************************************/
import { Directive } from '@angular/core';
import * as i0 from "@angular/core";
export class Listeners {
    a;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Listeners, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: Listeners, isStandalone: true, host: { listeners: { "click": "a($event)", "window:resize": "a()", "@fade.start": "a()" }, properties: { "@fade": "a" } }, ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Listeners, decorators: [{ type: Directive, args: [{
                    host: {
                        '(click)': 'a($event)',
                        '(window:resize)': 'a()',
                        '(@fade.start)': 'a()',
                        '[@fade]': 'a',
                    },
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: listeners.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Listeners {
    a: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<Listeners, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<Listeners, never, never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: animations.js
 ****************************************************************************************************/
import { Directive } from '@angular/core';
import * as i0 from "@angular/core";
export class Animations {
    a;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Animations, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: Animations, isStandalone: true, host: { attributes: { "animate.enter": "in" }, listeners: { "animate.enter": "a($event)" }, properties: { "animate.leave": "a" } }, ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Animations, decorators: [{ type: Directive, args: [{
                    host: {
                        'animate.enter': 'in',
                        '[animate.leave]': 'a',
                        '(animate.enter)': 'a($event)',
                    },
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: animations.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Animations {
    a: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<Animations, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<Animations, never, never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: literals.js
 ****************************************************************************************************/
import { Directive } from '@angular/core';
import * as i0 from "@angular/core";
export class Literals {
    a;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Literals, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: Literals, isStandalone: true, host: { properties: { "class": "{on: a, off: [a]}", "id": "a(() => a)" } }, ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Literals, decorators: [{ type: Directive, args: [{
                    host: {
                        '[class]': '{on: a, off: [a]}',
                        '[id]': 'a(() => a)',
                    },
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: literals.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Literals {
    a: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<Literals, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<Literals, never, never, {}, {}, never, never, true, never>;
}

