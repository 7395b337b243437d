import {Injectable} from '@angular/core';

@Injectable()
export class Store {
  static ɵprov = null;
}
