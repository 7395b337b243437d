// Written by Trellis. Do not edit.
/****************************************************************************************************
 * PARTIAL FILE: compound.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Styled {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Styled, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Styled, isStandalone: true, selector: "ng-component", ngImport: i0, template: '', isInline: true, styles: ["nav > a.on:hover, h1 + p::first-line, li ~ li:not(.last) { top: 0; }"] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Styled, decorators: [{ type: Component, args: [{ template: '', styles: ["nav > a.on:hover, h1 + p::first-line, li ~ li:not(.last) { top: 0; }"] }] }] });

/****************************************************************************************************
 * PARTIAL FILE: compound.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Styled {
    static ɵfac: i0.ɵɵFactoryDeclaration<Styled, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Styled, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: attributes.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Styled {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Styled, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Styled, isStandalone: true, selector: "ng-component", ngImport: i0, template: '', isInline: true, styles: ["a[href$=\"a, b > c\"], .md\\:flex .w-1\\/2 { top: 0; }"] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Styled, decorators: [{ type: Component, args: [{ template: '', styles: ["a[href$=\"a, b > c\"], .md\\:flex .w-1\\/2 { top: 0; }"] }] }] });

/****************************************************************************************************
 * PARTIAL FILE: attributes.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Styled {
    static ɵfac: i0.ɵɵFactoryDeclaration<Styled, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Styled, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: host.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Styled {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Styled, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Styled, isStandalone: true, selector: "ng-component", ngImport: i0, template: '', isInline: true, styles: [":host { top: 0; }", ":host(.open) > p, :host([disabled]):hover { top: 0; }"] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Styled, decorators: [{ type: Component, args: [{ template: '', styles: [":host { top: 0; }", ":host(.open) > p, :host([disabled]):hover { top: 0; }"] }] }] });

/****************************************************************************************************
 * PARTIAL FILE: host.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Styled {
    static ɵfac: i0.ɵɵFactoryDeclaration<Styled, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Styled, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: host_context.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Styled {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Styled, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Styled, isStandalone: true, selector: "ng-component", ngImport: i0, template: '', isInline: true, styles: [":host-context(.dark) p { top: 0; }", ":host-context(.a):host-context(.b) { top: 0; }"] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Styled, decorators: [{ type: Component, args: [{ template: '', styles: [":host-context(.dark) p { top: 0; }", ":host-context(.a):host-context(.b) { top: 0; }"] }] }] });

/****************************************************************************************************
 * PARTIAL FILE: host_context.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Styled {
    static ɵfac: i0.ɵɵFactoryDeclaration<Styled, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Styled, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: deep.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Styled {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Styled, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Styled, isStandalone: true, selector: "ng-component", ngImport: i0, template: '', isInline: true, styles: [":host ::ng-deep .row td { top: 0; }", "::ng-deep .overlay { top: 0; }", ".menu ::ng-deep a { top: 0; }"] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Styled, decorators: [{ type: Component, args: [{ template: '', styles: [":host ::ng-deep .row td { top: 0; }", "::ng-deep .overlay { top: 0; }", ".menu ::ng-deep a { top: 0; }"] }] }] });

/****************************************************************************************************
 * PARTIAL FILE: deep.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Styled {
    static ɵfac: i0.ɵɵFactoryDeclaration<Styled, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Styled, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: functional.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Styled {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Styled, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Styled, isStandalone: true, selector: "ng-component", ngImport: i0, template: '', isInline: true, styles: [":where(h1, h2) span, :is(:host, .a) b, li:is(.a, .b) { top: 0; }"] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Styled, decorators: [{ type: Component, args: [{ template: '', styles: [":where(h1, h2) span, :is(:host, .a) b, li:is(.a, .b) { top: 0; }"] }] }] });

/****************************************************************************************************
 * PARTIAL FILE: functional.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Styled {
    static ɵfac: i0.ɵɵFactoryDeclaration<Styled, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Styled, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: nesting.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Styled {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Styled, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Styled, isStandalone: true, selector: "ng-component", ngImport: i0, template: '', isInline: true, styles: [".card { top: 0; &:hover { top: 1px; } .title & { top: 2px; } > p { top: 3px; } }"] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Styled, decorators: [{ type: Component, args: [{ template: '', styles: [".card { top: 0; &:hover { top: 1px; } .title & { top: 2px; } > p { top: 3px; } }"] }] }] });

/****************************************************************************************************
 * PARTIAL FILE: nesting.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Styled {
    static ɵfac: i0.ɵɵFactoryDeclaration<Styled, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Styled, "ng-component", never, {}, {}, never, never, true, never>;
}

