// Written by Trellis. Do not edit.
/****************************************************************************************************
 * PARTIAL FILE: default/tip.js
 ****************************************************************************************************/
import { Directive } from '@angular/core';
import * as i0 from "@angular/core";
export default class Tip {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tip, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: Tip, isStandalone: false, selector: "[tip]", ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tip, decorators: [{ type: Directive, args: [{ selector: '[tip]', standalone: false }] }] });

/****************************************************************************************************
 * PARTIAL FILE: default/tip.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export default class Tip {
    static ɵfac: i0.ɵɵFactoryDeclaration<Tip, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<Tip, "[tip]", never, {}, {}, never, never, false, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: default/page.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
import * as i1 from "./tip";
export class Page {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Page, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Page, isStandalone: false, selector: "ng-component", ngImport: i0, template: '<b tip></b>', isInline: true, dependencies: [{ kind: "directive", type: i1.default, selector: "[tip]" }] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Page, decorators: [{ type: Component, args: [{ template: '<b tip></b>', standalone: false }] }] });

/****************************************************************************************************
 * PARTIAL FILE: default/page.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Page {
    static ɵfac: i0.ɵɵFactoryDeclaration<Page, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Page, "ng-component", never, {}, {}, never, never, false, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: default/feature.js
 ****************************************************************************************************/
import { NgModule } from '@angular/core';
import { Page } from './page';
import Hint from './tip';
import * as i0 from "@angular/core";
export class Feature {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Feature, deps: [], target: i0.ɵɵFactoryTarget.NgModule });
    static ɵmod = i0.ɵɵngDeclareNgModule({ minVersion: "14.0.0", version: "22.3.3", ngImport: i0, type: Feature, declarations: [Page, Hint] });
    static ɵinj = i0.ɵɵngDeclareInjector({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Feature });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Feature, decorators: [{ type: NgModule, args: [{ declarations: [Page, Hint] }] }] });

/****************************************************************************************************
 * PARTIAL FILE: default/feature.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
import * as i1 from "./page";
import * as i2 from "./tip";
export declare class Feature {
    static ɵfac: i0.ɵɵFactoryDeclaration<Feature, never>;
    static ɵmod: i0.ɵɵNgModuleDeclaration<Feature, [typeof i1.Page, typeof i2.default], never, never>;
    static ɵinj: i0.ɵɵInjectorDeclaration<Feature>;
}

/****************************************************************************************************
 * PARTIAL FILE: paths/ui/tips/tip.js
 ****************************************************************************************************/
import { Directive } from '@angular/core';
import * as i0 from "@angular/core";
export class Tip {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tip, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: Tip, isStandalone: false, selector: "[tip]", ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tip, decorators: [{ type: Directive, args: [{ selector: '[tip]', standalone: false }] }] });

/****************************************************************************************************
 * PARTIAL FILE: paths/ui/tips/tip.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Tip {
    static ɵfac: i0.ɵɵFactoryDeclaration<Tip, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<Tip, "[tip]", never, {}, {}, never, never, false, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: paths/ui/tips/index.js
 ****************************************************************************************************/
import { Tip } from './tip';
export { Tip as ɵTip };
export const TIPS = [Tip];

/****************************************************************************************************
 * PARTIAL FILE: paths/ui/tips/index.d.ts
 ****************************************************************************************************/
import { Tip } from './tip';
export { Tip as ɵTip };
export declare const TIPS: (typeof Tip)[];

/****************************************************************************************************
 * PARTIAL FILE: paths/page.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
import * as i1 from "@ui/tips";
export class Page {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Page, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Page, isStandalone: false, selector: "ng-component", ngImport: i0, template: '<b tip></b>', isInline: true, dependencies: [{ kind: "directive", type: i1.ɵTip, selector: "[tip]" }] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Page, decorators: [{ type: Component, args: [{ template: '<b tip></b>', standalone: false }] }] });

/****************************************************************************************************
 * PARTIAL FILE: paths/page.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Page {
    static ɵfac: i0.ɵɵFactoryDeclaration<Page, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Page, "ng-component", never, {}, {}, never, never, false, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: paths/feature.js
 ****************************************************************************************************/
