import {Directive, Injectable} from '@angular/core';

@Injectable()
export class Store {
  constructor(name: string) {}
}

@Directive()
export class Base {
  constructor(name: string) {}
}
