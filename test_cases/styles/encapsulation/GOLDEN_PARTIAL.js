// Written by Trellis. Do not edit.
/****************************************************************************************************
 * PARTIAL FILE: none.js
 ****************************************************************************************************/
import { Component, ViewEncapsulation } from '@angular/core';
import * as i0 from "@angular/core";
export class Styled {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Styled, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Styled, isStandalone: true, selector: "ng-component", ngImport: i0, template: '', isInline: true, styles: [":host p { top: 0; }"], encapsulation: i0.ViewEncapsulation.None });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Styled, decorators: [{ type: Component, args: [{ template: '', encapsulation: ViewEncapsulation.None, styles: [":host p { top: 0; }"] }] }] });

/****************************************************************************************************
 * PARTIAL FILE: none.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Styled {
    static ɵfac: i0.ɵɵFactoryDeclaration<Styled, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Styled, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: shadow_dom.js
 ****************************************************************************************************/
import { Component, ViewEncapsulation } from '@angular/core';
import * as i0 from "@angular/core";
export class Styled {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Styled, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Styled, isStandalone: true, selector: "ng-component", ngImport: i0, template: '', isInline: true, styles: [":host(.a) ::slotted(p) { top: 0; }"], encapsulation: i0.ViewEncapsulation.ShadowDom });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Styled, decorators: [{ type: Component, args: [{ template: '', encapsulation: ViewEncapsulation.ShadowDom, styles: [":host(.a) ::slotted(p) { top: 0; }"] }] }] });

/****************************************************************************************************
 * PARTIAL FILE: shadow_dom.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Styled {
    static ɵfac: i0.ɵɵFactoryDeclaration<Styled, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Styled, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: isolated.js
 ****************************************************************************************************/
import { Component, ViewEncapsulation } from '@angular/core';
import * as i0 from "@angular/core";
export class Styled {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Styled, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Styled, isStandalone: true, selector: "ng-component", ngImport: i0, template: '', isInline: true, styles: ["p { top: 0; }"], encapsulation: i0.ViewEncapsulation.ExperimentalIsolatedShadowDom });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Styled, decorators: [{ type: Component, args: [{ template: '', encapsulation: ViewEncapsulation.ExperimentalIsolatedShadowDom, styles: ["p { top: 0; }"] }] }] });

/****************************************************************************************************
 * PARTIAL FILE: isolated.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Styled {
    static ɵfac: i0.ɵɵFactoryDeclaration<Styled, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Styled, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: blank.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Styled {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Styled, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Styled, isStandalone: true, selector: "ng-component", ngImport: i0, template: '', isInline: true, styles: [" ", ""] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Styled, decorators: [{ type: Component, args: [{ template: '' }] }] });

/****************************************************************************************************
 * PARTIAL FILE: blank.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Styled {
    static ɵfac: i0.ɵɵFactoryDeclaration<Styled, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Styled, "ng-component", never, {}, {}, never, never, true, never>;
}

