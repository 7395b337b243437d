import {Directive, Injectable, InjectionToken} from '@angular/core';

@Injectable()
export class Store {}

export interface Limits {
  most: number;
}
export const LIMITS = new InjectionToken<Limits>('limits');

@Directive({selector: '[row]'})
export class Row {}
