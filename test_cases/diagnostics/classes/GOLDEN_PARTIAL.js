// Written by Trellis. Do not edit.
/****************************************************************************************************
 * PARTIAL FILE: typed_cycle/parent.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
import * as i1 from "./child";
export class Parent {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Parent, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Parent, isStandalone: false, selector: "tree-parent", ngImport: i0, template: '<tree-child />', isInline: true, dependencies: [{ kind: "component", type: i1.Child, selector: "tree-child" }] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Parent, decorators: [{ type: Component, args: [{ selector: 'tree-parent', template: '<tree-child />', standalone: false }] }] });

/****************************************************************************************************
 * PARTIAL FILE: typed_cycle/parent.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Parent {
    static ɵfac: i0.ɵɵFactoryDeclaration<Parent, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Parent, "tree-parent", never, {}, {}, never, never, false, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: typed_cycle/child.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Child {
    parent;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Child, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Child, isStandalone: false, selector: "tree-child", ngImport: i0, template: '', isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Child, decorators: [{ type: Component, args: [{ selector: 'tree-child', template: '', standalone: false }] }] });

/****************************************************************************************************
 * PARTIAL FILE: typed_cycle/child.d.ts
 ****************************************************************************************************/
import type { Parent } from './parent';
import * as i0 from "@angular/core";
export declare class Child {
    parent?: Parent;
    static ɵfac: i0.ɵɵFactoryDeclaration<Child, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Child, "tree-child", never, {}, {}, never, never, false, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: typed_cycle/module.js
 ****************************************************************************************************/
import { NgModule } from '@angular/core';
import { Child } from './child';
import { Parent } from './parent';
import * as i0 from "@angular/core";
export class Tree {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tree, deps: [], target: i0.ɵɵFactoryTarget.NgModule });
    static ɵmod = i0.ɵɵngDeclareNgModule({ minVersion: "14.0.0", version: "22.3.3", ngImport: i0, type: Tree, declarations: [Parent, Child] });
    static ɵinj = i0.ɵɵngDeclareInjector({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tree });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tree, decorators: [{ type: NgModule, args: [{ declarations: [Parent, Child] }] }] });

/****************************************************************************************************
 * PARTIAL FILE: typed_cycle/module.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
import * as i1 from "./parent";
import * as i2 from "./child";
export declare class Tree {
    static ɵfac: i0.ɵɵFactoryDeclaration<Tree, never>;
    static ɵmod: i0.ɵɵNgModuleDeclaration<Tree, [typeof i1.Parent, typeof i2.Child], never, never>;
    static ɵinj: i0.ɵɵInjectorDeclaration<Tree>;
}

