import {Injectable} from '@angular/core';

@Injectable()
export class Store {
  constructor(name: string) {}
}
