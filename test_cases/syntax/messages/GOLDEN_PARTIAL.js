// Written by Trellis. Do not edit.
/****************************************************************************************************
 * PARTIAL FILE: labels.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Sample {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Sample, isStandalone: true, selector: "ng-component", ngImport: i0, template: `<p i18n="menu|Opens: a file@@open">Open</p><p i18n="@@bare">Bare</p>`, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, decorators: [{ type: Component, args: [{
                    template: `<p i18n="menu|Opens: a file@@open">Open</p><p i18n="@@bare">Bare</p>`,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: labels.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Sample {
    static ɵfac: i0.ɵɵFactoryDeclaration<Sample, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Sample, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: tag_names.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Sample {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Sample, isStandalone: true, selector: "ng-component", ngImport: i0, template: `<p i18n><a href="a">1</a><a href="b">2</a><br><sub>3</sub></p>`, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, decorators: [{ type: Component, args: [{
                    template: `<p i18n><a href="a">1</a><a href="b">2</a><br><sub>3</sub></p>`,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: tag_names.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Sample {
    static ɵfac: i0.ɵɵFactoryDeclaration<Sample, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Sample, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: chosen_name.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Sample {
    a;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Sample, isStandalone: true, selector: "ng-component", ngImport: i0, template: `<p i18n>{{ a // i18n(ph="owner") }} and {{ a }}</p>`, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, decorators: [{ type: Component, args: [{
                    template: `<p i18n>{{ a // i18n(ph="owner") }} and {{ a }}</p>`,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: chosen_name.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Sample {
    a: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<Sample, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Sample, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: case_order.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Sample {
    a;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Sample, isStandalone: true, selector: "ng-component", ngImport: i0, template: `{a, select, b {B} 2 {two} 1 {one} other {C}}`, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, decorators: [{ type: Component, args: [{
                    template: `{a, select, b {B} 2 {two} 1 {one} other {C}}`,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: case_order.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Sample {
    a: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<Sample, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Sample, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: blocks.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Sample {
    a;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "17.0.0", version: "22.3.3", type: Sample, isStandalone: true, selector: "ng-component", ngImport: i0, template: `<p i18n>@switch (a) { @case (1) {one} @default {more} }</p>`, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, decorators: [{ type: Component, args: [{
                    template: `<p i18n>@switch (a) { @case (1) {one} @default {more} }</p>`,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: blocks.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Sample {
    a: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<Sample, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Sample, "ng-component", never, {}, {}, never, never, true, never>;
}

