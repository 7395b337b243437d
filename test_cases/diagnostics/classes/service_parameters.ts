import {ElementRef, Service} from '@angular/core';

@Service()
export class Own {
  constructor(element: ElementRef) {}
}

export class Base {
  constructor(name?: string) {}
}

@Service()
export class Inherited extends Base {}
