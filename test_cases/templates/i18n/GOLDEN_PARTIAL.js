// Written by Trellis. Do not edit.
/****************************************************************************************************
 * PARTIAL FILE: defer_in_message.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class DeferInMessage {
    a;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: DeferInMessage, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "17.0.0", version: "22.3.3", type: DeferInMessage, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    <p i18n>Before @defer (when a) { loaded {{ a }} } @placeholder { <b>soon</b> } after</p>
  `, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: DeferInMessage, decorators: [{ type: Component, args: [{
                    template: `
    <p i18n>Before @defer (when a) { loaded {{ a }} } @placeholder { <b>soon</b> } after</p>
  `,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: defer_in_message.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class DeferInMessage {
    a: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<DeferInMessage, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<DeferInMessage, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: nested_views.js
 ****************************************************************************************************/
import { Component, Directive, EventEmitter, Input, Output } from '@angular/core';
import * as i0 from "@angular/core";
export class Tip {
    tip;
    tipOf;
    tipChange = new EventEmitter();
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tip, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: Tip, isStandalone: true, selector: "[tip]", inputs: { tip: "tip", tipOf: "tipOf" }, outputs: { tipChange: "tipChange" }, exportAs: ["tip"], ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tip, decorators: [{ type: Directive, args: [{ selector: '[tip]', exportAs: 'tip' }] }], propDecorators: { tip: [{ type: Input }], tipOf: [{ type: Input }], tipChange: [{ type: Output }] } });
export class NestedViews {
    a;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: NestedViews, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "17.0.0", version: "22.3.3", type: NestedViews, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    <p i18n="meaning|about@@nested">
      @for (row of a; track row) { <b *tip>{{ row }}</b> } @empty { <b>none</b><br *tip /> }
    </p>
  `, isInline: true, dependencies: [{ kind: "directive", type: Tip, selector: "[tip]", inputs: ["tip", "tipOf"], outputs: ["tipChange"], exportAs: ["tip"] }] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: NestedViews, decorators: [{ type: Component, args: [{
                    template: `
    <p i18n="meaning|about@@nested">
      @for (row of a; track row) { <b *tip>{{ row }}</b> } @empty { <b>none</b><br *tip /> }
    </p>
  `,
                    imports: [Tip],
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: nested_views.d.ts
 ****************************************************************************************************/
import { EventEmitter } from '@angular/core';
import * as i0 from "@angular/core";
export declare class Tip {
    tip: any;
    tipOf: any;
    tipChange: EventEmitter<any>;
    static ɵfac: i0.ɵɵFactoryDeclaration<Tip, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<Tip, "[tip]", ["tip"], { "tip": { "alias": "tip"; "required": false; }; "tipOf": { "alias": "tipOf"; "required": false; }; }, { "tipChange": "tipChange"; }, never, never, true, never>;
}
export declare class NestedViews {
    a: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<NestedViews, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<NestedViews, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: values_wait.js
 ****************************************************************************************************/
import { Component, Pipe } from '@angular/core';
import * as i0 from "@angular/core";
export class Format {
    transform(value, ...options) {
        return value;
    }
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Format, deps: [], target: i0.ɵɵFactoryTarget.Pipe });
    static ɵpipe = i0.ɵɵngDeclarePipe({ minVersion: "14.0.0", version: "22.3.3", ngImport: i0, type: Format, isStandalone: true, name: "fmt" });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Format, decorators: [{ type: Pipe, args: [{ name: 'fmt' }] }] });
export class ValuesWait {
    a;
    b;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: ValuesWait, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: ValuesWait, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    <p i18n>{{ a | fmt }} <b [id]="a | fmt">x</b> {{ b }}</p>
    @let next = a;
    {{ next }}
  `, isInline: true, dependencies: [{ kind: "pipe", type: Format, name: "fmt" }] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: ValuesWait, decorators: [{ type: Component, args: [{
                    template: `
    <p i18n>{{ a | fmt }} <b [id]="a | fmt">x</b> {{ b }}</p>
    @let next = a;
    {{ next }}
  `,
                    imports: [Format],
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: values_wait.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Format {
    transform(value: any, ...options: any[]): any;
    static ɵfac: i0.ɵɵFactoryDeclaration<Format, never>;
    static ɵpipe: i0.ɵɵPipeDeclaration<Format, "fmt", true>;
}
export declare class ValuesWait {
    a: any;
    b: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<ValuesWait, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<ValuesWait, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: attributes.js
 ****************************************************************************************************/
import { Component, Directive, EventEmitter, Input, Output, Pipe } from '@angular/core';
import * as i0 from "@angular/core";
export class Format {
    transform(value, ...options) {
        return value;
    }
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Format, deps: [], target: i0.ɵɵFactoryTarget.Pipe });
    static ɵpipe = i0.ɵɵngDeclarePipe({ minVersion: "14.0.0", version: "22.3.3", ngImport: i0, type: Format, isStandalone: true, name: "fmt" });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Format, decorators: [{ type: Pipe, args: [{ name: 'fmt' }] }] });
export class Tip {
    tip;
    tipOf;
    tipChange = new EventEmitter();
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tip, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: Tip, isStandalone: true, selector: "[tip]", inputs: { tip: "tip", tipOf: "tipOf" }, outputs: { tipChange: "tipChange" }, exportAs: ["tip"], ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tip, decorators: [{ type: Directive, args: [{ selector: '[tip]', exportAs: 'tip' }] }], propDecorators: { tip: [{ type: Input }], tipOf: [{ type: Input }], tipChange: [{ type: Output }] } });
export class Attributes {
    a;
    b;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Attributes, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Attributes, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    <a href="/en" i18n-href title="Hi {{ a }} and {{ b | fmt }}" i18n-title="greeting" [tip]="a"></a>
  `, isInline: true, dependencies: [{ kind: "directive", type: Tip, selector: "[tip]", inputs: ["tip", "tipOf"], outputs: ["tipChange"], exportAs: ["tip"] }, { kind: "pipe", type: Format, name: "fmt" }] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Attributes, decorators: [{ type: Component, args: [{
                    template: `
    <a href="/en" i18n-href title="Hi {{ a }} and {{ b | fmt }}" i18n-title="greeting" [tip]="a"></a>
  `,
                    imports: [Format, Tip],
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: attributes.d.ts
 ****************************************************************************************************/
import { EventEmitter } from '@angular/core';
import * as i0 from "@angular/core";
export declare class Format {
    transform(value: any, ...options: any[]): any;
    static ɵfac: i0.ɵɵFactoryDeclaration<Format, never>;
    static ɵpipe: i0.ɵɵPipeDeclaration<Format, "fmt", true>;
}
export declare class Tip {
    tip: any;
    tipOf: any;
    tipChange: EventEmitter<any>;
    static ɵfac: i0.ɵɵFactoryDeclaration<Tip, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<Tip, "[tip]", ["tip"], { "tip": { "alias": "tip"; "required": false; }; "tipOf": { "alias": "tipOf"; "required": false; }; }, { "tipChange": "tipChange"; }, never, never, true, never>;
}
export declare class Attributes {
    a: any;
    b: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<Attributes, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Attributes, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: icus.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Icus {
    a;
    b;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Icus, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Icus, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    <p i18n>{a, plural, =1 {one} other {{{ a }} <b>many</b>}} of {b, select, x {{a, plural, other {xs}}} other {others}}</p>
  `, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Icus, decorators: [{ type: Component, args: [{
                    template: `
    <p i18n>{a, plural, =1 {one} other {{{ a }} <b>many</b>}} of {b, select, x {{a, plural, other {xs}}} other {others}}</p>
  `,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: icus.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Icus {
    a: any;
    b: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<Icus, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Icus, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: lone_icu.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class LoneIcu {
    a;
    b;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: LoneIcu, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: LoneIcu, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    {a, select, yes {on} other {off {{ b }}}}
  `, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: LoneIcu, decorators: [{ type: Component, args: [{
                    template: `
    {a, select, yes {on} other {off {{ b }}}}
  `,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: lone_icu.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class LoneIcu {
    a: any;
    b: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<LoneIcu, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<LoneIcu, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: escapes.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Escapes {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Escapes, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Escapes, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    <p i18n="a:b|\`c\` \\ d">:x \`y\` \\ $</p>
    <p i18n>:starts with a colon</p>
  `, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Escapes, decorators: [{ type: Component, args: [{
                    template: `
    <p i18n="a:b|\`c\` \\ d">:x \`y\` \\ $</p>
    <p i18n>:starts with a colon</p>
  `,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: escapes.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Escapes {
    static ɵfac: i0.ɵɵFactoryDeclaration<Escapes, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Escapes, "ng-component", never, {}, {}, never, never, true, never>;
}

