// Written by Trellis. Do not edit.
/****************************************************************************************************
 * PARTIAL FILE: targets.js
 ****************************************************************************************************/
import { computed, signal } from '@angular/core';
export const theme = signal('dark', /* @ts-ignore */ ...(ngDevMode ? [{ debugName: "theme" }] : /* istanbul ignore next */ []));
export class Cart {
    #items = signal([], { ...(ngDevMode ? { debugName: "#items" } : /* istanbul ignore next */ {}), equal: Object.is });
    total;
    constructor() {
        this.total = computed(() => this.#items().length, /* @ts-ignore */ ...(ngDevMode ? [{ debugName: "total" }] : /* istanbul ignore next */ []));
    }
}

/****************************************************************************************************
 * PARTIAL FILE: targets.d.ts
 ****************************************************************************************************/
export declare const theme: import("@angular/core").WritableSignal<string>;
export declare class Cart {
    #private;
    total: unknown;
    constructor();
}

/****************************************************************************************************
 * PARTIAL FILE: unnamed.js
 ****************************************************************************************************/
import { computed, signal } from '@angular/core';
const options = { equal: Object.is };
export const own = signal(1, { debugName: 'mine' });
export const opaque = signal(2, options);
export const outer = computed(() => {
    const inner = signal(3);
    return inner();
}, /* @ts-ignore */ ...(ngDevMode ? [{ debugName: "outer" }] : /* istanbul ignore next */ []));

/****************************************************************************************************
 * PARTIAL FILE: unnamed.d.ts
 ****************************************************************************************************/
export declare const own: import("@angular/core").WritableSignal<number>;
export declare const opaque: import("@angular/core").WritableSignal<2>;
export declare const outer: import("@angular/core").Signal<number>;

/****************************************************************************************************
 * PARTIAL FILE: in_provider.js
 ****************************************************************************************************/
import { Injectable, signal } from '@angular/core';
import * as i0 from "@angular/core";
export class Counter {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Counter, deps: [], target: i0.ɵɵFactoryTarget.Injectable });
    static ɵprov = i0.ɵɵngDeclareInjectable({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Counter, providedIn: 'root', useFactory: () => {
            const count = signal(0, /* @ts-ignore */ ...(ngDevMode ? [{ debugName: "count" }] : /* istanbul ignore next */ []));
            return { count };
        } });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Counter, decorators: [{ type: Injectable, args: [{
                    providedIn: 'root',
                    useFactory: () => {
                        const count = signal(0, /* @ts-ignore */ ...(ngDevMode ? [{ debugName: "count" }] : /* istanbul ignore next */ []));
                        return { count };
                    },
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: in_provider.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Counter {
    static ɵfac: i0.ɵɵFactoryDeclaration<Counter, never>;
    static ɵprov: i0.ɵɵInjectableDeclaration<any>;
}

