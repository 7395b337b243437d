// Written by Trellis. Do not edit.
/****************************************************************************************************
 * PARTIAL FILE: library.js
 ****************************************************************************************************/
import { Directive, Injectable, InjectionToken } from '@angular/core';
import * as i0 from "@angular/core";
export class Store {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Store, deps: [], target: i0.ɵɵFactoryTarget.Injectable });
    static ɵprov = i0.ɵɵngDeclareInjectable({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Store });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Store, decorators: [{ type: Injectable }] });
export const LIMITS = new InjectionToken('limits');
export class Row {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Row, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: Row, isStandalone: true, selector: "[row]", ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Row, decorators: [{ type: Directive, args: [{ selector: '[row]' }] }] });

/****************************************************************************************************
 * PARTIAL FILE: library.d.ts
 ****************************************************************************************************/
import { InjectionToken } from '@angular/core';
import * as i0 from "@angular/core";
export declare class Store {
    static ɵfac: i0.ɵɵFactoryDeclaration<Store, never>;
    static ɵprov: i0.ɵɵInjectableDeclaration<any>;
}
export interface Limits {
    most: number;
}
export declare const LIMITS: InjectionToken<Limits>;
export declare class Row {
    static ɵfac: i0.ɵɵFactoryDeclaration<Row, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<Row, "[row]", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: aliased_token.js
 ****************************************************************************************************/
import { Inject, Injectable } from '@angular/core';
import { LIMITS, Store as Shop } from './library';
import * as i0 from "@angular/core";
export class Store {
}
export class Cart {
    constructor(shop, limits) { }
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Cart, deps: [{ token: Shop }, { token: LIMITS }], target: i0.ɵɵFactoryTarget.Injectable });
    static ɵprov = i0.ɵɵngDeclareInjectable({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Cart });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Cart, decorators: [{ type: Injectable }], ctorParameters: () => [{ type: Shop }, { type: undefined, decorators: [{ type: Inject, args: [LIMITS] }] }] });


/****************************************************************************************************
 * PARTIAL FILE: aliased_token.d.ts
 ****************************************************************************************************/
import { Store as Shop, type Limits } from './library';
import * as i0 from "@angular/core";
export declare class Store {
}
export declare class Cart {
    constructor(shop: Shop, limits: Limits);
    static ɵfac: i0.ɵɵFactoryDeclaration<Cart, never>;
    static ɵprov: i0.ɵɵInjectableDeclaration<any>;
}

/****************************************************************************************************
 * PARTIAL FILE: providers.js
 ****************************************************************************************************/
import { Directive, forwardRef, Injectable } from '@angular/core';
import * as i0 from "@angular/core";
const SHARED = [Date];
const provideAll = () => [Map];
export class ByName {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: ByName, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: ByName, isStandalone: true, providers: SHARED, ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: ByName, decorators: [{ type: Directive, args: [{ providers: SHARED }] }] });
export class ByCall {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: ByCall, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: ByCall, isStandalone: true, providers: provideAll(), ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: ByCall, decorators: [{ type: Directive, args: [{ providers: provideAll() }] }] });
export class Early {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Early, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: Early, isStandalone: true, providers: [forwardRef(() => Below)], ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Early, decorators: [{ type: Directive, args: [{ providers: [forwardRef(() => Below)] }] }] });
export class Below {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Below, deps: [], target: i0.ɵɵFactoryTarget.Injectable });
    static ɵprov = i0.ɵɵngDeclareInjectable({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Below });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Below, decorators: [{ type: Injectable }] });

/****************************************************************************************************
 * PARTIAL FILE: providers.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class ByName {
    static ɵfac: i0.ɵɵFactoryDeclaration<ByName, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<ByName, never, never, {}, {}, never, never, true, never>;
}
export declare class ByCall {
    static ɵfac: i0.ɵɵFactoryDeclaration<ByCall, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<ByCall, never, never, {}, {}, never, never, true, never>;
}
export declare class Early {
    static ɵfac: i0.ɵɵFactoryDeclaration<Early, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<Early, never, never, {}, {}, never, never, true, never>;
}
export declare class Below {
    static ɵfac: i0.ɵɵFactoryDeclaration<Below, never>;
    static ɵprov: i0.ɵɵInjectableDeclaration<any>;
}

/****************************************************************************************************
 * PARTIAL FILE: factory_body.js
 ****************************************************************************************************/
