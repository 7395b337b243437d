// Written by Trellis. Do not edit.
/****************************************************************************************************
 * PARTIAL FILE: injection.js
 ****************************************************************************************************/
import { Injectable, Injector } from '@angular/core';
import * as i0 from "@angular/core";
export class Clock {
    now = 12;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Clock, deps: [], target: i0.ɵɵFactoryTarget.Injectable });
    static ɵprov = i0.ɵɵngDeclareInjectable({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Clock });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Clock, decorators: [{ type: Injectable }] });
export class Alarm {
    clock;
    constructor(clock) {
        this.clock = clock;
    }
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Alarm, deps: [{ token: Clock }], target: i0.ɵɵFactoryTarget.Injectable });
    static ɵprov = i0.ɵɵngDeclareInjectable({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Alarm });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Alarm, decorators: [{ type: Injectable }], ctorParameters: () => [{ type: Clock }] });
const injector = Injector.create({ providers: [{ provide: Clock }, { provide: Alarm }] });
console.log('It is', injector.get(Alarm).clock.now);

/****************************************************************************************************
 * PARTIAL FILE: injection.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Clock {
    now: number;
    static ɵfac: i0.ɵɵFactoryDeclaration<Clock, never>;
    static ɵprov: i0.ɵɵInjectableDeclaration<any>;
}
export declare class Alarm {
    readonly clock: Clock;
    constructor(clock: Clock);
    static ɵfac: i0.ɵɵFactoryDeclaration<Alarm, never>;
    static ɵprov: i0.ɵɵInjectableDeclaration<any>;
}

