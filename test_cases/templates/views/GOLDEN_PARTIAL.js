// Written by Trellis. Do not edit.
/****************************************************************************************************
 * PARTIAL FILE: outer_variables.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class OuterVariables {
    rows;
    pick;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: OuterVariables, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "17.0.0", version: "22.3.3", type: OuterVariables, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    <input #name />
    @for (row of rows; track row) {
      @if (row.open) {
        @if (row.cell; as cell) {
          <b (click)="pick(row, cell)">{{ name.value }}</b>
        }
      }
    }
  `, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: OuterVariables, decorators: [{ type: Component, args: [{
                    template: `
    <input #name />
    @for (row of rows; track row) {
      @if (row.open) {
        @if (row.cell; as cell) {
          <b (click)="pick(row, cell)">{{ name.value }}</b>
        }
      }
    }
  `,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: outer_variables.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class OuterVariables {
    rows: any;
    pick: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<OuterVariables, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<OuterVariables, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: let_storage.js
 ****************************************************************************************************/
import { Component, Pipe } from '@angular/core';
import * as i0 from "@angular/core";
export class Format {
    transform(value, ...options) {
        return value;
    }
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Format, deps: [], target: i0.ɵɵFactoryTarget.Pipe });
    static ɵpipe = i0.ɵɵngDeclarePipe({ minVersion: "14.0.0", version: "22.3.3", ngImport: i0, type: Format, isStandalone: true, name: "fmt" });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Format, decorators: [{ type: Pipe, args: [{ name: 'fmt' }] }] });
