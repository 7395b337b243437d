import {Component, Directive, HostBinding, Output, ViewChild} from '@angular/core';

@Directive({standalone: 'no' as any})
export class Standalone {}

@Directive({inputs: [1 as any]})
export class Inputs {}

@Directive({outputs: 'changed' as any})
export class Outputs {}

@Directive({host: {tabindex: 0 as any}})
export class HostNumber {}

@Directive({hostDirectives: [{} as any]})
export class HostDirectives {}

@Component({template: '', encapsulation: 2})
export class Encapsulation {}

@Component({template: '', changeDetection: 0})
export class Detection {}

@Component({template: '', styles: [1 as any]})
export class Styles {}

@Component({template: '', styleUrls: [1 as any]})
export class StyleUrls {}

@Component({template: '', schemas: [{name: 'mine'}]})
export class Schemas {}

@Component({template: '', preserveWhitespaces: 1 as any})
export class Whitespace {}

@Directive({queries: {item: 1}})
export class Queries {}

@Directive()
export class Members {
  @Output(1 as any) changed: unknown;
}

@Directive()
export class Static {
  @ViewChild('a', {static: 1 as any}) child: unknown;
}

@Directive()
export class Bound {
  @HostBinding(1 as any) value: unknown;
}
