// Written by Trellis. Do not edit.
/****************************************************************************************************
 * PARTIAL FILE: second_safe_read.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Sample {
    a;
    c;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Sample, isStandalone: true, selector: "ng-component", ngImport: i0, template: `<a [title]="a?.b" [id]="c?.d?.[0]" [lang]="c?.(a)"></a>`, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, decorators: [{ type: Component, args: [{
                    template: `<a [title]="a?.b" [id]="c?.d?.[0]" [lang]="c?.(a)"></a>`,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: second_safe_read.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Sample {
    a: any;
    c: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<Sample, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Sample, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: spreads.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Sample {
    a;
    f;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Sample, isStandalone: true, selector: "ng-component", ngImport: i0, template: `{{ f({...a, b: 1}, [0, ...a], ...a) }}`, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, decorators: [{ type: Component, args: [{
                    template: `{{ f({...a, b: 1}, [0, ...a], ...a) }}`,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: spreads.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Sample {
    a: any;
    f: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<Sample, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Sample, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: template_literal.js
 ****************************************************************************************************/
import { Component, Pipe } from '@angular/core';
import * as i0 from "@angular/core";
export class Twice {
    transform(value) {
        return `${value}${value}`;
    }
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Twice, deps: [], target: i0.ɵɵFactoryTarget.Pipe });
    static ɵpipe = i0.ɵɵngDeclarePipe({ minVersion: "14.0.0", version: "22.3.3", ngImport: i0, type: Twice, isStandalone: true, name: "twice" });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Twice, decorators: [{ type: Pipe, args: [{ name: 'twice' }] }] });
export class Sample {
    a;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Sample, isStandalone: true, selector: "ng-component", ngImport: i0, template: `@let b = a + 1;{{ \`<\${b}|\${a | twice}>\` }}`, isInline: true, dependencies: [{ kind: "pipe", type: Twice, name: "twice" }] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, decorators: [{ type: Component, args: [{
                    template: `@let b = a + 1;{{ \`<\${b}|\${a | twice}>\` }}`,
                    imports: [Twice],
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: template_literal.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Twice {
    transform(value: unknown): string;
    static ɵfac: i0.ɵɵFactoryDeclaration<Twice, never>;
    static ɵpipe: i0.ɵɵPipeDeclaration<Twice, "twice", true>;
}
export declare class Sample {
    a: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<Sample, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Sample, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: grouping.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Sample {
    a;
    b;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Sample, isStandalone: true, selector: "ng-component", ngImport: i0, template: `{{ (a ?? 0) + b }} {{ a - (b - 1) }} {{ (-a) ** b }}`, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, decorators: [{ type: Component, args: [{
                    template: `{{ (a ?? 0) + b }} {{ a - (b - 1) }} {{ (-a) ** b }}`,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: grouping.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Sample {
    a: any;
    b: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<Sample, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Sample, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: literals.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Sample {
    a;
    f;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Sample, isStandalone: true, selector: "ng-component", ngImport: i0, template: `{{ f(1_000, .5e1, '\\u0041\\t', /[/]}/i.test(a)) }}`, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, decorators: [{ type: Component, args: [{
                    template: `{{ f(1_000, .5e1, '\\u0041\\t', /[/]}/i.test(a)) }}`,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: literals.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Sample {
    a: any;
    f: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<Sample, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Sample, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: comments.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Sample {
    a;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Sample, isStandalone: true, selector: "ng-component", ngImport: i0, template: `<a [title]="a + '//' // the rest">{{ '}}' + a // it's over }}</a>`, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, decorators: [{ type: Component, args: [{
                    template: `<a [title]="a + '//' // the rest">{{ '}}' + a // it's over }}</a>`,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: comments.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Sample {
    a: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<Sample, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Sample, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: statements.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Sample {
    a;
    f;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Sample, isStandalone: true, selector: "ng-component", ngImport: i0, template: `<a (click)="a ??= 1;; a.b++; f($event);"></a>`, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, decorators: [{ type: Component, args: [{
                    template: `<a (click)="a ??= 1;; a.b++; f($event);"></a>`,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: statements.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Sample {
    a: any;
    f: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<Sample, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Sample, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: keywords.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Sample {
    a;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Sample, isStandalone: true, selector: "ng-component", ngImport: i0, template: `{{ a.if + a?.let + a.null }} {{ typeof a in a }}`, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Sample, decorators: [{ type: Component, args: [{
                    template: `{{ a.if + a?.let + a.null }} {{ typeof a in a }}`,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: keywords.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Sample {
    a: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<Sample, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Sample, "ng-component", never, {}, {}, never, never, true, never>;
}

