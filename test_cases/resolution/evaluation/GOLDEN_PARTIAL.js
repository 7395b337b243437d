// Written by Trellis. Do not edit.
/****************************************************************************************************
 * PARTIAL FILE: constants/names.js
 ****************************************************************************************************/
export var Role;
(function (Role) {
    Role["Tab"] = "tab";
})(Role || (Role = {}));
export const { prefix, parts: [, suffix] } = { prefix: 'app', parts: ['head', 'body'] };
export default 'Panel';

/****************************************************************************************************
 * PARTIAL FILE: constants/panel.js
 ****************************************************************************************************/
import { Directive } from '@angular/core';
import exportName, { Role, prefix } from './names';
import * as names from './names';
import * as i0 from "@angular/core";
export class Panel {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Panel, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: Panel, isStandalone: true, selector: "app-tab-body", host: { attributes: { "tabindex": "-1" } }, exportAs: ["appPanel"], ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Panel, decorators: [{ type: Directive, args: [{
                    selector: `${prefix}-${Role.Tab}-` + names.suffix,
                    exportAs: prefix.concat(exportName),
                    host: { tabindex: `${2 ** 3 - 9}` },
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: functions.js
 ****************************************************************************************************/
import { Directive } from '@angular/core';
import * as i0 from "@angular/core";
function aliased(prefix, name, alias = prefix + name) {
    return `${name}: ${alias}`;
}
class Shared {
    static host = { role: 'slider' };
    static inputs(...more) {
        return ['disabled'].concat(more);
    }
}
export class Slider {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Slider, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: Slider, isStandalone: true, selector: "[slider]", inputs: { disabled: "disabled", min: "min", max: ["slider-max", "max"] }, host: { attributes: { "role": "slider", "aria-live": "off" } }, ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Slider, decorators: [{ type: Directive, args: [{
                    selector: '[slider]',
                    inputs: [...Shared.inputs('min'), aliased('slider-', 'max')],
                    host: { ...Shared.host, [`aria-${'live'}`]: 'off' },
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: functions.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Slider {
    static ɵfac: i0.ɵɵFactoryDeclaration<Slider, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<Slider, "[slider]", never, { "disabled": { "alias": "disabled"; "required": false; }; "min": { "alias": "min"; "required": false; }; "max": { "alias": "slider-max"; "required": false; }; }, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: barrels/tip.js
 ****************************************************************************************************/
import { Directive } from '@angular/core';
import * as i0 from "@angular/core";
export class Tip {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tip, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: Tip, isStandalone: true, selector: "[tip]", ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tip, decorators: [{ type: Directive, args: [{ selector: '[tip]' }] }] });

/****************************************************************************************************
 * PARTIAL FILE: barrels/tip.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Tip {
    static ɵfac: i0.ɵɵFactoryDeclaration<Tip, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<Tip, "[tip]", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: barrels/inner.js
 ****************************************************************************************************/
import { Tip as Hint } from './tip';
export const HINTS = [Hint];

/****************************************************************************************************
 * PARTIAL FILE: barrels/inner.d.ts
 ****************************************************************************************************/
import { Tip as Hint } from './tip';
export declare const HINTS: readonly [typeof Hint];

/****************************************************************************************************
 * PARTIAL FILE: barrels/middle.js
 ****************************************************************************************************/
import * as hints_1 from './inner';
export { hints_1 as hints };

/****************************************************************************************************
 * PARTIAL FILE: barrels/middle.d.ts
 ****************************************************************************************************/
export * as hints from './inner';

/****************************************************************************************************
 * PARTIAL FILE: barrels/index.js
 ****************************************************************************************************/
export * from './middle';

/****************************************************************************************************
 * PARTIAL FILE: barrels/index.d.ts
 ****************************************************************************************************/
export * from './middle';

/****************************************************************************************************
 * PARTIAL FILE: barrels/page.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import { hints as all } from './index';
import * as i0 from "@angular/core";
import * as i1 from "./tip";
export class Page {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Page, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Page, isStandalone: true, selector: "ng-component", ngImport: i0, template: '<b tip></b>', isInline: true, dependencies: [{ kind: "directive", type: i1.Tip, selector: "[tip]" }] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Page, decorators: [{ type: Component, args: [{ template: '<b tip></b>', imports: [all.HINTS] }] }] });

/****************************************************************************************************
 * PARTIAL FILE: barrels/page.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Page {
    static ɵfac: i0.ɵɵFactoryDeclaration<Page, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Page, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: ambient/badge.js
 ****************************************************************************************************/
import { Directive } from '@angular/core';
import { INPUTS, PREFIX } from './tokens';
import * as i0 from "@angular/core";
export class Badge {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Badge, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: Badge, isStandalone: true, selector: "ui-badge", inputs: { size: "size", tone: "tone" }, ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Badge, decorators: [{ type: Directive, args: [{ selector: `${PREFIX}-badge`, inputs: [...INPUTS] }] }] });

/****************************************************************************************************
 * PARTIAL FILE: ambient/badge.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Badge {
    static ɵfac: i0.ɵɵFactoryDeclaration<Badge, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<Badge, "ui-badge", never, { "size": { "alias": "size"; "required": false; }; "tone": { "alias": "tone"; "required": false; }; }, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: shadowing/selector.js
 ****************************************************************************************************/
export const SELECTOR = '[outer]';

/****************************************************************************************************
 * PARTIAL FILE: shadowing/selector.d.ts
 ****************************************************************************************************/
export declare const SELECTOR = "[outer]";

/****************************************************************************************************
 * PARTIAL FILE: shadowing/factory.js
 ****************************************************************************************************/
import { Directive } from '@angular/core';
import { SELECTOR } from './selector';
import * as i0 from "@angular/core";
export class Outer {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Outer, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: Outer, isStandalone: true, selector: "[outer]", ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Outer, decorators: [{ type: Directive, args: [{ selector: SELECTOR }] }] });
export function create() {
    const SELECTOR = '[inner]';
    class Inner {
        static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Inner, deps: [], target: i0.ɵɵFactoryTarget.Directive });
        static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: Inner, isStandalone: true, selector: "[inner]", ngImport: i0 });
    }
    i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Inner, decorators: [{ type: Directive, args: [{ selector: SELECTOR }] }] });
    return new Inner();
}

/****************************************************************************************************
 * PARTIAL FILE: shadowing/factory.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Outer {
    static ɵfac: i0.ɵɵFactoryDeclaration<Outer, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<Outer, "[outer]", never, {}, {}, never, never, true, never>;
}
export declare function create(): object;

/****************************************************************************************************
 * PARTIAL FILE: providers.js
 ****************************************************************************************************/
import { Component, Directive, NgModule, forwardRef } from '@angular/core';
import * as i0 from "@angular/core";
export class Tip {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tip, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: Tip, isStandalone: false, selector: "[tip]", ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tip, decorators: [{ type: Directive, args: [{ selector: '[tip]', standalone: false }] }] });
export class Tips {
    static forRoot(delay) {
        const providers = [{ provide: 'delay', useValue: delay }];
        return { ngModule: Tips, providers };
    }
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tips, deps: [], target: i0.ɵɵFactoryTarget.NgModule });
    static ɵmod = i0.ɵɵngDeclareNgModule({ minVersion: "14.0.0", version: "22.3.3", ngImport: i0, type: Tips, declarations: [Tip], exports: [Tip] });
    static ɵinj = i0.ɵɵngDeclareInjector({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tips });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tips, decorators: [{ type: NgModule, args: [{ declarations: [Tip], exports: [Tip] }] }] });