import { Injectable } from '@angular/core';
import * as i0 from "@angular/core";
export class Tally {
    count = 0;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tally, deps: [], target: i0.ɵɵFactoryTarget.Injectable });
    static ɵprov = i0.ɵɵngDeclareInjectable({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tally, providedIn: 'root', useFactory: () => {
            const tally = new Tally();
            tally.count++;
            return tally;
        } });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tally, decorators: [{ type: Injectable, args: [{
                    providedIn: 'root',
                    useFactory: () => {
                        const tally = new Tally();
                        tally.count++;
                        return tally;
                    },
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: factory_body.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Tally {
    count: number;
    static ɵfac: i0.ɵɵFactoryDeclaration<Tally, never>;
    static ɵprov: i0.ɵɵInjectableDeclaration<any>;
}

/****************************************************************************************************
 * PARTIAL FILE: observed_output.js
 ****************************************************************************************************/
import { Directive } from '@angular/core';
import { outputFromObservable } from '@angular/core/rxjs-interop';
import { of } from 'rxjs';
import * as i0 from "@angular/core";
export class Clock {
    ticked = outputFromObservable(of(1), { alias: 'tick' });
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Clock, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: Clock, isStandalone: true, outputs: { ticked: "tick" }, ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Clock, decorators: [{ type: Directive }], propDecorators: { ticked: [{ type: i0.Output, args: ["tick"] }] } });

/****************************************************************************************************
 * PARTIAL FILE: observed_output.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Clock {
    ticked: import("@angular/core").OutputRef<number>;
    static ɵfac: i0.ɵɵFactoryDeclaration<Clock, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<Clock, never, never, {}, { "ticked": "tick"; }, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: library.js
 ****************************************************************************************************/
import { Directive, Injectable, InjectionToken } from '@angular/core';
import * as i0 from "@angular/core";
export class Store {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Store, deps: [], target: i0.ɵɵFactoryTarget.Injectable });
    static ɵprov = i0.ɵɵngDeclareInjectable({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Store });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Store, decorators: [{ type: Injectable }] });
export const LIMITS = new InjectionToken('limits');
export class Row {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Row, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: Row, isStandalone: true, selector: "[row]", ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Row, decorators: [{ type: Directive, args: [{ selector: '[row]' }] }] });

/****************************************************************************************************
 * PARTIAL FILE: library.d.ts
 ****************************************************************************************************/
import { InjectionToken } from '@angular/core';
import * as i0 from "@angular/core";
export declare class Store {
    static ɵfac: i0.ɵɵFactoryDeclaration<Store, never>;
    static ɵprov: i0.ɵɵInjectableDeclaration<any>;
}
export interface Limits {
    most: number;
}
export declare const LIMITS: InjectionToken<Limits>;
export declare class Row {
    static ɵfac: i0.ɵɵFactoryDeclaration<Row, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<Row, "[row]", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: namespace_query.js
 ****************************************************************************************************/
import { Directive, ContentChildren } from '@angular/core';
import * as library from './library';
import * as i0 from "@angular/core";
export class Table {
    rows;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Table, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: Table, isStandalone: true, queries: [{ propertyName: "rows", predicate: library.Row }], ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Table, decorators: [{ type: Directive }], propDecorators: { rows: [{ type: ContentChildren, args: [library.Row] }] } });

/****************************************************************************************************
 * PARTIAL FILE: namespace_query.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Table {
    rows: unknown;
    static ɵfac: i0.ɵɵFactoryDeclaration<Table, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<Table, never, never, {}, {}, ["rows"], never, true, never>;
}

