import {Injectable} from '@angular/core';

@Injectable()
export abstract class Store {
  constructor(name: string) {}
}

@Injectable({providedIn: 'root', useFactory: () => new Clock('utc')})
export class Clock {
  constructor(zone: string) {}
}
