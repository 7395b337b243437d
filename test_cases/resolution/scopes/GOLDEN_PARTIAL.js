// Written by Trellis. Do not edit.
/****************************************************************************************************
 * PARTIAL FILE: order.js
 ****************************************************************************************************/
import { Component, Directive, NgModule, Pipe } from '@angular/core';
import * as i0 from "@angular/core";
export class Same {
    transform(value) { return value; }
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Same, deps: [], target: i0.ɵɵFactoryTarget.Pipe });
    static ɵpipe = i0.ɵɵngDeclarePipe({ minVersion: "14.0.0", version: "22.3.3", ngImport: i0, type: Same, isStandalone: true, name: "same" });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Same, decorators: [{ type: Pipe, args: [{ name: 'same' }] }] });
export class Imported {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Imported, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: Imported, isStandalone: true, selector: "[x]", ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Imported, decorators: [{ type: Directive, args: [{ selector: '[x]' }] }] });
export class Declared {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Declared, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: Declared, isStandalone: false, selector: "[x]", ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Declared, decorators: [{ type: Directive, args: [{ selector: '[x]', standalone: false }] }] });
export class Page {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Page, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Page, isStandalone: false, selector: "ng-component", ngImport: i0, template: '<b x>{{1 | same}}</b>', isInline: true, dependencies: [{ kind: "directive", type: Imported, selector: "[x]" }, { kind: "directive", type: Declared, selector: "[x]" }, { kind: "pipe", type: Same, name: "same" }] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Page, decorators: [{ type: Component, args: [{ template: '<b x>{{1 | same}}</b>', standalone: false }] }] });
export class Feature {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Feature, deps: [], target: i0.ɵɵFactoryTarget.NgModule });
    static ɵmod = i0.ɵɵngDeclareNgModule({ minVersion: "14.0.0", version: "22.3.3", ngImport: i0, type: Feature, declarations: [Page, Declared], imports: [Same, Imported] });
    static ɵinj = i0.ɵɵngDeclareInjector({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Feature });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Feature, decorators: [{ type: NgModule, args: [{ declarations: [Page, Declared], imports: [Same, Imported] }] }] });

/****************************************************************************************************
 * PARTIAL FILE: order.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Same {
    transform(value: unknown): unknown;
    static ɵfac: i0.ɵɵFactoryDeclaration<Same, never>;
    static ɵpipe: i0.ɵɵPipeDeclaration<Same, "same", true>;
}
export declare class Imported {
    static ɵfac: i0.ɵɵFactoryDeclaration<Imported, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<Imported, "[x]", never, {}, {}, never, never, true, never>;
}
export declare class Declared {
    static ɵfac: i0.ɵɵFactoryDeclaration<Declared, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<Declared, "[x]", never, {}, {}, never, never, false, never>;
}
export declare class Page {
    static ɵfac: i0.ɵɵFactoryDeclaration<Page, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Page, "ng-component", never, {}, {}, never, never, false, never>;
}
export declare class Feature {
    static ɵfac: i0.ɵɵFactoryDeclaration<Feature, never>;
    static ɵmod: i0.ɵɵNgModuleDeclaration<Feature, [typeof Page, typeof Declared], [typeof Same, typeof Imported], never>;
    static ɵinj: i0.ɵɵInjectorDeclaration<Feature>;
}

/****************************************************************************************************
 * PARTIAL FILE: transitive.js
 ****************************************************************************************************/
import { Component, Directive, NgModule } from '@angular/core';
import * as i0 from "@angular/core";
export class Shown {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Shown, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: Shown, isStandalone: false, selector: "[x]", ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Shown, decorators: [{ type: Directive, args: [{ selector: '[x]', standalone: false }] }] });
export class Kept {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Kept, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: Kept, isStandalone: true, selector: "[x]", ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Kept, decorators: [{ type: Directive, args: [{ selector: '[x]' }] }] });
export class Inner {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Inner, deps: [], target: i0.ɵɵFactoryTarget.NgModule });
    static ɵmod = i0.ɵɵngDeclareNgModule({ minVersion: "14.0.0", version: "22.3.3", ngImport: i0, type: Inner, declarations: [Shown], imports: [Kept], exports: [Shown] });
    static ɵinj = i0.ɵɵngDeclareInjector({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Inner });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Inner, decorators: [{ type: NgModule, args: [{ declarations: [Shown], imports: [Kept], exports: [Shown] }] }] });
