import {ContentChild, Directive, Injectable, Input, Pipe, Service, ViewChild} from '@angular/core';

@Directive()
@Pipe({name: 'both'})
export class Both {}

@Directive()
export class Panel {
  @Input() @ViewChild('title') title: unknown;
}

@Directive()
export class Tabs {
  @ViewChild('a') @ContentChild('a') first: unknown;
}

@Service()
@Injectable()
export class Clock {}
