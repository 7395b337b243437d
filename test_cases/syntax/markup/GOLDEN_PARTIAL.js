// Written by Trellis. Do not edit.
/****************************************************************************************************
 * PARTIAL FILE: entities.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Sample {
    a;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Sample, isStandalone: true, selector: "ng-component", ngImport: i0, template: `<b title="&lt;&#x41;&#66;">R&D &copy;&ngsp;{{ a &amp;&amp; a }}</b>`, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, decorators: [{ type: Component, args: [{
                    template: `<b title="&lt;&#x41;&#66;">R&D &copy;&ngsp;{{ a &amp;&amp; a }}</b>`,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: entities.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Sample {
    a: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<Sample, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Sample, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: implied_ends.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Sample {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Sample, isStandalone: true, selector: "ng-component", ngImport: i0, template: `<ul><li>a<li><p>b<div>c</div></ul>`, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, decorators: [{ type: Component, args: [{
                    template: `<ul><li>a<li><p>b<div>c</div></ul>`,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: implied_ends.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Sample {
    static ɵfac: i0.ɵɵFactoryDeclaration<Sample, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Sample, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: namespaces.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Sample {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Sample, isStandalone: true, selector: "ng-component", ngImport: i0, template: `<svg><svg:title><g/></svg:title><foreignObject><br></foreignObject></svg>`, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, decorators: [{ type: Component, args: [{
                    template: `<svg><svg:title><g/></svg:title><foreignObject><br></foreignObject></svg>`,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: namespaces.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Sample {
    static ɵfac: i0.ɵɵFactoryDeclaration<Sample, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Sample, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: white_space.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Sample {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Sample, isStandalone: true, selector: "ng-component", ngImport: i0, template: `<p> a 
 b </p> <pre>
 c  d</pre> <i ngPreserveWhitespaces>  </i>`, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, decorators: [{ type: Component, args: [{
                    template: `<p> a 
 b </p> <pre>
 c  d</pre> <i ngPreserveWhitespaces>  </i>`,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: white_space.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Sample {
    static ɵfac: i0.ɵɵFactoryDeclaration<Sample, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Sample, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: raw_text.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Sample {
    a;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Sample, isStandalone: true, selector: "ng-component", ngImport: i0, template: `<textarea><b>{{ a }}</b></textarea><script>a < b</script><!-- <i> -->`, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, decorators: [{ type: Component, args: [{
                    template: `<textarea><b>{{ a }}</b></textarea><script>a < b</script><!-- <i> -->`,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: raw_text.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Sample {
    a: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<Sample, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Sample, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: inert.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Sample {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Sample, isStandalone: true, selector: "ng-component", ngImport: i0, template: `<p ngNonBindable>@if (a) {{{ b }}}<i [c]="d"></i></p>`, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, decorators: [{ type: Component, args: [{
                    template: `<p ngNonBindable>@if (a) {{{ b }}}<i [c]="d"></i></p>`,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: inert.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Sample {
    static ɵfac: i0.ɵɵFactoryDeclaration<Sample, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Sample, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: long_forms.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Sample {
    a;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Sample, isStandalone: true, selector: "ng-component", ngImport: i0, template: `<a ref-self bind-title="self.id" /* gone */ on-click="a()"></a>`, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, decorators: [{ type: Component, args: [{
                    template: `<a ref-self bind-title="self.id" /* gone */ on-click="a()"></a>`,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: long_forms.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Sample {
    a: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<Sample, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Sample, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: microsyntax.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Sample {
    a;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Sample, isStandalone: true, selector: "ng-component", ngImport: i0, template: `<b *each="let item of a as all; index as i, by: 'id'">{{ item }}{{ i }}{{ all }}</b>`, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, decorators: [{ type: Component, args: [{
                    template: `<b *each="let item of a as all; index as i, by: 'id'">{{ item }}{{ i }}{{ all }}</b>`,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: microsyntax.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Sample {
    a: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<Sample, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Sample, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: block_parameters.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Sample {
    f;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "17.0.0", version: "22.3.3", type: Sample, isStandalone: true, selector: "ng-component", ngImport: i0, template: `me@example.org @for ((item of f(';)')); let n = $count; track $index;) {{{ n }}} <!-- between --> @empty {none}`, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, decorators: [{ type: Component, args: [{
                    template: `me@example.org @for ((item of f(';)')); let n = $count; track $index;) {{{ n }}} <!-- between --> @empty {none}`,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: block_parameters.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Sample {
    f: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<Sample, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Sample, "ng-component", never, {}, {}, never, never, true, never>;
}

