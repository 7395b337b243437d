// Written by Trellis. Do not edit.
/****************************************************************************************************
 * PARTIAL FILE: safe_second_binding.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class SafeSecondBinding {
    user;
    find;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: SafeSecondBinding, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: SafeSecondBinding, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    <a [title]="user?.name" [id]="user?.links?.[0].id" [lang]="find?.(1)"></a>
  `, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: SafeSecondBinding, decorators: [{ type: Component, args: [{
                    template: `
    <a [title]="user?.name" [id]="user?.links?.[0].id" [lang]="find?.(1)"></a>
  `,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: safe_second_binding.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class SafeSecondBinding {
    user: any;
    find: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<SafeSecondBinding, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<SafeSecondBinding, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: safe_parenthesized.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class SafeParenthesized {
    user;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: SafeParenthesized, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: SafeParenthesized, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    {{ (user?.address).city }} {{ (user?.greet)() }} {{ user?.address!.city }}
  `, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: SafeParenthesized, decorators: [{ type: Component, args: [{
                    template: `
    {{ (user?.address).city }} {{ (user?.greet)() }} {{ user?.address!.city }}
  `,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: safe_parenthesized.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class SafeParenthesized {
    user: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<SafeParenthesized, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<SafeParenthesized, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: safe_migration.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class SafeMigration {
    user;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: SafeMigration, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: SafeMigration, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    <a [title]="$safeNavigationMigration(user?.name)" [id]="user?.id"></a>
  `, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: SafeMigration, decorators: [{ type: Component, args: [{
                    template: `
    <a [title]="$safeNavigationMigration(user?.name)" [id]="user?.id"></a>
  `,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: safe_migration.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class SafeMigration {
    user: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<SafeMigration, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<SafeMigration, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: spread.js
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
export class Spread {
    base;
    first;
    rest;
    run;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Spread, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Spread, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    <i [tip]="{size: 1, ...base, tags: [first, ...rest, 'last']}" (click)="run(...rest, [...rest])"></i>
  `, isInline: true, dependencies: [{ kind: "directive", type: Tip, selector: "[tip]", inputs: ["tip", "tipOf"], outputs: ["tipChange"], exportAs: ["tip"] }] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Spread, decorators: [{ type: Component, args: [{
                    template: `
    <i [tip]="{size: 1, ...base, tags: [first, ...rest, 'last']}" (click)="run(...rest, [...rest])"></i>
  `,
                    imports: [Tip],
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: spread.d.ts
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
export declare class Spread {
    base: any;
    first: any;
    rest: any;
    run: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<Spread, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Spread, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: template_literal_reads.js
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
export class TemplateLiteralReads {
    label;
    amount;
    tag;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: TemplateLiteralReads, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: TemplateLiteralReads, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    @let unit = label | fmt;
    {{ \`\${amount | fmt: 2} \${unit}\` }} {{ tag\`a\\\\b\${unit}\` }}
  `, isInline: true, dependencies: [{ kind: "pipe", type: Format, name: "fmt" }] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: TemplateLiteralReads, decorators: [{ type: Component, args: [{
                    template: `
    @let unit = label | fmt;
    {{ \`\${amount | fmt: 2} \${unit}\` }} {{ tag\`a\\\\b\${unit}\` }}
  `,
                    imports: [Format],
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: template_literal_reads.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Format {
    transform(value: any, ...options: any[]): any;
    static ɵfac: i0.ɵɵFactoryDeclaration<Format, never>;
    static ɵpipe: i0.ɵɵPipeDeclaration<Format, "fmt", true>;
}
export declare class TemplateLiteralReads {
    label: any;
    amount: any;
    tag: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<TemplateLiteralReads, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<TemplateLiteralReads, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: grouping.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class Grouping {
    a;
    b;
    c;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Grouping, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: Grouping, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    {{ (a ?? 0) + b }} {{ a - (b - c) }} {{ (a || b) ?? c }} {{ (-a) ** b }} {{ (a ? b : c).d }}
  `, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Grouping, decorators: [{ type: Component, args: [{
                    template: `
    {{ (a ?? 0) + b }} {{ a - (b - c) }} {{ (a || b) ?? c }} {{ (-a) ** b }} {{ (a ? b : c).d }}
  `,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: grouping.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class Grouping {
    a: any;
    b: any;
    c: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<Grouping, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Grouping, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: many_values.js
 ****************************************************************************************************/
import { Component, Directive, EventEmitter, Input, Output, Pipe } from '@angular/core';
import * as i0 from "@angular/core";
export class Format {
    transform(value, ...options) {
        return value;
    }
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Format, deps: [], target: i0.ɵɵFactoryTarget.Pipe });
    static ɵpipe = i0.ɵɵngDeclarePipe({ minVersion: "14.0.0", version: "22.3.3", ngImport: i0, type: Format, isStandalone: true, name: "fmt" });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Format, decorators: [{ type: Pipe, args: [{ name: 'fmt' }] }] });