export class Outer {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Outer, deps: [], target: i0.ɵɵFactoryTarget.NgModule });
    static ɵmod = i0.ɵɵngDeclareNgModule({ minVersion: "14.0.0", version: "22.3.3", ngImport: i0, type: Outer, exports: [Inner] });
    static ɵinj = i0.ɵɵngDeclareInjector({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Outer, imports: [Inner] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Outer, decorators: [{ type: NgModule, args: [{ exports: [Inner] }] }] });
export class Page {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Page, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Page, isStandalone: true, selector: "ng-component", ngImport: i0, template: '<b x></b>', isInline: true, dependencies: [{ kind: "ngmodule", type: Outer }, { kind: "directive", type: Shown, selector: "[x]" }] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Page, decorators: [{ type: Component, args: [{ template: '<b x></b>', imports: [Outer] }] }] });

/****************************************************************************************************
 * PARTIAL FILE: transitive.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Shown {
    static ɵfac: i0.ɵɵFactoryDeclaration<Shown, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<Shown, "[x]", never, {}, {}, never, never, false, never>;
}
export declare class Kept {
    static ɵfac: i0.ɵɵFactoryDeclaration<Kept, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<Kept, "[x]", never, {}, {}, never, never, true, never>;
}
export declare class Inner {
    static ɵfac: i0.ɵɵFactoryDeclaration<Inner, never>;
    static ɵmod: i0.ɵɵNgModuleDeclaration<Inner, [typeof Shown], [typeof Kept], [typeof Shown]>;
    static ɵinj: i0.ɵɵInjectorDeclaration<Inner>;
}
export declare class Outer {
    static ɵfac: i0.ɵɵFactoryDeclaration<Outer, never>;
    static ɵmod: i0.ɵɵNgModuleDeclaration<Outer, never, never, [typeof Inner]>;
    static ɵinj: i0.ɵɵInjectorDeclaration<Outer>;
}
export declare class Page {
    static ɵfac: i0.ɵɵFactoryDeclaration<Page, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Page, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: pipes.js
 ****************************************************************************************************/
import { Component, Pipe } from '@angular/core';
import * as i0 from "@angular/core";
export class First {
    transform(value) { return value; }
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: First, deps: [], target: i0.ɵɵFactoryTarget.Pipe });
    static ɵpipe = i0.ɵɵngDeclarePipe({ minVersion: "14.0.0", version: "22.3.3", ngImport: i0, type: First, isStandalone: true, name: "format" });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: First, decorators: [{ type: Pipe, args: [{ name: 'format' }] }] });
export class Second {
    transform(value) { return value; }
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Second, deps: [], target: i0.ɵɵFactoryTarget.Pipe });
    static ɵpipe = i0.ɵɵngDeclarePipe({ minVersion: "14.0.0", version: "22.3.3", ngImport: i0, type: Second, isStandalone: true, name: "format" });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Second, decorators: [{ type: Pipe, args: [{ name: 'format' }] }] });
export class Page {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Page, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Page, isStandalone: true, selector: "ng-component", ngImport: i0, template: '{{1 | format}}', isInline: true, dependencies: [{ kind: "pipe", type: Second, name: "format" }] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Page, decorators: [{ type: Component, args: [{ template: '{{1 | format}}', imports: [First, Second] }] }] });

/****************************************************************************************************
 * PARTIAL FILE: pipes.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class First {
    transform(value: unknown): unknown;
    static ɵfac: i0.ɵɵFactoryDeclaration<First, never>;
    static ɵpipe: i0.ɵɵPipeDeclaration<First, "format", true>;
}
export declare class Second {
    transform(value: unknown): unknown;
    static ɵfac: i0.ɵɵFactoryDeclaration<Second, never>;
    static ɵpipe: i0.ɵɵPipeDeclaration<Second, "format", true>;
}
export declare class Page {
    static ɵfac: i0.ɵɵFactoryDeclaration<Page, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Page, "ng-component", never, {}, {}, never, never, true, never>;
}

