import {Injectable} from '@angular/core';

@Injectable()
export class Clock {}

@Injectable()
export class Timer {
  constructor(clock: Clock) {}
}

@Injectable({providedIn: 'platform'})
export class Stopwatch extends Timer {}
