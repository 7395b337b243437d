import {Directive, Injectable, ɵReflectionCapabilities as Reflection} from '@angular/core';

@Injectable({providedIn: 'root'})
export class Clock {}

@Directive()
export class Base {
  constructor(readonly clock: Clock) {}
}

@Directive({selector: 'app-child'})
export class Child extends Base {
  count = 0;
}

// TestBed asks this of a class whose metadata a test overrides.
console.log(new Reflection().parameters(Child).map(([type]) => type.name).join());
console.log(String(Child).includes('super(...arguments)'));