export class Feature {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Feature, deps: [], target: i0.ɵɵFactoryTarget.NgModule });
    static ɵmod = i0.ɵɵngDeclareNgModule({ minVersion: "14.0.0", version: "22.3.3", ngImport: i0, type: Feature, declarations: () => [Page], imports: () => [Tips] });
    static ɵinj = i0.ɵɵngDeclareInjector({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Feature, imports: [Tips.forRoot(100)] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Feature, decorators: [{ type: NgModule, args: [{ declarations: [forwardRef(() => Page)], imports: [Tips.forRoot(100)] }] }] });
export class Page {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Page, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Page, isStandalone: false, selector: "ng-component", ngImport: i0, template: '<b tip></b>', isInline: true, dependencies: [{ kind: "directive", type: Tip, selector: "[tip]" }] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Page, decorators: [{ type: Component, args: [{ template: '<b tip></b>', standalone: false }] }] });

/****************************************************************************************************
 * PARTIAL FILE: providers.d.ts
 ****************************************************************************************************/
import { ModuleWithProviders } from '@angular/core';
import * as i0 from "@angular/core";
export declare class Tip {
    static ɵfac: i0.ɵɵFactoryDeclaration<Tip, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<Tip, "[tip]", never, {}, {}, never, never, false, never>;
}
export declare class Tips {
    static forRoot(delay: number): ModuleWithProviders<Tips>;
    static ɵfac: i0.ɵɵFactoryDeclaration<Tips, never>;
    static ɵmod: i0.ɵɵNgModuleDeclaration<Tips, [typeof Tip], never, [typeof Tip]>;
    static ɵinj: i0.ɵɵInjectorDeclaration<Tips>;
}
export declare class Feature {
    static ɵfac: i0.ɵɵFactoryDeclaration<Feature, never>;
    static ɵmod: i0.ɵɵNgModuleDeclaration<Feature, [typeof Page], [typeof Tips], never>;
    static ɵinj: i0.ɵɵInjectorDeclaration<Feature>;
}
export declare class Page {
    static ɵfac: i0.ɵɵFactoryDeclaration<Page, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Page, "ng-component", never, {}, {}, never, never, false, never>;
}

