// Written by Trellis. Do not edit.
/****************************************************************************************************
 * PARTIAL FILE: second_safe_read.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Card {
    a;
    b;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Card, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Card, isStandalone: true, selector: "ng-component", ngImport: i0, template: '<a [id]="a?.id" [title]="b?.link?.title"></a>', isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Card, decorators: [{ type: Component, args: [{ template: '<a [id]="a?.id" [title]="b?.link?.title"></a>' }] }] });

/****************************************************************************************************
 * PARTIAL FILE: second_safe_read.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Card {
    a: any;
    b: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<Card, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Card, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: spread.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Card {
    show;
    base;
    rest;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Card, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Card, isStandalone: true, selector: "ng-component", ngImport: i0, template: '{{ show({...base, n: 1}, [0, ...rest]) }}', isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Card, decorators: [{ type: Component, args: [{ template: '{{ show({...base, n: 1}, [0, ...rest]) }}' }] }] });

/****************************************************************************************************
 * PARTIAL FILE: spread.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Card {
    show: any;
    base: any;
    rest: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<Card, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Card, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: literal_pipe.js
 ****************************************************************************************************/
import { UpperCasePipe } from '@angular/common';
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Card {
    word = '';
    mark = '';
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Card, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Card, isStandalone: true, selector: "ng-component", ngImport: i0, template: '@let end = mark; {{ `${word | uppercase}${end}` }}', isInline: true, dependencies: [{ kind: "pipe", type: UpperCasePipe, name: "uppercase" }] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Card, decorators: [{ type: Component, args: [{
                    imports: [UpperCasePipe],
                    template: '@let end = mark; {{ `${word | uppercase}${end}` }}',
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: literal_pipe.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Card {
    word: string;
    mark: string;
    static ɵfac: i0.ɵɵFactoryDeclaration<Card, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Card, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: fallback_sum.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Card {
    a;
    b = 0;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Card, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Card, isStandalone: true, selector: "ng-component", ngImport: i0, template: '{{ (a ?? 0) + b }}', isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Card, decorators: [{ type: Component, args: [{ template: '{{ (a ?? 0) + b }}' }] }] });

/****************************************************************************************************
 * PARTIAL FILE: fallback_sum.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Card {
    a?: number;
    b: number;
    static ɵfac: i0.ɵɵFactoryDeclaration<Card, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Card, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: deferred_message.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Card {
    later = '';
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Card, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "17.0.0", version: "22.3.3", type: Card, isStandalone: true, selector: "ng-component", ngImport: i0, template: '<p i18n>Now @defer (on idle) {and {{ later }}}</p>', isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Card, decorators: [{ type: Component, args: [{ template: '<p i18n>Now @defer (on idle) {and {{ later }}}</p>' }] }] });

/****************************************************************************************************
 * PARTIAL FILE: deferred_message.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Card {
    later: string;
    static ɵfac: i0.ɵɵFactoryDeclaration<Card, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Card, "ng-component", never, {}, {}, never, never, true, never>;
}

