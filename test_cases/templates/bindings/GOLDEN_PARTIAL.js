// Written by Trellis. Do not edit.
/****************************************************************************************************
 * PARTIAL FILE: order.js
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
export class Order {
    a;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Order, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Order, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    <i [attr.role]="a" [tip]="a" title="t {{a}}" attr.lang="l {{a}}" [class.on]="a" [style.top.px]="a" [class]="a" [style]="a"></i>
  `, isInline: true, dependencies: [{ kind: "directive", type: Tip, selector: "[tip]", inputs: ["tip", "tipOf"], outputs: ["tipChange"], exportAs: ["tip"] }] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Order, decorators: [{ type: Component, args: [{
                    template: `
    <i [attr.role]="a" [tip]="a" title="t {{a}}" attr.lang="l {{a}}" [class.on]="a" [style.top.px]="a" [class]="a" [style]="a"></i>
  `,
                    imports: [Tip],
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: order.d.ts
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
export declare class Order {
    a: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<Order, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Order, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: static_attributes.js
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
export class StaticAttributes {
    a;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: StaticAttributes, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: StaticAttributes, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    <i ngProjectAs="b[c]" id="x" style="fontSize: 1px; background: url(a;b)" class="k  l" [tip]="a" (click)="a()"></i>
    <svg><use xlink:href="#u" /></svg>
  `, isInline: true, dependencies: [{ kind: "directive", type: Tip, selector: "[tip]", inputs: ["tip", "tipOf"], outputs: ["tipChange"], exportAs: ["tip"] }] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: StaticAttributes, decorators: [{ type: Component, args: [{
                    template: `
    <i ngProjectAs="b[c]" id="x" style="fontSize: 1px; background: url(a;b)" class="k  l" [tip]="a" (click)="a()"></i>
    <svg><use xlink:href="#u" /></svg>
  `,
                    imports: [Tip],
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: static_attributes.d.ts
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
export declare class StaticAttributes {
    a: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<StaticAttributes, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<StaticAttributes, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: sanitizers.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Sanitizers {
    a;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sanitizers, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Sanitizers, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    <a [href]="a" [innerHTML]="a" [attr.style]="a"></a>
    <iframe [src]="a" [attr.sandbox]="a" srcdoc="<b>"></iframe>
    <embed src="/fixed" />
    <svg><a [attr.xlink:href]="a" /></svg>
  `, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sanitizers, decorators: [{ type: Component, args: [{
                    template: `
    <a [href]="a" [innerHTML]="a" [attr.style]="a"></a>
    <iframe [src]="a" [attr.sandbox]="a" srcdoc="<b>"></iframe>
    <embed src="/fixed" />
    <svg><a [attr.xlink:href]="a" /></svg>
  `,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: sanitizers.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Sanitizers {
    a: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<Sanitizers, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Sanitizers, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: template_sanitizers.js
 ****************************************************************************************************/
