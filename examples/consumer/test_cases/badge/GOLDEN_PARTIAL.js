// Written by Trellis. Do not edit.
/****************************************************************************************************
 * PARTIAL FILE: badge.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Badge {
    count = 0;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Badge, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Badge, isStandalone: true, selector: "app-badge", ngImport: i0, template: '{{ count }} new', isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Badge, decorators: [{ type: Component, args: [{ selector: 'app-badge', template: '{{ count }} new' }] }] });

/****************************************************************************************************
 * PARTIAL FILE: badge.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Badge {
    count: number;
    static ɵfac: i0.ɵɵFactoryDeclaration<Badge, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Badge, "app-badge", never, {}, {}, never, never, true, never>;
}