export class LetStorage {
    a;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: LetStorage, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "17.0.0", version: "22.3.3", type: LetStorage, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    @let unread = a();
    @let local = a + 1;
    @let piped = a | fmt;
    @let shared = local + piped;
    @if (a) {
      @let inner = a * 2;
      {{ inner }}
    }
    <i (click)="a(shared)"></i>
    <p>@let only = 1;</p>
  `, isInline: true, dependencies: [{ kind: "pipe", type: Format, name: "fmt" }] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: LetStorage, decorators: [{ type: Component, args: [{
                    template: `
    @let unread = a();
    @let local = a + 1;
    @let piped = a | fmt;
    @let shared = local + piped;
    @if (a) {
      @let inner = a * 2;
      {{ inner }}
    }
    <i (click)="a(shared)"></i>
    <p>@let only = 1;</p>
  `,
                    imports: [Format],
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: let_storage.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Format {
    transform(value: any, ...options: any[]): any;
    static ɵfac: i0.ɵɵFactoryDeclaration<Format, never>;
    static ɵpipe: i0.ɵɵPipeDeclaration<Format, "fmt", true>;
}
export declare class LetStorage {
    a: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<LetStorage, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<LetStorage, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: loop_variables.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class LoopVariables {
    rows;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: LoopVariables, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "17.0.0", version: "22.3.3", type: LoopVariables, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    @for (row of rows; track $index; let outer = $index, isLast = $last) {
      @for (cell of row; track cell) {
        {{ outer }} {{ isLast }} {{ $odd }} {{ $index }}
      }
    }
  `, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: LoopVariables, decorators: [{ type: Component, args: [{
                    template: `
    @for (row of rows; track $index; let outer = $index, isLast = $last) {
      @for (cell of row; track cell) {
        {{ outer }} {{ isLast }} {{ $odd }} {{ $index }}
      }
    }
  `,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: loop_variables.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class LoopVariables {
    rows: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<LoopVariables, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<LoopVariables, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: loop_numbers.js
 ****************************************************************************************************/
import { Component, Pipe } from '@angular/core';
import * as i0 from "@angular/core";
export class Same {
    transform(value) {
        return value;
    }
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Same, deps: [], target: i0.ɵɵFactoryTarget.Pipe });
    static ɵpipe = i0.ɵɵngDeclarePipe({ minVersion: "14.0.0", version: "22.3.3", ngImport: i0, type: Same, isStandalone: true, name: "same" });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Same, decorators: [{ type: Pipe, args: [{ name: 'same' }] }] });
export class LoopNumbers {
    rows;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: LoopNumbers, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "17.0.0", version: "22.3.3", type: LoopNumbers, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    <input #box [value]="rows | same" [title]="() => box.value" />
    <ng-template>{{ box.value | same | same }}</ng-template>
    {rows.length, plural, other {{{ rows | same }}}}
    @for (row of rows | same; track row; let i = $index) {
      <b (click)="rows[i] = 1"></b>
    }
  `, isInline: true, dependencies: [{ kind: "pipe", type: Same, name: "same" }] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: LoopNumbers, decorators: [{ type: Component, args: [{
                    imports: [Same],
                    template: `
    <input #box [value]="rows | same" [title]="() => box.value" />
    <ng-template>{{ box.value | same | same }}</ng-template>
    {rows.length, plural, other {{{ rows | same }}}}
    @for (row of rows | same; track row; let i = $index) {
      <b (click)="rows[i] = 1"></b>
    }
  `,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: loop_numbers.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Same {
    transform(value: any): any;
    static ɵfac: i0.ɵɵFactoryDeclaration<Same, never>;
    static ɵpipe: i0.ɵɵPipeDeclaration<Same, "same", true>;
}
export declare class LoopNumbers {
    rows: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<LoopNumbers, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<LoopNumbers, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: track_functions.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class TrackFunctions {
    rows;
    key;
    prefix;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: TrackFunctions, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "17.0.0", version: "22.3.3", type: TrackFunctions, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    @for (row of rows; track row.id) {}
    @for (row of rows; track key($index, row)) {}
    @for (row of rows; track prefix + row.id) {} @empty { <p id="none"></p> }
    @if (rows) {
      @for (row of rows; track key($index)) {}
    }
  `, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: TrackFunctions, decorators: [{ type: Component, args: [{
                    template: `
    @for (row of rows; track row.id) {}
    @for (row of rows; track key($index, row)) {}
    @for (row of rows; track prefix + row.id) {} @empty { <p id="none"></p> }
    @if (rows) {
      @for (row of rows; track key($index)) {}
    }
  `,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: track_functions.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class TrackFunctions {
    rows: any;
    key: any;
    prefix: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<TrackFunctions, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<TrackFunctions, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: branch_pipes.js
 ****************************************************************************************************/
import { Component, Pipe } from '@angular/core';
import * as i0 from "@angular/core";
export class Format {
    transform(value, ...options) {
        return value;
    }
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Format, deps: [], target: i0.ɵɵFactoryTarget.Pipe });
    static ɵpipe = i0.ɵɵngDeclarePipe({ minVersion: "14.0.0", version: "22.3.3", ngImport: i0, type: Format, isStandalone: true, name: "fmt" });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Format, decorators: [{ type: Pipe, args: [{ name: 'fmt' }] }] });
export class BranchPipes {
    a;
    b;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: BranchPipes, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "17.0.0", version: "22.3.3", type: BranchPipes, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    @if (a | fmt; as first) { {{ first }} } @else if (b | fmt; as second) { {{ second }} {{ second }} } @else { none }
  `, isInline: true, dependencies: [{ kind: "pipe", type: Format, name: "fmt" }] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: BranchPipes, decorators: [{ type: Component, args: [{
                    template: `
    @if (a | fmt; as first) { {{ first }} } @else if (b | fmt; as second) { {{ second }} {{ second }} } @else { none }
  `,
                    imports: [Format],
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: branch_pipes.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Format {
    transform(value: any, ...options: any[]): any;
    static ɵfac: i0.ɵɵFactoryDeclaration<Format, never>;
    static ɵpipe: i0.ɵɵPipeDeclaration<Format, "fmt", true>;
}
export declare class BranchPipes {
    a: any;
    b: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<BranchPipes, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<BranchPipes, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: switch_groups.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class SwitchGroups {
    a;
    b;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: SwitchGroups, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "17.0.0", version: "22.3.3", type: SwitchGroups, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    @switch (a) {
      @default { other }
      @case (1) @case (2) { few }
      @case (b) { same }
    }
  `, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: SwitchGroups, decorators: [{ type: Component, args: [{
                    template: `
    @switch (a) {
      @default { other }
      @case (1) @case (2) { few }
      @case (b) { same }
    }
  `,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: switch_groups.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class SwitchGroups {
    a: any;
    b: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<SwitchGroups, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<SwitchGroups, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: switch_regex.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class SwitchRegex {
    a;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: SwitchRegex, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "17.0.0", version: "22.3.3", type: SwitchRegex, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    @switch (/a/.test(a)) {
      @case (/b/.test(a)) { same }
    }
  `, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: SwitchRegex, decorators: [{ type: Component, args: [{
                    template: `
    @switch (/a/.test(a)) {
      @case (/b/.test(a)) { same }
    }
  `,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: switch_regex.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class SwitchRegex {
    a: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<SwitchRegex, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<SwitchRegex, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: structural_oddities.js
 ****************************************************************************************************/
import { Component, NO_ERRORS_SCHEMA } from '@angular/core';
import * as i0 from "@angular/core";
export class StructuralOddities {
    a;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: StructuralOddities, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: StructuralOddities, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    <i *ngNonBindable></i>
    <i *attr.role="a"></i>
  `, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: StructuralOddities, decorators: [{ type: Component, args: [{
                    template: `
    <i *ngNonBindable></i>
    <i *attr.role="a"></i>
  `,
                    schemas: [NO_ERRORS_SCHEMA],
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: structural_oddities.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class StructuralOddities {
    a: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<StructuralOddities, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<StructuralOddities, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: projected_blocks.js
 ****************************************************************************************************/
import { Component, Directive, EventEmitter, Input, Output } from '@angular/core';
import * as i0 from "@angular/core";
export class Tip {
    tip;
    tipOf;
    tipChange = new EventEmitter();
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tip, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: Tip, isStandalone: true, selector: "[tip]", inputs: { tip: "tip", tipOf: "tipOf" }, outputs: { tipChange: "tipChange" }, exportAs: ["tip"], ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tip, decorators: [{ type: Directive, args: [{ selector: '[tip]', exportAs: 'tip' }] }], propDecorators: { tip: [{ type: Input }], tipOf: [{ type: Input }], tipChange: [{ type: Output }] } });
export class ProjectedBlocks {
    a;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: ProjectedBlocks, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "17.0.0", version: "22.3.3", type: ProjectedBlocks, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    @if (a) { <b class="k" slot="end" [tip]="a" [attr.role]="a"></b> }
    @if (a) { <b></b><b></b> }
    <b *tip="let item of a" class="k l" [id]="a" (click)="a()"></b>
  `, isInline: true, dependencies: [{ kind: "directive", type: Tip, selector: "[tip]", inputs: ["tip", "tipOf"], outputs: ["tipChange"], exportAs: ["tip"] }] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: ProjectedBlocks, decorators: [{ type: Component, args: [{
                    template: `
    @if (a) { <b class="k" slot="end" [tip]="a" [attr.role]="a"></b> }
    @if (a) { <b></b><b></b> }
    <b *tip="let item of a" class="k l" [id]="a" (click)="a()"></b>
  `,
                    imports: [Tip],
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: projected_blocks.d.ts
 ****************************************************************************************************/
import { EventEmitter } from '@angular/core';
import * as i0 from "@angular/core";
export declare class Tip {
    tip: any;
    tipOf: any;
    tipChange: EventEmitter<any>;
    static ɵfac: i0.ɵɵFactoryDeclaration<Tip, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<Tip, "[tip]", ["tip"], { "tip": { "alias": "tip"; "required": false; }; "tipOf": { "alias": "tipOf"; "required": false; }; }, { "tipChange": "tipChange"; }, never, never, true, never>;
}
export declare class ProjectedBlocks {
    a: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<ProjectedBlocks, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<ProjectedBlocks, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: projection_order.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class ProjectionOrder {
    a;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: ProjectionOrder, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "17.0.0", version: "22.3.3", type: ProjectionOrder, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    @if (a) { <ng-content select="inner" /> }
    <ng-content select="b[c], .d" ngProjectAs="e">nothing {{ a }}</ng-content>
    <ng-content />
  `, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: ProjectionOrder, decorators: [{ type: Component, args: [{
                    template: `
    @if (a) { <ng-content select="inner" /> }
    <ng-content select="b[c], .d" ngProjectAs="e">nothing {{ a }}</ng-content>
    <ng-content />
  `,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: projection_order.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class ProjectionOrder {
    a: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<ProjectionOrder, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<ProjectionOrder, "ng-component", never, {}, {}, never, ["inner", "b[c], .d", "*"], true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: template_references.js
 ****************************************************************************************************/
import { Component, Directive, EventEmitter, Input, Output } from '@angular/core';
import * as i0 from "@angular/core";
export class Tip {
    tip;
    tipOf;
    tipChange = new EventEmitter();
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tip, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: Tip, isStandalone: true, selector: "[tip]", inputs: { tip: "tip", tipOf: "tipOf" }, outputs: { tipChange: "tipChange" }, exportAs: ["tip"], ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tip, decorators: [{ type: Directive, args: [{ selector: '[tip]', exportAs: 'tip' }] }], propDecorators: { tip: [{ type: Input }], tipOf: [{ type: Input }], tipChange: [{ type: Output }] } });
export class TemplateReferences {
    a;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: TemplateReferences, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: TemplateReferences, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    <ng-template #row #hint="tip" let-item let-n="count" [tip]="a" (tipChange)="a(row, hint)">{{ item }} {{ n }}</ng-template>
  `, isInline: true, dependencies: [{ kind: "directive", type: Tip, selector: "[tip]", inputs: ["tip", "tipOf"], outputs: ["tipChange"], exportAs: ["tip"] }] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: TemplateReferences, decorators: [{ type: Component, args: [{
                    template: `
    <ng-template #row #hint="tip" let-item let-n="count" [tip]="a" (tipChange)="a(row, hint)">{{ item }} {{ n }}</ng-template>
  `,
                    imports: [Tip],
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: template_references.d.ts
 ****************************************************************************************************/
import { EventEmitter } from '@angular/core';
import * as i0 from "@angular/core";
export declare class Tip {
    tip: any;
    tipOf: any;
    tipChange: EventEmitter<any>;
    static ɵfac: i0.ɵɵFactoryDeclaration<Tip, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<Tip, "[tip]", ["tip"], { "tip": { "alias": "tip"; "required": false; }; "tipOf": { "alias": "tipOf"; "required": false; }; }, { "tipChange": "tipChange"; }, never, never, true, never>;
}
export declare class TemplateReferences {
    a: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<TemplateReferences, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<TemplateReferences, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: boundary.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Boundary {
    a;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Boundary, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Boundary, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    @boundary {
      <p>{{ a() }}</p>
    } @error (let failure = $error; when failure.name === a) {
      <i (click)="$reset()">{{ failure.message }}</i>
    } @error {
      failed
    }
  `, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Boundary, decorators: [{ type: Component, args: [{
                    template: `
    @boundary {
      <p>{{ a() }}</p>
    } @error (let failure = $error; when failure.name === a) {
      <i (click)="$reset()">{{ failure.message }}</i>
    } @error {
      failed
    }
  `,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: boundary.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Boundary {
    a: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<Boundary, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Boundary, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: defer_triggers.js
 ****************************************************************************************************/
import { Component, Pipe } from '@angular/core';
import * as i0 from "@angular/core";
export class Format {
    transform(value, ...options) {
        return value;
    }
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Format, deps: [], target: i0.ɵɵFactoryTarget.Pipe });
    static ɵpipe = i0.ɵɵngDeclarePipe({ minVersion: "14.0.0", version: "22.3.3", ngImport: i0, type: Format, isStandalone: true, name: "fmt" });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Format, decorators: [{ type: Pipe, args: [{ name: 'fmt' }] }] });
export class DeferTriggers {
    a;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: DeferTriggers, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "17.0.0", version: "22.3.3", type: DeferTriggers, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    <button #outer></button>
    @if (a) {
      @defer (on viewport({trigger: outer, rootMargin: '4px'}), timer(2s); prefetch on hover; prefetch when a | fmt) {
        shown
      } @placeholder (minimum 10ms) {
        <p></p>
      } @loading (after 1s) {
        wait
      } @error {
        failed
      }
    }
  `, isInline: true, dependencies: [{ kind: "pipe", type: Format, name: "fmt" }] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: DeferTriggers, decorators: [{ type: Component, args: [{
                    template: `
    <button #outer></button>
    @if (a) {
      @defer (on viewport({trigger: outer, rootMargin: '4px'}), timer(2s); prefetch on hover; prefetch when a | fmt) {
        shown
      } @placeholder (minimum 10ms) {
        <p></p>
      } @loading (after 1s) {
        wait
      } @error {
        failed
      }
    }
  `,
                    imports: [Format],
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: defer_triggers.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Format {
    transform(value: any, ...options: any[]): any;
    static ɵfac: i0.ɵɵFactoryDeclaration<Format, never>;
    static ɵpipe: i0.ɵɵPipeDeclaration<Format, "fmt", true>;
}
export declare class DeferTriggers {
    a: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<DeferTriggers, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<DeferTriggers, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: defer_hydration.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class DeferHydration {
    a;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: DeferHydration, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "17.0.0", version: "22.3.3", type: DeferHydration, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    @defer (hydrate on interaction; hydrate when a) { one }
    @defer (on idle(300ms); hydrate never) { two }
  `, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: DeferHydration, decorators: [{ type: Component, args: [{
                    template: `
    @defer (hydrate on interaction; hydrate when a) { one }
    @defer (on idle(300ms); hydrate never) { two }
  `,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: defer_hydration.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class DeferHydration {
    a: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<DeferHydration, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<DeferHydration, "ng-component", never, {}, {}, never, never, true, never>;
}

