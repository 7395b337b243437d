// Written by Trellis. Do not edit.
/****************************************************************************************************
 * PARTIAL FILE: constructor_modifiers.js
 ****************************************************************************************************/
import { Attribute, Directive, Host, Inject, InjectionToken, Optional, Pipe, Self, SkipSelf } from '@angular/core';
import * as i0 from "@angular/core";
export const UNIT = new InjectionToken('unit');
export class Scale {
}
export class Gauge {
    constructor(max, own, unit) { }
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Gauge, deps: [{ token: 'max', attribute: true }, { token: Scale, optional: true, self: true }, { token: UNIT, host: true, skipSelf: true }], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: Gauge, isStandalone: true, selector: "[gauge]", ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Gauge, decorators: [{ type: Directive, args: [{ selector: '[gauge]' }] }], ctorParameters: () => [{ type: undefined, decorators: [{ type: Attribute, args: ['max'] }] }, { type: Scale, decorators: [{ type: Self }, { type: Optional }] }, { type: undefined, decorators: [{ type: Host }, { type: SkipSelf }, { type: Inject, args: [UNIT] }] }] });
export class Measure {
    constructor(scale) { }
    transform(value) {
        return value;
    }
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Measure, deps: [{ token: Scale, optional: true }], target: i0.ɵɵFactoryTarget.Pipe });
    static ɵpipe = i0.ɵɵngDeclarePipe({ minVersion: "14.0.0", version: "22.3.3", ngImport: i0, type: Measure, isStandalone: true, name: "measure", pure: false });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Measure, decorators: [{ type: Pipe, args: [{ name: 'measure', pure: false }] }], ctorParameters: () => [{ type: Scale, decorators: [{ type: Optional }] }] });

/****************************************************************************************************
 * PARTIAL FILE: constructor_modifiers.d.ts
 ****************************************************************************************************/
import { InjectionToken } from '@angular/core';
import * as i0 from "@angular/core";
export declare const UNIT: InjectionToken<string>;
export declare class Scale {
}
export declare class Gauge {
    constructor(max: string, own: Scale, unit: string);
    static ɵfac: i0.ɵɵFactoryDeclaration<Gauge, [{ attribute: "max"; }, { optional: true; self: true; }, { host: true; skipSelf: true; }]>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<Gauge, "[gauge]", never, {}, {}, never, never, true, never>;
}
export declare class Measure {
    constructor(scale: Scale);
    transform(value: number): number;
    static ɵfac: i0.ɵɵFactoryDeclaration<Measure, [{ optional: true; }]>;
    static ɵpipe: i0.ɵɵPipeDeclaration<Measure, "measure", true>;
}

/****************************************************************************************************
 * PARTIAL FILE: inherited_factory.js
 ****************************************************************************************************/
import { Injectable } from '@angular/core';
import * as i0 from "@angular/core";
export class Clock {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Clock, deps: [], target: i0.ɵɵFactoryTarget.Injectable });
    static ɵprov = i0.ɵɵngDeclareInjectable({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Clock });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Clock, decorators: [{ type: Injectable }] });
export class Timer {
    constructor(clock) { }
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Timer, deps: [{ token: Clock }], target: i0.ɵɵFactoryTarget.Injectable });
    static ɵprov = i0.ɵɵngDeclareInjectable({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Timer });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Timer, decorators: [{ type: Injectable }], ctorParameters: () => [{ type: Clock }] });
export class Stopwatch extends Timer {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Stopwatch, deps: null, target: i0.ɵɵFactoryTarget.Injectable });
    static ɵprov = i0.ɵɵngDeclareInjectable({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Stopwatch, providedIn: 'platform' });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Stopwatch, decorators: [{ type: Injectable, args: [{ providedIn: 'platform' }] }] });

/****************************************************************************************************
 * PARTIAL FILE: inherited_factory.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Clock {
    static ɵfac: i0.ɵɵFactoryDeclaration<Clock, never>;
    static ɵprov: i0.ɵɵInjectableDeclaration<any>;
}
export declare class Timer {
    constructor(clock: Clock);
    static ɵfac: i0.ɵɵFactoryDeclaration<Timer, never>;
    static ɵprov: i0.ɵɵInjectableDeclaration<any>;
}
export declare class Stopwatch extends Timer {
    static ɵfac: i0.ɵɵFactoryDeclaration<Stopwatch, never>;
    static ɵprov: i0.ɵɵInjectableDeclaration<any>;
}

/****************************************************************************************************
 * PARTIAL FILE: invalid_factory.js
 ****************************************************************************************************/
import { Directive } from '@angular/core';
import * as i0 from "@angular/core";
export class Labelled {
    constructor(label) { }
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Labelled, deps: "invalid", target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: Labelled, isStandalone: true, ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Labelled, decorators: [{ type: Directive }], ctorParameters: () => [{ type: undefined }] });

