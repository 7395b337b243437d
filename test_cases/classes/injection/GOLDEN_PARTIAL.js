// Written by Trellis. Do not edit.
/****************************************************************************************************
 * PARTIAL FILE: aliased_tokens.js
 ****************************************************************************************************/
import { Directive, Inject, InjectionToken } from '@angular/core';
import { ElementRef as Host } from '@angular/core';
import * as i0 from "@angular/core";
export const PARENT = new InjectionToken('parent');
export class Tip {
    constructor(host, parent) { }
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tip, deps: [{ token: Host }, { token: PARENT }], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: Tip, isStandalone: true, selector: "[tip]", ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tip, decorators: [{ type: Directive, args: [{ selector: '[tip]' }] }], ctorParameters: () => [{ type: Host }, { type: undefined, decorators: [{ type: Inject, args: [PARENT] }] }] });

/****************************************************************************************************
 * PARTIAL FILE: aliased_tokens.d.ts
 ****************************************************************************************************/
import { InjectionToken } from '@angular/core';
import { ElementRef as Host, type Injector } from '@angular/core';
import * as i0 from "@angular/core";
export declare const PARENT: InjectionToken<Injector>;
export declare class Tip {
    constructor(host: Host<HTMLElement> | null, parent: Injector);
    static ɵfac: i0.ɵɵFactoryDeclaration<Tip, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<Tip, "[tip]", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: provider_forms.js
 ****************************************************************************************************/
import { Directive, forwardRef, Injectable } from '@angular/core';
import * as i0 from "@angular/core";
export const COMMON = [{ provide: 'unit', useValue: 'px' }];
export function provideTheme(name) {
    const provider = { provide: 'theme', useValue: name };
    return [provider];
}
export class Named {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Named, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: Named, isStandalone: true, selector: "[named]", providers: COMMON, ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Named, decorators: [{ type: Directive, args: [{ selector: '[named]', providers: COMMON }] }] });
export class Called {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Called, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: Called, isStandalone: true, selector: "[called]", providers: provideTheme('dark'), ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Called, decorators: [{ type: Directive, args: [{ selector: '[called]', providers: provideTheme('dark') }] }] });
export class Early {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Early, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: Early, isStandalone: true, selector: "[early]", providers: [forwardRef(() => Later)], ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Early, decorators: [{ type: Directive, args: [{ selector: '[early]', providers: [forwardRef(() => Later)] }] }] });
export class Later {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Later, deps: [], target: i0.ɵɵFactoryTarget.Injectable });
    static ɵprov = i0.ɵɵngDeclareInjectable({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Later });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Later, decorators: [{ type: Injectable }] });

/****************************************************************************************************
 * PARTIAL FILE: provider_forms.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare const COMMON: {
    provide: string;
    useValue: string;
}[];
export declare function provideTheme(name: string): {
    provide: string;
    useValue: string;
}[];
export declare class Named {
    static ɵfac: i0.ɵɵFactoryDeclaration<Named, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<Named, "[named]", never, {}, {}, never, never, true, never>;
}
export declare class Called {
    static ɵfac: i0.ɵɵFactoryDeclaration<Called, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<Called, "[called]", never, {}, {}, never, never, true, never>;
}
export declare class Early {
    static ɵfac: i0.ɵɵFactoryDeclaration<Early, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<Early, "[early]", never, {}, {}, never, never, true, never>;
}
export declare class Later {
    static ɵfac: i0.ɵɵFactoryDeclaration<Later, never>;
    static ɵprov: i0.ɵɵInjectableDeclaration<any>;
}

/****************************************************************************************************
 * PARTIAL FILE: injectable_pipe.js
 ****************************************************************************************************/
import { ChangeDetectorRef, Injectable, Pipe } from '@angular/core';
import * as i0 from "@angular/core";
export class Plural {
    constructor(detector) { }
    transform(count) {
        return count === 1 ? '' : 's';
    }
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Plural, deps: [{ token: ChangeDetectorRef }], target: i0.ɵɵFactoryTarget.Pipe });
    static ɵpipe = i0.ɵɵngDeclarePipe({ minVersion: "14.0.0", version: "22.3.3", ngImport: i0, type: Plural, isStandalone: true, name: "plural", pure: false });
    static ɵprov = i0.ɵɵngDeclareInjectable({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Plural, providedIn: 'root' });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Plural, decorators: [{ type: Injectable, args: [{ providedIn: 'root' }] }, { type: Pipe, args: [{ name: 'plural', pure: false }] }], ctorParameters: () => [{ type: ChangeDetectorRef }] });

/****************************************************************************************************
 * PARTIAL FILE: injectable_pipe.d.ts
 ****************************************************************************************************/
import { ChangeDetectorRef } from '@angular/core';
import * as i0 from "@angular/core";
export declare class Plural {
    constructor(detector: ChangeDetectorRef);
    transform(count: number): "" | "s";
    static ɵfac: i0.ɵɵFactoryDeclaration<Plural, never>;
    static ɵpipe: i0.ɵɵPipeDeclaration<Plural, "plural", true>;
    static ɵprov: i0.ɵɵInjectableDeclaration<any>;
}

/****************************************************************************************************
 * PARTIAL FILE: other_decorator.js
 ****************************************************************************************************/
var __decorate = (this && this.__decorate) || function (decorators, target, key, desc) {
    var c = arguments.length, r = c < 3 ? target : desc === null ? desc = Object.getOwnPropertyDescriptor(target, key) : desc, d;
    if (typeof Reflect === "object" && typeof Reflect.decorate === "function") r = Reflect.decorate(decorators, target, key, desc);
    else for (var i = decorators.length - 1; i >= 0; i--) if (d = decorators[i]) r = (c < 3 ? d(r) : c > 3 ? d(target, key, r) : d(target, key)) || r;
    return c > 3 && r && Object.defineProperty(target, key, r), r;
};
var __metadata = (this && this.__metadata) || function (k, v) {
    if (typeof Reflect === "object" && typeof Reflect.metadata === "function") return Reflect.metadata(k, v);
};
import { Injectable, Optional, SkipSelf } from '@angular/core';
import * as i0 from "@angular/core";
function Sealed(target) {
    Object.seal(target);
}
let Store = class Store {
    constructor(parent) { }
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Store    , deps: [{ token: Store    , optional: true, skipSelf: true }], target: i0.ɵɵFactoryTarget.Injectable });
    static ɵprov = i0.ɵɵngDeclareInjectable({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Store     });
};
Store = __decorate([
    Sealed,
    __metadata("design:paramtypes", [Store])
], Store);
export { Store };
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Store    , decorators: [{ type: Injectable }], ctorParameters: () => [{ type: Store, decorators: [{ type: Optional }, { type: SkipSelf }] }] });

/****************************************************************************************************
 * PARTIAL FILE: other_decorator.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Store {
    constructor(parent: Store);
    static ɵfac: i0.ɵɵFactoryDeclaration<Store, [{ optional: true; skipSelf: true; }]>;
    static ɵprov: i0.ɵɵInjectableDeclaration<any>;
}