import { Component, NO_ERRORS_SCHEMA } from '@angular/core';
import * as i0 from "@angular/core";
export class TemplateSanitizers {
    a;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: TemplateSanitizers, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: TemplateSanitizers, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    <math><ng-template [attr.href]="a" /></math>
    <ng-template [attr.href]="a" />
  `, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: TemplateSanitizers, decorators: [{ type: Component, args: [{
                    template: `
    <math><ng-template [attr.href]="a" /></math>
    <ng-template [attr.href]="a" />
  `,
                    schemas: [NO_ERRORS_SCHEMA],
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: template_sanitizers.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class TemplateSanitizers {
    a: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<TemplateSanitizers, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<TemplateSanitizers, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: dom_only.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class DomOnly {
    a;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: DomOnly, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: DomOnly, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    <label [for]="a" [aria-label]="a" [tabindex]="a" (click)="a()"></label>
    <ng-container><ng-template /></ng-container>
  `, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: DomOnly, decorators: [{ type: Component, args: [{
                    template: `
    <label [for]="a" [aria-label]="a" [tabindex]="a" (click)="a()"></label>
    <ng-container><ng-template /></ng-container>
  `,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: dom_only.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class DomOnly {
    a: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<DomOnly, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<DomOnly, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: aria_inputs.js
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
export class AriaInputs {
    a;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: AriaInputs, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: AriaInputs, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    <i tip [aria-label]="a" aria-description="{{ a }}"></i>
  `, isInline: true, dependencies: [{ kind: "directive", type: Tip, selector: "[tip]", inputs: ["tip", "tipOf"], outputs: ["tipChange"], exportAs: ["tip"] }] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: AriaInputs, decorators: [{ type: Component, args: [{
                    template: `
    <i tip [aria-label]="a" aria-description="{{ a }}"></i>
  `,
                    imports: [Tip],
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: aria_inputs.d.ts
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
export declare class AriaInputs {
    a: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<AriaInputs, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<AriaInputs, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: custom_properties.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class CustomProperties {
    a;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: CustomProperties, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: CustomProperties, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    <i [style.--myGap.px]="a" [style.--global--ink]="a" [style.fontSize]="a"></i>
  `, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: CustomProperties, decorators: [{ type: Component, args: [{
                    template: `
    <i [style.--myGap.px]="a" [style.--global--ink]="a" [style.fontSize]="a"></i>
  `,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: custom_properties.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class CustomProperties {
    a: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<CustomProperties, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<CustomProperties, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: two_way.js
 ****************************************************************************************************/
import { Component, Directive, EventEmitter, Input, Output, signal } from '@angular/core';
import * as i0 from "@angular/core";
export class Tip {
    tip;
    tipOf;
    tipChange = new EventEmitter();
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tip, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: Tip, isStandalone: true, selector: "[tip]", inputs: { tip: "tip", tipOf: "tipOf" }, outputs: { tipChange: "tipChange" }, exportAs: ["tip"], ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tip, decorators: [{ type: Directive, args: [{ selector: '[tip]', exportAs: 'tip' }] }], propDecorators: { tip: [{ type: Input }], tipOf: [{ type: Input }], tipChange: [{ type: Output }] } });
export class TwoWay {
    form;
    fields = [signal('')];
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: TwoWay, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "17.0.0", version: "22.3.3", type: TwoWay, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    <i [(tip)]="form.name"></i>
    @for (field of fields; track field) {
      <i [(tip)]="field"></i>
    }
  `, isInline: true, dependencies: [{ kind: "directive", type: Tip, selector: "[tip]", inputs: ["tip", "tipOf"], outputs: ["tipChange"], exportAs: ["tip"] }] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: TwoWay, decorators: [{ type: Component, args: [{
                    template: `
    <i [(tip)]="form.name"></i>
    @for (field of fields; track field) {
      <i [(tip)]="field"></i>
    }
  `,
                    imports: [Tip],
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: two_way.d.ts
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
export declare class TwoWay {
    form: any;
    fields: import("@angular/core").WritableSignal<string>[];
    static ɵfac: i0.ɵɵFactoryDeclaration<TwoWay, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<TwoWay, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: form_controls.js
 ****************************************************************************************************/
import { Component, NO_ERRORS_SCHEMA } from '@angular/core';
import * as i0 from "@angular/core";
export class FormControls {
    a;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: FormControls, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: FormControls, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    <input [formField]="a" [id]="a" (input)="a()" />
    <input ngModel />
  `, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: FormControls, decorators: [{ type: Component, args: [{
                    template: `
    <input [formField]="a" [id]="a" (input)="a()" />
    <input ngModel />
  `,
                    schemas: [NO_ERRORS_SCHEMA],
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: form_controls.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class FormControls {
    a: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<FormControls, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<FormControls, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: animations.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Animations {
    a;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Animations, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Animations, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    <p animate.enter="in" [animate.leave]="a" (click)="a()"></p>
    <p (animate.leave)="a($event)"></p>
  `, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Animations, decorators: [{ type: Component, args: [{
                    template: `
    <p animate.enter="in" [animate.leave]="a" (click)="a()"></p>
    <p (animate.leave)="a($event)"></p>
  `,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: animations.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Animations {
    a: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<Animations, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Animations, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: legacy_animations.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class LegacyAnimations {
    a;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: LegacyAnimations, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: LegacyAnimations, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    <p [@fade]="a" @slide (@fade.done)="a($event)"></p>
  `, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: LegacyAnimations, decorators: [{ type: Component, args: [{
                    template: `
    <p [@fade]="a" @slide (@fade.done)="a($event)"></p>
  `,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: legacy_animations.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class LegacyAnimations {
    a: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<LegacyAnimations, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<LegacyAnimations, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: non_bindable.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class NonBindable {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: NonBindable, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: NonBindable, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    <p ngNonBindable>{{ a }} <i [b]="c"></i></p>
    <p ngNonBindable></p>
  `, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: NonBindable, decorators: [{ type: Component, args: [{
                    template: `
    <p ngNonBindable>{{ a }} <i [b]="c"></i></p>
    <p ngNonBindable></p>
  `,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: non_bindable.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class NonBindable {
    static ɵfac: i0.ɵɵFactoryDeclaration<NonBindable, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<NonBindable, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: namespaces.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Namespaces {
    a;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Namespaces, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "17.0.0", version: "22.3.3", type: Namespaces, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    <svg>
      @if (a) { <g /> }
      <foreignObject><p></p></foreignObject>
    </svg>
    <math><mi /></math>
  `, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Namespaces, decorators: [{ type: Component, args: [{
                    template: `
    <svg>
      @if (a) { <g /> }
      <foreignObject><p></p></foreignObject>
    </svg>
    <math><mi /></math>
  `,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: namespaces.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Namespaces {
    a: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<Namespaces, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Namespaces, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: global_listeners.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class GlobalListeners {
    a;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: GlobalListeners, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: GlobalListeners, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    <i (window:resize)="a()" (document:click)="a()" (body:scroll)="a()"></i>
  `, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: GlobalListeners, decorators: [{ type: Component, args: [{
                    template: `
    <i (window:resize)="a()" (document:click)="a()" (body:scroll)="a()"></i>
  `,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: global_listeners.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class GlobalListeners {
    a: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<GlobalListeners, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<GlobalListeners, "ng-component", never, {}, {}, never, never, true, never>;
}

