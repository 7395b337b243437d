// Written by Trellis. Do not edit.
/****************************************************************************************************
 * PARTIAL FILE: greeting.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Greeting {
    name = 'world';
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Greeting, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Greeting, isStandalone: true, selector: "ng-component", ngImport: i0, template: '<p i18n class="big">Hello {{ name }}</p>', isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Greeting, decorators: [{ type: Component, args: [{ template: '<p i18n class="big">Hello {{ name }}</p>' }] }] });

/****************************************************************************************************
 * PARTIAL FILE: greeting.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Greeting {
    name: string;
    static ɵfac: i0.ɵɵFactoryDeclaration<Greeting, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Greeting, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: mapped.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Mapped {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Mapped, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Mapped, isStandalone: true, selector: "ng-component", ngImport: i0, template: '<p>Hi</p>', isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Mapped, decorators: [{ type: Component, args: [{ template: '<p>Hi</p>' }] }] });
//# sourceMappingURL=mapped.js.map
/****************************************************************************************************
 * PARTIAL FILE: mapped.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Mapped {
    static ɵfac: i0.ɵɵFactoryDeclaration<Mapped, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Mapped, "ng-component", never, {}, {}, never, never, true, never>;
}

