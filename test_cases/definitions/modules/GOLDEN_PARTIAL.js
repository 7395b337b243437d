// Written by Trellis. Do not edit.
/****************************************************************************************************
 * PARTIAL FILE: registered.js
 ****************************************************************************************************/
import { NgModule } from '@angular/core';
import * as i0 from "@angular/core";
export class ReportsModule {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: ReportsModule, deps: [], target: i0.ɵɵFactoryTarget.NgModule });
    static ɵmod = i0.ɵɵngDeclareNgModule({ minVersion: "14.0.0", version: "22.3.3", ngImport: i0, type: ReportsModule, id: 'reports' });
    static ɵinj = i0.ɵɵngDeclareInjector({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: ReportsModule });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: ReportsModule, decorators: [{ type: NgModule, args: [{ id: 'reports' }] }] });

/****************************************************************************************************
 * PARTIAL FILE: registered.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class ReportsModule {
    static ɵfac: i0.ɵɵFactoryDeclaration<ReportsModule, never>;
    static ɵmod: i0.ɵɵNgModuleDeclaration<ReportsModule, never, never, never>;
    static ɵinj: i0.ɵɵInjectorDeclaration<ReportsModule>;
}

/****************************************************************************************************
 * PARTIAL FILE: later_bootstrap.js
 ****************************************************************************************************/
import { Component, forwardRef, NgModule } from '@angular/core';
import * as i0 from "@angular/core";
export class ShellModule {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: ShellModule, deps: [], target: i0.ɵɵFactoryTarget.NgModule });
    static ɵmod = i0.ɵɵngDeclareNgModule({ minVersion: "14.0.0", version: "22.3.3", ngImport: i0, type: ShellModule, bootstrap: () => [Shell], declarations: () => [Shell] });
    static ɵinj = i0.ɵɵngDeclareInjector({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: ShellModule });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: ShellModule, decorators: [{ type: NgModule, args: [{ declarations: [forwardRef(() => Shell)], bootstrap: [forwardRef(() => Shell)] }] }] });
export class Shell {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Shell, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Shell, isStandalone: false, selector: "app-shell", ngImport: i0, template: '', isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Shell, decorators: [{ type: Component, args: [{ selector: 'app-shell', template: '', standalone: false }] }] });

/****************************************************************************************************
 * PARTIAL FILE: later_bootstrap.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class ShellModule {
    static ɵfac: i0.ɵɵFactoryDeclaration<ShellModule, never>;
    static ɵmod: i0.ɵɵNgModuleDeclaration<ShellModule, [typeof Shell], never, never>;
    static ɵinj: i0.ɵɵInjectorDeclaration<ShellModule>;
}
export declare class Shell {
    static ɵfac: i0.ɵɵFactoryDeclaration<Shell, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Shell, "app-shell", never, {}, {}, never, never, false, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: injector_imports.js
 ****************************************************************************************************/
import { NgModule } from '@angular/core';
import * as i0 from "@angular/core";
export class Level {
}
export class LogModule {
    static forRoot() {
        return { ngModule: LogModule, providers: [Level] };
    }
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: LogModule, deps: [], target: i0.ɵɵFactoryTarget.NgModule });
    static ɵmod = i0.ɵɵngDeclareNgModule({ minVersion: "14.0.0", version: "22.3.3", ngImport: i0, type: LogModule });
    static ɵinj = i0.ɵɵngDeclareInjector({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: LogModule });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: LogModule, decorators: [{ type: NgModule, args: [{}] }] });
export class IconModule {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: IconModule, deps: [], target: i0.ɵɵFactoryTarget.NgModule });
    static ɵmod = i0.ɵɵngDeclareNgModule({ minVersion: "14.0.0", version: "22.3.3", ngImport: i0, type: IconModule });
    static ɵinj = i0.ɵɵngDeclareInjector({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: IconModule });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: IconModule, decorators: [{ type: NgModule, args: [{}] }] });
const providers = () => [Level];
export class CoreModule {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: CoreModule, deps: [], target: i0.ɵɵFactoryTarget.NgModule });
    static ɵmod = i0.ɵɵngDeclareNgModule({ minVersion: "14.0.0", version: "22.3.3", ngImport: i0, type: CoreModule, imports: [LogModule], exports: [IconModule] });
    static ɵinj = i0.ɵɵngDeclareInjector({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: CoreModule, providers: providers(), imports: [LogModule.forRoot(), IconModule] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: CoreModule, decorators: [{ type: NgModule, args: [{ imports: [LogModule.forRoot()], exports: [IconModule], providers: providers() }] }] });

/****************************************************************************************************
 * PARTIAL FILE: injector_imports.d.ts
 ****************************************************************************************************/
import { ModuleWithProviders } from '@angular/core';
import * as i0 from "@angular/core";
export declare class Level {
}
export declare class LogModule {
    static forRoot(): ModuleWithProviders<LogModule>;
    static ɵfac: i0.ɵɵFactoryDeclaration<LogModule, never>;
    static ɵmod: i0.ɵɵNgModuleDeclaration<LogModule, never, never, never>;
    static ɵinj: i0.ɵɵInjectorDeclaration<LogModule>;
}
export declare class IconModule {
    static ɵfac: i0.ɵɵFactoryDeclaration<IconModule, never>;
    static ɵmod: i0.ɵɵNgModuleDeclaration<IconModule, never, never, never>;
    static ɵinj: i0.ɵɵInjectorDeclaration<IconModule>;
}
export declare class CoreModule {
    static ɵfac: i0.ɵɵFactoryDeclaration<CoreModule, never>;
    static ɵmod: i0.ɵɵNgModuleDeclaration<CoreModule, never, [typeof LogModule], [typeof IconModule]>;
    static ɵinj: i0.ɵɵInjectorDeclaration<CoreModule>;
}

