// Written by Trellis. Do not edit.
/****************************************************************************************************
 * PARTIAL FILE: inline.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Card {
    sum = 0;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Card, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Card, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    <b>Total</b>{{ sum }}<hr>
  `, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Card, decorators: [{ type: Component, args: [{
                    template: `
    <b>Total</b>{{ sum }}<hr>
  `,
                }] }] });
//# sourceMappingURL=inline.js.map
/****************************************************************************************************
 * PARTIAL FILE: inline.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Card {
    sum: number;
    static ɵfac: i0.ɵɵFactoryDeclaration<Card, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Card, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: external.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Card {
    label = '';
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Card, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Card, isStandalone: true, selector: "ng-component", ngImport: i0, template: "<h1>Title</h1>\n<img [alt]=\"label\">\n" });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Card, decorators: [{ type: Component, args: [{ template: "<h1>Title</h1>\n<img [alt]=\"label\">\n" }] }] });
//# sourceMappingURL=external.js.map
/****************************************************************************************************
 * PARTIAL FILE: external.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Card {
    label: string;
    static ɵfac: i0.ɵɵFactoryDeclaration<Card, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Card, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: escapes.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Card {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Card, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Card, isStandalone: true, selector: "ng-component", ngImport: i0, template: '<i title=\'\u00e9\'>\n</i><u>after</u>', isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Card, decorators: [{ type: Component, args: [{ template: '<i title=\'\u00e9\'>\n</i><u>after</u>' }] }] });
//# sourceMappingURL=escapes.js.map
/****************************************************************************************************
 * PARTIAL FILE: escapes.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Card {
    static ɵfac: i0.ɵɵFactoryDeclaration<Card, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Card, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: own_code.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Card {
    twice(amount) {
        return amount * 2;
    }
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Card, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Card, isStandalone: true, selector: "ng-component", ngImport: i0, template: '', isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Card, decorators: [{ type: Component, args: [{
                    template: '',
                }] }] });
//# sourceMappingURL=own_code.js.map
/****************************************************************************************************
 * PARTIAL FILE: own_code.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Card {
    twice(amount: number): number;
    static ɵfac: i0.ɵɵFactoryDeclaration<Card, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Card, "ng-component", never, {}, {}, never, never, true, never>;
}

