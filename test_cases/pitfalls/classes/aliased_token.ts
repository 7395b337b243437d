import {Inject, Injectable} from '@angular/core';
import {LIMITS, Store as Shop, type Limits} from './library';

export class Store {}

@Injectable()
export class Cart {
  constructor(shop: Shop, @Inject(LIMITS) limits: Limits) {}
}