import { NgModule } from '@angular/core';
import { TIPS } from '@ui/tips';
import { Page } from './page';
import * as i0 from "@angular/core";
import * as i1 from "@ui/tips";
export class Feature {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Feature, deps: [], target: i0.ɵɵFactoryTarget.NgModule });
    static ɵmod = i0.ɵɵngDeclareNgModule({ minVersion: "14.0.0", version: "22.3.3", ngImport: i0, type: Feature, declarations: [Page, i1.ɵTip] });
    static ɵinj = i0.ɵɵngDeclareInjector({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Feature });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Feature, decorators: [{ type: NgModule, args: [{ declarations: [Page, TIPS] }] }] });

/****************************************************************************************************
 * PARTIAL FILE: paths/feature.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
import * as i1 from "./page";
import * as i2 from "@ui/tips";
export declare class Feature {
    static ɵfac: i0.ɵɵFactoryDeclaration<Feature, never>;
    static ɵmod: i0.ɵɵNgModuleDeclaration<Feature, [typeof i1.Page, typeof i2.ɵTip], never, never>;
    static ɵinj: i0.ɵɵInjectorDeclaration<Feature>;
}

/****************************************************************************************************
 * PARTIAL FILE: roots/generated/ui/icon.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Icon {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Icon, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Icon, isStandalone: false, selector: "ui-icon", ngImport: i0, template: '', isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Icon, decorators: [{ type: Component, args: [{ selector: 'ui-icon', template: '', standalone: false }] }] });

/****************************************************************************************************
 * PARTIAL FILE: roots/generated/ui/icon.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Icon {
    static ɵfac: i0.ɵɵFactoryDeclaration<Icon, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Icon, "ui-icon", never, {}, {}, never, never, false, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: roots/src/page.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
import * as i1 from "./ui/icon";
export class Page {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Page, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Page, isStandalone: false, selector: "ng-component", ngImport: i0, template: '<ui-icon />', isInline: true, dependencies: [{ kind: "component", type: i1.Icon, selector: "ui-icon" }] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Page, decorators: [{ type: Component, args: [{ template: '<ui-icon />', standalone: false }] }] });

/****************************************************************************************************
 * PARTIAL FILE: roots/src/page.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Page {
    static ɵfac: i0.ɵɵFactoryDeclaration<Page, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Page, "ng-component", never, {}, {}, never, never, false, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: roots/src/feature.js
 ****************************************************************************************************/
import { NgModule } from '@angular/core';
import { Page } from './page';
import { Icon } from './ui/icon';
import * as i0 from "@angular/core";
export class Feature {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Feature, deps: [], target: i0.ɵɵFactoryTarget.NgModule });
    static ɵmod = i0.ɵɵngDeclareNgModule({ minVersion: "14.0.0", version: "22.3.3", ngImport: i0, type: Feature, declarations: [Page, Icon] });
    static ɵinj = i0.ɵɵngDeclareInjector({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Feature });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Feature, decorators: [{ type: NgModule, args: [{ declarations: [Page, Icon] }] }] });

/****************************************************************************************************
 * PARTIAL FILE: roots/src/feature.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
import * as i1 from "./page";
import * as i2 from "./ui/icon";
export declare class Feature {
    static ɵfac: i0.ɵɵFactoryDeclaration<Feature, never>;
    static ɵmod: i0.ɵɵNgModuleDeclaration<Feature, [typeof i1.Page, typeof i2.Icon], never, never>;
    static ɵinj: i0.ɵɵInjectorDeclaration<Feature>;
}

/****************************************************************************************************
 * PARTIAL FILE: deep/tip.js
 ****************************************************************************************************/
import { Directive } from '@angular/core';
import * as i0 from "@angular/core";
export class Tip {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tip, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: Tip, isStandalone: false, selector: "[tip]", ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tip, decorators: [{ type: Directive, args: [{ selector: '[tip]', standalone: false }] }] });

