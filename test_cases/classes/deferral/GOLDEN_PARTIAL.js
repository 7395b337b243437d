// Written by Trellis. Do not edit.
/****************************************************************************************************
 * PARTIAL FILE: chart.js
 ****************************************************************************************************/
import { Component, Pipe } from '@angular/core';
import * as i0 from "@angular/core";
export class Chart {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Chart, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Chart, isStandalone: true, selector: "app-chart", ngImport: i0, template: '', isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Chart, decorators: [{ type: Component, args: [{ selector: 'app-chart', template: '' }] }] });
export class Money {
    transform(value) {
        return value;
    }
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Money, deps: [], target: i0.ɵɵFactoryTarget.Pipe });
    static ɵpipe = i0.ɵɵngDeclarePipe({ minVersion: "14.0.0", version: "22.3.3", ngImport: i0, type: Money, isStandalone: true, name: "money" });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Money, decorators: [{ type: Pipe, args: [{ name: 'money' }] }] });

/****************************************************************************************************
 * PARTIAL FILE: chart.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Chart {
    static ɵfac: i0.ɵɵFactoryDeclaration<Chart, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Chart, "app-chart", never, {}, {}, never, never, true, never>;
}
export declare class Money {
    transform(value: number): number;
    static ɵfac: i0.ɵɵFactoryDeclaration<Money, never>;
    static ɵpipe: i0.ɵɵPipeDeclaration<Money, "money", true>;
}

/****************************************************************************************************
 * PARTIAL FILE: table.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export default class Table {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Table, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Table, isStandalone: true, selector: "app-table", ngImport: i0, template: '', isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Table, decorators: [{ type: Component, args: [{ selector: 'app-table', template: '' }] }] });

/****************************************************************************************************
 * PARTIAL FILE: table.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export default class Table {
    static ɵfac: i0.ɵɵFactoryDeclaration<Table, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Table, "app-table", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: lazy.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Report {
    chart;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Report, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "17.0.0", version: "22.3.3", type: Report, isStandalone: true, selector: "ng-component", ngImport: i0, template: '@defer {<app-chart /> {{ 1 | money }} @defer {<app-table />}}', isInline: true, deferBlockDependencies: [() => [/* @ts-ignore */ import("./chart").then(m => m.Chart), /* @ts-ignore */ import("./chart").then(m => m.Money)], () => [/* @ts-ignore */ import("./table").then(m => m.default)]] });
}
i0.ɵɵngDeclareClassMetadataAsync({ minVersion: "18.0.0", version: "22.3.3", ngImport: i0, type: Report, resolveDeferredDeps: () => [/* @ts-ignore */ import("./chart").then(m => m.Chart), /* @ts-ignore */ import("./chart").then(m => m.Money), /* @ts-ignore */ import("./table").then(m => m.default)], resolveMetadata: (Chart, Money, Table) => ({ decorators: [{ type: Component, args: [{
                        imports: [Chart, Money, Table],
                        template: '@defer {<app-chart /> {{ 1 | money }} @defer {<app-table />}}',
                    }] }], ctorParameters: null, propDecorators: null }) });

/****************************************************************************************************
 * PARTIAL FILE: lazy.d.ts
 ****************************************************************************************************/
import { Chart } from './chart';
import * as i0 from "@angular/core";
export declare class Report {
    chart?: Chart;
    static ɵfac: i0.ɵɵFactoryDeclaration<Report, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Report, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: chart.js
 ****************************************************************************************************/
import { Component, Pipe } from '@angular/core';
import * as i0 from "@angular/core";
export class Chart {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Chart, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Chart, isStandalone: true, selector: "app-chart", ngImport: i0, template: '', isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Chart, decorators: [{ type: Component, args: [{ selector: 'app-chart', template: '' }] }] });
export class Money {
    transform(value) {
        return value;
    }
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Money, deps: [], target: i0.ɵɵFactoryTarget.Pipe });
    static ɵpipe = i0.ɵɵngDeclarePipe({ minVersion: "14.0.0", version: "22.3.3", ngImport: i0, type: Money, isStandalone: true, name: "money" });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Money, decorators: [{ type: Pipe, args: [{ name: 'money' }] }] });

/****************************************************************************************************
 * PARTIAL FILE: chart.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Chart {
    static ɵfac: i0.ɵɵFactoryDeclaration<Chart, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Chart, "app-chart", never, {}, {}, never, never, true, never>;
}
export declare class Money {
    transform(value: number): number;
    static ɵfac: i0.ɵɵFactoryDeclaration<Money, never>;
    static ɵpipe: i0.ɵɵPipeDeclaration<Money, "money", true>;
}

/****************************************************************************************************
 * PARTIAL FILE: partly_eager.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import { Chart, Money } from './chart';
import * as i0 from "@angular/core";
export class Report {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Report, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "17.0.0", version: "22.3.3", type: Report, isStandalone: true, selector: "ng-component", ngImport: i0, template: '@defer {<app-chart />} @placeholder {{{ 1 | money }}}', isInline: true, dependencies: [{ kind: "pipe", type: Money, name: "money" }], deferBlockDependencies: [() => [Chart]] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Report, decorators: [{ type: Component, args: [{ imports: [Chart, Money], template: '@defer {<app-chart />} @placeholder {{{ 1 | money }}}' }] }] });

/****************************************************************************************************
 * PARTIAL FILE: partly_eager.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Report {
    static ɵfac: i0.ɵɵFactoryDeclaration<Report, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Report, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: table.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export default class Table {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Table, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Table, isStandalone: true, selector: "app-table", ngImport: i0, template: '', isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Table, decorators: [{ type: Component, args: [{ selector: 'app-table', template: '' }] }] });

/****************************************************************************************************
 * PARTIAL FILE: table.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export default class Table {
    static ɵfac: i0.ɵɵFactoryDeclaration<Table, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Table, "app-table", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: used_elsewhere.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import Table from './table';
import * as i0 from "@angular/core";
export class Report {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Report, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "17.0.0", version: "22.3.3", type: Report, isStandalone: true, selector: "ng-component", ngImport: i0, template: '@defer {<app-table />}', isInline: true, deferBlockDependencies: [() => [Table]] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Report, decorators: [{ type: Component, args: [{ imports: [Table], template: '@defer {<app-table />}' }] }] });
export const routes = [{ component: Table }];

/****************************************************************************************************
 * PARTIAL FILE: used_elsewhere.d.ts
 ****************************************************************************************************/
import Table from './table';
import * as i0 from "@angular/core";
export declare class Report {
    static ɵfac: i0.ɵɵFactoryDeclaration<Report, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Report, "ng-component", never, {}, {}, never, never, true, never>;
}
export declare const routes: {
    component: typeof Table;
}[];