export class Tip {
    tip;
    tipOf;
    tipChange = new EventEmitter();
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tip, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "22.3.3", type: Tip, isStandalone: true, selector: "[tip]", inputs: { tip: "tip", tipOf: "tipOf" }, outputs: { tipChange: "tipChange" }, exportAs: ["tip"], ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: Tip, decorators: [{ type: Directive, args: [{ selector: '[tip]', exportAs: 'tip' }] }], propDecorators: { tip: [{ type: Input }], tipOf: [{ type: Input }], tipChange: [{ type: Output }] } });
export class ManyValues {
    a;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: ManyValues, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: ManyValues, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    <i [tip]="[a, a, a, a, a, a, a, a, a]">{{a}}{{a}}{{a}}{{a}}{{a}}{{a}}{{a}}{{a}}{{a | fmt: 1: 2: 3: a}}</i>
  `, isInline: true, dependencies: [{ kind: "directive", type: Tip, selector: "[tip]", inputs: ["tip", "tipOf"], outputs: ["tipChange"], exportAs: ["tip"] }, { kind: "pipe", type: Format, name: "fmt" }] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: ManyValues, decorators: [{ type: Component, args: [{
                    template: `
    <i [tip]="[a, a, a, a, a, a, a, a, a]">{{a}}{{a}}{{a}}{{a}}{{a}}{{a}}{{a}}{{a}}{{a | fmt: 1: 2: 3: a}}</i>
  `,
                    imports: [Format, Tip],
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: many_values.d.ts
 ****************************************************************************************************/
import { EventEmitter } from '@angular/core';
import * as i0 from "@angular/core";
export declare class Format {
    transform(value: any, ...options: any[]): any;
    static ɵfac: i0.ɵɵFactoryDeclaration<Format, never>;
    static ɵpipe: i0.ɵɵPipeDeclaration<Format, "fmt", true>;
}
export declare class Tip {
    tip: any;
    tipOf: any;
    tipChange: EventEmitter<any>;
    static ɵfac: i0.ɵɵFactoryDeclaration<Tip, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<Tip, "[tip]", ["tip"], { "tip": { "alias": "tip"; "required": false; }; "tipOf": { "alias": "tipOf"; "required": false; }; }, { "tipChange": "tipChange"; }, never, never, true, never>;
}
export declare class ManyValues {
    a: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<ManyValues, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<ManyValues, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: regular_expressions.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class RegularExpressions {
    text;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: RegularExpressions, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: RegularExpressions, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    {{ /^a/i.test(text) }} {{ /b/g.test(text) }} {{ /^a/i.source }}
  `, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: RegularExpressions, decorators: [{ type: Component, args: [{
                    template: `
    {{ /^a/i.test(text) }} {{ /b/g.test(text) }} {{ /^a/i.source }}
  `,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: regular_expressions.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class RegularExpressions {
    text: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<RegularExpressions, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<RegularExpressions, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: arrow_functions.js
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
export class ArrowFunctions {
    rows;
    apply;
    suffix;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: ArrowFunctions, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "17.0.0", version: "22.3.3", type: ArrowFunctions, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    <i #mark [tip]="apply(() => suffix)"></i>
    @for (group of rows; track group) {
      {{ apply(() => group.name + mark.id + suffix) }}
    }
  `, isInline: true, dependencies: [{ kind: "directive", type: Tip, selector: "[tip]", inputs: ["tip", "tipOf"], outputs: ["tipChange"], exportAs: ["tip"] }] });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: ArrowFunctions, decorators: [{ type: Component, args: [{
                    template: `
    <i #mark [tip]="apply(() => suffix)"></i>
    @for (group of rows; track group) {
      {{ apply(() => group.name + mark.id + suffix) }}
    }
  `,
                    imports: [Tip],
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: arrow_functions.d.ts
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
export declare class ArrowFunctions {
    rows: any;
    apply: any;
    suffix: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<ArrowFunctions, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<ArrowFunctions, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: listener_statements.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class ListenerStatements {
    count;
    total;
    done;
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: ListenerStatements, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: ListenerStatements, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    <i (click)="count++; total += count; done($event)" (keyup)="total ??= 0; done()"></i>
  `, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: ListenerStatements, decorators: [{ type: Component, args: [{
                    template: `
    <i (click)="count++; total += count; done($event)" (keyup)="total ??= 0; done()"></i>
  `,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: listener_statements.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class ListenerStatements {
    count: any;
    total: any;
    done: any;
    static ɵfac: i0.ɵɵFactoryDeclaration<ListenerStatements, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<ListenerStatements, "ng-component", never, {}, {}, never, never, true, never>;
}

/****************************************************************************************************
 * PARTIAL FILE: text_stays_text.js
 ****************************************************************************************************/
import { Component } from '@angular/core';
import * as i0 from "@angular/core";
export class TextStaysText {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: TextStaysText, deps: [], target: i0.ɵɵFactoryTarget.Component });
    static ɵcmp = i0.ɵɵngDeclareComponent({ minVersion: "14.0.0", version: "22.3.3", type: TextStaysText, isStandalone: true, selector: "ng-component", ngImport: i0, template: `
    <p title="&quot;\`*/">'\` $ {{ "\${a}*/" }} \\ &#x2028;</p>
  `, isInline: true });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "22.3.3", ngImport: i0, type: TextStaysText, decorators: [{ type: Component, args: [{
                    template: `
    <p title="&quot;\`*/">'\` $ {{ "\${a}*/" }} \\ &#x2028;</p>
  `,
                }] }] });

/****************************************************************************************************
 * PARTIAL FILE: text_stays_text.d.ts
 ****************************************************************************************************/
import * as i0 from "@angular/core";
export declare class TextStaysText {
    static ɵfac: i0.ɵɵFactoryDeclaration<TextStaysText, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<TextStaysText, "ng-component", never, {}, {}, never, never, true, never>;
}