/****************************************************************************************************
 * PARTIAL FILE: deep/tip.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Tip {
    static ɵfac: i0.ɵɵFactoryDeclaration<Tip, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<Tip, "[tip]", never, {}, {}, never, never, false, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: deep/tips.js
 ****************************************************************************************************/
import { NgModule } from '@angular/core';
import { Tip } from './tip';
import * as i0 from "@angular/core";
export class Tips {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tips, deps: [], target: i0.ɵɵFactoryTarget.NgModule });
    static ɵmod = i0.ɵɵngDeclareNgModule({ minVersion: "14.0.0", version: "22.3.3", ngImport: i0, type: Tips, declarations: [Tip], exports: [Tip] });
    static ɵinj = i0.ɵɵngDeclareInjector({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tips });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tips, decorators: [{ type: NgModule, args: [{ declarations: [Tip], exports: [Tip] }] }] });
export { Tip as ɵngExportɵTipsɵTip } from "./tip";

/****************************************************************************************************
 * PARTIAL FILE: deep/tips.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
import * as i1 from "./tip";
export declare class Tips {
    static ɵfac: i0.ɵɵFactoryDeclaration<Tips, never>;
    static ɵmod: i0.ɵɵNgModuleDeclaration<Tips, [typeof i1.Tip], never, [typeof i1.Tip]>;
    static ɵinj: i0.ɵɵInjectorDeclaration<Tips>;
}
export { Tip as ɵngExportɵTipsɵTip } from "./tip";

/****************************************************************************************************
 * PARTIAL FILE: types/table.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
import * as i1 from "./row";
export class Table {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Table, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Table, isStandalone: false, selector: "app-table", ngImport: i0, template: '<app-row />', isInline: true, dependencies: [{ kind: "component", type: i1.Row, selector: "app-row" }] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Table, decorators: [{ type: Component, args: [{ selector: 'app-table', template: '<app-row />', standalone: false }] }] });

/****************************************************************************************************
 * PARTIAL FILE: types/table.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Table {
    static ɵfac: i0.ɵɵFactoryDeclaration<Table, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Table, "app-table", never, {}, {}, never, never, false, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: types/row.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Row {
    table;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Row, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Row, isStandalone: false, selector: "app-row", ngImport: i0, template: '', isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Row, decorators: [{ type: Component, args: [{ selector: 'app-row', template: '', standalone: false }] }] });

/****************************************************************************************************
 * PARTIAL FILE: types/row.d.ts
 ****************************************************************************************************/
import type { Table } from './table';
import * as i0 from "@angular/core";
export declare class Row {
    table?: Table;
    static ɵfac: i0.ɵɵFactoryDeclaration<Row, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Row, "app-row", never, {}, {}, never, never, false, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: types/tables.js
 ****************************************************************************************************/
import { NgModule } from '@angular/core';
import { Row } from './row';
import { Table } from './table';
import * as i0 from "@angular/core";
export class Tables {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tables, deps: [], target: i0.ɵɵFactoryTarget.NgModule });
    static ɵmod = i0.ɵɵngDeclareNgModule({ minVersion: "14.0.0", version: "22.3.3", ngImport: i0, type: Tables, declarations: [Table, Row] });
    static ɵinj = i0.ɵɵngDeclareInjector({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tables });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tables, decorators: [{ type: NgModule, args: [{ declarations: [Table, Row] }] }] });

/****************************************************************************************************
 * PARTIAL FILE: types/tables.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
import * as i1 from "./table";
import * as i2 from "./row";
export declare class Tables {
    static ɵfac: i0.ɵɵFactoryDeclaration<Tables, never>;
    static ɵmod: i0.ɵɵNgModuleDeclaration<Tables, [typeof i1.Table, typeof i2.Row], never, never>;
    static ɵinj: i0.ɵɵInjectorDeclaration<Tables>;
}

