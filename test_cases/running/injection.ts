import {Injectable, Injector} from '@angular/core';

@Injectable()
export class Clock {
  now = 12;
}

@Injectable()
export class Alarm {
  constructor(readonly clock: Clock) {}
}

const injector = Injector.create({providers: [{provide: Clock}, {provide: Alarm}]});
console.log('It is', injector.get(Alarm).clock.now);
