// Written by Trellis. Do not edit.
/****************************************************************************************************
 * PARTIAL FILE: per_file.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import { RatingModule } from 'old';
import * as i0 from "@angular/core";
import * as i1 from "old";
export class Page {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Page, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Page, isStandalone: true, selector: "ng-component", ngImport: i0, template: '<old-rating [value]="3" />', isInline: true, dependencies: [{ kind: "ngmodule", type: RatingModule }, { kind: "component", type: i1.ɵa, selector: "old-rating", inputs: ["value"] }] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Page, decorators: [{ type: Component, args: [{ template: '<old-rating [value]="3" />', imports: [RatingModule] }] }] });

/****************************************************************************************************
 * PARTIAL FILE: per_file.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Page {
    static ɵfac: i0.ɵɵFactoryDeclaration<Page, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Page, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: rolled_up.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import { TextModule } from 'rolled';
import * as i0 from "@angular/core";
import * as i1 from "rolled";
export class Page {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Page, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Page, isStandalone: true, selector: "ng-component", ngImport: i0, template: '{{"text" | shorten}}', isInline: true, dependencies: [{ kind: "ngmodule", type: TextModule }, { kind: "pipe", type: i1.ShortenPipe, name: "shorten" }] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Page, decorators: [{ type: Component, args: [{ template: '{{"text" | shorten}}', imports: [TextModule] }] }] });

/****************************************************************************************************
 * PARTIAL FILE: rolled_up.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Page {
    static ɵfac: i0.ɵɵFactoryDeclaration<Page, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Page, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: chunk_first.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import { MenuModule } from 'kit/menu';
import * as i0 from "@angular/core";
export class First {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: First, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: First, isStandalone: true, selector: "ng-component", ngImport: i0, template: '', isInline: true, dependencies: [{ kind: "ngmodule", type: MenuModule }] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: First, decorators: [{ type: Component, args: [{ template: '', imports: [MenuModule] }] }] });

/****************************************************************************************************
 * PARTIAL FILE: chunk_first.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class First {
    static ɵfac: i0.ɵɵFactoryDeclaration<First, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<First, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: chunk_second.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import { SelectModule } from 'kit/select';
import * as i0 from "@angular/core";
import * as i1 from "kit/menu";
export class Second {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Second, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Second, isStandalone: true, selector: "ng-component", ngImport: i0, template: '<kit-option />', isInline: true, dependencies: [{ kind: "ngmodule", type: SelectModule }, { kind: "directive", type: i1.Option, selector: "kit-option" }] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Second, decorators: [{ type: Component, args: [{ template: '<kit-option />', imports: [SelectModule] }] }] });

/****************************************************************************************************
 * PARTIAL FILE: chunk_second.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Second {
    static ɵfac: i0.ɵɵFactoryDeclaration<Second, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Second, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: passed_on.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import { FACADE } from 'facade';
import * as i0 from "@angular/core";
import * as i1 from "facade";
import * as i2 from "@angular/common";
export class Page {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Page, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Page, isStandalone: true, selector: "ng-component", ngImport: i0, template: '<b [ngClass]="[]"></b>', isInline: true, dependencies: [{ kind: "ngmodule", type: i1.FacadeModule }, { kind: "directive", type: i2.NgClass, selector: "[ngClass]", inputs: ["class", "ngClass"] }] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Page, decorators: [{ type: Component, args: [{ template: '<b [ngClass]="[]"></b>', imports: [FACADE] }] }] });

/****************************************************************************************************
 * PARTIAL FILE: passed_on.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Page {
    static ɵfac: i0.ɵɵFactoryDeclaration<Page, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Page, "ng-component", never, {}, {}, never, never, true, never>;
}