/****************************************************************************************************
 * PARTIAL FILE: invalid_factory.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare abstract class Labelled {
    constructor(label: string);
    static ɵfac: i0.ɵɵFactoryDeclaration<Labelled, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<Labelled, never, never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: factory_with_deps.js
 ****************************************************************************************************/
import { Injectable, Optional, SkipSelf } from '@angular/core';
import * as i0 from "@angular/core";
export class Settings {
}
export class Cache {
    enabled = false;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Cache, deps: [], target: i0.ɵɵFactoryTarget.Injectable });
    static ɵprov = i0.ɵɵngDeclareInjectable({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Cache, providedIn: 'root', useFactory: (settings) => {
            const cache = new Cache();
            cache.enabled = settings !== null;
            return cache;
        }, deps: [{ token: Settings, optional: true, skipSelf: true }] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Cache, decorators: [{ type: Injectable, args: [{
                    providedIn: 'root',
                    useFactory: (settings) => {
                        const cache = new Cache();
                        cache.enabled = settings !== null;
                        return cache;
                    },
                    deps: [[new Optional(), new SkipSelf(), Settings]],
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: factory_with_deps.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Settings {
}
export declare class Cache {
    enabled: boolean;
    static ɵfac: i0.ɵɵFactoryDeclaration<Cache, never>;
    static ɵprov: i0.ɵɵInjectableDeclaration<any>;
}

/****************************************************************************************************
 * PARTIAL FILE: forward_substitutes.js
 ****************************************************************************************************/
import { forwardRef, Injectable } from '@angular/core';
import * as i0 from "@angular/core";
export class Store {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Store, deps: [], target: i0.ɵɵFactoryTarget.Injectable });
    static ɵprov = i0.ɵɵngDeclareInjectable({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Store, providedIn: 'root', useClass: i0.forwardRef(() => DiskStore) });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Store, decorators: [{ type: Injectable, args: [{ providedIn: 'root', useClass: forwardRef(() => DiskStore) }] }] });
export class Reader {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Reader, deps: [], target: i0.ɵɵFactoryTarget.Injectable });
    static ɵprov = i0.ɵɵngDeclareInjectable({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Reader, providedIn: 'root', useExisting: i0.forwardRef(() => DiskStore) });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Reader, decorators: [{ type: Injectable, args: [{ providedIn: 'root', useExisting: forwardRef(() => DiskStore) }] }] });
export class DiskStore {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: DiskStore, deps: [], target: i0.ɵɵFactoryTarget.Injectable });
    static ɵprov = i0.ɵɵngDeclareInjectable({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: DiskStore, providedIn: 'root' });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: DiskStore, decorators: [{ type: Injectable, args: [{ providedIn: 'root' }] }] });

/****************************************************************************************************
 * PARTIAL FILE: forward_substitutes.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare abstract class Store {
    static ɵfac: i0.ɵɵFactoryDeclaration<Store, never>;
    static ɵprov: i0.ɵɵInjectableDeclaration<any>;
}
export declare abstract class Reader {
    static ɵfac: i0.ɵɵFactoryDeclaration<Reader, never>;
    static ɵprov: i0.ɵɵInjectableDeclaration<any>;
}
export declare class DiskStore {
    static ɵfac: i0.ɵɵFactoryDeclaration<DiskStore, never>;
    static ɵprov: i0.ɵɵInjectableDeclaration<any>;
}

/****************************************************************************************************
 * PARTIAL FILE: service_factory.js
 ****************************************************************************************************/
import { Service } from '@angular/core';
import * as i0 from "@angular/core";
export class Dice {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Dice, deps: [], target: i0.ɵɵFactoryTarget.Service });
    static ɵprov = i0.ɵɵngDeclareService({ minVersion: "22.0.0", version: "22.3.3", ngImport: i0, type: Dice, factory: () => new Dice() });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Dice, decorators: [{ type: Service, args: [{ factory: () => new Dice() }] }] });
export class Cup {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Cup, deps: [], target: i0.ɵɵFactoryTarget.Service });
    static ɵprov = i0.ɵɵngDeclareService({ minVersion: "22.0.0", version: "22.3.3", ngImport: i0, type: Cup, autoProvided: false });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Cup, decorators: [{ type: Service, args: [{ autoProvided: false }] }] });

/****************************************************************************************************
 * PARTIAL FILE: service_factory.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Dice {
    static ɵfac: i0.ɵɵFactoryDeclaration<Dice, never>;
    static ɵprov: i0.ɵɵInjectableDeclaration<any>;
}
export declare class Cup {
    static ɵfac: i0.ɵɵFactoryDeclaration<Cup, never>;
    static ɵprov: i0.ɵɵInjectableDeclaration<any>;
}

