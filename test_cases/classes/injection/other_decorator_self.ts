import {Directive} from '@angular/core';

function Tracked(target: object) {}

@Tracked
@Directive({selector: '[tab]', providers: [{provide: 'tab', useExisting: Tab}]})
export class Tab {}
