// Written by Trellis. Do not edit.
/****************************************************************************************************
 * PARTIAL FILE: grouping.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Styled {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Styled, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Styled, isStandalone: true, selector: "ng-component", ngImport: i0, template: '', isInline: true, styles: ["@media print { @supports (display: grid) { p { top: 0; } } }", "@layer base { @container (width > 1px) { p { top: 0; } } }"] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Styled, decorators: [{ type: Component, args: [{ template: '', styles: ["@media print { @supports (display: grid) { p { top: 0; } } }", "@layer base { @container (width > 1px) { p { top: 0; } } }"] }] }] });

/****************************************************************************************************
 * PARTIAL FILE: grouping.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Styled {
    static ɵfac: i0.ɵɵFactoryDeclaration<Styled, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Styled, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: descriptors.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Styled {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Styled, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Styled, isStandalone: true, selector: "ng-component", ngImport: i0, template: '', isInline: true, styles: ["@import url(\"theme.css\"); @font-face { font-family: \"A\"; } @page :first { margin: 0; } p { top: 0; }"] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Styled, decorators: [{ type: Component, args: [{ template: '', styles: ["@import url(\"theme.css\"); @font-face { font-family: \"A\"; } @page :first { margin: 0; } p { top: 0; }"] }] }] });

/****************************************************************************************************
 * PARTIAL FILE: descriptors.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Styled {
    static ɵfac: i0.ɵɵFactoryDeclaration<Styled, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Styled, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: keyframes.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Styled {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Styled, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Styled, isStandalone: true, selector: "ng-component", ngImport: i0, template: '', isInline: true, styles: ["@keyframes glow { from { top: 0; } } p { animation: glow 1s, foreign 2s; animation-name: \"glow\"; }"] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Styled, decorators: [{ type: Component, args: [{ template: '', styles: ["@keyframes glow { from { top: 0; } } p { animation: glow 1s, foreign 2s; animation-name: \"glow\"; }"] }] }] });

/****************************************************************************************************
 * PARTIAL FILE: keyframes.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Styled {
    static ɵfac: i0.ɵɵFactoryDeclaration<Styled, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Styled, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: comments.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Styled {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Styled, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Styled, isStandalone: true, selector: "ng-component", ngImport: i0, template: '', isInline: true, styles: ["/* a { */ p /* b */ { content: \"} {\"; background: url(a;b.png); }"] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Styled, decorators: [{ type: Component, args: [{ template: '', styles: ["/* a { */ p /* b */ { content: \"} {\"; background: url(a;b.png); }"] }] }] });

/****************************************************************************************************
 * PARTIAL FILE: comments.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Styled {
    static ɵfac: i0.ɵɵFactoryDeclaration<Styled, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Styled, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: variables.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Styled {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Styled, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Styled, isStandalone: true, selector: "ng-component", ngImport: i0, template: '', isInline: true, styles: [":host { --gap: 1px; margin: var(--gap, var(--global--size)); }"] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Styled, decorators: [{ type: Component, args: [{ template: '', styles: [":host { --gap: 1px; margin: var(--gap, var(--global--size)); }"] }] }] });

/****************************************************************************************************
 * PARTIAL FILE: variables.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Styled {
    static ɵfac: i0.ɵɵFactoryDeclaration<Styled, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Styled, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: text.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Styled {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Styled, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Styled, isStandalone: true, selector: "ng-component", ngImport: i0, template: '', isInline: true, styles: ["p::after { content: \"`${x}` ' \\\" \\2014\"; }"] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Styled, decorators: [{ type: Component, args: [{ template: '', styles: ["p::after { content: \"`${x}` ' \\\" \\2014\"; }"] }] }] });

/****************************************************************************************************
 * PARTIAL FILE: text.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Styled {
    static ɵfac: i0.ɵɵFactoryDeclaration<Styled, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Styled, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: order.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Styled {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Styled, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Styled, isStandalone: true, selector: "ng-component", ngImport: i0, template: '<style>i { top: 2px; }</style>', isInline: true, styles: ["a { top: 0; }\n", "b { top: 1px; }", "i { top: 2px; }"] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Styled, decorators: [{ type: Component, args: [{ template: '<style>i { top: 2px; }</style>', styles: ["a { top: 0; }\n", "b { top: 1px; }", "i { top: 2px; }"] }] }] });

/****************************************************************************************************
 * PARTIAL FILE: order.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Styled {
    static ɵfac: i0.ɵɵFactoryDeclaration<Styled, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Styled, "ng-component", never, {}, {}, never, never, true, never>;
}

